import { type Command, InvalidArgumentError } from "commander";
import type { Settings } from "../../files/settings.js";
import { choiceFlag, separatorFlag, wholeFlag } from "../flags.js";
import { ENCODING_HELP } from "./text-file.js";

export const INPUT_FORMATS = ["lines", "csv", "json", "jsonl", "yaml"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface FileFlags extends Settings {
  readonly file?: string;
}

/** `holds` describes the file. */
export function addFileFlags(command: Command, holds: string): Command {
  return command
    .optionsGroup("Reading a file:")
    .option("--file <file>", `${holds}; - is standard input`)
    .option("--encoding <name>", ENCODING_HELP);
}

export function addTableFlags(command: Command, holds: string): Command {
  return addFileFlags(command, holds)
    .option("--sheet <name>", "of an .xlsx workbook, by name or by number from 1")
    .option("--skip-hidden", "leave out the sheet's hidden and filtered rows")
    .option("--delimiter <character>", "between a table's cells", delimiterFlag)
    .option("--header-line <n>", "the line that names the columns, or 0 if none does", wholeFlag)
    .option("--first-line <n>", "leave out the rows before this line", wholeFlag)
    .option("--last-line <n>", "leave out the rows after this line", wholeFlag)
    .option("--decimal <mark>", "point or comma, in numbers that are summed", choiceFlag(["point", "comma"]));
}

export function delimiterFlag(text: string): string {
  const delimiter = text === "tab" ? "\t" : separatorFlag(text);
  if (/^[^"\r\n]$/u.test(delimiter)) return delimiter;
  throw new InvalidArgumentError("Expected one character, such as ';', or tab.");
}
