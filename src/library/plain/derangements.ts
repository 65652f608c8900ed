import type { BudgetOptions } from "../../core/ground/budget.js";
import { plainDerangements } from "../../core/spaces/families/derangements/index.js";
import type { Space } from "../../core/spaces/reading/space.js";
import { DERANGEMENTS } from "../../options/derangements.js";
import type { Options } from "../../options/given.js";
import type { Items, OptionsOf, WithoutRules } from "../inputs.js";
import { built, listOf, refuseRules } from "../inputs.js";

export interface DerangementsOptions<Item = unknown> extends Options<typeof DERANGEMENTS> {
  /** Nobody draws a member of a list that they are in, such as a household. */
  apart?: readonly (readonly Item[])[];
  /** Pairs in which the first does not draw the second, such as last year's draw. */
  avoid?: readonly (readonly Item[])[];
}

type AllOptions<Item, HasRules> = BudgetOptions &
  (HasRules extends true ? DerangementsOptions<Item> : WithoutRules<DerangementsOptions>);

export interface Derangements<HasRules extends boolean> {
  /** Draws as objects, with whom each person draws under their own name. */
  <Item extends string>(
    items: Items<Item>,
    options: AllOptions<string, HasRules> & { named: true },
  ): Space<Record<Item, Item>>;
  /** Permutations in which no item keeps its place, lexicographic. Items count by position. */
  <Item>(
    items: Items<Item>,
    options?: AllOptions<NoInfer<Item>, HasRules> & { named?: false },
  ): Space<Item[]>;
  <Item extends string>(
    items: Items<Item>,
    options: AllOptions<string, HasRules>,
  ): Space<Item[] | Record<Item, Item>>;
}

export const derangements: Derangements<false> = (
  items: unknown,
  options: OptionsOf<typeof DERANGEMENTS> = {},
): Space<never> =>
  built(DERANGEMENTS, refuseRules(options), (given, budget) =>
    plainDerangements(listOf(items, "items"), { ...given, asRecord: true }, budget),
  );
