// A counted graph as a family: by size, and within a size as a walker reads the graph.
import type { Family, IndexCursor } from "../../family.js";
import { bytesOf, costOf, lastIndexAtMost } from "../../math/bigint.js";
import type { Work } from "../../work.js";
import type { Meter } from "../meter.js";
import type { Counts } from "./counts.js";

/** Block i holds the tuples of the i-th size, from the graph's i-th root. */
export interface Walker {
  /** Beside the counts. */
  readonly bytes: number;
  /** The cursor goes on into the later blocks. */
  open(block: number, rank: bigint): Work<IndexCursor>;
  rank(block: number, indexes: Int32Array): Work<bigint | null>;
}

export class GraphFamily implements Family {
  readonly count: bigint;

  private constructor(
    private readonly walker: Walker,
    private readonly minSize: number,
    private readonly starts: readonly bigint[],
    readonly bytes: number,
  ) {
    this.count = starts[starts.length - 1];
  }

  static *of(counts: Counts, walker: Walker, minSize: number, meter: Meter): Work<GraphFamily> {
    const starts = [0n];
    let bytes = counts.bytes + walker.bytes;
    for (const root of counts.graph.roots) {
      const start = starts[starts.length - 1] + counts.ways(root, 0);
      starts.push(start);
      meter.hold(bytesOf(start));
      bytes += bytesOf(start);
      if (meter.due(30 * costOf(start))) yield;
    }
    return new GraphFamily(walker, minSize, starts, bytes);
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
