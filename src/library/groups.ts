import type { BudgetOptions } from "../core/ground/budget.js";
import { groupsSource } from "../core/ruled/sources.js";
import type { Space } from "../core/spaces/reading/space.js";
import { GROUPS } from "../options/groups.js";
import { defined } from "./definitions.js";
import { built, checkRules, type Items, listOf } from "./inputs.js";
import type { GroupsOptions } from "./plain/groups.js";

/** The ways to split items into unlabelled groups, each a list in item order. Items count by position, unless `distinct`. */
export function groups<Item>(
  items: Items<Item>,
  options: GroupsOptions & BudgetOptions = {},
): Space<Item[][]> {
  return built(GROUPS, checkRules(options), (given, budget) =>
    defined("groups", listOf(items, "items"), given, (list, parsed) => groupsSource(list, parsed, budget)),
  );
}
