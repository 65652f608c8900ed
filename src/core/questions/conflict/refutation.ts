// Narrows the suspects of a product before any search. Where unit propagation and probing end in a contradiction,
// only the clauses that led to it matter: in a car maker's model, a dozen of ten thousand.

import { addConflict, costOfAdding, formulaOfColumns } from "../../constraints/clauses/conflict-clauses.js";
import type { Formula } from "../../constraints/clauses/formula.js";
import { UnitPropagator } from "../../constraints/clauses/unit-propagation.js";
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
  const clauses = yield* refutingClauses(yield* builder.finish({ simplify: false }), meter);
  return clauses?.flatMap((clause) => originsOf(ownerOfClause[clause])) ?? null;
}

/** These clauses narrowed a column. At a contradiction there is no column. */
interface Step {
  readonly column: number | undefined;
  readonly clauses: readonly number[];
}

function* refutingClauses(formula: Formula, meter: Meter): Work<number[] | null> {
  const { variableOfAtom, firstValue } = formula;
  const steps: Step[] = [];
  const propagator = new UnitPropagator(formula, (clause, literal) =>
    steps.push({ column: literal < 0 ? undefined : variableOfAtom[literal >> 1], clauses: [clause] }),
  );
  if (!propagator.start()) return causesOf(steps, formula);
  // Probing: each value of a column is tried, and if all but one fail, the column has that one.
  for (let column = 0, untried = propagator.sizes.length; untried > 0; untried--) {
    column = (column + 1) % propagator.sizes.length;
    if (propagator.sizes[column] === 1) continue;
    const [mark, known] = [propagator.mark, steps.length];
    const [left, clauses]: number[][] = [[], []];
    for (let value = firstValue[column]; value < firstValue[column + 1] && left.length < 2; value++) {
      if (!propagator.isPossible[value]) continue;
      if (propagator.choose(value)) left.push(value);
      else for (const clause of causesOf(steps.slice(known), formula)) clauses.push(clause);
      propagator.undo(mark);
      if (meter.due(10 + propagator.steps + 5 * steps.splice(known).length)) yield;
      propagator.steps = 0;
    }
    if (left.length > 1) continue;
    steps.push({ column: left.length > 0 ? column : undefined, clauses });
    if (left.length === 0) return causesOf(steps, formula);
    propagator.choose(left[0]);
    untried = propagator.sizes.length;
  }
  return null;
}

/** The last step is a contradiction. An earlier one matters if it narrowed a column that a later one read. */
function causesOf(
  steps: readonly Step[],
  { clauses: { starts, entries }, variableOfAtom }: Formula,
): number[] {
  const columnsRead = new Set<number>();
  const used = new Set<number>();
  for (const { column, clauses } of steps.toReversed()) {
    if (column !== undefined && !columnsRead.has(column)) continue;
    for (const clause of clauses) {
      used.add(clause);
      for (let at = starts[clause]; at < starts[clause + 1]; at++)
        columnsRead.add(variableOfAtom[entries[at] >> 1]);
    }
  }
  return [...used];
}
