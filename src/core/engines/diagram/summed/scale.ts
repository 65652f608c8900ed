// Restates a sum over permutations so that its tables are narrow. Weights are shifted to run from 0 to
// `span`, and counted down from the heaviest if that is better: "three of 90 to 100, at least 295" becomes
// "three of 0 to 10, at most 5".

import type { SmallTotal } from "../../../constraints/reading/totals.js";
import type { Alphabet } from "../../../labels/alphabet.js";

export class Scale {
  readonly weights: Float64Array;
  readonly span: number;
  /** The highest total that matters, at any size. */
  readonly highest: number;
  /** The given weight that became 0. */
  private readonly origin: number;

  /** With sign -1, weights count down from the heaviest, and the bounds change places. */
  private constructor(
    private readonly total: SmallTotal,
    private readonly sign: 1 | -1,
    { minSize, maxSize }: Alphabet,
  ) {
    this.origin = total.weights.reduce((a, b) => (sign * a < sign * b ? a : b));
    this.weights = total.weights.map((weight) => sign * (weight - this.origin));
    this.span = this.weights.reduce((a, b) => Math.max(a, b));
    this.highest = Math.max(0, this.max(minSize), this.max(maxSize));
  }

  static of(total: SmallTotal, alphabet: Alphabet): Scale {
    const [up, down] = [new Scale(total, 1, alphabet), new Scale(total, -1, alphabet)];
    return up.widthFor(alphabet.maxSize) <= down.widthFor(alphabet.maxSize) ? up : down;
  }

  min(size: number): number {
    return this.sign * ((this.sign > 0 ? this.total.min : this.total.max) - size * this.origin);
  }

  max(size: number): number {
    return this.sign * ((this.sign > 0 ? this.total.max : this.total.min) - size * this.origin);
  }

  widthFor(length: number, highest = this.highest): number {
    return Math.min(highest, length * this.span) + 1;
  }
}
