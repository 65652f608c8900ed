// Best-first search of one space: with bounds where the space has a `Problem`, and otherwise by scanning all its tuples.

import type { PlainTest } from "../../constraints/plain-test.js";
import type { Problem } from "../../constraints/problem.js";
import { depthFirst } from "../../engines/tree/depth-first.js";
import type { Finds, Scored } from "../../engines/tree/finds.js";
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

interface Bounded {
  readonly problem: Problem;
  readonly shape: Shape;
  readonly backwards: boolean;
  readonly family?: Family;
  readonly filter?: PlainTest;
}

/** A search holds about this much beside its tables, which adds up in a chain of thousands of spaces. */
const BYTES_PER_SEARCH = 10_000;

/** `scan` serves where the score could not be bound to the problem's items. */
export function byBounds(space: Bounded, scoring: Scoring, scan: Ranking): Ranking {
  const { problem, shape, backwards, family, filter } = space;
  return function* (meter, wanted, variety) {
    const score = scoring.termOver(problem.base.alphabet);
    if (!score) return yield* scan(meter, wanted);
    meter.hold(BYTES_PER_SEARCH);
    const tree = yield* ProblemTree.of(problem, { score, filter, variety }, meter);
    const contest: Contest<ProblemTree> = {
      hasBounds: true,
      grain: tree.grain,
      maxLength: shape.maxLength,
      tighten: () => tree.catchUp(),
      round(bar) {
        tree.bar = bar;
        return tree.freshened(depthFirst(tree, backwards));
      },
      score: () => tree.score(),
      place: () => tree.place().map((step) => (backwards ? -step : step)),
      copy() {
        const indexes = family && tree.indexes();
        return {
          ...tree.found(shape),
          rank: family && indexes && (() => family.rank(indexes) as Work<bigint>),
        };
      },
    };
    yield* bestFirst(contest, wanted, meter.shelf());
  };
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
    let place = 0;
    const contest: Contest<Passing> = {
      hasBounds: false,
      grain: 0,
      maxLength: shape.maxLength,
      round() {
        place = -1;
        return tuples(meter);
      },
      score({ values, layout }) {
        place++;
        return scoring.scoreOf(values, layout);
      },
      place: () => [place],
      copy(tuple) {
        const at = place;
        return { values: tuple.copy(), layout: tuple.layout, rank: rankAt && (() => ready(rankAt(at))) };
      },
    };
    return bestFirst(contest, wanted, meter.shelf());
  };
}
