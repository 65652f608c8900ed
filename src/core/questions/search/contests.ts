// Best-first search of one space: with bounds where the space has a `Problem`, and otherwise by scanning all its tuples.

import type { PlainTest } from "../../constraints/plain-test.js";
import type { Problem } from "../../constraints/problem.js";
import { depthFirst } from "../../engines/tree/depth-first.js";
import type { Finds, Scored } from "../../engines/tree/finds.js";
import type { Ratio } from "../../expressions/ratio.js";
import type { Term } from "../../expressions/term.js";
import { ready, type Work } from "../../ground/work.js";
import type { Family } from "../../spaces/family.js";
import type { Layout, Shape } from "../../spaces/source.js";
import { bestFirst, type Contest } from "./best-first.js";
import { ProblemTree } from "./problem-tree.js";
import type { Scoring } from "./scores/scoring.js";
import type { SearchMeter } from "./search-meter.js";
import type { Variety } from "./variety/variety.js";

/** Starts one attempt at a space's tuples, the best first. At most `wanted` of them will be read. */
export type Ranking = (meter: SearchMeter, wanted: number, variety?: Variety) => Finds<Scored>;

export interface Bounded {
  readonly problem: Problem;
  readonly shape: Shape;
  readonly backwards: boolean;
  readonly family?: Family;
  readonly filter?: PlainTest;
  readonly variety?: Variety;
}

/** A search holds about this much beside its tables, which adds up in a chain of thousands of spaces. */
const BYTES_PER_SEARCH = 10_000;

export function* bestByBounds(
  space: Bounded,
  score: Term,
  meter: SearchMeter,
  wanted: number,
): Finds<Scored> {
  const { problem, shape, backwards, family, filter, variety } = space;
  meter.hold(BYTES_PER_SEARCH);
  const tree = yield* ProblemTree.of(problem, { score, filter, variety }, meter);
  const contest: Contest = {
    hasBounds: true,
    grain: tree.grain,
    maxLength: shape.maxLength,
    tighten: () => tree.catchUp(),
    *round(bar) {
      tree.bar = bar;
      for (const found of tree.freshened(depthFirst(tree, backwards))) {
        const reached = found && tree.score();
        if (reached !== null) yield reached;
      }
    },
    place: () => (backwards ? tree.place().map((step) => -step) : tree.place()),
    take(reached) {
      const indexes = family && tree.indexes();
      const rank = family && indexes && (() => family.rank(indexes) as Work<bigint>);
      return { ...tree.found(shape), score: reached, rank };
    },
  };
  yield* bestFirst(contest, wanted, meter.shelf());
}

/** A scan may reuse these values for the next tuple, so one that is kept must be copied. */
export interface Passing {
  readonly values: readonly unknown[];
  readonly layout: Layout;
  copy(): unknown[];
}

/** `tuples` goes through the space once, in order. `rankAt` gives the rank of the nth of them. */
export function byScan(
  tuples: (meter: SearchMeter) => Finds<Passing>,
  shape: Shape,
  scoring: Scoring,
  rankAt?: (place: number) => bigint,
): Ranking {
  return (meter, wanted) => {
    meter.hold(BYTES_PER_SEARCH);
    let current: Passing;
    let place = 0;
    const contest: Contest = {
      hasBounds: false,
      grain: 0,
      maxLength: shape.maxLength,
      *round() {
        place = -1;
        for (const tuple of tuples(meter)) {
          let score: Ratio | null | undefined;
          if (tuple)
            [current, score, place] = [tuple, scoring.scoreOf(tuple.values, tuple.layout), place + 1];
          if (score !== null) yield score;
        }
      },
      place: () => [place],
      take(score) {
        const at = place;
        return {
          values: current.copy(),
          layout: current.layout,
          score,
          rank: rankAt && (() => ready(rankAt(at))),
        };
      },
    };
    return bestFirst(contest, wanted, meter.shelf());
  };
}
