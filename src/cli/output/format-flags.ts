import type { Command } from "commander";
import { checkRenderOptions, FORMATS, type Format, type RenderOptions } from "../../render/index.js";
import { explainByOption, explained } from "../failure.js";
import { choiceFlag, separatorFlag } from "../flags.js";

export interface FormatFlags {
  readonly format?: Format;
  readonly separator?: string;
  readonly groupSeparator?: string;
  readonly field?: string;
  /** From derangements --named, whose positions are named after the items. */
  readonly named?: boolean;
  readonly header?: boolean;
  readonly formulaGuard: boolean;
  readonly output?: string;
}

export function addFormatFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--format <format>", "text (the default), csv, tsv, jsonl or json", choiceFlag(FORMATS))
    .option("--separator <text>", "between values, in text and csv", separatorFlag)
    .option("--group-separator <text>", "between groups, in text, such as ' | '", separatorFlag)
    .option("--field <name>", "show this field of each item")
    .option("--header", "name the columns even in a later shard, or after --from")
    .option("--no-header", "never name the columns")
    .option("--no-formula-guard", "let a spreadsheet run cells such as =1+1")
    .option("-o, --output <file>", "write a file, replacing it only once complete");
}

/** Only the output that starts the whole has a header, so that pieces can be laid end to end. */
export function renderOptionsOf(flags: FormatFlags, startsWhole: boolean): RenderOptions {
  const { format = "text", header = startsWhole, formulaGuard: guardFormulas } = flags;
  const { separator, groupSeparator, field, named } = flags;
  const options = { format, separator, groupSeparator, field, header, guardFormulas, named };
  try {
    checkRenderOptions(options);
  } catch (error) {
    throw explained(error, explainByOption);
  }
  return options;
}
