// Builds a family's space with its rules, or as a plain space if it has none. The command loads the
// code for rules only when one of the ruled functions is called, so this file must not need it.

import type { Filled } from "../../options/given.js";
import type { GROUPS } from "../../options/groups.js";
import type { RuleOptions } from "../constraints/rule.js";
import type { Budget } from "../ground/budget.js";
import type { Work } from "../ground/work.js";
import type { ProductOptions } from "../spaces/combinators/product.js";
import { plainProduct } from "../spaces/combinators/product.js";
import type { Factor } from "../spaces/combinators/row-shape.js";
import { plainDerangements } from "../spaces/families/derangements/index.js";
import { plainGroups } from "../spaces/families/groups/index.js";
import type { Outline } from "../spaces/families/selections/index.js";
import { plainSelection } from "../spaces/families/selections/index.js";
import type { ItemList } from "../spaces/items.js";
import type { Source } from "../spaces/source.js";
import { ruledDraws } from "./draws/index.js";
import type { DrawOptions } from "./draws/reading.js";
import { ruledGroups } from "./groups/index.js";
import { orSearch } from "./or-search.js";
import { ruledProduct } from "./product.js";
import { ruledSelection } from "./selections.js";

export function selectionSource(outline: Outline, options: RuleOptions, budget: Budget): Work<Source> {
  if (options.where?.length) return ruledSelection(outline, options, budget);
  return outline.order.symmetries
    ? orSearch(plainSelection(outline, budget))
    : plainSelection(outline, budget);
}

export function productSource(
  factors: readonly Factor[],
  options: ProductOptions & RuleOptions,
  budget: Budget,
): Work<Source> {
  return (options.where?.length ? ruledProduct : plainProduct)(factors, options, budget);
}

export function derangementsSource(items: ItemList, options: DrawOptions, budget: Budget): Work<Source> {
  return (isDraw(options) ? ruledDraws : plainDerangements)(items, options, budget);
}

/** A draw is a derangement with anything that narrows it. */
export function isDraw({ apart, avoid, loops, where }: DrawOptions): boolean {
  return loops !== "ANY" || [apart, avoid, where].some((list) => list?.length);
}

export function groupsSource(items: ItemList, options: Filled<typeof GROUPS>, budget: Budget): Work<Source> {
  if (options.where?.length) return ruledGroups(items, options, budget);
  return options.distinct
    ? orSearch(plainGroups(items, options, budget))
    : plainGroups(items, options, budget);
}
