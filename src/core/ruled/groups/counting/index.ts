// Splits in which every group passes the rules, in the same order as without them. A seek lists the makeups
// that the next group can have, each with its number of splits, and then takes or leaves one item after another.

import { Budget } from "../../../ground/budget.js";
import { grouped } from "../../../ground/errors.js";
import { costOf } from "../../../ground/math/bigint.js";
import { type Culprit, Meter } from "../../../ground/meter.js";
import { due, type Work } from "../../../ground/work.js";
import { Chooser } from "../../../spaces/chooser.js";
import type { Split } from "../../../spaces/families/groups/group-cursor.js";
import { type GroupSizes, nextSizes } from "../../../spaces/families/groups/sizes.js";
import type { Splits } from "../../../spaces/families/groups/splits.js";
import type { Cursor, Layout } from "../../../spaces/source.js";
import type { GroupRules } from "../rules.js";
import { type LookAhead, lookAheadOf } from "../search/look-ahead.js";
import { bytesOfTree, SplitTree } from "../search/tree.js";
import { FINISHED, MakeupWalk, PAUSE } from "./makeup-walk.js";
import { copiesIn, type Makeups, makeupsOf, shift } from "./makeups.js";
import { SplitCounts } from "./split-counts.js";
import { TreeCursor } from "./tree-cursor.js";

/** A seek may count further states for this many times as long as the budget allows. */
const SEEK_ALLOWANCE = 4;
/** No budget pays for a cursor's memory. Where its tree would be larger than this, it seeks for each step instead. */
const MOST_CURSOR_BYTES = 4_000_000;

/** A makeup of the current group, and the ways to finish the split that are still in question with it. */
interface Candidate {
  readonly leaf: number;
  ways: bigint;
}

export class RuledSplits implements Splits {
  private constructor(
    readonly count: bigint,
    readonly rules: GroupRules,
    private readonly makeups: Makeups,
    private readonly counts: SplitCounts,
    readonly ahead: LookAhead,
    private readonly maxStates: number,
  ) {}

  static *of(rules: GroupRules, meter: Meter): Work<RuledSplits> {
    const { budget } = meter;
    meter.blame(culpritOf(rules));
    const makeups = yield* makeupsOf(rules, meter);
    const counts = new SplitCounts(rules, makeups);
    const held = meter.held;
    const count = yield* counts.waysOf(allOf(rules), rules.sizes, meter);
    counts.settle();
    // Seeks may add as many states again.
    budget.keptBytes += 2 * meter.held - held;
    return new RuledSplits(
      count,
      rules,
      makeups,
      counts,
      yield* lookAheadOf(rules, meter),
      budget.limits.maxStates,
    );
  }

  *splitAt(rank: bigint): Work<Split> {
    return (yield* this.descend(null, new Chooser(rank))) as Split;
  }

  *rankOf(split: Split): Work<bigint | null> {
    const chooser = new Chooser();
    return (yield* this.descend(split, chooser)) && chooser.rank;
  }

  cursor(split: Split, rank: bigint, items: readonly unknown[], layout: Layout): Cursor {
    const isDead = (left: Int32Array, sizes: GroupSizes): boolean => this.counts.known(left, sizes) === 0;
    const tree = (): SplitTree => new SplitTree(this.rules, this.ahead, items, { isDead });
    const fits = bytesOfTree(this.rules.sizes) <= MOST_CURSOR_BYTES;
    return new TreeCursor(split, this.count - rank - 1n, fits ? tree : null, items, layout);
  }

