// A family orders tuples of item indexes, and knows nothing of values.
import type { Work } from "./work.js";

export interface IndexCursor {
  /** The tuple is the first `length` of these. The array stays the same from step to step. */
  readonly indexes: Int32Array;
  readonly length: number;
  /** Steps, and returns the leftmost position that may have changed, or DONE. */
  next(): number;
  /** Where a step can be slow: as `next`, but returns REOPEN in place of such a step. */
  tryNext?(): number;
}

export interface Family {
  readonly count: bigint;
  /** A cursor on the tuple at `rank`, which is in range. */
  open(rank: bigint): Work<IndexCursor>;
  /** Null for a tuple that is not a member. Each index is one of its position's items. */
  rank(indexes: Int32Array): Work<bigint | null>;
}
