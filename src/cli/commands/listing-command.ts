// What all listing commands share: their flags, and the way from a plan to its output.

import type { Command } from "commander";
import { badInput } from "../../core/ground/errors.js";
import type { Explain } from "../failure.js";
import { flagNamed } from "../flags.js";
import { Listing } from "../listing/list.js";
import { addWindowFlags } from "../listing/window.js";
import { maxStatesOption, type Plan } from "../open-space.js";
import { addFormatFlags } from "../output/format-flags.js";
import { printSpec } from "../output/print-spec.js";
import { addQuestionFlags, type Flags, isSearch, type Question, questionOf } from "../questions.js";
import { openOrSearch } from "../search/fall-back.js";
import { refuseFlagsAsValues } from "./slips.js";

export interface ListingCommand<Own> {
  readonly name: string;
  /** Such as "[items...]". */
  readonly argument: string;
  readonly summary: string;
  /** Each without the leading "everyway NAME". */
  readonly examples: readonly string[];
  /** Of the FAMILY_QUESTIONS questions, those that it answers. */
  readonly suits?: readonly Question[];
  addFlags(command: Command): void;
  plan(words: readonly string[], flags: Own & Flags): Plan | Promise<Plan>;
}

export function addListingCommand<Own>(
  program: Command,
  listing: ListingCommand<Own>,
  argv: readonly string[],
): void {
  const { name, argument, summary, examples } = listing;
  const command = program.command(name).description(summary).argument(argument);
  // Defining every command's flags would take a tenth of the time to start.
  if (!argv.includes(name)) return;
  listing.addFlags(command);
  addFormatFlags(addWindowFlags(command));
  // The groups command has a --count of its own.
  if (!command.options.some(({ long }) => long === "--count")) {
    command.option("--count", "print how many lines there would be");
  }
  addQuestionFlags(command, listing.suits ?? [])
    .addOption(maxStatesOption())
    .option("-q, --quiet", "no progress, and no pause before a long listing")
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", `\nExamples:\n${examples.map((line) => `  everyway ${name} ${line}`).join("\n")}`)
    .action(async () => {
      refuseFlagsAsValues(command);
      const typed = command.opts() as Own & Flags;
      const question = questionOf(typed);
      const plan = await listing.plan(command.args, typed);
      const flags = { ...typed, field: plan.field ?? typed.field };
      if (flags.printSpec) return printSpec(plan, flags.output);
      if (flags.why) return (await import("../why/index.js")).listConflict(plan, flags);
      if (flags.options) return (await import("../options/index.js")).listOptions(plan, flags);
      if (isSearch(question)) return (await import("../search/index.js")).runSearch(plan, flags);
      await list(plan, flags, question);
    });
}

/** `question` asks for a cover or a design, whose rows are listed in place of the space. */
async function list(plan: Plan, flags: Flags, question: Question | undefined): Promise<void> {
  const { jobs = 1, maxStates } = flags;
  const recipe = { spec: plan.spec, numerals: plan.numerals, maxStates };
  const threads =
    jobs > 1 && !flags.count ? new (await import("../jobs/threads.js")).Threads(jobs, recipe) : null;
  try {
    const rows = question && (await (await import("../cover/index.js")).openRows(plan, flags));
    const opened = rows ?? (await openOrSearch(plan, flags));
    if (!opened) return;
    const { source, fingerprint } = opened;
    const look = rows?.isText ? { ...flags, named: false, field: undefined } : flags;
    await new Listing(source, fingerprint, look, threads).run();
    if (source.count === 0n) (await import("../why/index.js")).reportWhyEmpty(plan, flags);
  } finally {
    threads?.end();
  }
}

/** Of several ways to give a command its input, exactly one is used. */
export function requireOneSource(what: string, sources: Record<string, unknown>): void {
  const ways = Object.keys(sources);
  const given = ways.filter((way) => sources[way] !== undefined);
  if (given.length > 1) throw badInput(`give ${what} in one way only, not ${given.join(" and ")}`);
  if (given.length === 0) throw badInput(`give ${what} ${ways.slice(0, -1).join(", ")} or ${ways.at(-1)}`);
}

/** Finds "minSize" in a message, to make it "--min-size". It matches quoted text too, in order to skip it. */
const OPTION_OR_QUOTE =
  /"(?:[^"\\]|\\.)*"|\b(?:(?:min|max)(?:Size|Part)|maxLength|shortest|(?<=need |either )size)\b/g;

function withFlagNames(reason: string): string {
  return reason.replace(OPTION_OR_QUOTE, (match) => (match.startsWith('"') ? match : flagNamed(match)));
}

/** Words an error by its flag. `places` has the exceptions to the rule, such as { count: "--groups" }. */
export function explainByFlag(places: Record<string, string> = {}): Explain {
  return ([, option], reason) => {
    const place = typeof option === "string" ? (places[option] ?? flagNamed(option)) : "";
    return (place && `${place}: `) + withFlagNames(reason);
  };
}
