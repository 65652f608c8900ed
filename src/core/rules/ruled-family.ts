// A family with rules: by size, and within a size as its walker has it.
import type { Family, IndexCursor } from "../family.js";
import { bytesOf, costOf, lastIndexAtMost } from "../math/bigint.js";
import type { Work } from "../work.js";
import type { Alphabet } from "./alphabet.js";
import type { Meter } from "./meter.js";

/** Block i holds the tuples of the i-th size. */
export interface Walker {
  /** About the memory that it keeps. */
  readonly bytes: number;
  count(block: number): bigint;
  /** The cursor goes on into the later blocks. */
  open(block: number, rank: bigint): Work<IndexCursor>;
  /** The block is not empty. */
  rank(block: number, indexes: Int32Array): Work<bigint | null>;
}

export class RuledFamily implements Family {
  readonly count: bigint;

  private constructor(
    private readonly walker: Walker,
    private readonly minSize: number,
    private readonly starts: readonly bigint[],
    readonly bytes: number,
  ) {
    this.count = starts[starts.length - 1];
  }

  static *of(walker: Walker, { minSize, maxSize }: Alphabet, meter: Meter): Work<RuledFamily> {
    const starts = [0n];
    let { bytes } = walker;
    for (let block = 0; block <= maxSize - minSize; block++) {
      const start = starts[block] + walker.count(block);
      starts.push(start);
      meter.hold(bytesOf(start));
      bytes += bytesOf(start);
      if (meter.due(30 * costOf(start))) yield;
    }
    return new RuledFamily(walker, minSize, starts, bytes);
  }

  open(rank: bigint): Work<IndexCursor> {
    const block = lastIndexAtMost(this.starts, rank);
    return this.walker.open(block, rank - this.starts[block]);
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const { starts } = this;
    const block = indexes.length - this.minSize;
    if (block < 0 || block + 1 >= starts.length || starts[block] === starts[block + 1]) return null;
    const rank = yield* this.walker.rank(block, indexes);
    return rank === null ? null : starts[block] + rank;
  }
}
