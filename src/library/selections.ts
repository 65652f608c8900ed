import type { BudgetOptions } from "../core/budget.js";
import { badInput, quoted } from "../core/errors.js";
import { combinationsSource, permutationsSource, subsetsSource } from "../core/families/selections/index.js";
import type { Space } from "../core/space.js";
import { isPlainObject } from "../core/values.js";
import type { Options } from "../options/given.js";
import { SELECTION, SUBSETS } from "../options/selections.js";
import { built, type Items, listOf } from "./inputs.js";

export interface SelectionOptions extends Options<typeof SELECTION> {}
export interface SubsetsOptions extends Options<typeof SUBSETS> {}

type AllOptions = SelectionOptions & BudgetOptions;
type OtherOptions = Omit<AllOptions, "size" | "minSize" | "maxSize">;

/** Ordered selections of `size` items, lexicographic in item order. */
export function permutations<Item>(items: Items<Item>, size: number, options?: OtherOptions): Space<Item[]>;
/** Ordered selections: by size, then lexicographic in item order. Without sizes, all items. */
export function permutations<Item>(items: Items<Item>, options?: AllOptions): Space<Item[]>;
export function permutations<Item>(
  items: Items<Item>,
  sizeOrOptions?: number | AllOptions,
  others?: OtherOptions,
): Space<Item[]> {
  return built(SELECTION, withSize(sizeOrOptions, others), (given, budget) =>
    permutationsSource(listOf(items, "items"), given, budget),
  );
}

/** Unordered selections of `size` items, each in item order; lexicographic. */
export function combinations<Item>(items: Items<Item>, size: number, options?: OtherOptions): Space<Item[]>;
/** Unordered selections, each in item order: by size, then lexicographic. Needs a size. */
export function combinations<Item>(items: Items<Item>, options: AllOptions): Space<Item[]>;
export function combinations<Item>(
  items: Items<Item>,
  sizeOrOptions: number | AllOptions,
  others?: OtherOptions,
): Space<Item[]> {
  return built(SELECTION, withSize(sizeOrOptions, others), (given, budget) =>
    combinationsSource(listOf(items, "items"), given, budget),
  );
}

function withSize(
  size: number | AllOptions | undefined,
  others: AllOptions | undefined,
): AllOptions | undefined {
  if (typeof size === "bigint") throw badInput(`expected a number, found the bigint ${size}n`, ["size"]);
  if (typeof size !== "number") return size ?? others;
  if (others != null && !isPlainObject(others))
    throw badInput(`expected an object after the size, found ${quoted(others)}`, ["options"]);
  if (others?.size != null) throw badInput("give the size once, as an argument or as an option", ["size"]);
  return { ...others, size };
}

/** The power set. */
export function subsets<Item>(
  items: Items<Item>,
  options: SubsetsOptions & BudgetOptions = {},
): Space<Item[]> {
  return built(SUBSETS, options, (given, budget) => subsetsSource(listOf(items, "items"), given, budget));
}
