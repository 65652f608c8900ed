import type { BudgetOptions } from "../../core/ground/budget.js";
import { badInput, quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { finish } from "../../core/ground/work.js";
import {
  combinationsOutline,
  permutationsOutline,
  plainSelection,
  subsetsOutline,
} from "../../core/spaces/families/selections/index.js";
import type { Space } from "../../core/spaces/reading/space.js";
import type { Options } from "../../options/given.js";
import { SELECTION, SUBSETS } from "../../options/selections.js";
import type { Items, WithoutRules } from "../inputs.js";
import { built, listOf, refuseRules } from "../inputs.js";

export interface SelectionOptions extends Options<typeof SELECTION> {}
export interface SubsetsOptions extends Options<typeof SUBSETS> {}

type AllOptions = SelectionOptions & BudgetOptions;
type WithoutSizes<Given> = Omit<Given, "size" | "minSize" | "maxSize">;

export interface Permutations<Given> {
  /** Ordered selections of `size` items, lexicographic in item order. */
  <Item>(items: Items<Item>, size: number, options?: WithoutSizes<Given & BudgetOptions>): Space<Item[]>;
  /** Ordered selections: by size, then lexicographic in item order. Without sizes, all items. */
  <Item>(items: Items<Item>, options?: Given & BudgetOptions): Space<Item[]>;
}

export interface Combinations<Given> {
  /** Unordered selections of `size` items, each in item order; lexicographic. */
  <Item>(items: Items<Item>, size: number, options?: WithoutSizes<Given & BudgetOptions>): Space<Item[]>;
  /** Unordered selections, each in item order: by size, then lexicographic. Needs a size. */
  <Item>(items: Items<Item>, options: Given & BudgetOptions): Space<Item[]>;
}

export const permutations: Permutations<WithoutRules<SelectionOptions>> = (
  items: unknown,
  ...rest: SizeAndOptions
): Space<never> =>
  built(SELECTION, refuseRules(withSize(...rest)), (given, budget) =>
    plainSelection(finish(permutationsOutline(listOf(items, "items"), given, budget)), budget),
  );

export const combinations: Combinations<WithoutRules<Omit<SelectionOptions, "upTo">>> = (
  items: unknown,
  ...rest: SizeAndOptions
): Space<never> =>
  built(SELECTION, refuseRules(withSize(...rest)), (given, budget) =>
    plainSelection(finish(combinationsOutline(listOf(items, "items"), given, budget)), budget),
  );

/** The power set. */
export function subsets<Item>(
  items: Items<Item>,
  options: WithoutRules<SubsetsOptions> & BudgetOptions = {},
): Space<Item[]> {
  return built(SUBSETS, refuseRules(options), (given, budget) =>
    plainSelection(finish(subsetsOutline(listOf(items, "items"), given, budget)), budget),
  );
}

export type SizeAndOptions = Parameters<typeof withSize>;

export function withSize(size?: number | AllOptions, others?: AllOptions): AllOptions | undefined {
  if (typeof size === "bigint") throw badInput(`expected a number, found the bigint ${size}n`, ["size"]);
  if (typeof size !== "number") return size ?? others;
  if (others != null && !isPlainObject(others))
    throw badInput(`expected an object after the size, found ${quoted(others)}`, ["options"]);
  if (others?.size != null) throw badInput("give the size once, as an argument or as an option", ["size"]);
  return { ...others, size };
}
