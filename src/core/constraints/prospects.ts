// What the rest of a tuple can add to a sum of weights, judged from its prefix alone.

import type { Ahead } from "../expressions/forecast.js";
import type { Extremes } from "../graph/longest-paths.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Base } from "./base.js";

/** For each label, the least and the most weight that can follow: in all later columns, or in one position of a selection. */
export function* extremesAfter(
  weights: Float64Array,
  { kind, alphabet }: Base,
  meter: Meter,
): Work<Extremes> {
  const { starts, size } = alphabet;
  const [least, most] = [new Float64Array(size), new Float64Array(size)];
  for (let list = starts.length - 2, [lowLater, highLater] = [0, 0]; list >= 0; list--) {
    let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (let label = starts[list + 1] - 1; label >= starts[list]; label--) {
      least[label] = low = Math.min(low, weights[label]);
      most[label] = high = Math.max(high, weights[label]);
    }
    // Only in an unordered selection are the earlier labels out of reach.
    if (kind !== "unordered") {
      least.fill(alphabet.isProduct ? lowLater : low, starts[list], starts[list + 1]);
      most.fill(alphabet.isProduct ? highLater : high, starts[list], starts[list + 1]);
    }
    lowLater += low;
    highLater += high;
    if (meter.due(2 + starts[list + 1] - starts[list])) yield;
  }
  return { least, most };
}

/** Serves a `Forecast` for tuples that are built from left to right. */
export class Prospects implements Ahead {
  private label = 0;
  private times = 0;

  private constructor(
    private readonly extremes: readonly Extremes[],
    private readonly isProduct: boolean,
  ) {}

  static *of(measures: readonly Float64Array[], base: Base, meter: Meter): Work<Prospects> {
    const extremes: Extremes[] = [];
    for (const weights of measures) {
      meter.hold(16 * weights.length);
      extremes.push(yield* extremesAfter(weights, base, meter));
    }
    return new Prospects(extremes, base.alphabet.isProduct);
  }

  /** Looks ahead from a prefix that ends in this label, with so many positions to go. Holds until the next call. */
  after(label: number, remaining: number): Ahead {
    this.label = label;
    this.times = this.isProduct ? 1 : remaining;
    return this;
  }

  least(measure: number): number {
    return this.times * this.extremes[measure].least[this.label];
  }

  most(measure: number): number {
    return this.times * this.extremes[measure].most[this.label];
  }
}
