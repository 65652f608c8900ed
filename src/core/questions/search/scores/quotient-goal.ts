// One sum over another, as a mean or points for each dollar. By Dinkelbach's method: a quotient beats q only
// if "top minus q times bottom" is above 0, and that is a sum. It is tightest for a q near the best.
import type { Ratio } from "../../../expressions/ratio.js";
import type { Work } from "../../../ground/work.js";
import type { Cap } from "../bounds/caps.js";
import { charged, largestOf, PricedGauge, pricesOf, totalOf, worthOf } from "../bounds/prices.js";
import { type Guide, negated, plainWeights, type Weights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import type { Form } from "./form.js";
import type { Goal } from "./goal.js";

const MOST_GUESSES = 5;

/** For `offset + top / bottom`. Both forms are exact, and neither weighs by position. */
export function* quotientGoal(
  top: Form,
  bottom: Form,
  offset: Ratio,
  caps: readonly Cap[],
  guide: Guide,
  meter: SearchMeter,
): Work<Goal> {
  const [topStart, topUnit, start, unit, shift] = [
    top.constant,
    top.unit,
    bottom.constant,
    bottom.unit,
    offset,
  ].map((ratio) => ratio.toNumber());
  const excessOver = (guess: number): Weights =>
    plainWeights(top.values.map((weight, label) => topUnit * weight - guess * unit * bottom.values[label]));
  // Each guess is the quotient of the tuple that was best under the guess before.
  let guess = 0;
  for (let step = 0; step < MOST_GUESSES && meter.spare > 4 * meter.room; step++) {
    const prices = yield* pricesOf(excessOver(guess), caps, guide, meter);
    const weights = charged(excessOver(guess), prices);
    const best = yield* guide.heaviest(weights);
    const move =
      best &&
      (topStart - guess * start + totalOf(best, weights) + worthOf(prices)) /
        (start + unit * totalOf(best, bottom));
    if (!move || !Number.isFinite(move)) break;
    guess += move;
    if (Math.abs(move) < 1e-4 * Math.abs(guess)) break;
  }
  const excess = yield* PricedGauge.of(excessOver(guess), caps, guide, meter);
  const [up, down] = [yield* guide.gauge(bottom), yield* guide.gauge(negated(bottom))];
  const longest = guide.labels.length;
  const largestBottom = Math.abs(start) + unit * longest * largestOf(bottom.values);
  const largestExcess =
    Math.abs(topStart) + topUnit * longest * largestOf(top.values) + Math.abs(guess) * largestBottom;
  const [excessError, bottomError] = [largestExcess * (longest + 8), largestBottom * 8].map(
    (size) => size * Number.EPSILON,
  );
  // Two different fractions of whole numbers up to n are at least 1 / n² apart.
  const [topGrain, bottomGrain] = [top, bottom].map(
    (form) => 1 / Number(form.unit.denominator * form.constant.denominator),
  );
  return {
    grain: (topGrain * bottomGrain) / largestBottom ** 2 || 0,
    score() {
      const divisor = bottom.scoreOf(guide.labels, guide.length);
      return divisor.numerator === 0n
        ? null
        : offset.plus(top.scoreOf(guide.labels, guide.length).times(divisor.inverted()));
    },
    quickBound() {
      const above = topStart - guess * start + excess.most() + excessError;
      if (above === Number.NEGATIVE_INFINITY) return above;
      const least = start - unit * down.most() - bottomError;
      if (!(least > 0)) return Number.POSITIVE_INFINITY;
      const gain = above / (above > 0 ? least : start + unit * up.most() + bottomError);
      return (
        shift +
        guess +
        gain +
        (Math.abs(shift) + Math.abs(guess) + Math.abs(gain)) * 8 * Number.EPSILON +
        1e-290
      );
    },
  };
}
