// A guide builds a tuple from left to right within a relaxation: a space that holds all tuples of the
// problem, and perhaps more. Its gauges tell the most that some weights can still add up to, which is
// all that bounds are made of. This guide knows only the items; the others follow a graph.

import type { Base } from "../../../constraints/base.js";
import { SKIP } from "../../../graph/graph.js";
import { sortedBy } from "../../../ground/math/sort.js";
import { charge, type Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";

/** `push` returns these in place of a label: SIZED if it chose the size, and DEAD if no tuple lies behind the choice. */
export const SIZED = -3;
export const DEAD = -4;

/** A label at a position weighs `values[stride * position + label]`. */
export interface Weights {
  readonly values: Float64Array;
  /** 0 where the position makes no difference. */
  readonly stride: number;
}

export interface Ahead {
  /** The most that the rest of the tuple can add. Where that is below `enough`, any bound below `enough` will do. */
  (enough?: number): number;
  /** Skips the next items, as long as taking one would add less than `enough`. Returns the most that one would add. */
  skipPoor?(enough: number): number;
}

export class Gauge {
  /** The total before each position. */
  readonly sums: Float64Array;

  constructor(
    private readonly guide: Guide,
    readonly weights: Weights,
    public ahead: Ahead,
  ) {
    this.sums = new Float64Array(guide.labels.length + 1);
  }

  get soFar(): number {
    return this.sums[this.guide.length];
  }

  most(enough = Number.NEGATIVE_INFINITY): number {
    const soFar = this.sums[this.guide.length];
    return soFar + this.ahead(enough - soFar);
  }
}

export class Guide {
  /** The tuple so far is the first `length` of these. */
  readonly labels: Int32Array;
  length = 0;
  /** The first choice is the size; -1 before that. */
  size = -1;
  /** How many more times each label can come. */
  readonly left: Int32Array;
  /** True of permutations whose items can run out, where a bound has to know which ones are used. */
  readonly countsUses: boolean;
  protected isOut: Uint8Array | undefined;
  protected readonly gauges: Gauge[] = [];

  constructor(
    readonly base: Base,
    protected readonly meter: SearchMeter,
  ) {
    const { kind, caps, alphabet } = base;
    this.labels = new Int32Array(alphabet.maxSize);
    this.left = caps.slice();
    this.countsUses =
      !alphabet.isProduct && kind !== "unordered" && caps.some((cap) => cap < alphabet.maxSize);
  }

  choices(): number {
    const { alphabet } = this.base;
    if (this.size < 0) return alphabet.isEmpty ? 0 : alphabet.maxSize - alphabet.minSize + 1;
    return this.length === this.size ? 0 : alphabet.starts[alphabet.listAt(this.length) + 1] - this.lowest();
  }

  /** Returns the label that it appended; or SIZED, DEAD, or SKIP if it appended nothing. */
  push(choice: number): number {
    if (this.size >= 0) return this.append(this.lowest() + choice);
    this.size = this.base.alphabet.minSize + choice;
    return SIZED;
  }

  /** Undoes the push that returned this. */
  pop(step: number): void {
    if (step >= 0) this.left[this.labels[--this.length]]++;
    else if (step === SIZED) this.size = -1;
  }

  /** Null where all choices hold about equally many tuples. */
  *logShares(): Work<((choice: number) => number) | null> {
    const { kind, alphabet } = this.base;
    if (kind !== "unordered") return null;
    return (choice) =>
      this.size < 0 ? 0 : (this.size - this.length - 1) * Math.log(alphabet.size - this.lowest() - choice);
  }

  *gauge(weights: Weights): Work<Gauge> {
    this.meter.hold(8 * this.labels.length);
    const gauge = new Gauge(this, weights, yield* this.mostAhead(weights));
    this.gauges.push(gauge);
    return gauge;
  }

  /** Works out each gauge again, for the tuples that lack the flagged labels. */
  *leaveOut(isOut: Uint8Array): Work<void> {
    this.isOut = isOut;
    for (const gauge of this.gauges) {
      const { values, stride } = gauge.weights;
      const rest = values.map((weight, at) => (isOut[at % isOut.length] ? Number.NEGATIVE_INFINITY : weight));
      gauge.ahead = yield* this.mostAhead({ values: rest, stride });
    }
  }

  /** A heaviest tuple of the relaxation, in any order; null if this guide cannot tell. */
  *heaviest({ values, stride }: Weights): Work<number[] | null> {
    const { alphabet, caps } = this.base;
    if (stride > 0) return null;
    const order = yield* this.heaviestFirst(values);
    if (alphabet.isProduct)
      return [...new Map(order.toReversed().map((label) => [alphabet.listOf(label), label])).values()];
    const labels: number[] = [];
    for (const label of order) {
      const wanted = values[label] > 0 ? alphabet.maxSize : alphabet.minSize;
      for (let copy = 0; copy < caps[label] && labels.length < wanted; copy++) labels.push(label);
    }
    return labels;
  }

  protected append(label: number): number {
    if (label === SKIP) return SKIP;
    if (this.left[label] === 0) return DEAD;
    const { gauges } = this;
    const position = this.length++;
    this.left[label]--;
    this.labels[position] = label;
    for (let i = 0; i < gauges.length; i++) {
      const { sums, weights } = gauges[i];
      sums[position + 1] = sums[position] + weights.values[weights.stride * position + label];
    }
    charge(gauges.length >> 1);
    return label;
  }

  protected *mostAhead(weights: Weights): Work<Ahead> {
    if (this.base.alphabet.isProduct || weights.stride > 0)
      return yield* this.heaviestOfEachPosition(weights);
    const { values } = weights;
    const order = Int32Array.from(yield* this.heaviestFirst(values));
    this.meter.hold(order.byteLength);
    return () => {
      const lowest = this.lowest();
      let [sum, wanted, i] = [0, this.size - this.length, 0];
      for (; wanted > 0 && i < order.length; i++) {
        const copies = order[i] < lowest ? 0 : Math.min(wanted, this.left[order[i]]);
        sum += copies * values[order[i]];
        wanted -= copies;
      }
      charge(i >> 1);
      return wanted > 0 ? Number.NEGATIVE_INFINITY : sum;
    };
  }

  private *heaviestOfEachPosition({ values, stride }: Weights): Work<Ahead> {
    const { alphabet } = this.base;
    const ahead = this.meter.doubles(alphabet.maxSize + 1);
    for (let position = alphabet.maxSize - 1; position >= 0; position--) {
      const list = alphabet.listAt(position);
      const row = values
        .subarray(stride * position)
        .subarray(alphabet.starts[list], alphabet.starts[list + 1]);
      ahead[position] = ahead[position + 1] + row.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
      if (this.meter.due(10 + row.length)) yield;
    }
    return () => ahead[this.length];
  }

  private *heaviestFirst(values: Float64Array): Work<number[]> {
    if (this.meter.due(20 * values.length)) yield;
    return yield* sortedBy([...values.keys()], (a, b) => values[b] - values[a] || 0);
  }

  /** The lowest label that can come next. */
  private lowest(): number {
    const { kind, alphabet } = this.base;
    if (kind === "unordered") return this.length === 0 ? 0 : this.labels[this.length - 1];
    return alphabet.starts[alphabet.listAt(this.length)];
  }
}

export function plainWeights(values: Float64Array): Weights {
  return { values, stride: 0 };
}

export function negated({ values, stride }: Weights): Weights {
  return { values: values.map((weight) => -weight), stride };
}
