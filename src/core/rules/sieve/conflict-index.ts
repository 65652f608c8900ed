// Counts the conflicts that a tuple meets in full, as its labels come and go. A label touches only the
// conditions that name it.
import type { Work } from "../../work.js";
import type { Meter } from "../meter.js";
import type { Problem } from "../path-family.js";
import type { LabelSet } from "../reading/label-set.js";

/** About what a label's entry in a list of watches takes, and a condition. */
const BYTES_PER_MENTION = 48;
const BYTES_PER_CONDITION = 80;

interface Watch {
  readonly conflict: { unmet: number };
  /** What the first hit adds to the conflict's unmet conditions. */
  readonly effect: number;
  hits: number;
}

/** For each label, the conditions that name it. */
type Watches = (Watch[] | undefined)[];

export class ConflictIndex {
  /** How many conflicts have all their conditions met. */
  broken = 0;
  /** At most this many conditions name one label at one position. */
  mostMentions = 0;
  private anywhere: Watches | undefined;
  private readonly byPosition: (Watches | undefined)[] = [];

  static *of({ alphabet, constraints, meter }: Problem): Work<ConflictIndex> {
    const index = new ConflictIndex();
    const noWatches = (): Watches => {
      meter.hold(8 * alphabet.size);
      return new Array(alphabet.size);
    };
    const most = { anywhere: 0, placed: 0 };
    for (const { conditions } of constraints.conflicts) {
      const conflict = { unmet: conditions.filter(({ isWanted }) => isWanted).length };
      if (conflict.unmet === 0) index.broken++;
      for (const { labels, isWanted, position } of conditions) {
        const watch = { conflict, effect: isWanted ? -1 : 1, hits: 0 };
        if (position === null) {
          index.anywhere ??= noWatches();
          most.anywhere = Math.max(most.anywhere, yield* enter(watch, labels, index.anywhere, meter));
        } else {
          index.byPosition[position] ??= noWatches();
          most.placed = Math.max(most.placed, yield* enter(watch, labels, index.byPosition[position], meter));
        }
      }
    }
    index.mostMentions = most.anywhere + most.placed;
    return index;
  }

  /** The label comes to this position, or with -1 leaves it. */
  count(label: number, position: number, change: 1 | -1): void {
    const anywhere = this.anywhere?.[label];
    const placed = position < this.byPosition.length ? this.byPosition[position]?.[label] : undefined;
    if (anywhere) this.hit(anywhere, change);
    if (placed) this.hit(placed, change);
  }

  private hit(watches: readonly Watch[], change: 1 | -1): void {
    for (let i = 0; i < watches.length; i++) {
      const watch = watches[i];
      watch.hits += change;
      if (watch.hits !== (change > 0 ? 1 : 0)) continue;
      const { conflict } = watch;
      if (conflict.unmet === 0) this.broken--;
      conflict.unmet += change * watch.effect;
      if (conflict.unmet === 0) this.broken++;
    }
  }
}

/** Returns the length of the longest list that it added to. */
function* enter(watch: Watch, { first, values }: LabelSet, into: Watches, meter: Meter): Work<number> {
  meter.hold(BYTES_PER_CONDITION);
  let longest = 0;
  for (let at = values.indexOf(1); at >= 0; at = values.indexOf(1, at + 1)) {
    meter.hold(BYTES_PER_MENTION);
    const watches = into[first + at] ?? [];
    into[first + at] = watches;
    longest = Math.max(longest, watches.push(watch));
    if (meter.due(5)) yield;
  }
  if (meter.due(10 + (values.length >> 3))) yield;
  return longest;
}
