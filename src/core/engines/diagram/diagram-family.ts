// Count, seek, rank and step for any diagram. Tuples come by size, then in lexicographic order.

import type { Problem } from "../../constraints/problem.js";
import { testOf } from "../../constraints/problem.js";
import { TUNING } from "../../constraints/tuning.js";
import { bytesOf, costOf, lastIndexAtMost, minBig } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import { COST_BETWEEN_YIELDS, due, finish, type Work } from "../../ground/work.js";
import { type Family, type IndexCursor, type Unranker, unrankerBySize } from "../../spaces/family.js";
import type { Backtracker } from "../../spaces/pruned/backtracker.js";
import type { PrunedSearch } from "../../spaces/pruned/pruned-family.js";
import { DONE, REOPEN } from "../../spaces/source.js";
import { plainSearch } from "../tree/plain-search.js";
import type { Descent, Diagram } from "./diagram.js";

/** One call of `waysBelow` costs about as much as this many additions of counts. */
const QUESTION_COST = 20;
/** The longest that a step searches before it seeks instead: a few milliseconds. */
const MOST_EFFORT = 8 * COST_BETWEEN_YIELDS;

/** What `SearchingCursor` needs: a search for the next tuple, and how much work it may do before it seeks instead. */
interface Stepping {
  readonly search: PrunedSearch;
  readonly effort: number;
}

export class DiagramFamily implements Family {
  readonly count: bigint;

  /** `starts` has the first rank of each size, then the total. */
  private constructor(
    readonly diagram: Diagram,
    private readonly minSize: number,
    private readonly starts: readonly bigint[],
    private readonly stepping: Stepping | null,
    readonly bytes: number,
  ) {
    this.count = starts[starts.length - 1];
  }

  static *of(diagram: Diagram, problem: Problem, meter: Meter): Work<DiagramFamily> {
    const { base } = problem;
    const { minSize, maxSize } = base.alphabet;
    const held = meter.held;
    const starts = [0n];
    for (let size = minSize; size <= maxSize; size++) {
      const start = starts[size - minSize] + diagram.count(size);
      starts.push(start);
      meter.hold(bytesOf(start));
      if (meter.due(30 * costOf(start))) yield;
    }
    const effort = TUNING.stepEffort ?? diagram.seekCost;
    const stepping =
      effort === undefined
        ? null
        : { search: plainSearch(base, yield* testOf(problem, meter)), effort: Math.min(effort, MOST_EFFORT) };
    return new DiagramFamily(diagram, minSize, starts, stepping, diagram.bytes + meter.held - held);
  }

  *open(rank: bigint): Work<IndexCursor> {
    const descent = yield* this.seek(rank);
    if (this.stepping) return new SearchingCursor(this, this.stepping, descent, rank);
    if (!descent.cursor) throw new Error(`${this.diagram.engine} gives neither a cursor nor a seekCost`);
    return descent.cursor();
  }

  unranker(): Unranker | null {
    const unrank = this.diagram.unranker?.();
    return unrank ? unrankerBySize(this.starts, this.minSize, unrank) : null;
  }

  *seek(rank: bigint): Work<Descent> {
    const block = lastIndexAtMost(this.starts, rank);
    const size = this.minSize + block;
    const descent = this.diagram.descend(size);
    const cost = QUESTION_COST * costOf(this.count);
    for (let rest = rank - this.starts[block]; descent.position < size; ) {
      const answer = descent.waysBelow();
      const ways = typeof answer === "bigint" ? answer : yield* answer;
      if (rest < ways) descent.goBelow();
      else {
        rest -= ways;
        descent.goAbove();
      }
      if (due(cost)) yield;
    }
    return descent;
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const { starts } = this;
    const block = indexes.length - this.minSize;
    if (block < 0 || block + 1 >= starts.length || starts[block] === starts[block + 1]) return null;
    const descent = this.diagram.descend(indexes.length);
    const cost = QUESTION_COST * costOf(this.count);
    let rank = starts[block];
    for (const [position, wanted] of indexes.entries()) {
      while (descent.position === position) {
        const answer = descent.waysBelow();
        const ways = typeof answer === "bigint" ? answer : yield* answer;
        if (wanted >= descent.pivot) {
          rank += ways;
          descent.goAbove();
        } else if (ways === 0n) return null;
        else descent.goBelow();
        if (due(cost)) yield;
      }
      if (descent.indexes[position] !== wanted) return null;
    }
    return rank;
  }
}

/** Steps are counted in a small integer. Past this many, the cursor seeks afresh. */
const MOST_STEPS = 2n ** 29n;

/**
 * The general cursor. The next tuple mostly differs in a few late positions, so it searches for it
 * with the plain tests. Where that takes about as long as a seek would, it seeks.
 */
class SearchingCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length = 0;
  /** This is made on the first step, because a shuffle opens many cursors and steps none. */
  private search: Backtracker | null = null;
  private steps = 0;
  private stepsLeft = 0;

  /** `rank` is where the latest seek landed. */
  constructor(
    private readonly family: DiagramFamily,
    private readonly stepping: Stepping,
    descent: Descent,
    private rank: bigint,
  ) {
    this.indexes = new Int32Array(stepping.search.stock.items.length);
    this.land(descent);
  }

  next(): number {
    const changed = this.tryNext();
    if (changed !== REOPEN) return changed;
    this.rank += BigInt(this.steps + 1);
    this.land(finish(this.family.seek(this.rank)));
    return 0;
  }

  tryNext(): number {
    if (this.stepsLeft === 0) return this.rank + BigInt(this.steps + 1) === this.family.count ? DONE : REOPEN;
    this.search ??= this.stepping.search.backtracker();
    const { search, indexes, length } = this;
    if (this.steps === 0) search.standOn(this);
    const changed = search.advance(this.stepping.effort);
    if (changed < 0) return REOPEN;
    for (let position = changed; position < length; position++) indexes[position] = search.indexes[position];
    this.steps++;
    this.stepsLeft--;
    return changed;
  }

  private land({ indexes, position }: Descent): void {
    this.indexes.set(indexes.subarray(0, position));
    this.length = position;
    this.steps = 0;
    this.stepsLeft = Number(minBig(MOST_STEPS, this.family.count - this.rank - 1n));
  }
}
