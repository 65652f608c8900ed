// A conflict in a product is a clause: at least one of its conditions fails.

import type { Meter } from "../../ground/meter.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { LabelSet } from "../../labels/label-set.js";
import type { Conflict } from "../reading/conflicts.js";
import { FormulaBuilder, NEVER, negated } from "./formula.js";

/** "Some column holds x" fails only if each column avoids x, so it takes one clause for each column. */
const MOST_CLAUSES = 64;

export function formulaOfColumns({ lists }: Alphabet, meter: Meter): FormulaBuilder {
  const builder = new FormulaBuilder(meter);
  for (const { length } of lists) builder.addVariable(length);
  return builder;
}

/** False, with nothing added, if that would take too many clauses. */
export function addConflict({ conditions }: Conflict, alphabet: Alphabet, builder: FormulaBuilder): boolean {
  const shared: number[] = [];
  let clauses: number[][] = [[]];
  for (const { labels, isWanted } of conditions) {
    const literals = literalsOf(labels, alphabet, builder);
    if (!isWanted) for (const literal of literals) shared.push(literal);
    else if (clauses.length * literals.length > MOST_CLAUSES) return false;
    else clauses = clauses.flatMap((clause) => literals.map((literal) => [...clause, negated(literal)]));
  }
  for (const clause of clauses) builder.addClause(clause.length > 0 ? [...shared, ...clause] : shared);
  return true;
}

/** In the units of `due`. */
export function costOfAdding({ conditions }: Conflict): number {
  return conditions.reduce((cost, { labels }) => cost + 30 + 2 * labels.values.length, 10);
}

/** For each column that has some of the labels, the literal that says that it holds one. */
function literalsOf(labels: LabelSet, alphabet: Alphabet, builder: FormulaBuilder): number[] {
  const { starts } = alphabet;
  const literals: number[] = [];
  for (let list = alphabet.listOf(labels.lowest); list >= 0 && starts[list] <= labels.highest; list++) {
    const indexes: number[] = [];
    for (let label = starts[list]; label < starts[list + 1]; label++)
      if (labels.has(label)) indexes.push(label - starts[list]);
    const literal = builder.literal(list, indexes);
    if (literal !== NEVER) literals.push(literal);
  }
  return literals;
}
