// What all listing commands share: their flags, and the way from a plan to its output.
import type { Command } from "commander";
import { badInput, formatPath, type InputPath } from "../../core/ground/errors.js";
import { addCoverFlags, addDesignFlags, type CoverFlags, rowsQuestionOf } from "../cover/flags.js";
import { flagNamed, wholeFlag } from "../flags.js";
import { addJobsFlag, refuseJobs } from "../jobs/flag.js";
import { type ListFlags, Listing } from "../listing/list.js";
import { addWindowFlags } from "../listing/window.js";
import { MAX_STATES_HELP, type OpenFlags, type Plan } from "../open-space.js";
import { addOptionsFlag, addWhyFlags, type OptionsFlags, refuseStrayOptionsFlags } from "../options/flags.js";
import { addFormatFlags } from "../output/format-flags.js";
import { printSpec } from "../output/print-spec.js";
import { openOrSearch } from "../search/fall-back.js";
import { addSearchFlags, asksForSearch, type SearchFlags } from "../search/flags.js";
import { refuseFlagsAsValues } from "./slips.js";

export interface ListingCommand<Flags> {
  readonly name: string;
  /** Such as "[items...]". */
  readonly argument: string;
  readonly summary: string;
  /** Each without the leading "everyway NAME". */
  readonly examples: readonly string[];
  /** It may give a product, combinations or subsets, so it takes --cover, --design and --options. */
  readonly isCoverable?: boolean;
  /** It takes --options and --design. */
  readonly hasOptions?: boolean;
  addFlags(command: Command): void;
  plan(words: readonly string[], flags: Flags & ListFlags): Plan | Promise<Plan>;
}

export function addListingCommand<Flags>(
  program: Command,
  listing: ListingCommand<Flags>,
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
  addSearchFlags(command);
  addQuestion(command, addCoverFlags, listing.isCoverable);
  addQuestion(command, addDesignFlags, listing.isCoverable || listing.hasOptions || name === "groups");
  addQuestion(command, addOptionsFlag, listing.isCoverable || listing.hasOptions);
  addWhyFlags(command);
  addJobsFlag(command.optionsGroup("Other:"))
    .option("--max-states <n>", MAX_STATES_HELP, wholeFlag)
    .option("-q, --quiet", "no progress, and no pause before a long listing")
    .helpOption("-h, --help", "show this help")
    .addHelpText("after", `\nExamples:\n${examples.map((line) => `  everyway ${name} ${line}`).join("\n")}`)
    .action(async () => {
      refuseFlagsAsValues(command);
      const flags = command.opts() as Flags &
        ListFlags &
        OpenFlags &
        CoverFlags &
        SearchFlags &
        OptionsFlags & { printSpec?: true };
      const asksForRows = rowsQuestionOf(flags) !== undefined;
      refuseStrayOptionsFlags(flags);
      const isSearch = asksForSearch(flags);
      if (isSearch || flags.options || asksForRows) refuseJobs(flags);
      const plan = await listing.plan(command.args, flags);
      if (flags.printSpec) return printSpec(plan, flags.output);
      if (flags.why) return (await import("../why/index.js")).listConflict(plan, flags);
      if (flags.options) return (await import("../options/index.js")).listOptions(plan, flags);
      if (isSearch) return (await import("../search/index.js")).runSearch(plan, flags);
      await list(plan, flags);
    });
}

/** A question that does not suit the family is left out of its help. If it is asked anyway, the refusal says why. */
function addQuestion(command: Command, addFlags: (command: Command) => void, suits = false): void {
  const known = command.options.length;
  addFlags(command);
  for (const option of command.options.slice(known)) option.hideHelp(!suits);
}

async function list(plan: Plan, flags: ListFlags & OpenFlags & CoverFlags): Promise<void> {
  const { jobs = 1, maxStates } = flags;
  const recipe = { spec: plan.spec, numerals: plan.numerals, maxStates };
  const threads =
    jobs > 1 && !flags.count ? new (await import("../jobs/threads.js")).Threads(jobs, recipe) : null;
  try {
    const rows = rowsQuestionOf(flags) && (await (await import("../cover/index.js")).openRows(plan, flags));
    const opened = rows || (await openOrSearch(plan, flags));
    if (!opened) return;
    const { source, fingerprint } = opened;
    const look = rows?.isText ? { named: false, field: undefined } : { field: plan.field ?? flags.field };
    await new Listing(source, fingerprint, { ...flags, ...look }, threads).run();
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
export function explainByFlag(places: Record<string, string> = {}): Plan["explain"] {
  return ([, option, ...rest]: InputPath, reason) => {
    if (option === "where") return [`--where ${formatPath(rest.slice(1))}`.trim(), reason].join(": ");
    const place = typeof option === "string" ? (places[option] ?? flagNamed(option)) : "";
    return (place && `${place}: `) + withFlagNames(reason);
  };
}
