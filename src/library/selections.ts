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

const SHARED_OPTIONS = ["minSize", "maxSize", "distinct", "sort", "where", "maxStates"] as const;
const SELECTION_OPTIONS = ["size", "repeat", ...SHARED_OPTIONS] as const;
const SUBSETS_OPTIONS = ["order", ...SHARED_OPTIONS] as const;

/** Ordered selections: by size, then lexicographic in item order. Without sizes, all items. */
export function permutations<Item>(
  items: Items<Item>,
  options: SelectionOptions & BudgetOptions = {},
): Space<Item[]> {
  return built(
    (given, budget) => permutationsSource(listOf(items, "items"), given, budget),
    options,
    SELECTION_OPTIONS,
  );
}

/** Unordered selections, each in item order: by size, then lexicographic. Needs a size. */
export function combinations<Item>(
  items: Items<Item>,
  options: SelectionOptions & BudgetOptions,
): Space<Item[]> {
  return built(
    (given, budget) => combinationsSource(listOf(items, "items"), given, budget),
    options,
    SELECTION_OPTIONS,
  );
}

/** The power set. */
export function subsets<Item>(
  items: Items<Item>,
  options: SubsetsOptions & BudgetOptions = {},
): Space<Item[]> {
  return built(
    (given, budget) => subsetsSource(listOf(items, "items"), given, budget),
    options,
    SUBSETS_OPTIONS,
  );
}
