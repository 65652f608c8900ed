// The flags that ask something other than a plain listing, and which flags go together.
import { type Command, InvalidArgumentError } from "commander";
import { parseExpression } from "../check/parse.js";
import type { Stronger } from "../core/questions/cover/request.js";
import { mistakeAt } from "./failure.js";
import { boundedFlag, collected, flagNamed, wholeFlag } from "./flags.js";
import type { WindowFlags } from "./listing/window.js";
import type { FormatFlags } from "./output/format-flags.js";
import { splitAtCommas } from "./rules/typed-list.js";

export interface SearchFlags {
  readonly search?: boolean;
  readonly maximize?: string;
  readonly minimize?: string;
  /** Only of the groups command. */
  readonly balance?: string;
  readonly maxShared?: number;
  readonly maxUses?: number;
}

/** The flags of every listing command. `field` is in the items' own spelling. */
export interface Flags extends WindowFlags, FormatFlags, SearchFlags {
  readonly count?: boolean;
  readonly printSpec?: boolean;
  readonly options?: boolean;
  readonly why?: boolean;
  readonly given?: readonly string[];
  /** True without a strength. */
  readonly cover?: number | true;
  readonly stronger?: readonly Stronger[];
  readonly design?: number;
  readonly rounds?: number;
  readonly strength?: number;
  readonly share?: readonly string[];
  readonly include?: string;
  readonly effort?: number;
  readonly seed?: string;
  readonly encoding?: string;
  readonly jobs?: number;
  readonly maxStates: number;
  readonly quiet?: boolean;
}

/** A question that does not suit the family is left out of its help. If it is asked anyway, the refusal says why. */
export function addQuestionFlags(command: Command, suits: readonly Question[]): Command {
  command
    .optionsGroup("Search, which needs no count; with --limit, --from and --shuffle:")
    .option("--maximize <score>", "the highest first, such as 'sum(points)'")
    .option("--minimize <score>", "the lowest first")
    .option("--max-shared <n>", "the most values that two lines may have in common", wholeFlag)
    .option("--max-uses <n>", "the most lines that one value may be in", wholeFlag)
    .option("--search", "in order, or at random with --shuffle")
    .optionsGroup("A few tuples that are right together:")
    .option("--cover [strength]", "hold every pair of values, or every set of this many", strengthFlag)
    .option("--stronger <a,b,c@3>", "and every set of this many among these columns", strongerFlag)
    .option("--design <rows>", "this many, with values and their pairs as even as can be", wholeFlag)
    .option("--rounds <n>", "the same, printed as numbered rounds", wholeFlag)
    .option("--strength <n>", "even out sets of up to this many, in place of 2", wholeFlag)
    .option("--share <name=a:10,b:1>", "quotas for a column's values; may be repeated", collected)
    .option("--include <file>", "begin with these rows, such as an earlier cover or the rounds so far")
    .option("--effort <n>", "work this many times as long for a better answer", effortFlag)
    .option("--seed <seed>", "another answer")
    .optionsGroup("What is left to choose, and why:")
    .option("--options", "list each value with the number of tuples that hold it")
    .option("--why", "list rules and choices that leave no tuple between them")
    .option(
      "--given <choice>",
      "a choice made: os=linux, os=linux,mac or os!=mac; may be repeated",
      collected,
    )
    .optionsGroup("Other:")
    .option("--jobs <n>", "list on this many threads; the output is the same (1)", boundedFlag(1, 256));
  const isHidden = (name: string): boolean =>
    FAMILY_QUESTIONS.some((question) => question === name && !suits.includes(question)) ||
    (NEEDS[name]?.every(isHidden) ?? false);
  for (const option of command.options) if (isHidden(option.attributeName())) option.hideHelp();
  return command;
}

const ROWS = ["cover", "design", "rounds"] as const;
const SCORES = ["balance", "maximize", "minimize"] as const;
const SEARCHES = [...SCORES, "search", "maxShared", "maxUses"] as const;
const QUESTIONS = ["why", "options", ...ROWS, ...SEARCHES] as const;
/** The questions that only some families answer. */
export const FAMILY_QUESTIONS = [...ROWS, "options"] as const;
export type Question = (typeof QUESTIONS)[number];

/** No flag of the first list goes with another of the second. */
const CLASHES: readonly (readonly (readonly (keyof Flags)[])[])[] = [
  // These two list no tuples.
  [
    ["why", "options"],
    [...QUESTIONS, "count", "shuffle", "shard", "from", "limit"],
  ],
  [ROWS, ROWS],
  [SCORES, SCORES],
  // A search has no ranks and no count.
  [SEARCHES, ["count", "shard", ...ROWS]],
];

/** Each of these flags needs one of its questions. */
const NEEDS: Readonly<Record<string, readonly Question[]>> = {
  given: ["options", "why"],
  stronger: ["cover"],
  strength: ["design", "rounds"],
  share: ["design"],
  include: ROWS,
  effort: ROWS,
  seed: ROWS,
};
const ADVICE: Readonly<Record<string, string>> = {
  given: "; to list fewer tuples, use --check",
  seed: "; for a random order, use --shuffle SEED",
  strength: "; for a cover, use --cover N",
};

/** What is asked, if anything is. Refuses the flags that do not go together. */
export function questionOf(flags: Flags): Question | undefined {
  const has = (name: string): boolean => flags[name as keyof Flags] !== undefined;
  for (const [some, others] of CLASHES) {
    const one = some.find(has);
    const other = others.find((name) => name !== one && has(name));
    if (one && other)
      throw mistakeAt(flagNamed(one), `this does not go with ${flagNamed(other)}; leave one out`);
  }
  for (const [name, questions] of Object.entries(NEEDS)) {
    if (has(name) && !questions.some(has))
      throw mistakeAt(`--${name}`, `this needs --${questions.join(" or --")}${ADVICE[name] ?? ""}`);
  }
  const question = QUESTIONS.find(has);
  if (!question) return undefined;
  if ((flags.jobs ?? 1) > 1)
    throw mistakeAt("--jobs", `this shares out a listing, and ${flagNamed(question)} runs on one thread`);
  // The reader of tables parses the scores too, and would blame --check for a fault in one.
  for (const score of scoresIn(flags)) parseExpression(score, [flagNamed(question)]);
  return question;
}

export const isSearch = (question: Question | undefined): boolean =>
  SEARCHES.some((name) => name === question);

/** The expressions whose fields have to be read as numbers. */
export function scoresIn({ maximize, minimize }: SearchFlags): string[] {
  return [maximize, minimize].filter((score) => score !== undefined);
}

function strengthFlag(text: string): number {
  if (/^0*[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError(
    "Expected a strength of 1 or more. Without one, put --cover after the other words.",
  );
}

function strongerFlag(text: string, earlier: readonly Stronger[] = []): Stronger[] {
  const [, names, strength] = /^(.+)@\s*(\d{1,9})$/s.exec(text) ?? [];
  if (!names) throw new InvalidArgumentError("Expected columns and a strength, as in os,cpu,ram@3.");
  return [...earlier, { columns: splitAtCommas(names), strength: Number(strength) }];
}

function effortFlag(text: string): number {
  if (/^(\d{1,6}(\.\d*)?|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a number, such as 10 or 0.5.");
}
