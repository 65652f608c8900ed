// Narrows the suspects of a product before any search. Where unit propagation ends in a contradiction, only
// the clauses that led to it matter: in a car maker's model, a dozen of ten thousand.
import { addConflict, costOfAdding, formulaOfColumns } from "../../constraints/clauses/conflict-clauses.js";
import { Propagator } from "../../constraints/clauses/unit-propagation.js";
import { type Constraint, ofKind, originsOf, type Problem } from "../../constraints/problem.js";
import type { InputPath } from "../../ground/errors.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";

/** The paths of rules that are enough to leave no tuple. Null if propagation alone does not show that. */
export function* refutationOf({ base, constraints }: Problem, meter: Meter): Work<InputPath[] | null> {
  const { alphabet } = base;
  if (!alphabet.isProduct || alphabet.isEmpty) return null;
  const builder = formulaOfColumns(alphabet, meter);
  const ownerOfClause: Constraint[] = [];
  for (const conflict of ofKind(constraints, "conflict")) {
    addConflict(conflict, alphabet, builder);
    while (ownerOfClause.length < builder.clauseCount) ownerOfClause.push(conflict);
    if (meter.due(costOfAdding(conflict))) yield;
  }
  const formula = yield* builder.finish({ simplify: false });
  const steps: { clause: number; literal: number }[] = [];
  if (new Propagator(formula, (clause, literal) => steps.push({ clause, literal })).start()) return null;

  // The last step is the clause that failed. An earlier one matters if it narrowed a column that a later one read.
  const { variableOfAtom, clauses } = formula;
  const columnsRead = new Set<number>();
  const used = new Set<Constraint>();
  for (const { clause, literal } of steps.reverse()) {
    if (literal >= 0 && !columnsRead.has(variableOfAtom[literal >> 1])) continue;
    used.add(ownerOfClause[clause]);
    for (let at = clauses.starts[clause]; at < clauses.starts[clause + 1]; at++)
      columnsRead.add(variableOfAtom[clauses.entries[at] >> 1]);
  }
  return [...used].flatMap(originsOf);
}
