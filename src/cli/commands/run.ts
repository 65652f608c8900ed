import { delimiterFlag } from "../files/file-flags.js";
import { MODEL_FORMATS } from "../files/model-formats.js";
import { JOB_HELP, type ModelFlags, readSpecFile } from "../files/spec-file.js";
import { ENCODING_HELP } from "../files/text-file.js";
import { collected } from "../flags.js";
import { withRules } from "../rules/added.js";
import { CHECK_HELP } from "../rules/check.js";
import { parseRules, WHERE_HELP } from "../rules/where.js";
import type { ListingCommand } from "./listing-command.js";

export const run: ListingCommand<ModelFlags & Parameters<typeof parseRules>[0]> = {
  name: "run",
  argument: "<spec>",
  summary: `${MODEL_FORMATS}; - is standard input`,
  isCoverable: true,
  examples: [
    "sweep.yaml --shuffle 7 --shard 2/8 --format jsonl",
    `model.txt --check 'OS == "linux"' --count`,
    "- --count < spec.json",
    "model.txt --cover --format csv",
  ],
  addFlags: (command) =>
    command
      .optionsGroup("Rules, beside the file's own:")
      .option("--check <expression>", CHECK_HELP, collected)
      .option("--where <rule>", WHERE_HELP, collected)
      .optionsGroup("Reading a file:")
      .option("--encoding <name>", ENCODING_HELP)
      .option("--job <name>", JOB_HELP)
      .option("--delimiter <character>", "between the values of a PICT model", delimiterFlag)
      .option("--print-spec", "print the space as a spec in JSON, in place of its tuples"),
  plan: async ([path], flags) => withRules(await readSpecFile(path, flags), await parseRules(flags)),
};
