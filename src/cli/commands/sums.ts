// partitions and compositions.
import { badInput, quoted } from "../../core/ground/errors.js";
import { SPACE } from "../../options/space.js";
import type { Plan } from "../open-space.js";
import { addDeclaredFlags, declaredOptions } from "./declared-flags.js";
import { explainByFlag, type ListingCommand, requireOneSource } from "./listing-command.js";

function sums(
  name: "partitions" | "compositions",
  summary: string,
  examples: string[],
): ListingCommand<{ readonly total?: number }> {
  const family = SPACE.fields[name].type;
  return {
    name,
    argument: "[total]",
    summary,
    examples,
    addFlags: (command) => addDeclaredFlags(command.optionsGroup("The space:"), family),
    plan([word], flags): Plan {
      requireOneSource("the total", { "as an argument": word, "with --total": flags.total });
      if (word !== undefined && !/^\d+$/.test(word)) {
        throw badInput(`expected a total, a whole number of 0 or more, found ${quoted(word)}`);
      }
      const options = { total: Number(word), ...declaredOptions(family, flags) };
      return { spec: { [name]: options }, explain: explainByFlag({ total: "the total" }) };
    },
  };
}

export const partitions = sums("partitions", "ways to write a total as a sum", [
  "5 --separator +",
  "1000 --count",
  "20 --size 3 --distinct",
]);

export const compositions = sums("compositions", "ways to write a total as an ordered sum", [
  "4",
  "10 --size 3 --min-part 0 --format csv",
]);
