import type { BudgetOptions } from "../../core/ground/budget.js";
import { plainGroups } from "../../core/spaces/families/groups/index.js";
import type { Space } from "../../core/spaces/reading/space.js";
import type { Options } from "../../options/given.js";
import { GROUPS } from "../../options/groups.js";
import type { WithoutRules } from "../inputs.js";
import { built, type Items, listOf, refuseRules } from "../inputs.js";

export interface GroupsOptions extends Options<typeof GROUPS> {}

/** The ways to split items into unlabelled groups, each a list in item order. Items count by position, unless `distinct`. */
export function groups<Item>(
  items: Items<Item>,
  options: WithoutRules<GroupsOptions> & BudgetOptions = {},
): Space<Item[][]> {
  return built(GROUPS, refuseRules(options), (given, budget) =>
    plainGroups(listOf(items, "items"), given, budget),
  );
}
