// Counts a problem with whichever engine gets there first. Some rules make a diagram larger than the space that
// they leave, and others leave far too many tuples to search, so the two take turns. Each has the whole budget,
// and only the winner is charged: what one of them can count is counted, whatever the other does.

import type { Problem } from "../constraints/problem.js";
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

/** Work that is run a step at a time, and that keeps its result or its refusal. */
class Runner<Result> {
  result: Result | null = null;
  refusal: unknown = null;

  constructor(private readonly work: Work<Result>) {}

  *runWhile(goesOn: () => boolean): Work<Result | null> {
    try {
      while (!this.result && !this.refusal && goesOn()) {
        const step = this.work.next();
        if (step.done) this.result = step.value;
        else yield;
      }
    } catch (error) {
      if (!isTooComplex(error)) throw error;
      this.refusal = error;
    }
    return this.result;
  }
}

export function* countedFamily(problem: Problem, meter: Meter): Work<DiagramFamily | PrunedFamily> {
  const { budget, spare } = meter;
  const [start, before] = [meter.mark(), budget.states];
  const building = byDiagram(problem, meter);
  const diagram = new Runner(building);
  const diagramWithin = (states: number) => diagram.runWhile(() => budget.states - before < states);
  if (TUNING.allowsSearch && !(yield* diagramWithin(TUNING.diagramStates(0)))) {
    for (const { states, budget: own, work } of yield* searchCounts(problem, spare)) {
      const search = new Runner(work);
      // A search that runs far past its estimate shares the time evenly with the diagram.
      for (let past = 0; !search.result && !search.refusal; past += states + TURN) {
        if (yield* diagramWithin(TUNING.diagramStates(states) + past)) return diagram.result as DiagramFamily;
        yield* search.runWhile(() => own.states < 2 * states + TURN + past);
      }
      if (!search.result) continue;
      building.return(undefined as never);
      meter.rewind(start);
      budget.states = before + own.states;
      budget.keptBytes += own.keptBytes;
      return search.result;
    }
  }
  const family = yield* diagram.runWhile(() => true);
  if (!family) throw diagram.refusal;
  return family;
}

function* byDiagram(problem: Problem, meter: Meter): Work<DiagramFamily> {
  const family = yield* DiagramFamily.of(yield* diagramOf(problem, meter), problem, meter);
  meter.budget.keptBytes += family.bytes;
  return family;
}
