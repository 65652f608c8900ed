import type { BudgetOptions } from "../core/ground/budget.js";
import { finish } from "../core/ground/work.js";
import { selectionSource } from "../core/ruled/sources.js";
import {
  combinationsOutline,
  permutationsOutline,
  subsetsOutline,
} from "../core/spaces/families/selections/index.js";
import type { Space } from "../core/spaces/reading/space.js";
import { SELECTION, SUBSETS } from "../options/selections.js";
import { defined } from "./definitions.js";
import type { Items } from "./inputs.js";
import { built, checkRules, listOf } from "./inputs.js";
import type {
  Combinations,
  Permutations,
  SelectionOptions,
  SizeAndOptions,
  SubsetsOptions,
} from "./plain/selections.js";
import { withSize } from "./plain/selections.js";

export const permutations: Permutations<SelectionOptions> = (
  items: unknown,
  ...rest: SizeAndOptions
): Space<never> =>
  built(SELECTION, checkRules(withSize(...rest)), (given, budget) =>
    defined("permutations", listOf(items, "items"), given, (list, parsed) =>
      selectionSource(finish(permutationsOutline(list, given, budget)), parsed, budget),
    ),
  );

export const combinations: Combinations<Omit<SelectionOptions, "upTo">> = (
  items: unknown,
  ...rest: SizeAndOptions
): Space<never> =>
  built(SELECTION, checkRules(withSize(...rest)), (given, budget) =>
    defined("combinations", listOf(items, "items"), given, (list, parsed) =>
      selectionSource(finish(combinationsOutline(list, given, budget)), parsed, budget),
    ),
  );

/** The power set. */
export function subsets<Item>(
  items: Items<Item>,
  options: SubsetsOptions & BudgetOptions = {},
): Space<Item[]> {
  return built(SUBSETS, checkRules(options), (given, budget) =>
    defined("subsets", listOf(items, "items"), given, (list, parsed) =>
      selectionSource(finish(subsetsOutline(list, given, budget)), parsed, budget),
    ),
  );
}
