import type { RuleOptions } from "../../core/constraints/rule.js";
import type { Budget, BudgetOptions } from "../../core/ground/budget.js";
import type { Work } from "../../core/ground/work.js";
import type { ProductOptions } from "../../core/spaces/combinators/product.js";
import { plainProduct } from "../../core/spaces/combinators/product.js";
import type { Factor } from "../../core/spaces/combinators/row-shape.js";
import type { Space } from "../../core/spaces/reading/space.js";
import type { Source } from "../../core/spaces/source.js";
import { PRODUCT } from "../../options/factors.js";
import type { RulesOn } from "../columns.js";
import type { AsRecords, Factors, NotOptions, RecordOf, RowOf, TwoOrMore } from "../factors.js";
import { factorsAndOptions, factorsOf, recordsAndOptions } from "../factors.js";
import type { OptionsOf } from "../inputs.js";
import { built, refuseRules } from "../inputs.js";

type OwnOptions<HasRules> = HasRules extends true ? OptionsOf<typeof PRODUCT> : BudgetOptions;

export interface Product<HasRules extends boolean> {
  /** Joins spaces of objects into one, as in a sweep: `product([seeds, chain(a, b)], { records: true })`. */
  <const Given extends readonly Space<object>[]>(
    factors: Given,
    options: OwnOptions<HasRules> & AsRecords,
  ): Space<RecordOf<Given>>;
  /** One value from each factor, the last varying fastest: `product(a, b)`. */
  <Given extends TwoOrMore>(...factors: Given & NotOptions<Given[1]>): Space<RowOf<Given>>;
  <Given extends TwoOrMore>(...factorsThenOptions: [...Given, OwnOptions<HasRules>]): Space<RowOf<Given>>;
  /** One value from each factor, the last varying fastest: `product([a, b])`, or `product({ a, b })` for objects. */
  <Given extends Factors<Given>, Written extends string = string>(
    factors: Given,
    options?: BudgetOptions & (HasRules extends true ? RulesOn<Given, Written> : unknown),
  ): Space<RowOf<Given>>;
}

export const product: Product<false> = (...args: unknown[]) =>
  productOfArguments(args, refuseRules, plainProduct);

export function productOfArguments(
  args: unknown[],
  screened: <Given>(options: Given) => Given,
  build: (factors: Factor[], options: ProductOptions & RuleOptions, budget: Budget) => Work<Source>,
): Space<never> {
  const [factors, all] = factorsAndOptions<OwnOptions<true>>(args);
  const [asRecord, options] = recordsAndOptions(factors, all);
  return built(PRODUCT, screened(options), (given, budget) =>
    build(factorsOf(factors, budget), { ...given, asRecord }, budget),
  );
}
