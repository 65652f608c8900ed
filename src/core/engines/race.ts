// Counts a problem with whichever engine gets there first. Some rules make a diagram larger than the space that
// they leave, and others leave far too many tuples to search, so the two take turns. Each has the whole budget,
// and only the winner is charged: what one of them can count is counted, whatever the other does.

import type { Problem } from "../constraints/problem.js";
import { hasOnlyClauses, ofKind } from "../constraints/problem.js";
import { TUNING } from "../constraints/tuning.js";
import { isTooComplex } from "../ground/errors.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { PrunedFamily } from "../spaces/pruned/pruned-family.js";
import { diagramOf } from "./diagram/choose.js";
import { DiagramFamily } from "./diagram/diagram-family.js";
import { searchCounts } from "./tree/counting.js";

/** The fewest states in a search's turn. */
const TURN = 50_000;

/** Work that is run in turns, and that keeps its result or its refusal. */
class Runner<Result> {
  result: Result | null = null;
  refusal: unknown = null;

  /** `states` tells how much of its budget the work has spent so far. */
  constructor(
    private readonly work: Work<Result>,
    private readonly states: () => number,
  ) {}

  /**
   * Runs the work until it has taken `limit` states, and tells whether it ended before that. Work can be stopped only
   * where it yields, so it may run past the limit by luck. Such an end counts only in a later turn, which keeps the
   * winner the same on every machine.
   */
  *endsWithin(limit: number): Work<boolean> {
    try {
      while (!this.result && !this.refusal && this.states() < limit) {
        const step = this.work.next();
        if (step.done) this.result = step.value;
        else yield;
      }
    } catch (error) {
      if (!isTooComplex(error)) throw error;
      this.refusal = error;
    }
    return this.states() < limit;
  }
}

export function* countedFamily(problem: Problem, meter: Meter): Work<DiagramFamily | PrunedFamily> {
  const { budget, spare, paidInAll } = meter;
  const [start, before] = [meter.mark(), budget.states];
  const building = byDiagram(problem, meter);
  const diagram = new Runner(building, () => meter.paidInAll - paidInAll);
  const isBuilt = (yield* diagram.endsWithin(TUNING.diagramStates(headStartOf(problem)))) && diagram.result;
  const counts = isBuilt ? [] : yield* searchCounts(problem, spare);
  for (const { states, diagramStates, budget: own, work } of counts) {
    const search = new Runner(work, () => Math.min(own.states, spare));
    // A search that runs far past its estimate shares the time evenly with the diagram.
    for (let [past, hasEnded] = [0, false]; !hasEnded; past += states + TURN) {
      if ((yield* diagram.endsWithin(TUNING.diagramStates(diagramStates) + past)) && diagram.result)
        return diagram.result;
      hasEnded = yield* search.endsWithin(2 * states + TURN + past);
    }
    if (!search.result) continue;
    building.return(undefined as never);
    meter.rewind(start);
    budget.states = before + own.states;
    budget.keptBytes += own.keptBytes;
    return search.result;
  }
  yield* diagram.endsWithin(Number.POSITIVE_INFINITY);
  if (!diagram.result) throw diagram.refusal;
  return diagram.result;
}

/** The states that the diagram may take before a search is even estimated. */
function headStartOf(problem: Problem): number {
  const { base, constraints } = problem;
  const { alphabet } = base;
  // Checks make a puzzle, whose diagram is seldom small.
  if (ofKind(constraints, "check").length > 0) return 20_000;
  // A large model's clauses are compiled by a search that propagates too, and that remembers what it has counted.
  const isLarge = alphabet.isProduct && alphabet.lists.reduce((all, { length }) => all * length, 1) > 2 ** 31;
  return isLarge && hasOnlyClauses(problem) ? Number.POSITIVE_INFINITY : 500_000;
}

function* byDiagram(problem: Problem, meter: Meter): Work<DiagramFamily> {
  return yield* DiagramFamily.of(yield* diagramOf(problem, meter), problem, meter);
}
