// --why, and the reasons that an empty result gives unasked. Each rule is cited as the user wrote it.

import type { Match } from "../../core/constraints/rule.js";
import { EverywayError, formatPath } from "../../core/ground/errors.js";
import { finish, type Work } from "../../core/ground/work.js";
import type { Citation } from "../../files/citation.js";
import { partAt } from "../../files/citation.js";
import { type CitedRule, conflictIn, type TupleConflict } from "../../spec/conflict/index.js";
import { readSpec } from "../../spec/read.js";
import { type Explain, report } from "../failure.js";
import { LOCAL_LIMITS, type OpenFlags, type Plan } from "../open-space.js";
import { matchOf } from "../options/given.js";
import { finishShowing } from "../output/finish.js";
import { renderOptionsOf } from "../output/format-flags.js";
import { isTerminal } from "../output/terminal.js";
import { writeRows } from "../output/write-rows.js";
import type { Flags } from "../questions.js";
import { typedAs } from "../rules/typed-as.js";
import { columnsOf } from "./columns.js";

/** A reason that nobody asked for may take about a second, and this many lines. */
const UNASKED_STATES = 2_000_000;
const UNASKED_LINES = 20;
const NO_RULE = "no rule is to blame: these items and sizes give no tuple, even without rules";

export async function listConflict(plan: Plan, flags: Flags): Promise<void> {
  const { given = [], maxStates, quiet } = flags;
  function* ask(): Work<TupleConflict | null> {
    const limits = { ...LOCAL_LIMITS, maxStates };
    const spec = yield* readSpec(plan.spec, limits);
    const columns = given.length > 0 ? yield* columnsOf(spec, limits) : [];
    const matches = given.map((text) => matchOf(text, columns, flags.field));
    return yield* conflictIn(spec, matches, limits, { numerals: plan.numerals });
  }
  const explain: Explain = (path, reason) =>
    path[0] === "given" ? `--given: ${reason}` : path.length > 0 ? plan.explain(path, reason) : reason;
  const conflict = finishShowing(ask(), { quiet, stage: () => "looking for a conflict", explain });
  const rows = [
    ...citationsOf(conflict?.rules ?? [], plan).map(({ place, text }) => [place, text]),
    ...(conflict?.given ?? []).map((index) => ["--given", given[index]]),
  ];
  const separator = flags.separator ?? (renderOptionsOf(flags, true).format === "text" ? ": " : undefined);
  await writeRows(
    { rows, columns: ["place", "rule"] },
    { ...flags, separator, field: undefined, quiet: true },
  );
  if (!conflict) report("there is no conflict: some tuple fits");
  else if (rows.length === 0) report(NO_RULE);
}

/** The rules that leave no tuple with these matches, a line for each. Null if there is a tuple, or it is costly to tell. */
export function quickReasons(plan: Plan, matches: readonly Match[], flags: OpenFlags): string[] | null {
  const limits = { ...LOCAL_LIMITS, maxStates: Math.min(UNASKED_STATES, flags.maxStates) };
  try {
    const conflict = finish(
      conflictIn(finish(readSpec(plan.spec, limits)), matches, limits, { numerals: plan.numerals }),
    );
    if (!conflict) return null;
    const lines = citationsOf(conflict.rules, plan).map(({ place, text }) => `${place}: ${text}`);
    const more = lines.splice(UNASKED_LINES).length;
    return more > 0 ? [...lines, `and ${more} more, which --why lists`] : lines;
  } catch (error) {
    if (error instanceof EverywayError) return null;
    throw error;
  }
}

export function reportWhyEmpty(plan: Plan, flags: OpenFlags): void {
  const reasons = flags.quiet ? null : quickReasons(plan, [], flags);
  if (!reasons) return;
  const rules = reasons.length > 1 ? "all of these rules" : "this rule";
  if (reasons.length > 0) report(`no tuple passes ${rules}:`);
  // Three of two items is no fault in a script that tries each size, so only a person is told.
  else if (isTerminal(2)) report(NO_RULE);
  for (const reason of reasons) report(reason);
}

/** One flag or line can make several rules, and is cited once. */
function citationsOf(rules: readonly CitedRule[], plan: Plan): Citation[] {
  const all = rules.map(
    ({ path, text }) =>
      typedAs.get(partAt(plan.spec, path) as object) ??
      plan.cite?.(path) ?? { place: formatPath(path), text },
  );
  return [...new Map(all.map((one) => [`${one.place} ${one.text}`, one])).values()];
}
