import type { Command } from "commander";
import { parseExpression } from "../../check/parse.js";
import { mistakeAt } from "../failure.js";
import { flagNamed, wholeFlag } from "../flags.js";

export interface SearchFlags {
  readonly search?: boolean;
  readonly maximize?: string;
  readonly minimize?: string;
  /** Only of the groups command. */
  readonly balance?: string;
  readonly maxShared?: number;
  readonly maxUses?: number;
}

/** What needs ranks or a count, which a search has not. */
const NEED_COUNT = ["count", "shard", "cover", "design", "rounds", "options"] as const;
type CountFlags = { readonly [Name in (typeof NEED_COUNT)[number]]?: unknown };

export function addSearchFlags(command: Command): void {
  command
    .optionsGroup("Search, which needs no count; with --limit, --from and --shuffle:")
    .option("--maximize <score>", "the highest first, such as 'sum(points)'")
    .option("--minimize <score>", "the lowest first")
    .option("--max-shared <n>", "the most values that two lines may have in common", wholeFlag)
    .option("--max-uses <n>", "the most lines that one value may be in", wholeFlag)
    .option("--search", "in order, or at random with --shuffle");
}

/** The expressions whose fields have to be read as numbers. */
export function scoresIn({ maximize, minimize }: SearchFlags): string[] {
  return [maximize, minimize].filter((score) => score !== undefined);
}

/** The score of --balance: the strongest group's total less the weakest's. Without a field, the items are numbers. */
export function gapIn(field: string | undefined): string {
  const total = `within(it, sum(${field === undefined ? "it" : `it[${JSON.stringify(field)}]`}))`;
  return `max(${total}) - min(${total})`;
}

export function needsCount(flags: CountFlags): boolean {
  return NEED_COUNT.some((name) => flags[name] !== undefined);
}

/** Refuses the flags that do not go with a search. */
export function asksForSearch(flags: SearchFlags & CountFlags): boolean {
  const [asked, also] = (
    ["balance", "maximize", "minimize", "search", "maxShared", "maxUses"] as const
  ).filter((name) => flags[name] !== undefined);
  const clash =
    also === "minimize" || also === "maximize" ? also : NEED_COUNT.find((name) => flags[name] !== undefined);
  if (asked && clash) throw mistakeAt(flagNamed(asked), `this does not go with --${clash}; leave one out`);
  // Now, or the reader of tables would meet a fault in it first, and take it for a check's.
  for (const score of scoresIn(flags)) parseExpression(score, [flagNamed(asked)]);
  return asked !== undefined;
}
