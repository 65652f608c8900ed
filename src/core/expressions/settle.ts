// Replaces each part of a term whose outcome is already certain by that outcome. This refuses a prefix early, and
// merges states: in `sum(price) <= 7 || c`, the prefixes with totals of 8 and of 9 both leave just `c`.
import { NAN } from "./datum.js";
import type { Ahead, Forecast } from "./forecast.js";
import { isolated } from "./isolate.js";
import { isArithmetic } from "./operators.js";
import { Ratio } from "./ratio.js";
import { ended, withOperands } from "./residual.js";
import { verdictOf } from "./span.js";
import {
  accumulator,
  constant,
  FALSE,
  isOpen,
  isOperation,
  type Operation,
  operation,
  type Term,
  TRUE,
} from "./term.js";

export function settled(term: Term, forecast: Forecast, ahead: Ahead): Term {
  if (term.kind === "constant") return term;
  if (term.kind === "lookup") {
    const { low, high } = forecast.countAhead(term, ahead);
    if (high <= term.skip) return ended(term);
    return low > term.skip && term.results === term.cells.presence ? TRUE : term;
  }
  if (term.kind === "accumulator") {
    if (isOpen(term.body)) return term;
    if (forecast.countAhead(term, ahead).high === 0) return ended(term);
    const seen = term.seen.length > 0 ? forecast.stillRelevant(term, ahead) : term.seen;
    return seen === term.seen ? term : accumulator(term, term.body, term.value, seen);
  }
  if (term.isSettled) return term;
  const simpler = withOperands(term, (operand) => settled(operand, forecast, ahead));
  const rest = simpler.kind === "operation" ? decided(simpler, forecast, ahead) : simpler;
  if (rest.kind === "operation") rest.isSettled = rest.operands.every(staysSettled);
  return rest;
}

/** Whether the forecast for a term is the same after any prefix, as it is for a column that has not come yet. */
function staysSettled(term: Term): boolean {
  if (term.kind === "operation") return term.isSettled;
  return term.kind === "constant" || (term.kind === "lookup" && term.cells.list !== null);
}

function decided(rest: Operation, forecast: Forecast, ahead: Ahead): Term {
  const { operator, operands } = rest;
  if (operator === "remainder") return withinModulus(rest, (part) => forecast.spanOf(part, ahead).low >= 0);
  if ((operator !== "equal" && operator !== "less" && operator !== "atMost") || !operands.some(isNumeric))
    return rest;
  const [a, b] = operands;
  const verdict = verdictOf(operator, forecast.spanOf(a, ahead), forecast.spanOf(b, ahead));
  if (verdict !== null) return verdict ? TRUE : FALSE;
  if (operator !== "equal") return isolated(rest);
  // Whether a remainder is 0 does not depend on the sign of what is divided.
  if (isOperation(a, "remainder") && b.kind === "constant" && `${b.value}` === "0")
    return operation("equal", [withinModulus(a, () => true), b]);
  return rest;
}

const numericTables = new WeakMap<object, boolean>();

/** Whether the term gives only numbers or NAN, so that whatever it is compared with is read as a number. */
export function isNumeric(term: Term): boolean {
  if (term.kind === "constant") return term.value instanceof Ratio;
  if (term.kind === "accumulator" || isOperation(term, "distinct") || isOperation(term, "mostRepeats"))
    return true;
  if (term.kind === "operation")
    return term.operator === "if" ? term.operands.slice(1).every(isNumeric) : isArithmetic(term.operator);
  const fits = (result: unknown): boolean => result instanceof Ratio || result === NAN;
  const known = numericTables.get(term.results) ?? term.results.every(fits);
  numericTables.set(term.results, known);
  return known && fits(term.otherwise);
}

/** `(17 + rest) % 5` is `(2 + rest) % 5`, provided that the sum stays positive either way. */
function withinModulus(term: Operation, isPositive: (part: Term) => boolean): Term {
  const [dividend, divisor] = term.operands;
  const known = isOperation(dividend, "add") ? dividend.operands[0] : dividend;
  const isSum = known.kind === "accumulator" ? known.fold === "add" : known !== dividend;
  if (!isSum || known.kind === "lookup" || known.kind === "operation" || divisor.kind !== "constant")
    return term;
  const [value, modulus] = [known.value, divisor.value];
  if (!(value instanceof Ratio && modulus instanceof Ratio) || modulus.numerator <= 0n) return term;
  const reduced = value.remainder(modulus);
  if (reduced.compare(value) === 0) return term;
  const start =
    known.kind === "accumulator"
      ? accumulator(known, known.body, reduced, known.seen, known.waiting)
      : constant(reduced);
  const smaller = isOperation(dividend, "add") ? operation("add", dividend.operands.with(0, start)) : start;
  return isPositive(dividend) && isPositive(smaller) ? operation("remainder", [smaller, divisor]) : term;
}
