// Splits in which every group passes the rules, in the same order as without them. A seek lists the makeups
// that the next group can have, each with its number of splits, and then takes or leaves one item after another.

import { Budget } from "../../../ground/budget.js";
import { grouped } from "../../../ground/errors.js";
import { costOf } from "../../../ground/math/bigint.js";
import { type Culprit, Meter } from "../../../ground/meter.js";
import { due, type Work } from "../../../ground/work.js";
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
/** A cursor is in no budget, so with thousands of groups it seeks for each step instead. */
const MOST_CURSOR_BYTES = 4_000_000;

/** A makeup of the current group, and the splits with it that are still in question. */
interface Option {
  readonly leaf: number;
  ways: bigint;
}

/** Told how many splits make a certain choice next, and whether the given split does, it says whether to make it. */
type Decide = (ways: bigint, isGiven: boolean) => boolean;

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
    let rest = rank;
    const split = yield* this.descend(null, (ways) => {
      if (rest < ways) return true;
      rest -= ways;
      return false;
    });
    return split as Split;
  }

  *rankOf(split: Split): Work<bigint | null> {
    let rank = 0n;
    const found = yield* this.descend(split, (ways, isGiven) => {
      if (!isGiven) rank += ways;
      return isGiven;
    });
    return found && rank;
  }

  cursor(split: Split, rank: bigint, items: readonly unknown[], layout: Layout): Cursor {
    const isDead = (left: Int32Array, sizes: GroupSizes): boolean => this.counts.known(left, sizes) === 0;
    const tree = (): SplitTree => new SplitTree(this.rules, this.ahead, items, { isDead });
    const fits = bytesOfTree(this.rules.sizes) <= MOST_CURSOR_BYTES;
    return new TreeCursor(split, this.count - rank - 1n, fits ? tree : null, items, layout);
  }

  /** Null if the choices lead to no split. */
  private *descend(given: Split | null, decide: Decide): Work<Split | null> {
    const { sizes, kindOf } = this.rules;
    const meter = new Meter(new Budget({ maxStates: SEEK_ALLOWANCE * this.maxStates }));
    meter.blame(culpritOf(this.rules));
    const left = allOf(this.rules);
    const members = new Int32Array(sizes.items);
    const starts = [0];
    let unused = [...members.keys()];
    for (let group = 0, open = sizes; unused.length > 0; group++) {
      const start = starts[group];
      let options: Option[] = [];
      for (const size of nextSizes(open)) {
        options = yield* this.optionsOf(left, unused, size, open.after(size), meter);
        const ways = options.reduce((sum, option) => sum + option.ways, 0n);
        if (!decide(ways, given?.starts[group + 1] === start + size)) continue;
        if (ways > 0n) starts.push(start + size);
        break;
      }
      const wanted = given?.members.subarray(start);
      const picked =
        starts.length > group + 1 &&
        (yield* this.pick(options, unused, left, starts[group + 1] - start, wanted, decide));
      if (!picked) return null;
      members.set(picked, start);
      open = open.after(picked.length);
      for (const item of picked) left[kindOf[item]]--;
      let next = 0;
      unused = unused.filter((item) => item !== picked[next] || ++next < 0);
      if (due(3 * unused.length)) yield;
    }
    this.counts.trim();
    return { members, starts };
  }

  /** The makeups of this size that the first unused item can be in, and that leave a rest which can be split. */
  private *optionsOf(
    left: Int32Array,
    unused: number[],
    size: number,
    rest: GroupSizes,
    meter: Meter,
  ): Work<Option[]> {
    const { makeups, counts } = this;
    const options: Option[] = [];
    const walk = new MakeupWalk(makeups, size, left, this.rules.kindOf[unused[0]], counts.places);
    for (let leaf = walk.next(); leaf !== FINISHED; leaf = walk.next()) {
      if (due(walk.cost + 40 + left.length)) yield;
      if (leaf === PAUSE) continue;
      shift(makeups, leaf, left, -1);
      const ways = yield* counts.waysOf(left, rest, meter);
      shift(makeups, leaf, left, 1);
      if (ways > 0n) options.push({ leaf, ways: ways * walk.exactPicks(leaf) });
    }
    return options;
  }

  /** If a makeup still needs two of the five items that are left of a kind, two fifths of its splits take the next. */
  private *pick(
    all: Option[],
    unused: readonly number[],
    left: Int32Array,
    size: number,
    wanted: Int32Array | undefined,
    decide: Decide,
  ): Work<number[] | null> {
    const { kindOf } = this.rules;
    const cost = 20 + size + 4 * costOf(this.count);
    const [toCome, taken] = [left.slice(), new Int32Array(left.length)];
    const picked = [unused[0]];
    toCome[kindOf[unused[0]]]--;
    taken[kindOf[unused[0]]]++;
    for (let place = 1, options = all; picked.length < size; place++) {
      const item = unused[place];
      const kind = kindOf[item];
      const [taking, leaving]: Option[][] = [[], []];
      let sum = 0n;
      for (const option of options) {
        const needed = copiesIn(this.makeups, option.leaf, kind) - taken[kind];
        const ways = needed === 0 ? 0n : (option.ways * BigInt(needed)) / BigInt(toCome[kind]);
        if (needed > 0) taking.push({ leaf: option.leaf, ways });
        if (needed < toCome[kind])
          leaving.push(needed === 0 ? option : { leaf: option.leaf, ways: option.ways - ways });
        sum += ways;
        if (due(cost)) yield;
      }
      toCome[kind]--;
      const takes = decide(sum, wanted?.[picked.length] === item);
      options = takes ? taking : leaving;
      if (options.length === 0) return null;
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
