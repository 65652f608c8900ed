import type { BudgetOptions } from "../core/ground/budget.js";
import { compositionsSource, partitionsSource } from "../core/spaces/families/sums/index.js";
import type { Space } from "../core/spaces/reading/space.js";
import type { Options } from "../options/given.js";
import { COMPOSITIONS, PARTITIONS } from "../options/sums.js";
import { built } from "./inputs.js";

export interface PartitionsOptions extends Options<typeof PARTITIONS> {}
export interface CompositionsOptions extends Options<typeof COMPOSITIONS> {}

/** The ways to write a total as a sum, parts ascending; lexicographic. */
export function partitions(total: number, options: PartitionsOptions & BudgetOptions = {}): Space<number[]> {
  return built(PARTITIONS, options, (given, budget) => partitionsSource(total, given, budget));
}

/** The ways to write a total as an ordered sum; lexicographic. */
export function compositions(
  total: number,
  options: CompositionsOptions & BudgetOptions = {},
): Space<number[]> {
  return built(COMPOSITIONS, options, (given, budget) => compositionsSource(total, given, budget));
}