  /** Null if the choices lead to no split. */
  private *descend(given: Split | null, chooser: Chooser): Work<Split | null> {
    const { sizes, kindOf } = this.rules;
    const meter = new Meter(new Budget({ maxStates: SEEK_ALLOWANCE * this.maxStates }));
    meter.blame(culpritOf(this.rules));
    const left = allOf(this.rules);
    const members = new Int32Array(sizes.items);
    const starts = [0];
    let unused = [...members.keys()];
    for (let group = 0, open = sizes; unused.length > 0; group++) {
      const start = starts[group];
      let candidates: Candidate[] = [];
      for (const size of nextSizes(open)) {
        candidates = yield* this.candidatesOf(left, unused, size, open.after(size), meter);
        const ways = candidates.reduce((sum, candidate) => sum + candidate.ways, 0n);
        if (!chooser.takes(ways, given?.starts[group + 1] === start + size)) continue;
        if (ways > 0n) starts.push(start + size);
        break;
      }
      const wanted = given?.members.subarray(start);
      const picked =
        starts.length > group + 1 &&
        (yield* this.pick(candidates, unused, left, starts[group + 1] - start, wanted, chooser));
      if (!picked) return null;
      members.set(picked, start);
      open = open.after(picked.length);
      for (const item of picked) left[kindOf[item]]--;
      const taken = new Set(picked);
      unused = unused.filter((item) => !taken.has(item));
      if (due(3 * unused.length)) yield;
    }
    this.counts.trim();
    return { members, starts };
  }

  /** The makeups of this size that the first unused item can be in, and that leave a rest which can be split. */
  private *candidatesOf(
    left: Int32Array,
    unused: number[],
    size: number,
    rest: GroupSizes,
    meter: Meter,
  ): Work<Candidate[]> {
    const { makeups, counts } = this;
    const candidates: Candidate[] = [];
    const walk = new MakeupWalk(makeups, size, left, this.rules.kindOf[unused[0]], counts.places);
    for (let leaf = walk.next(); leaf !== FINISHED; leaf = walk.next()) {
      if (due(walk.cost + 40 + left.length)) yield;
      if (leaf === PAUSE) continue;
      shift(makeups, leaf, left, -1);
      const ways = yield* counts.waysOf(left, rest, meter);
      shift(makeups, leaf, left, 1);
      if (ways > 0n) candidates.push({ leaf, ways: ways * walk.exactPicks(leaf) });
    }
    return candidates;
  }

  /** If a makeup still needs two of the five items that are left of a kind, two fifths of its splits take the next. */
  private *pick(
    all: Candidate[],
    unused: readonly number[],
    left: Int32Array,
    size: number,
    wanted: Int32Array | undefined,
    chooser: Chooser,
  ): Work<number[] | null> {
    const { kindOf } = this.rules;
    const cost = 20 + size + 4 * costOf(this.count);
    const [toCome, taken] = [left.slice(), new Int32Array(left.length)];
    const picked = [unused[0]];
    toCome[kindOf[unused[0]]]--;
    taken[kindOf[unused[0]]]++;
    for (let place = 1, candidates = all; picked.length < size; place++) {
      const item = unused[place];
      const kind = kindOf[item];
      const [taking, leaving]: Candidate[][] = [[], []];
      let sum = 0n;
      for (const candidate of candidates) {
        const needed = copiesIn(this.makeups, candidate.leaf, kind) - taken[kind];
        const ways = needed === 0 ? 0n : (candidate.ways * BigInt(needed)) / BigInt(toCome[kind]);
        if (needed > 0) taking.push({ leaf: candidate.leaf, ways });
        if (needed < toCome[kind])
          leaving.push(needed === 0 ? candidate : { leaf: candidate.leaf, ways: candidate.ways - ways });
        sum += ways;
        if (due(cost)) yield;
      }
      toCome[kind]--;
      const takes = chooser.takes(sum, wanted?.[picked.length] === item);
      candidates = takes ? taking : leaving;
      if (candidates.length === 0) return null;
      if (!takes) continue;
      picked.push(item);
      taken[kind]++;
    }
    return picked;
  }
}

function allOf({ kinds }: GroupRules): Int32Array {
  return Int32Array.from(kinds, ({ length }) => length);
}

function culpritOf({ kinds }: GroupRules): Culprit {
  const advice = (): string =>
    `The rules tell ${grouped(kinds.length)} kinds of item apart, and a count has to remember how many of each are left. Round scores to fewer levels, or use smaller groups.`;
  return { path: ["where"], advice };
}
