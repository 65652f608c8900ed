// Permutations, combinations and subsets with rules.

import type { Problem } from "../constraints/problem.js";
import type { RuleOptions } from "../constraints/rule.js";
import type { Budget } from "../ground/budget.js";
import { badInput } from "../ground/errors.js";
import { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import type { Outline } from "../spaces/families/selections/index.js";
import type { Source } from "../spaces/source.js";
import { selectionBase } from "./bases.js";
import { modelOf, problemOf, RuledSource } from "./model.js";

export function* ruledSelection(outline: Outline, options: RuleOptions, budget: Budget): Work<Source> {
  const { list, shape, matcher } = outline;
  const meter = new Meter(budget);
  const model = yield* modelOf(yield* selectionProblem(outline, options, meter), meter);
  return new RuledSource(model, new Array(shape.maxLength).fill(list), shape, matcher);
}

/** Reads the rules, and counts nothing. */
export function selectionProblem(
  { list, selection, largest, order }: Outline,
  { where }: RuleOptions,
  meter: Meter,
): Work<Problem> {
  if (order.name === "binary")
    throw badInput("rules need order SIZE; leave out the order, or the rules", ["where"]);
  return problemOf(
    selectionBase(list, selection),
    where,
    meter,
    Alphabet.ofSelection(list, selection, largest),
  );
}
