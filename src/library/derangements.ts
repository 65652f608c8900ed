import { withCheckParsers } from "../check/rules.js";
import { derangementsSource } from "../core/ruled/sources.js";
import type { Space } from "../core/spaces/reading/space.js";
import { DERANGEMENTS } from "../options/derangements.js";
import type { OptionsOf } from "./inputs.js";
import { built, listOf } from "./inputs.js";
import type { Derangements } from "./plain/derangements.js";

export const derangements: Derangements<true> = (
  items: unknown,
  options: OptionsOf<typeof DERANGEMENTS> = {},
): Space<never> =>
  built(DERANGEMENTS, options, (given, budget) =>
    derangementsSource(listOf(items, "items"), { ...withCheckParsers(given), asRecord: true }, budget),
  );
