import { type Command, InvalidArgumentError } from "commander";
import type { Stronger } from "../../core/questions/cover/request.js";
import { mistakeAt } from "../failure.js";
import { collected, wholeFlag } from "../flags.js";
import { splitAtCommas } from "../rules/typed-list.js";

export interface CoverFlags {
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
}

export const ROWS_QUESTIONS = ["cover", "design", "rounds"] as const;

/** For each flag, the questions that it goes with. */
const GOES_WITH = {
  stronger: ["cover"],
  strength: ["design", "rounds"],
  share: ["design"],
  include: ROWS_QUESTIONS,
  effort: ROWS_QUESTIONS,
  seed: ROWS_QUESTIONS,
} as const;

export function addCoverFlags(command: Command): void {
  command
    .optionsGroup("A few tuples that are right together:")
    .option("--cover [strength]", "hold every pair of values, or every set of this many", strengthFlag)
    .option("--stronger <a,b,c@3>", "and every set of this many among these columns", strongerFlag);
}

export function addDesignFlags(command: Command): void {
  command
    .optionsGroup("A few tuples that are right together:")
    .option("--design <rows>", "this many, with values and their pairs as even as can be", wholeFlag)
    .option("--rounds <n>", "the same, printed as numbered rounds", wholeFlag)
    .option("--strength <n>", "even out sets of up to this many, in place of 2", wholeFlag)
    .option("--share <name=a:10,b:1>", "quotas for a column's values; may be repeated", collected)
    .option("--include <file>", "begin with these rows, such as an earlier cover or the rounds so far")
    .option("--effort <n>", "work this many times as long for a better answer", effortFlag)
    .option("--seed <seed>", "another answer");
}

/** The flag that asks for a cover or a design, if one does. Refuses the flags that do not go with it. */
export function rowsQuestionOf(flags: CoverFlags): (typeof ROWS_QUESTIONS)[number] | undefined {
  const [asked, also] = ROWS_QUESTIONS.filter((name) => flags[name] !== undefined);
  if (also) throw mistakeAt(`--${asked}`, `this does not go with --${also}; leave one out`);
  for (const [name, questions] of Object.entries<readonly string[]>(GOES_WITH)) {
    if (flags[name as keyof CoverFlags] === undefined || questions.includes(asked)) continue;
    const advice = {
      seed: "; for a random order, use --shuffle SEED",
      strength: "; for a cover, use --cover N",
    }[name];
    throw mistakeAt(`--${name}`, `this needs --${questions.slice(0, 2).join(" or --")}${advice ?? ""}`);
  }
  return asked;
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
