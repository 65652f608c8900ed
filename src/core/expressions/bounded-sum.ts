// Linear comparisons, such as `sum(price) <= 14` and `a + 2 * b > c`, as bounds on a total of weights.

import { greatestDivisor } from "../ground/math/bigint.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { differenceOf, isComparison } from "./compact.js";
import { commonDenominator } from "./linear.js";
import { Ratio } from "./ratio.js";
import type { Term } from "./term.js";
import { isOperation } from "./term.js";

/** The weights are reduced and add up to 0 or more, so `2 * a + 2 * b <= 9` and `-a - b <= 0` bound the same sum. */
export interface BoundedSum {
  /** Ascending; those without weight are left out. */
  readonly labels: readonly number[];
  readonly weights: readonly bigint[];
  readonly min: bigint | null;
  readonly max: bigint | null;
}

/** Null unless the condition is a linear comparison, or the opposite of a linear inequality. */
export function* boundedSumOf(term: Term, meter: Meter): Work<BoundedSum | null> {
  const comparison = isOperation(term, "not") ? term.operands[0] : term;
  const isOpposite = comparison !== term;
  if (!isComparison(comparison) || (isOpposite && comparison.operator === "equal")) return null;
  const form = yield* differenceOf(comparison, meter);
  if (!form) return null;
  const common = yield* commonDenominator(form, meter);
  const labels = [...Int32Array.from(form.weights.keys()).sort()];
  const whole: bigint[] = [];
  let [unit, all] = [0n, 0n];
  for (const label of labels) {
    const weight = (form.weights.get(label) as Ratio).times(common);
    meter.hold(24 + 4 * weight.cost);
    whole.push(weight.numerator);
    unit = greatestDivisor(weight.numerator, unit);
    all += weight.numerator;
    if (meter.due(4 * weight.cost)) yield;
  }
  const isFlipped = all < 0n || (all === 0n && whole[0] < 0n);
  unit = (unit || 1n) * (isFlipped ? -1n : 1n);
  const bound = form.constant.negated().times(Ratio.of(common.numerator, unit));
  const [floor, ceiling] = [bound.floor(), -bound.negated().floor()];
  const sum = { labels, weights: whole.map((weight) => weight / unit) };
  if (comparison.operator === "equal") return { ...sum, min: ceiling, max: floor };
  const isStrict = (comparison.operator === "less") !== isOpposite;
  if (isOpposite === isFlipped) return { ...sum, min: null, max: isStrict ? ceiling - 1n : floor };
  return { ...sum, min: isStrict ? floor + 1n : ceiling, max: null };
}
