// Lagrangian relaxation: a cap that is not in the graph gets a price. At 2 points for each 1,000 of salary,
// no line-up beats the best "points minus price" plus the price of the whole cap. Every price gives a bound;
// the ellipsoid method finds the prices of the lowest, which is that of the linear programme.
import { COST_PER_STATE } from "../../../ground/budget.js";
import { charge, type Work } from "../../../ground/work.js";
import type { Gauge, Guide, Weights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import type { Cap } from "./caps.js";
import { Ellipsoid } from "./ellipsoid.js";

/** The best prices for the whole space are not the best for each branch, so these multiples each give a bound. */
const MULTIPLES = [1, 0.9, 1.1, 0.7, 1.4, 2.5];
const MOST_PRICED = 8;
/** The first price is sought up to this many times the ratio of the score's weights to the cap's. */
const WIDEST_PRICE = 64;
/** The search for prices ends when the bound can fall by no more than this share. */
const CLOSE_ENOUGH = 1e-6;
/** The search for the first price takes this many steps even past its deadline. */
const FEWEST_STEPS = 20;

interface Price {
  readonly cap: Cap;
  readonly price: number;
}

/** Bounds the total weight of the tuples that begin with the guide's labels and keep to the caps. */
export class PricedGauge {
  private constructor(
    readonly plain: Gauge,
    private readonly priced: readonly { readonly gauge: Gauge; readonly offset: number }[],
  ) {}

  static *of(weights: Weights, caps: readonly Cap[], guide: Guide, meter: SearchMeter): Work<PricedGauge> {
    const longest = guide.labels.length;
    const plain = yield* guide.gauge(weights);
    const prices = caps.length > 0 ? yield* pricesOf(weights, caps, guide, meter) : [];
    const priced = [];
    for (const multiple of prices.length > 0 ? MULTIPLES : []) {
      const scaled = prices.map(({ cap, price }) => ({ cap, price: price * multiple }));
      const magnitude = scaled.reduce(
        (sum, { cap, price }) => sum + 2 * price * cap.reach,
        longest * largestOf(weights.values),
      );
      const rounding = magnitude * (longest + 4 * MOST_PRICED) * Number.EPSILON;
      priced.push({
        gauge: yield* guide.gauge(charged(weights, scaled)),
        offset: worthOf(scaled) + rounding,
      });
    }
    return new PricedGauge(plain, priced);
  }

  /** The most that the rest of the tuple can add. */
  ahead(): number {
    const { plain } = this;
    return this.priced.length === 0 ? plain.ahead() : Math.min(plain.ahead(), this.most() - plain.soFar);
  }

  /** Skips the next items that would leave the whole tuple below `enough`. Returns the highest bound among them. */
  skipPoor(enough: number): number {
    const gauge = this.priced[0]?.gauge ?? this.plain;
    const soFar = gauge.soFar + (this.priced[0]?.offset ?? 0);
    return soFar + (gauge.ahead.skipPoor?.(enough - soFar) ?? Number.NEGATIVE_INFINITY);
  }

  /** The most that the whole tuple can weigh. It stops at the first bound below `enough`. */
  most(enough = Number.NEGATIVE_INFINITY): number {
    const { priced } = this;
    let total = Number.POSITIVE_INFINITY;
    for (let i = 0; i < priced.length; i++) {
      total = Math.min(total, priced[i].gauge.most(enough - priced[i].offset) + priced[i].offset);
      if (total < enough) return total;
      charge(1);
    }
    return Math.min(total, this.plain.most(enough));
  }
}

/** Most caps do not bind, so each gets a price only once the best tuple breaks it. */
export function* pricesOf(
  score: Weights,
  caps: readonly Cap[],
  guide: Guide,
  meter: SearchMeter,
): Work<Price[]> {
  const deadline = meter.spent + COST_PER_STATE * Math.min(meter.room / 2, meter.spare / 4);
  let prices: Price[] = [];
  do {
    const best = yield* guide.heaviest(charged(score, prices));
    const broken = caps
      .filter((cap) => best && usedBy(best, cap) > cap.max && !prices.some((other) => other.cap === cap))
      .map((cap) => ({ cap, price: 0, excess: (usedBy(best ?? [], cap) - cap.max) / largestOf(cap.weights) }))
      .sort((a, b) => b.excess - a.excess);
    if (broken.length === 0) break;
    prices = yield* improved(
      score,
      [...prices, ...broken.slice(0, prices.length || 1)],
      deadline,
      guide,
      meter,
    );
  } while (prices.length <= MOST_PRICED / 2 && meter.spent < deadline);
  return prices.filter(({ price }) => price > 0);
}

function* improved(
  score: Weights,
  start: readonly Price[],
  deadline: number,
  guide: Guide,
  meter: SearchMeter,
): Work<Price[]> {
  const units = start.map(({ cap }) => largestOf(score.values) / largestOf(cap.weights));
  const centre = start.map(({ price }, i) => price / units[i]);
  const isFirst = start.length === 1;
  const ellipsoid = new Ellipsoid(centre, isFirst ? WIDEST_PRICE : 2 * Math.max(1, ...centre));
  let best = { prices: [...start], bound: Number.POSITIVE_INFINITY };
  for (let step = 0; step < 40 * start.length ** 2; step++) {
    if (meter.spent > deadline && !(isFirst && step < FEWEST_STEPS)) break;
    const negative = ellipsoid.centre.findIndex((price) => price < 0);
    if (negative >= 0) {
      ellipsoid.cut(start.map((_, i) => (i === negative ? -1 : 0)));
      continue;
    }
    const prices = start.map(({ cap }, i) => ({ cap, price: ellipsoid.centre[i] * units[i] }));
    const weights = charged(score, prices);
    // A score or a cap whose weights are all 0 gives a unit of 0 or Infinity, and no price is of any use.
    if (!weights.values.every(Number.isFinite)) break;
    const tuple = yield* guide.heaviest(weights);
    if (!tuple) break;
    const bound = totalOf(tuple, weights) + worthOf(prices);
    if (bound < best.bound) best = { prices, bound };
    const mostToGain = ellipsoid.cut(start.map(({ cap }, i) => (cap.max - usedBy(tuple, cap)) * units[i]));
    if (!(mostToGain > CLOSE_ENOUGH * Math.abs(bound))) break;
  }
  return best.prices;
}

export function totalOf(tuple: readonly number[], { values, stride }: Weights): number {
  return tuple.reduce((sum, label, position) => sum + values[stride * position + label], 0);
}

/** The weights, less what each label costs at these prices. */
export function charged({ values, stride }: Weights, prices: readonly Price[]): Weights {
  const rest = values.slice();
  charge(values.length * (1 + prices.length));
  for (const { cap, price } of prices)
    for (let at = 0; at < rest.length; at++) rest[at] -= price * cap.weights[at % cap.weights.length];
  return { values: rest, stride };
}

export const worthOf = (prices: readonly Price[]): number =>
  prices.reduce((sum, { cap, price }) => sum + price * cap.max, 0);
const usedBy = (tuple: readonly number[], { weights }: Cap): number =>
  tuple.reduce((sum, label) => sum + weights[label], 0);
export const largestOf = (weights: Float64Array): number =>
  weights.reduce((most, one) => Math.max(most, Math.abs(one)), Number.MIN_VALUE);
