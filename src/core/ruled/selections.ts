// Permutations, combinations and subsets with rules.

import { symmetryOf } from "../constraints/kinds/symmetry.js";
import type { Constraint, Problem } from "../constraints/problem.js";
import type { RuleOptions } from "../constraints/rule.js";
import type { Budget } from "../ground/budget.js";
import { badInput } from "../ground/errors.js";
import { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import { type Outline, plainSelection } from "../spaces/families/selections/index.js";
import type { Source } from "../spaces/source.js";
import { isSelection, selectionBase } from "./bases.js";
import { modelOf, problemOf, RuledSource } from "./model.js";
import { orSearch } from "./or-search.js";

export function* ruledSelection(outline: Outline, options: RuleOptions, budget: Budget): Work<Source> {
  const { list, shape, matcher } = outline;
  const meter = new Meter(budget);
  const problem = yield* selectionProblem(outline, options, meter);
  const { base, constraints } = problem;
  // Where no rule can fail, a formula may still rank the tuples up to their symmetries.
  if (isSelection(base) && constraints.length === 1 && outline.order.symmetries)
    return yield* orSearch(plainSelection({ ...outline, selection: base.selection }, budget));
  const model = yield* modelOf(problem, meter);
  return new RuledSource(model, new Array(shape.maxLength).fill(list), shape, matcher);
}

/** Reads the rules, and counts nothing. */
export function* selectionProblem(
  { list, selection, largest, order }: Outline,
  { where }: RuleOptions,
  meter: Meter,
): Work<Problem> {
  if (order.name === "binary")
    throw badInput("rules need order SIZE; leave out the order, or the rules", ["where"]);
  const { base, constraints } = yield* problemOf(
    selectionBase(list, selection),
    where,
    meter,
    Alphabet.ofSelection(list, selection, largest),
  );
  return { base, constraints: [...constraints, ...ownConstraints(order)] };
}

/** What a selection keeps to beyond its base, whatever its rules. */
export function ownConstraints({ symmetries }: Outline["order"]): Constraint[] {
  return symmetries ? [symmetryOf(symmetries)] : [];
}
