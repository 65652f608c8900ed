// Reading and counting for a space that has rules. The command loads this only when it meets one.
import type { Work } from "../work.js";
import type { Alphabet } from "./alphabet.js";
import { isSelection } from "./bases.js";
import { DiagramFamily } from "./diagram-family.js";
import { diagramOf } from "./engines.js";
import type { Meter } from "./meter.js";
import { narrowed } from "./narrowing.js";
import type { Base, Model, Problem } from "./problem.js";
import { readRules } from "./reading/constraints.js";
import type { GivenRule } from "./rule.js";
import { sieveFor } from "./sieve/index.js";
import { TUNING } from "./tuning.js";

export function* ruledProblem(
  base: Base,
  where: readonly GivenRule[],
  meter: Meter,
  asked: Alphabet,
): Work<Problem> {
  const read = yield* readRules(where, asked, base.caps, meter);
  const { base: narrow, constraints } = isSelection(base)
    ? yield* narrowed(base, read, meter)
    : { base, constraints: read };
  const { maxSize } = narrow.alphabet;
  return {
    base: narrow,
    constraints: constraints.filter((one) => one.kind !== "repeat" || one.times < maxSize),
  };
}

export function* ruledModel(problem: Problem, meter: Meter): Work<Model> {
  const { budget } = meter;
  budget.keptBytes += meter.held;
  const sieve = TUNING.allowsSieve ? yield* sieveFor(problem, meter) : null;
  const counted = familyOf(problem, meter, !sieve);
  const family = sieve
    ? ((yield* meter.within(
        Math.min(meter.spare - sieve.states, TUNING.graphStates(sieve.states)),
        counted,
      )) ?? (yield* sieve.build()))
    : yield* counted;
  budget.keptBytes += family.bytes;
  return { problem, family, diagram: family instanceof DiagramFamily ? family.diagram : null };
}

/** A sieve is quicker to read than a graph in another order, so only larger spaces are reordered. */
function* familyOf(problem: Problem, meter: Meter, mayReorder: boolean): Work<DiagramFamily> {
  return yield* DiagramFamily.of(yield* diagramOf(problem, meter, mayReorder), problem, meter);
}
