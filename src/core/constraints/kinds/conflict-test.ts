// Counts the conflicts that a tuple meets in full, as its labels come and go. A label touches only the
// conditions that name it.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { Base } from "../base.js";
import type { PlainTest } from "../plain-test.js";
import type { Condition, Conflict } from "../reading/conflicts.js";

/** About what a label's entry in a list of mentions takes, and a condition. */
const BYTES_PER_MENTION = 48;
const BYTES_PER_CONDITION = 80;

/** For each label, the conditions that name it. */
type Mentions = (number[] | undefined)[];

interface Index {
  anywhere?: Mentions;
  readonly byPosition: (Mentions | undefined)[];
  /** For each condition: its conflict, and what its first hit adds to that conflict's unmet conditions. */
  readonly conflictOf: number[];
  readonly effects: number[];
  /** For each conflict: its unmet conditions in an empty tuple, and the last position that could avert it. */
  readonly unmet: number[];
  readonly deadlines: number[];
}

export function* conflictTest(
  conflicts: readonly Conflict[],
  { alphabet }: Base,
  meter: Meter,
): Work<PlainTest> {
  const index: Index = { byPosition: [], conflictOf: [], effects: [], unmet: [], deadlines: [] };
  const noMentions = (): Mentions => {
    meter.hold(8 * alphabet.size);
    return new Array(alphabet.size);
  };
  const most = { anywhere: 0, placed: 0 };
  for (const [conflict, { conditions }] of conflicts.entries()) {
    index.unmet.push(conditions.filter(({ isWanted }) => isWanted).length);
    index.deadlines.push(conditions.reduce((last, one) => Math.max(last, deadlineOf(one, alphabet)), 0));
    for (const condition of conditions) {
      const { position, isWanted } = condition;
      const number = index.conflictOf.push(conflict) - 1;
      index.effects.push(isWanted ? -1 : 1);
      if (position === null) {
        index.anywhere ??= noMentions();
        most.anywhere = Math.max(most.anywhere, yield* enter(number, condition, index.anywhere, meter));
      } else {
        index.byPosition[position] ??= noMentions();
        most.placed = Math.max(
          most.placed,
          yield* enter(number, condition, index.byPosition[position], meter),
        );
      }
    }
  }
  return {
    cost: (most.anywhere + most.placed) / 2,
    start: () => new ConflictTracker(index, alphabet.maxSize),
  };
}

/** The last position at which a label can turn this condition from met to unmet. */
function deadlineOf({ labels, isWanted, position }: Condition, alphabet: Alphabet): number {
  if (isWanted || labels.highest < 0) return 0;
  return Math.min(
    alphabet.maxSize,
    position ?? (alphabet.isProduct ? alphabet.listOf(labels.highest) : alphabet.maxSize),
  );
}

/** Returns the length of the longest list that it added to. */
function* enter(number: number, { labels }: Condition, into: Mentions, meter: Meter): Work<number> {
  const { first, values } = labels;
  meter.hold(BYTES_PER_CONDITION);
  let longest = 0;
  for (let at = values.indexOf(1); at >= 0; at = values.indexOf(1, at + 1)) {
    meter.hold(BYTES_PER_MENTION);
    const mentions = into[first + at] ?? [];
    into[first + at] = mentions;
    longest = Math.max(longest, mentions.push(number));
    if (meter.due(5)) yield;
  }
  if (meter.due(10 + (values.length >> 3))) yield;
  return longest;
}

class ConflictTracker implements Tracker {
  /** For each condition, how many pushed labels it names. */
  private readonly hits: Int32Array;
  private readonly unmet: Int32Array;
  /** The conflicts whose conditions are all met: in all, and by deadline. */
  private met = 0;
  private readonly metByDeadline: Int32Array;

  constructor(
    private readonly index: Index,
    maxSize: number,
  ) {
    this.hits = new Int32Array(index.effects.length);
    this.unmet = Int32Array.from(index.unmet);
    this.metByDeadline = new Int32Array(maxSize + 1);
    for (const [conflict, unmet] of index.unmet.entries()) if (unmet === 0) this.tally(conflict, 1);
  }

  begin(): void {}

  push(label: number, position: number): boolean {
    return this.count(label, position, 1) && this.metByDeadline[position] === 0;
  }

  pop(label: number, position: number): void {
    this.count(label, position, -1);
  }

  passes(): boolean {
    return this.met === 0;
  }

  /** False if that completes a conflict whose deadline is past. */
  private count(label: number, position: number, change: 1 | -1): boolean {
    const { anywhere, byPosition } = this.index;
    const general = anywhere?.[label];
    const placed = position < byPosition.length ? byPosition[position]?.[label] : undefined;
    const late =
      (general ? this.hit(general, position, change) : 0) + (placed ? this.hit(placed, position, change) : 0);
    return late === 0;
  }

  /** Returns by how much that changes the number of met conflicts whose deadline is past. */
  private hit(conditions: readonly number[], position: number, change: 1 | -1): number {
    const { hits, unmet } = this;
    const { conflictOf, effects, deadlines } = this.index;
    let late = 0;
    for (let i = 0; i < conditions.length; i++) {
      const condition = conditions[i];
      hits[condition] += change;
      if (hits[condition] !== (change > 0 ? 1 : 0)) continue;
      const conflict = conflictOf[condition];
      const wasMet = unmet[conflict] === 0;
      unmet[conflict] += change * effects[condition];
      if (!wasMet && unmet[conflict] !== 0) continue;
      this.tally(conflict, wasMet ? -1 : 1);
      if (deadlines[conflict] < position) late += wasMet ? -1 : 1;
    }
    return late;
  }

  private tally(conflict: number, change: 1 | -1): void {
    this.met += change;
    this.metByDeadline[this.index.deadlines[conflict]] += change;
  }
}
