// A family orders tuples of item indexes, and knows nothing of values.
import { firstAbove } from "../ground/math/search.js";
import type { Work } from "../ground/work.js";

export interface IndexCursor {
  /** The tuple is the first `length` of these. The array stays the same from step to step. */
  readonly indexes: Int32Array;
  readonly length: number;
  /** Steps, and returns the leftmost position that may have changed, or DONE. */
  next(): number;
  /** Where a step can be slow: as `next`, but returns REOPEN in place of such a step. */
  tryNext?(): number;
  /** Optional, for quick listing: takes at once the coming steps that only add one to the last index. */
  countUp?(): void;
}

export interface Family {
  readonly count: bigint;
  /** A cursor on the tuple at `rank`, which is in range. */
  open(rank: bigint): Work<IndexCursor>;
  /** Null for a tuple that is not a member. Each index is one of its position's items. */
  rank(indexes: Int32Array): Work<bigint | null>;
  /** Optional, for quick shuffles. It is asked for only where the count is at most MOST_SMALL_RANKS. */
  unranker?(): Unranker | null;
}

/** A seek in doubles: writes the tuple at this rank, and returns its length. */
export type Unranker = (rank: number, into: Int32Array) => number;

/** Seeks in doubles serve up to this many tuples. Up to here, the floor of a quotient of doubles is exact. */
export const MOST_SMALL_RANKS = 2 ** 52;

/** A seek in doubles among the `count` tuples of one size. */
export type SizeUnranker = (rank: number, size: number, count: number, into: Int32Array) => void;

/** For tuples that come by size. `firstRanks` has the first rank of each size from `minSize` on, then the total. */
export function unrankerBySize(
  firstRanks: readonly bigint[],
  minSize: number,
  unrank: SizeUnranker,
): Unranker {
  const starts = Float64Array.from(firstRanks, Number);
  return (rank, into) => {
    const block = firstAbove(starts, 1, starts.length - 1, rank) - 1;
    unrank(rank - starts[block], minSize + block, starts[block + 1] - starts[block], into);
    return minSize + block;
  };
}

/** How a family's tuples of one length divide into runs (runs.ts). A head is the first `headLength` of an array. */
export interface Runs {
  readonly headLength: number;
  /** A cursor that starts on this head, whose array it takes over, and steps through the later ones. */
  headsFrom(head: Int32Array): IndexCursor;
  /** A cursor on the first of the tails that follow this head. */
  tailsAfter(head: Int32Array): IndexCursor;
  /** Heads with the same key have the same tails. */
  keyOf(head: Int32Array): number;
}

/** Whether the renderer has room to keep this many tails of this many positions. */
export type Affords = (tails: number, tailLength: number) => boolean;
