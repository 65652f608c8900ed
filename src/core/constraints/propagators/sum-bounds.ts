// Bounds a sum with one term for each position. An item goes if it is too heavy even with the lightest items
// elsewhere, or too light even with the heaviest.

import type { Domains } from "./domains.js";
import type { Propagator } from "./propagator.js";

export class SumBounds implements Propagator {
  readonly wakesOn = "narrowed";
  private readonly lightest: Float64Array;
  private readonly heaviest: Float64Array;

  /** `weights` has, for each of the positions, the weight of each item. All sums must be exact in doubles. */
  private constructor(
    readonly positions: readonly number[],
    private readonly weights: readonly Float64Array[],
    private readonly min: number,
    private readonly max: number,
  ) {
    this.lightest = new Float64Array(positions.length);
    this.heaviest = new Float64Array(positions.length);
  }

  /** `weights` has an entry for every position of the tuple. Those that weigh nothing are left out. */
  static of(weights: readonly Float64Array[], min: number, max: number): SumBounds {
    const positions = [...weights.keys()].filter((position) => weights[position].some(Boolean));
    return new SumBounds(
      positions,
      positions.map((position) => weights[position]),
      min,
      max,
    );
  }

  narrow(domains: Domains): boolean {
    const { positions, lightest, heaviest } = this;
    const { starts, sizes, indexes } = domains;
    let least = 0;
    let most = 0;
    for (let slot = 0; slot < positions.length; slot++) {
      const start = starts[positions[slot]];
      const end = start + sizes[positions[slot]];
      const weights = this.weights[slot];
      let low = weights[indexes[start]];
      let high = low;
      for (let at = start + 1; at < end; at++) {
        const weight = weights[indexes[at]];
        if (weight < low) low = weight;
        else if (weight > high) high = weight;
      }
      domains.reads += 2 + end - start;
      least += lightest[slot] = low;
      most += heaviest[slot] = high;
    }
    if (least > this.max || most < this.min) return false;
    for (let slot = 0; slot < positions.length; slot++) {
      const low = heaviest[slot] - (most - this.min);
      const high = lightest[slot] + (this.max - least);
      if (low <= lightest[slot] && high >= heaviest[slot]) continue;
      const position = positions[slot];
      const weights = this.weights[slot];
      domains.reads += sizes[position];
      for (let at = starts[position] + sizes[position] - 1; at >= starts[position]; at--) {
        const weight = weights[indexes[at]];
        if ((weight < low || weight > high) && !domains.remove(position, indexes[at])) return false;
      }
    }
    return true;
  }
}
