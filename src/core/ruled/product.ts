// A product with rules. A factor that is a space is listed first, so that rules see it as a list of rows.

import type { Problem } from "../constraints/problem.js";
import type { RuleOptions } from "../constraints/rule.js";
import type { Budget } from "../ground/budget.js";
import { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import { slotsOf } from "../spaces/combinators/factors.js";
import type { ProductOptions } from "../spaces/combinators/product.js";
import { listsOf } from "../spaces/combinators/product.js";
import type { Factor } from "../spaces/combinators/row-shape.js";
import { RowShape } from "../spaces/combinators/row-shape.js";
import type { IndexedSource } from "../spaces/indexed-source.js";
import { bySizeMatcher, freeChoices } from "../spaces/matching.js";
import type { Shape, Source } from "../spaces/source.js";
import { productBase } from "./bases.js";
import type { Listed } from "./listed-product.js";
import { ListedProduct, listed } from "./listed-product.js";
import { modelOf, problemOf, RuledSource } from "./model.js";

export function* ruledProduct(
  factors: readonly Factor[],
  options: ProductOptions & RuleOptions,
  budget: Budget,
): Work<Source> {
  const meter = new Meter(budget);
  const { problem, shape, rows } = yield* productProblem(factors, options, meter);
  const model = yield* modelOf(problem, meter);
  if (rows) return new ListedProduct(rows, model);
  return new RuledSource(
    model,
    problem.base.alphabet.lists,
    shape as IndexedSource["shape"],
    bySizeMatcher(freeChoices),
  );
}

/** Reads the rules, and counts nothing. */
export function* productProblem(
  factors: readonly Factor[],
  options: ProductOptions & RuleOptions,
  meter: Meter,
): Work<{ problem: Problem; shape: Shape; rows: Listed | null }> {
  const row = new RowShape(factors, options.asRecord ?? false, meter.budget);
  const lists = listsOf(factors);
  const rows = lists ? null : yield* listed(factors, yield* slotsOf(factors, row), row, meter);
  const alphabet =
    rows?.alphabet ??
    Alphabet.ofProduct(
      lists ?? [],
      factors.map(({ name }) => name),
    );
  return { problem: yield* problemOf(productBase(alphabet), options.where, meter), shape: row.shape, rows };
}
