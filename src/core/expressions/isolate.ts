// Solves a comparison for its last column, so that prefixes which allow the same values share a state:
// over whole numbers, `6 * c <= 100` and `6.2 * c <= 100` both become `c <= 16`.
import { type Datum, numberOf } from "./datum.js";
import { ONE, Ratio, ZERO } from "./ratio.js";
import { rewriting } from "./rewriting.js";
import { constant, FALSE, isOperation, type Lookup, type Operation, operation, type Term } from "./term.js";

/** A longer column is left alone, since sorting it could not be paused. */
const MOST_SORTED = 20_000;
const sortedTables = new WeakMap<readonly Datum[], Ratio[]>();

/** Rewrites an inequality between a number and `c`, `2 + c` or `2 * c`, where c is a column, and no other. */
export function isolated(term: Operation): Term {
  const knownSide = term.operands.findIndex((side) => side.kind === "constant");
  const known = term.operands[knownSide];
  if (known?.kind !== "constant" || !(known.value instanceof Ratio)) return term;
  let [open, bound, isUpper] = [term.operands[1 - knownSide], known.value, knownSide === 1];
  if ((isOperation(open, "add") || isOperation(open, "multiply")) && open.operands.length === 2) {
    const [first, rest] = open.operands;
    const by = first.kind === "constant" ? numberOf(first.value) : null;
    if (!by || rest.kind !== "lookup") return term;
    if (isOperation(open, "add")) bound = bound.plus(by.negated());
    else if (by.compare(ZERO) === 0) return term;
    else
      [bound, isUpper] = [
        by.compare(ONE) === 0 ? bound : bound.times(by.inverted()),
        isUpper === by.compare(ZERO) > 0,
      ];
    open = rest;
  }
  if (open.kind !== "lookup" || open.cells.list === null || open.results.length > MOST_SORTED) return term;
  const limit = lastWithin(open, bound, isUpper, term.operator === "less");
  if (!limit) return FALSE;
  return operation("atMost", isUpper ? [open, constant(limit)] : [constant(limit), open]);
}

/** Of the column's values that are within the bound, the nearest to it. */
function lastWithin(
  { results }: Lookup,
  bound: Ratio,
  isUpper: boolean,
  isStrict: boolean,
): Ratio | undefined {
  let sorted = sortedTables.get(results);
  if (!sorted) {
    sorted = results.flatMap((result) => numberOf(result) ?? []).sort((a, b) => a.compare(b));
    sortedTables.set(results, sorted);
    rewriting.cost += 50 * sorted.length;
  }
  // A binary search finds the first value above the bound. For `<` and `>=`, an equal value counts as above.
  let low = 0;
  for (let high = sorted.length; low < high; rewriting.cost += 3) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].compare(bound) < (isUpper === isStrict ? 0 : 1)) low = middle + 1;
    else high = middle;
  }
  rewriting.cost += bound.cost;
  return sorted[isUpper ? low - 1 : low];
}
