import { delimiterFlag } from "../files/file-flags.js";
import { MODEL_FORMATS } from "../files/model-formats.js";
import { JOB_HELP, type ModelFlags, readSpecFile } from "../files/spec-file.js";
import { ENCODING_HELP } from "../files/text-file.js";
import { FAMILY_QUESTIONS } from "../questions.js";
import { withRules } from "../rules/added.js";
import { addRuleFlags, type RuleFlags } from "../rules/where.js";
import type { ListingCommand } from "./listing-command.js";

export const run: ListingCommand<ModelFlags & RuleFlags> = {
  name: "run",
  argument: "<spec>",
  summary: `${MODEL_FORMATS}; - is standard input`,
  suits: FAMILY_QUESTIONS,
  examples: [
    "sweep.yaml --shuffle 7 --shard 2/8 --format jsonl",
    `model.txt --check 'OS == "linux"' --count`,
    "- --count < spec.json",
    "model.txt --cover --format csv",
  ],
  addFlags: (command) =>
    addRuleFlags(command.optionsGroup("Rules, beside the file's own:"))
      .optionsGroup("Reading a file:")
      .option("--encoding <name>", ENCODING_HELP)
      .option("--job <name>", JOB_HELP)
      .option("--delimiter <character>", "between the values of a PICT model", delimiterFlag)
      .option("--print-spec", "print the space as a spec in JSON, in place of its tuples"),
  plan: async ([path], flags) => withRules(await readSpecFile(path, flags), flags),
};
