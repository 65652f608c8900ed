import type { Command } from "commander";
import { mistakeAt } from "../failure.js";
import { collected } from "../flags.js";

export interface OptionsFlags {
  readonly options?: boolean;
  readonly why?: boolean;
  readonly given?: readonly string[];
}

/** These pick tuples, and --options and --why list none. */
const CLASHING = [
  "count",
  "cover",
  "design",
  "rounds",
  "search",
  "maximize",
  "minimize",
  "shuffle",
  "shard",
  "from",
  "limit",
  "jobs",
];

const GROUP = "What is left to choose, and why:";

export function addOptionsFlag(command: Command): void {
  command.optionsGroup(GROUP).option("--options", "list each value with the number of tuples that hold it");
}

export function addWhyFlags(command: Command): void {
  command
    .optionsGroup(GROUP)
    .option("--why", "list rules and choices that leave no tuple between them")
    .option(
      "--given <choice>",
      "a choice made: os=linux, os=linux,mac or os!=mac; may be repeated",
      collected,
    );
}

export function refuseStrayOptionsFlags(flags: OptionsFlags): void {
  if (flags.given && !flags.options && !flags.why)
    throw mistakeAt("--given", "this needs --options or --why; to list fewer tuples, use --check");
  const clash = CLASHING.find((name) => Object(flags)[name] !== undefined);
  if (flags.options && clash)
    throw mistakeAt("--options", `this lists values, not tuples, so leave out --${clash}`);
  if (flags.why && (clash || flags.options))
    throw mistakeAt("--why", `this lists rules, not tuples, so leave out --${clash ?? "options"}`);
}
