// partitions and compositions.
import type { Command } from "commander";
import { badInput, quoted } from "../../core/errors.js";
import { wholeFlag } from "../flags.js";
import type { Plan } from "../open-space.js";
import { explainByFlag, type ListingCommand, requireOneSource } from "./listing-command.js";

interface SumsFlags {
  readonly total?: number;
  readonly size?: number;
  readonly minPart?: number;
  readonly maxPart?: number;
  readonly distinct?: boolean;
}

function addSumsFlags(command: Command): Command {
  return command
    .optionsGroup("The space:")
    .option("--total <n>", "in place of the argument", wholeFlag)
    .option("--size <n>", "the number of parts", wholeFlag)
    .option("--min-part <n>", "the smallest part (1); 0 needs --size", wholeFlag)
    .option("--max-part <n>", "the largest part", wholeFlag);
}

function planSums(kind: string, [word]: readonly string[], flags: SumsFlags): Plan {
  const { total = Number(word), size, minPart, maxPart, distinct } = flags;
  requireOneSource("the total", { "as an argument": word, "with --total": flags.total });
  if (word !== undefined && !/^\d+$/.test(word)) {
    throw badInput(`expected a total, a whole number of 0 or more, found ${quoted(word)}`);
  }
  const options = { total, size, minPart, maxPart, ...(distinct && { distinct }) };
  return { spec: { [kind]: options }, explain: explainByFlag({ total: "the total" }) };
}

export const partitions: ListingCommand<SumsFlags> = {
  name: "partitions",
  argument: "[total]",
  summary: "ways to write a total as a sum",
  examples: ["5 --separator +", "1000 --count", "20 --size 3 --distinct"],
  addFlags: (command) => addSumsFlags(command).option("--distinct", "no part comes twice"),
  plan: (words, flags) => planSums("partitions", words, flags),
};

export const compositions: ListingCommand<SumsFlags> = {
  name: "compositions",
  argument: "[total]",
  summary: "ways to write a total as an ordered sum",
  examples: ["4", "10 --size 3 --min-part 0 --format csv"],
  addFlags: addSumsFlags,
  plan: (words, flags) => planSums("compositions", words, flags),
};
