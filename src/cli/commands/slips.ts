// Command lines that are valid, yet hardly what was meant.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { quoted } from "../../core/errors.js";
import { mistakeAt, report } from "../failure.js";

/** An empty variable in `--shuffle $SEED --count` would make "--count" the seed. */
export function refuseFlagsAsValues(command: Command): void {
  const flags = new Set<unknown>(command.options.flatMap(({ long }) => long ?? []));
  for (const option of command.options) {
    const value: unknown = command.getOptionValue(option.attributeName());
    if (flags.has(value)) throw mistakeAt(option.long ?? "", `expected a value, found the flag ${value}`);
  }
}

/** For a command whose arguments are items or factors. */
export function noteLoneFileName(words: readonly string[]): void {
  if (words.length !== 1 || !/\.\w+$/.test(words[0]) || !existsSync(words[0])) return;
  report(`${quoted(words[0])} is taken as a value; to read that file, put --file before it`);
}

export function noteLoneList(words: readonly string[]): void {
  if (words.length !== 1 || !words[0].includes(",")) return;
  report(`${quoted(words[0])} is taken as one item; to split it at its commas, put --items before it`);
}
