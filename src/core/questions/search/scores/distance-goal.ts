// Bounds a sum's distance from a target, as in the fairest two teams, by the nearest total that can still be reached.
import { Ratio } from "../../../expressions/ratio.js";
import type { Work } from "../../../ground/work.js";
import { reachOf } from "../bounds/reach.js";
import { type Guide, negated } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { type Form, upperLine } from "./form.js";
import type { Goal } from "./goal.js";

/** For `offset + factor × abs(form)`, with a negative factor. */
export function* distanceGoal(
  form: Form,
  factor: Ratio,
  offset: Ratio,
  guide: Guide,
  meter: SearchMeter,
): Work<Goal> {
  const opposite = negated(form);
  const [up, down] = [yield* guide.gauge(form), yield* guide.gauge(opposite)];
  const atMost = form.stride === 0 ? yield* reachOf(guide, form.values, meter) : null;
  const atLeast = atMost && (yield* reachOf(guide, opposite.values, meter));
  // The total that would make the form 0 lies between `under` and `under + 1`.
  const target = form.constant.negated().times(form.unit.inverted());
  const under = Number(target.floor());
  const slope = factor.times(form.unit);
  const rounding = form.isExact ? 0 : guide.labels.length;
  const scoreBelow = upperLine(offset.plus(slope.times(target)), slope.negated(), rounding);
  const scoreAbove = upperLine(offset.plus(slope.times(target).negated()), slope.negated(), 0);
  const step = Ratio.of(1n, target.denominator).times(slope);
  return {
    grain: form.isExact ? -step.toNumber() : 0,
    score() {
      const value = form.scoreOf(guide.labels, guide.length);
      return offset.plus(factor.times(value.numerator < 0n ? value.negated() : value));
    },
    quickBound() {
      const { soFar } = up;
      const [least, most] = [-down.most(), up.most()];
      const below = Math.min(most, under, atMost ? soFar + atMost(under - soFar) : under);
      const above = Math.max(least, under + 1, atLeast ? soFar - atLeast(soFar - under - 1) : under + 1);
      const none = Number.NEGATIVE_INFINITY;
      return Math.max(below < least ? none : scoreBelow(below), above > most ? none : scoreAbove(-above));
    },
  };
}
