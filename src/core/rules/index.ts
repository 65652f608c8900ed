// A space with rules is a family over the same indexes as the space without. Rules are read into a
// `Problem`; a `Diagram` of its tuples then gives count, seek and rank.
import type { Work } from "../work.js";
import type { Alphabet } from "./alphabet.js";
import type { Meter } from "./meter.js";
import type { Base, Model, Problem } from "./problem.js";
import type { GivenRule } from "./rule.js";
import { ruledModel, ruledProblem } from "./ruled.js";
import { orSearch } from "./too-complex.js";

export function hasRules(where: readonly GivenRule[] | undefined): where is readonly GivenRule[] {
  return where !== undefined && where.length > 0;
}

/** `asked` may speak of more positions than the items can fill, and rules may name those too. */
export function* problemOf(
  base: Base,
  where: readonly GivenRule[] | undefined,
  meter: Meter,
  asked: Alphabet = base.alphabet,
): Work<Problem> {
  return hasRules(where) ? yield* ruledProblem(base, where, meter, asked) : { base, constraints: [] };
}

/** Counts a problem. */
export function modelOf(problem: Problem, meter: Meter): Work<Model> {
  return orSearch(countedModel(problem, meter));
}

function* countedModel(problem: Problem, meter: Meter): Work<Model> {
  if (problem.constraints.length === 0 || problem.base.alphabet.isEmpty)
    return { problem, family: yield* problem.base.plain(meter.budget), diagram: null };
  return yield* ruledModel(problem, meter);
}
