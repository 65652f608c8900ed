// A score that adds up over the tuple. Its bound is exact where all rules are in the graph.
import type { Work } from "../../../ground/work.js";
import { Assignment } from "../bounds/assignment.js";
import type { Cap } from "../bounds/caps.js";
import { PricedGauge } from "../bounds/prices.js";
import { reachOf } from "../bounds/reach.js";
import type { Guide } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { type Form, upperLine } from "./form.js";
import type { Goal } from "./goal.js";

export function* sumGoal(form: Form, caps: readonly Cap[], guide: Guide, meter: SearchMeter): Work<Goal> {
  const gauge = yield* PricedGauge.of(form, caps, guide, meter);
  const { plain } = gauge;
  // Where the score is itself what a cap limits, the cap is the bound, unless no tuple can reach it exactly.
  const isCapped = form.stride === 0 && caps.some(({ weights }) => areAlike(weights, form.values));
  const atMost = isCapped ? yield* reachOf(guide, form.values, meter) : null;
  const assignment = Assignment.suits(guide, form)
    ? yield* meter.optional(Assignment.of(guide, form, meter), meter.spare)
    : null;
  const rounding = form.isExact ? 0 : guide.labels.length;
  const scoreAt = upperLine(form.constant, form.unit, rounding);
  const [constant, unit] = [form.constant.toNumber(), form.unit.toNumber()];
  const totalBelow = (floor: number): number => (floor - constant) / unit - rounding - 1;
  return {
    grain: form.isExact ? unit : 0,
    score: () => form.scoreOf(guide.labels, guide.length),
    skipPoor(floor) {
      // Doubles may be too coarse to tell that total from the floor's own.
      const enough = totalBelow(floor);
      return scoreAt(enough + 0.5) < floor
        ? scoreAt(Math.floor(gauge.skipPoor(enough)))
        : Number.NEGATIVE_INFINITY;
    },
    quickBound(floor) {
      let total = Math.floor(gauge.most(totalBelow(floor)));
      if (assignment) total = Math.min(total, plain.soFar + assignment.roughlyAhead());
      if (atMost && Number.isFinite(total)) total = plain.soFar + atMost(total - plain.soFar);
      return scoreAt(total);
    },
    slowBound: assignment ? () => scoreAt(plain.soFar + assignment.ahead()) : undefined,
  };
}

/** Whether `second` is a rising linear function of `first`, as in "spend the most, up to 100". */
function areAlike(first: Float64Array, second: Float64Array): boolean {
  const other = first.findIndex((weight) => weight !== first[0]);
  const slope = (second[other] - second[0]) / (first[other] - first[0]);
  return (
    slope > 0 &&
    first.every((weight, at) => Math.abs(second[0] + slope * (weight - first[0]) - second[at]) < 0.5)
  );
}
