// Joins the linear parts of a term into single sums. `sum(cost) <= sum(gain)` becomes `sum(cost - gain) <= 0`,
// so a state has to remember one total and not two. A sum of a thousand columns takes one step for each label.
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Cells } from "./cells.js";
import { type Datum, NAN } from "./datum.js";
import { type Linear, linearOf } from "./linear.js";
import { type Operator, operate } from "./operators.js";
import { ZERO } from "./ratio.js";
import { isNumeric } from "./settle.js";
import { simplified } from "./simplify.js";
import { BYTES_PER_DATUM } from "./tabulate.js";
import {
  accumulator,
  constant,
  EACH,
  isOperation,
  leavesOf,
  lookup,
  type Operation,
  operation,
  type Term,
} from "./term.js";

const FEW_NODES = 6;

export type Comparison = Operation & { readonly operator: "equal" | "less" | "atMost" };

export function isComparison(term: Term): term is Comparison {
  return term.kind === "operation" && ["equal", "less", "atMost"].includes(term.operator);
}

/**
 * Reads a condition as a test of one operation's result against a constant, however that is put: `distinct(a, b) > 1`,
 * `2 == distinct(a, b)` and `distinct(a, b) != 1` all hold for 2 and not for 1. Null for any other condition.
 */
export function resultTestOf(term: Term, operator: Operator) {
  const comparison = isOperation(term, "not") ? term.operands[0] : term;
  if (!isComparison(comparison)) return null;
  const tested = comparison.operands.find((side) => isOperation(side, operator));
  if (!tested || !comparison.operands.some(({ kind }) => kind === "constant")) return null;
  const holdsFor = (result: Datum): boolean =>
    operate(
      comparison.operator,
      comparison.operands.map((side) => (side.kind === "constant" ? side.value : result)),
    ) ===
    (comparison === term);
  return { operands: tested.operands, holdsFor };
}

/** The left side minus the right. Null if that is not linear, or if the sides may be compared as text. */
export function* differenceOf({ operator, operands }: Comparison, meter: Meter): Work<Linear | null> {
  if (operator === "equal" && !operands.some(isNumeric)) return null;
  return yield* linearOf(operation("add", [operands[0], operation("negate", [operands[1]])]), meter);
}

export function* compacted(term: Term, meter: Meter): Work<Term> {
  if (term.kind !== "operation") return term;
  // A small term such as `a < b` stays as it is, since two lookups are quicker to rewrite than a sum.
  if (term.size <= FEW_NODES && !leavesOf(term).some(({ kind }) => kind === "accumulator")) return term;
  if (isComparison(term) && !term.operands.some(({ kind }) => kind === "constant")) {
    const difference = yield* differenceOf(term, meter);
    if (difference) return simplified(term.operator, [sumOf(difference, meter), constant(ZERO)]);
  }
  const linear: Term[] = [];
  const others: Term[] = [];
  for (const operand of term.operands) {
    if (term.operator === "add" && (yield* linearOf(operand, meter))) linear.push(operand);
    else others.push(yield* compacted(operand, meter));
    if (meter.due(10)) yield;
  }
  const joined = linear.length > 0 ? yield* linearOf(operation("add", linear), meter) : null;
  if (!joined) return simplified(term.operator, others);
  return others.length === 0 ? sumOf(joined, meter) : simplified("add", [sumOf(joined, meter), ...others]);
}

function sumOf({ weights, constant: start }: Linear, meter: Meter): Term {
  if (weights.size === 0) return constant(start);
  meter.hold(weights.size * BYTES_PER_DATUM);
  const labels = Int32Array.from(weights.keys()).sort();
  const cells = new Cells(
    labels,
    Array.from(labels, (label) => weights.get(label)),
  );
  return accumulator({ fold: "add", cells }, lookup(cells, EACH, cells.values, NAN), start);
}
