// permutations, combinations and subsets.

import { SPACE } from "../../options/space.js";
import { FAMILY_QUESTIONS } from "../questions.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { addItemFlags, type ItemFlags, planWithItems } from "./item-flags.js";
import type { ListingCommand } from "./listing-command.js";

function selection(
  name: "permutations" | "combinations" | "subsets",
  summary: string,
  examples: string[],
): ListingCommand<ItemFlags> {
  const family = SPACE.fields[name].type;
  return {
    name,
    argument: "[items...]",
    summary,
    suits: FAMILY_QUESTIONS.filter((question) => question !== "cover" || name !== "permutations"),
    examples,
    addFlags: (command) => addDeclaredFlags(addItemFlags(command), family),
    plan: (words, flags) => planWithItems(name, declaredOptions(family, flags), words, flags),
  };
}

export const permutations = selection("permutations", "ordered selections of items", [
  "foo bar doo",
  "--chars banana --sort",
  "--chars 0123456789 --size 4 --repeat --where '{maxRun: 2}' --count",
]);

export const combinations = selection("combinations", "unordered selections of items", [
  "Ada Ben Cy Di --size 2",
  "--range 1..49 --size 6 --shuffle lucky --limit 3",
  "--file prices.csv --size 3 --where '{sum: {field: price, max: 20}}' --field name",
]);

export const subsets = selection("subsets", "every subset of the items", [
  "cheese ham olives --min-size 1",
  "--chars abc --order binary",
  "2 3 5 7 --where '{sum: {equals: 10}}'",
]);
