// Selections over a range of sizes: all of one size, then all of the next.
import type { Budget } from "../../../ground/budget.js";
import { bytesOf, costOf, lastIndexAtMost } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import {
  type Family,
  type IndexCursor,
  type SizeUnranker,
  type Unranker,
  unrankerBySize,
} from "../../family.js";
import { DONE } from "../../source.js";
import type { Tails } from "../../tails.js";

/** What is selected, without the values. */
export interface Selection {
  /** Permutations, as opposed to combinations. */
  readonly ordered: boolean;
  /** How often each index may be used: at least once, and at most `maxSize` times. */
  readonly caps: Int32Array;
  /** At least one tuple of each size in this range exists. */
  readonly minSize: number;
  readonly maxSize: number;
  /** Subsets, as opposed to combinations: to a cover or a design, it matters just as much that an item is out. */
  readonly isSubsets?: boolean;
}

/** The lexicographic order of one kind of selection, at any size. `count` is that size's own. */
export interface Scheme {
  /** `previous` is the count for one size less, where that is known. */
  count(size: number, previous: bigint | undefined): Work<bigint>;
  unrank(rank: bigint, size: number, count: bigint): Work<Int32Array>;
  /** The tuple keeps to the caps and sizes. Null if a partial scheme leaves it out. */
  rank(indexes: Int32Array, count: bigint): Work<bigint | null>;
  cursorAt(indexes: Int32Array): IndexCursor;
  /** It leaves out some tuples that keep to the caps and sizes. */
  readonly isPartial?: true;
  /** Optional, for quick iteration: the table of all that this cursor lists. */
  tails?(cursor: IndexCursor, items: readonly unknown[]): Tails;
  /** Optional, as a family's. Here `count` is of all sizes together. */
  unranker?(caps: Int32Array, maxSize: number, count: number): SizeUnranker | null;
}

export class BySize implements Family {
  readonly count: bigint;

  /** `starts` has the first rank of each size, then the total. */
  private constructor(
    readonly selection: Selection,
    readonly scheme: Scheme,
    readonly starts: readonly bigint[],
  ) {
    this.count = starts[starts.length - 1];
  }

  static *of(selection: Selection, scheme: Scheme, budget: Budget): Work<BySize> {
    const starts = [0n];
    let count: bigint | undefined;
    for (let size = selection.minSize; size <= selection.maxSize; size++) {
      count = yield* scheme.count(size, count);
      starts.push(starts[starts.length - 1] + count);
      budget.keepTable(bytesOf(count), () => "Narrow the range of sizes.");
      if (due(4 * costOf(count))) yield;
    }
    return new BySize(selection, scheme, starts);
  }

  *open(rank: bigint): Work<IndexCursor> {
    const cursor = yield* this.openWithinSize(rank);
    return cursor.length === this.selection.maxSize
      ? cursor
      : new GrowingCursor(cursor, this.selection, this.scheme);
  }

  /** A cursor that ends with the last tuple of its size. */
  *openWithinSize(rank: bigint): Work<IndexCursor> {
    const { selection, scheme, starts } = this;
    const block = lastIndexAtMost(starts, rank);
    return scheme.cursorAt(
      yield* scheme.unrank(rank - starts[block], selection.minSize + block, this.countOf(block)),
    );
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    if (!isMember(indexes, this.selection)) return null;
    const block = indexes.length - this.selection.minSize;
    const rank = yield* this.scheme.rank(indexes, this.countOf(block));
    return rank === null ? null : this.starts[block] + rank;
  }

  unranker(): Unranker | null {
    const { caps, minSize, maxSize } = this.selection;
    const unrank = this.scheme.unranker?.(caps, maxSize, Number(this.count));
    return unrank ? unrankerBySize(this.starts, minSize, unrank) : null;
  }

  private countOf(block: number): bigint {
    return this.starts[block + 1] - this.starts[block];
  }
}

export function isMember(indexes: Int32Array, { ordered, caps, minSize, maxSize }: Selection): boolean {
  const left = caps.slice();
  return (
    indexes.length >= minSize &&
    indexes.length <= maxSize &&
    indexes.every((index, i) => left[index]-- > 0 && (ordered || i === 0 || indexes[i - 1] <= index))
  );
}

/** Fills `into` with the lowest indexes, each as often as its cap allows. */
export function fillLowest(into: Int32Array, caps: Int32Array): Int32Array {
  for (let index = 0, filled = 0; filled < into.length; filled += caps[index++]) {
    into.fill(index, filled, filled + caps[index]);
  }
  return into;
}

export function totalOf(caps: Int32Array): number {
  return caps.reduce((sum, cap) => sum + cap, 0);
}

class GrowingCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length = 0;

  constructor(
    private inner: IndexCursor,
    private readonly selection: Selection,
    private readonly scheme: Scheme,
  ) {
    this.indexes = new Int32Array(selection.maxSize);
    this.length = inner.length;
    this.copyFrom(0);
  }

  next(): number {
    const changed = this.inner.next();
    if (changed >= 0) return this.copyFrom(changed);
    if (this.length === this.selection.maxSize) return DONE;
    this.inner = this.scheme.cursorAt(fillLowest(new Int32Array(++this.length), this.selection.caps));
    return this.copyFrom(0);
  }

  private copyFrom(changed: number): number {
    const { indexes, length } = this;
    const current = this.inner.indexes;
    for (let position = changed; position < length; position++) indexes[position] = current[position];
    return changed;
  }
}
