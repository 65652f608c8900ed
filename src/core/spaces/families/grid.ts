// One index from each of several lists, the last varying fastest: a mixed-radix counter.
// A seek is one base conversion; a step is constant on average.

import { productOf } from "../../ground/math/bigint.js";
import { fromDigits, smallDigits, toDigits } from "../../ground/math/mixed-radix.js";
import type { Work } from "../../ground/work.js";
import type { Affords, Family, IndexCursor, Runs, Unranker } from "../family.js";
import { longestTail } from "../runs.js";
import { DONE } from "../source.js";

export class Grid implements Family {
  private constructor(
    readonly radices: Int32Array,
    readonly count: bigint,
  ) {}

  static *of(radices: readonly number[]): Work<Grid> {
    return new Grid(Int32Array.from(radices), yield* productOf(radices));
  }

  *open(rank: bigint): Work<IndexCursor> {
    return new Odometer(yield* toDigits(rank, this.radices), this.radices);
  }

  rank(indexes: Int32Array): Work<bigint> {
    return fromDigits(indexes, this.radices);
  }

  unranker(): Unranker {
    const { radices } = this;
    return (rank, into) => {
      smallDigits(rank, radices, radices.length, into);
      return radices.length;
    };
  }
}

/** In a grid, every head has the same tails. */
export function gridRuns(radices: Int32Array, affords: Affords): Runs | null {
  let tails = 1;
  const tailLength = longestTail(radices.length, affords, (tail) => {
    tails *= radices[radices.length - tail];
    return tails;
  });
  if (tailLength === 0) return null;
  return {
    headLength: radices.length - tailLength,
    headsFrom: (head) => new Odometer(head, radices),
    tailsAfter: () => new Odometer(new Int32Array(tailLength), radices.subarray(-tailLength)),
    keyOf: () => 0,
  };
}

export class Odometer implements IndexCursor {
  readonly length: number;

  constructor(
    readonly indexes: Int32Array,
    private readonly radices: Int32Array,
  ) {
    this.length = indexes.length;
  }

  next(): number {
    const { indexes, radices } = this;
    for (let position = this.length - 1; position >= 0; position--) {
      if (++indexes[position] < radices[position]) return position;
      indexes[position] = 0;
    }
    return DONE;
  }

  countUp(): void {
    this.indexes[this.length - 1] = this.radices[this.length - 1] - 1;
  }
}
