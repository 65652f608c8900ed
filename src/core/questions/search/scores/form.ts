// A score that adds up over a tuple, as small whole weights. Unlike a rule's linear form it may weigh an
// item by its position, as `3 * $[0] + $[1]` does in a permutation.
import { numberOf } from "../../../expressions/datum.js";
import { inWholeNumbers, type Linear, linearOf } from "../../../expressions/linear.js";
import { ONE, Ratio, ZERO } from "../../../expressions/ratio.js";
import type { Term } from "../../../expressions/term.js";
import { bitLength, greatestDivisor } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { Weights } from "../guides/guide.js";

/** The score is `constant + unit × total`. If not `isExact`, each weight was rounded down by less than 1. */
export interface Form extends Weights {
  readonly constant: Ratio;
  readonly unit: Ratio;
  readonly isExact: boolean;
  /** No total is further from 0. */
  readonly reach: number;
  scoreOf(labels: Int32Array, length: number): Ratio;
}

/** Leaves room for sums of several totals to stay exact in doubles. */
const MOST_BITS = 46;

/** Null where the term has none. */
export function* formOf(term: Term, alphabet: Alphabet, meter: Meter): Work<Form | null> {
  const { size, minSize, maxSize } = alphabet;
  const plain = yield* linearOf(term, meter);
  const linear =
    plain ?? (minSize === maxSize && !alphabet.isProduct ? yield* byPosition(term, alphabet, meter) : null);
  if (!linear) return null;
  const stride = plain ? 0 : size;
  const { constant } = linear;
  const { weights, denominator } = yield* inWholeNumbers(
    { ...linear, constant: ZERO },
    plain ? size : size * maxSize,
    meter,
  );
  let [divisor, largest] = [0n, 0n];
  for (const weight of weights) {
    divisor = greatestDivisor(weight, divisor);
    if (weight > largest || -weight > largest) largest = weight < 0n ? -weight : weight;
    if (meter.due(10)) yield;
  }
  divisor ||= 1n;
  const reach = (largest / divisor + 1n) * BigInt(maxSize);
  const dropped = BigInt(Math.max(0, bitLength(reach) - MOST_BITS));
  const values = meter.doubles(weights.length);
  for (let at = 0; at < values.length; at++) {
    values[at] = Number((weights[at] / divisor) >> dropped);
    if (meter.due(5)) yield;
  }
  const scoreOf = (labels: Int32Array, length: number): Ratio => {
    let total = 0n;
    for (let position = 0; position < length; position++)
      total += weights[stride * position + labels[position]];
    return constant.plus(Ratio.of(total, denominator));
  };
  const unit = Ratio.of(divisor << dropped, denominator);
  return {
    values,
    stride,
    constant,
    unit,
    isExact: dropped === 0n,
    reach: Number(reach >> dropped) + maxSize,
    scoreOf,
  };
}

/** A linear form over pairs of a position and a label, for a selection of one size. */
function* byPosition(whole: Term, { size, maxSize }: Alphabet, meter: Meter): Work<Linear | null> {
  const form: Linear = { weights: new Map(), constant: ZERO };
  const add = (position: number, label: number, weight: Ratio): boolean => {
    const at = size * position + label;
    if (!form.weights.has(at)) meter.hold(96);
    form.weights.set(at, weight.plus(form.weights.get(at) ?? ZERO));
    return meter.due(20 + weight.cost);
  };
  for (const pending = [{ term: whole, factor: ONE }]; pending.length > 0; ) {
    const { term, factor } = pending.pop() as (typeof pending)[number];
    const inner = scaledParts(term);
    if (inner)
      for (const part of inner.parts) pending.push({ term: part, factor: factor.times(inner.factor) });
    else if (term.kind === "lookup") {
      if (term.cells.length !== size || term.skip >= maxSize) return null;
      for (const [label, result] of term.results.entries()) {
        const number = numberOf(result);
        if (!number) return null;
        if (add(term.skip, label, number.times(factor))) yield;
      }
    } else {
      const linear = yield* linearOf(term, meter);
      if (!linear) return null;
      form.constant = form.constant.plus(linear.constant.times(factor));
      for (const [label, weight] of linear.weights)
        for (let position = 0; position < maxSize; position++)
          if (add(position, label, weight.times(factor))) yield;
    }
  }
  return form;
}

/** The term as a factor times a sum of parts; null if it is no sum, negation or multiple. */
export function scaledParts(term: Term): { factor: Ratio; parts: readonly Term[] } | null {
  if (term.kind !== "operation") return null;
  const { operator, operands } = term;
  if (operator === "add") return { factor: ONE, parts: operands };
  if (operator === "negate") return { factor: ONE.negated(), parts: operands };
  const [first] = operands;
  const factor =
    operator === "multiply" && operands.length === 2 && first.kind === "constant" && numberOf(first.value);
  return factor ? { factor, parts: operands.slice(1) } : null;
}

/** At least `constant + slope × (total + extra)`, whatever doubles lose. The slope is positive. */
export function upperLine(constant: Ratio, slope: Ratio, extra: number): (total: number) => number {
  const [start, rate] = [constant.toNumber(), slope.toNumber()];
  return (total) => {
    if (total === Number.NEGATIVE_INFINITY) return total;
    const rise = rate * (total + extra);
    return start + rise + (Math.abs(start) + Math.abs(rise)) * 8 * Number.EPSILON + 1e-290;
  };
}
