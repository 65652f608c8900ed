import { derangementsSource } from "../core/ruled/sources.js";
import type { Space } from "../core/spaces/reading/space.js";
import { DERANGEMENTS } from "../options/derangements.js";
import { defined } from "./definitions.js";
import type { OptionsOf } from "./inputs.js";
import { built, checkRules, listOf } from "./inputs.js";
import type { Derangements } from "./plain/derangements.js";

export const derangements: Derangements<true> = (
  items: unknown,
  options: OptionsOf<typeof DERANGEMENTS> = {},
): Space<never> =>
  built(DERANGEMENTS, checkRules(options), (given, budget) =>
    defined("derangements", listOf(items, "items"), given, (list, parsed) =>
      derangementsSource(list, { ...parsed, asRecord: true }, budget),
    ),
  );
