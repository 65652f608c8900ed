import type { BudgetOptions } from "../core/budget.js";
import { type GroupsOptions, groupsSource } from "../core/families/groups/index.js";
import {
  type CompositionsOptions,
  compositionsSource,
  type PartitionsOptions,
  partitionsSource,
} from "../core/families/sums/index.js";
import type { Space } from "../core/space.js";
import { built, type Items, listOf } from "./inputs.js";

const SUMS_OPTIONS = ["size", "minPart", "maxPart", "maxStates"] as const;
const PARTITIONS_OPTIONS = ["distinct", ...SUMS_OPTIONS] as const;
const GROUPS_OPTIONS = ["count", "minSize", "maxSize", "maxStates"] as const;

/** The ways to write a total as a sum, parts ascending; lexicographic. */
export function partitions(total: number, options: PartitionsOptions & BudgetOptions = {}): Space<number[]> {
  return built((given, budget) => partitionsSource(total, given, budget), options, PARTITIONS_OPTIONS);
}

/** The ways to write a total as an ordered sum; lexicographic. */
export function compositions(
  total: number,
  options: CompositionsOptions & BudgetOptions = {},
): Space<number[]> {
  return built((given, budget) => compositionsSource(total, given, budget), options, SUMS_OPTIONS);
}

/** The ways to split items into unlabelled groups, each a list in item order. Items count by position. */
export function groups<Item>(
  items: Items<Item>,
  options: GroupsOptions & BudgetOptions = {},
): Space<Item[][]> {
  return built(
    (given, budget) => groupsSource(listOf(items, "items"), given, budget),
    options,
    GROUPS_OPTIONS,
  );
}
