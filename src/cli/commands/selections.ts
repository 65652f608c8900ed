// permutations, combinations, subsets and derangements.
import type { Command } from "commander";
import { choiceFlag, collected, wholeFlag } from "../flags.js";
import { WHERE_HELP } from "../rules/where.js";
import { addItemFlags, type ItemFlags, planWithItems } from "./item-flags.js";
import type { ListingCommand } from "./listing-command.js";

interface SelectionFlags extends ItemFlags {
  readonly size?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly repeat?: boolean;
  readonly distinct?: boolean;
  readonly order?: string;
}

function addChoosingFlags(command: Command): Command {
  return command
    .option("--min-size <n>", "the fewest items in a tuple", wholeFlag)
    .option("--max-size <n>", "the most items in a tuple", wholeFlag)
    .option("--distinct", "equal items are interchangeable (the default)")
    .option("--no-distinct", "equal items count by position, so tuples may repeat")
    .option("--sort", "sort the items first")
    .option("--where <rule>", WHERE_HELP, collected);
}

function selection(name: string, summary: string, examples: string[]): ListingCommand<SelectionFlags> {
  return {
    name,
    argument: "[items...]",
    summary,
    examples,
    addFlags: (command) =>
      addChoosingFlags(addItemFlags(command).option("--size <n>", "the items in a tuple", wholeFlag)).option(
        "--repeat",
        "use any item any number of times",
      ),
    plan(words, flags) {
      const { size, minSize, maxSize, repeat, distinct } = flags;
      return planWithItems(name, { size, minSize, maxSize, repeat, distinct }, words, flags);
    },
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

export const subsets: ListingCommand<SelectionFlags> = {
  name: "subsets",
  argument: "[items...]",
  summary: "every subset of the items",
  examples: [
    "cheese ham olives --min-size 1",
    "--chars abc --order binary",
    "2 3 5 7 --where '{sum: {equals: 10}}'",
  ],
  addFlags: (command) =>
    addChoosingFlags(addItemFlags(command)).option(
      "--order <order>",
      "size (the default) or binary",
      choiceFlag(["SIZE", "BINARY"]),
    ),
  plan(words, flags) {
    const { minSize, maxSize, distinct, order } = flags;
    return planWithItems("subsets", { minSize, maxSize, distinct, order }, words, flags);
  },
};

export const derangements: ListingCommand<ItemFlags> = {
  name: "derangements",
  argument: "[items...]",
  summary: "orders in which no item keeps its place",
  examples: ["Ada Ben Cy Di", "--range 1..200 --shuffle 2027 --limit 1"],
  addFlags: addItemFlags,
  plan: (words, flags) => planWithItems("derangements", {}, words, flags),
};
