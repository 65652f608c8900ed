// The linear form of a term: a constant, plus a weight for each label of the tuple. `sum(price)`,
// `2 * a - b * b` and `count(kind == "main") - count() / 2` have one; `a * b` and `max(price)` do not.
import { greatestDivisor } from "../ground/math/bigint.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { numberOf } from "./datum.js";
import { ONE, Ratio, ZERO } from "./ratio.js";
import { valueAtCell } from "./residual.js";
import { isOpen, type Term } from "./term.js";

export interface Linear {
  /** The weight of each label. A label that is left out weighs 0. */
  readonly weights: Map<number, Ratio>;
  constant: Ratio;
}

/** Null if the term is not linear, or if some tuple may give NaN. */
export function* linearOf(term: Term, meter: Meter): Work<Linear | null> {
  const form: Linear = { weights: new Map(), constant: ZERO };
  return (yield* addTo(form, term, ONE, meter)) ? form : null;
}

function* addTo(form: Linear, term: Term, factor: Ratio, meter: Meter): Work<boolean> {
  if (term.kind === "operation") {
    const { operator, operands } = term;
    if (operator === "negate") return yield* addTo(form, operands[0], factor.negated(), meter);
    if (operator === "multiply" && operands.length === 2 && operands[0].kind === "constant")
      return yield* addTo(form, operands[1], factor.times(operands[0].value as Ratio), meter);
    if (operator !== "add") return false;
    for (const operand of operands) if (!(yield* addTo(form, operand, factor, meter))) return false;
    return true;
  }
  if (term.kind !== "lookup") {
    const known = numberOf(term.value);
    if (!known) return false;
    form.constant = form.constant.plus(known.times(factor));
    if (term.kind === "constant") return true;
  }
  if (term.kind === "lookup" ? term.cells.list === null : term.fold !== "add" || isOpen(term.body))
    return false;
  const { labels } = term.cells;
  for (let cell = 0; cell < labels.length; cell++) {
    const number = numberOf(valueAtCell(term.kind === "accumulator" ? term.body : term, cell));
    if (!number) return false;
    const weight = number.times(factor).plus(form.weights.get(labels[cell]) ?? ZERO);
    if (weight.numerator === 0n) form.weights.delete(labels[cell]);
    else form.weights.set(labels[cell], weight);
    if (meter.due(10 + 2 * weight.cost)) yield;
  }
  return true;
}

/** A linear form in whole numbers: the value is (constant + the tuple's weights) / denominator. */
export interface WholeLinear {
  /** One for every label. */
  readonly weights: bigint[];
  readonly constant: bigint;
  /** It is above 0. */
  readonly denominator: bigint;
}

/** The least whole number whose product with every weight, and with the constant, is whole. */
export function* commonDenominator(form: Linear, meter: Meter): Work<Ratio> {
  let common = Ratio.of(form.constant.denominator);
  for (const { denominator } of form.weights.values()) {
    common = common.times(Ratio.of(denominator / greatestDivisor(common.numerator, denominator)));
    if (meter.due(2 * common.cost)) yield;
  }
  return common;
}

export function* inWholeNumbers(form: Linear, labels: number, meter: Meter): Work<WholeLinear> {
  const common = yield* commonDenominator(form, meter);
  const whole = ({ numerator, denominator }: Ratio) => numerator * (common.numerator / denominator);
  meter.hold(8 * labels + (16 + 4 * common.cost) * form.weights.size);
  const weights = new Array<bigint>(labels).fill(0n);
  for (const [label, weight] of form.weights) {
    weights[label] = whole(weight);
    if (meter.due(common.cost)) yield;
  }
  return { weights, constant: whole(form.constant), denominator: common.numerator };
}
