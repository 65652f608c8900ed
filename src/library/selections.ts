import type { BudgetOptions } from "../core/budget.js";
import {
  combinationsSource,
  permutationsSource,
  type SelectionOptions,
  type SubsetsOptions,
  subsetsSource,
} from "../core/families/selections/index.js";
import type { Space } from "../core/space.js";
import { built, type Items, listOf } from "./inputs.js";

/** Ordered selections: by size, then lexicographic in item order. Without sizes, all items. */
export function permutations<Item>(
  items: Items<Item>,
  options: SelectionOptions & BudgetOptions = {},
): Space<Item[]> {
  return built((budget) => permutationsSource(listOf(items, "items"), options, budget), options);
}

/** Unordered selections, each in item order: by size, then lexicographic. Needs a size. */
export function combinations<Item>(
  items: Items<Item>,
  options: SelectionOptions & BudgetOptions,
): Space<Item[]> {
  return built((budget) => combinationsSource(listOf(items, "items"), options ?? {}, budget), options);
}

/** The power set. */
export function subsets<Item>(
  items: Items<Item>,
  options: SubsetsOptions & BudgetOptions = {},
): Space<Item[]> {
  return built((budget) => subsetsSource(listOf(items, "items"), options, budget), options);
}
