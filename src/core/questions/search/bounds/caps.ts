// A rule on a total, such as a budget, may be too large for the guide's graph. It then becomes one or two caps,
// and a branch is cut off once even its lightest ending would break one.
import { inDoubles, isSmall, type Total } from "../../../constraints/reading/totals.js";
import { byAmount } from "../../../ground/math/amounts.js";
import type { Work } from "../../../ground/work.js";
import { type Guide, plainWeights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { reachOf } from "./reach.js";

/** A tuple's weights add up to at most `max`. "At least 5" is a cap too: the negated weights add up to at most -5. */
export interface Cap {
  readonly weights: Float64Array;
  readonly max: number;
  /** No total is further from 0. */
  readonly reach: number;
}

/** So many totals get a table that looks ahead. Each slows every step, so the others have only their plain tests. */
const MOST_TOTALS = 12;

/** So many totals may get a price. */
const MOST_CAPPED = 200;

/** The caps of these totals that some tuple might break. */
export function* capsOf(totals: readonly Total[], guide: Guide, meter: SearchMeter): Work<Cap[]> {
  const caps: Cap[] = [];
  for (const total of finestFirst(totals).slice(0, MOST_CAPPED)) {
    meter.hold(16 * total.weights.length);
    caps.push(...sidesOf(total, guide.labels.length));
    if (meter.due(8 * total.weights.length)) yield;
  }
  return caps;
}

function finestFirst(totals: readonly Total[]): Total[] {
  return totals.toSorted((a, b) => byAmount(b.reach, a.reach));
}

export function sidesOf(total: Total, longest: number): Cap[] {
  const { weights, min, max, reach } = inDoubles(total, longest);
  const sides = [
    { weights, max, reach },
    { weights: weights.map((weight) => -weight), max: -min, reach },
  ];
  return sides.filter(
    (side) => side.max < reach && (side.max < 0 || side.weights.some((weight) => weight > 0)),
  );
}

/** Each test is false once no tuple that begins with the guide's labels can keep to its total. */
export function* reachTests(
  totals: readonly Total[],
  guide: Guide,
  meter: SearchMeter,
): Work<(() => boolean)[]> {
  const tests: (() => boolean)[] = [];
  for (const total of finestFirst(totals).slice(0, MOST_TOTALS)) {
    const caps = sidesOf(total, guide.labels.length);
    for (const [side, { weights, max }] of caps.entries()) {
      const lightest = yield* guide.gauge(plainWeights(weights.map((weight) => -weight)));
      tests.push(() => lightest.most() >= -max);
      // Both caps may be within reach while no total between them is, as when even amounts must make 7.
      const atMost =
        side === 1 && total.isFine && isSmall(total) ? yield* reachOf(guide, weights, meter) : null;
      if (atMost) tests.push(() => atMost(max + lightest.soFar) - lightest.soFar >= -caps[0].max);
    }
  }
  return tests;
}
