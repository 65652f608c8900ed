import { Option } from "commander";
import { DEFAULT_MAX_STATES } from "../core/ground/budget.js";
import { formatPath, grouped } from "../core/ground/errors.js";
import type { Note } from "../core/ground/notes.js";
import type { Numerals } from "../core/ground/numerals.js";
import type { Work } from "../core/ground/work.js";
import type { Cite } from "../files/citation.js";
import { DEFAULT_SPEC_LIMITS, type SpecLimits } from "../spec/limits.js";
import { type OpenSpace, openWithNumerals } from "../spec/open.js";
import { type Explain, report } from "./failure.js";
import { wholeFlag } from "./flags.js";
import { finishShowing } from "./output/finish.js";

/** A spec, with what is needed to speak of it in the user's terms. */
export interface Plan {
  readonly spec: unknown;
  readonly explain: Explain;
  /** For a spec from a file: the line and the text that a rule came from. */
  readonly cite?: Cite;
  /** The items' own spelling of --field. */
  readonly field?: string;
  /** For each list of items, the numbers that its cells mean to a rule. */
  readonly numerals?: readonly Numerals[];
  /** The score that --balance minimizes, in the items' own spelling of its field. */
  readonly gap?: string;
  /** Of a PICT model: its rows without an invalid value, its sub-models, and the other names of each column's items. */
  readonly validSpec?: unknown;
  readonly stronger?: readonly { readonly columns: readonly string[]; readonly strength: number }[];
  readonly aliases?: ReadonlyMap<string, ReadonlyMap<unknown, readonly string[]>>;
}

export interface OpenFlags {
  readonly maxStates: number;
  readonly quiet?: boolean;
}

export const MAX_ITEMS = 5_000_000;

/** A server's limits protect its other users. These only keep a slip from using up the memory. */
export const LOCAL_LIMITS: SpecLimits = {
  ...DEFAULT_SPEC_LIMITS,
  maxItems: MAX_ITEMS,
  maxTotalItems: 20_000_000,
  maxParts: 5_000_000,
  maxTupleLength: 1_000_000,
  maxTupleBytes: 2 ** 28,
  maxSpecDepth: 100,
  maxValueDepth: 100,
  maxRankDigits: 10_000_000,
  maxIdBytes: 2 ** 28,
  maxStates: 4 * DEFAULT_MAX_STATES,
};

export function maxStatesOption(): Option {
  const { maxStates } = LOCAL_LIMITS;
  const option = new Option("--max-states <n>", "the most states that counting may use");
  return option.argParser(wholeFlag).default(maxStates, grouped(maxStates));
}

export function opening(
  { spec, numerals = [] }: Pick<Plan, "spec" | "numerals">,
  maxStates: number,
): Work<OpenSpace> {
  return openWithNumerals(spec, { ...LOCAL_LIMITS, maxStates }, numerals);
}

export function openPlan(plan: Plan, { maxStates, quiet }: OpenFlags, whenSlow?: string): OpenSpace {
  const space = finishShowing(opening(plan, maxStates), {
    quiet,
    stage: () => "counting",
    whenSlow,
    explain: plan.explain,
  });
  reportNotes(plan, space.notes);
  return space;
}

/** A cover opens copies of its plan, and the notes are due only once. The copies share their `explain`. */
const reported = new WeakSet<Explain>();

export function reportNotes({ explain }: Plan, notes: readonly Note[]): void {
  if (reported.has(explain)) return;
  reported.add(explain);
  for (const { path, text } of notes) report(explain(path, text));
}

/** For a spec that the user wrote out, where its own paths are the best guide. */
export function explainByPath(name: string): Explain {
  return (path, reason) => [name, formatPath(path), reason].filter((part) => part !== "").join(": ");
}
