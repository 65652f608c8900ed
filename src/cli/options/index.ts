// --options: a row for each value, with the number of tuples that hold it.

import type { Match } from "../../core/constraints/rule.js";
import { Budget } from "../../core/ground/budget.js";
import { grouped } from "../../core/ground/errors.js";
import { optionsOf } from "../../core/questions/options/index.js";
import type { Options } from "../../core/questions/options/result.js";
import { report } from "../failure.js";
import { openPlan, type Plan } from "../open-space.js";
import { finishShowing } from "../output/finish.js";
import { writeRows } from "../output/write-rows.js";
import type { Flags } from "../questions.js";
import { isOfProduct, matchOf } from "./given.js";

export async function listOptions(plan: Plan, flags: Flags): Promise<void> {
  const { source } = openPlan(plan, flags);
  const { given = [], maxStates, quiet, field } = flags;
  const ask = (matches: readonly Match[]): Options =>
    finishShowing(optionsOf(source, matches, new Budget({ maxStates })), {
      quiet,
      stage: () => "counting the options",
      explain: (_, reason) => `--options: ${reason}`,
    });
  const all = ask([]);
  const { count, columns } =
    given.length > 0 ? ask(given.map((text) => matchOf(text, all.columns, field))) : all;

  const isProduct = isOfProduct(columns);
  const rows = columns.flatMap(({ column, position, values }) =>
    values.map(({ value, count: holders }) => [
      ...(isProduct ? [column ?? position] : []),
      value,
      // As digits, since JSON readers round large numbers.
      String(holders),
    ]),
  );
  await writeRows({ rows, columns: [...(isProduct ? ["column"] : []), "value", "count"] }, flags);
  if (given.length > 0 && !quiet) report(`${grouped(count)} of ${grouped(all.count)} tuples are left`);
}
