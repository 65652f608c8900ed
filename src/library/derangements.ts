import type { BudgetOptions } from "../core/budget.js";
import { derangementsSource } from "../core/families/derangements.js";
import type { Space } from "../core/space.js";
import { built, type Items, listOf } from "./inputs.js";

/** Permutations in which no item keeps its place, lexicographic. Items count by position. */
export function derangements<Item>(items: Items<Item>, options: BudgetOptions = {}): Space<Item[]> {
  return built((_, budget) => derangementsSource(listOf(items, "items"), budget), options, ["maxStates"]);
}
