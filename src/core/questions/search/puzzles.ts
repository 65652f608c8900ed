// Which searches propagate.

import type { Problem } from "../../constraints/problem.js";
import { ofKind, readsOrder } from "../../constraints/problem.js";
import { Solver } from "../../engines/tree/solver.js";
import type { Work } from "../../ground/work.js";
import type { SearchMeter } from "./search-meter.js";

/** With more items over all positions, the domains alone would take much of the budget. */
const MOST_ITEMS = 2 ** 21;

/**
 * Null unless the problem is like a puzzle: it ties positions together by checks, or it limits how often an item
 * comes and has other rules too. A graph of the rules guides a search badly there.
 */
export function* puzzleSolver(problem: Problem, meter: SearchMeter): Work<Solver | null> {
  const { base, constraints } = problem;
  const isPuzzle = base.alphabet.isProduct
    ? ofKind(constraints, "check").length > 0 ||
      (ofKind(constraints, "repeat").length > 0 && constraints.length > 1)
    : constraints.some(readsOrder);
  return isPuzzle ? yield* solverWithin(problem, meter) : null;
}

export function solverWithin(problem: Problem, meter: SearchMeter): Work<Solver | null> {
  return meter.within(meter.spare / 3, Solver.of(problem, MOST_ITEMS, meter));
}
