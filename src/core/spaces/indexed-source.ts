// Turns a family of index tuples into a source of values.

import { due, type Work } from "../ground/work.js";
import type { Family, IndexCursor } from "./family.js";
import type { ItemList } from "./items.js";
import type { Matcher } from "./matching.js";
import { freshArray } from "./reading/fresh-array.js";
import { type Cursor, ifReached, type Layout, type Shape, type Source } from "./source.js";

export class IndexedSource implements Source {
  readonly count: bigint;
  readonly itemsAt: readonly (readonly unknown[])[];

  /** `lists` has one list for each position of the longest tuple. */
  constructor(
    readonly family: Family,
    readonly lists: readonly ItemList[],
    readonly shape: Shape & { readonly layout: Layout },
    private readonly matcher: Matcher,
  ) {
    this.count = family.count;
    this.itemsAt = lists.map((list) => list.values);
  }

  *open(rank: bigint): Work<Cursor> {
    return new IndexedCursor(yield* this.family.open(rank), this.itemsAt, this.shape.layout);
  }

  /** The same tuples in another family's order. That is for reading only: `find` goes by this one's order. */
  inOrderOf(family: Family): IndexedSource {
    return new IndexedSource(family, this.lists, this.shape, this.matcher);
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    if (values.length > this.lists.length || values.length !== (this.shape.width ?? values.length))
      return null;
    const candidates: (readonly number[])[] = [];
    for (const [position, value] of values.entries()) {
      candidates.push(this.lists[position].indexesOf(value));
      if (candidates[position].length === 0) return null;
      if (due(40)) yield;
    }
    if (candidates.every((indexes) => indexes.length === 1)) {
      return ifReached(
        yield* this.family.rank(Int32Array.from(candidates, ([index]) => index)),
        from,
        backwards,
      );
    }
    const bound = yield* this.family.open(from);
    const match = yield* this.matcher(candidates, bound.indexes.subarray(0, bound.length), backwards);
    return match && (yield* this.family.rank(match));
  }
}

class IndexedCursor implements Cursor {
  readonly values: unknown[] = [];

  constructor(
    private readonly cursor: IndexCursor,
    private readonly itemsAt: readonly (readonly unknown[])[],
    readonly layout: Layout,
  ) {
    this.fill(0);
  }

  next(): number {
    const { cursor } = this;
    const changed = cursor.tryNext ? cursor.tryNext() : cursor.next();
    if (changed >= 0) this.fill(changed);
    return changed;
  }

  copy(): unknown[] {
    return freshArray(this.values);
  }

  private fill(from: number): void {
    const { values, itemsAt } = this;
    const { indexes, length } = this.cursor;
    for (let position = from; position < length; position++)
      values[position] = itemsAt[position][indexes[position]];
    if (values.length > length) values.length = length;
  }
}
