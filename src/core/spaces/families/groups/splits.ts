// The source of groups. A split is one of its tuples: all the items, divided into groups. `Splits` ranks them, with
// or without rules.

import type { Work } from "../../../ground/work.js";
import type { ItemList } from "../../items.js";
import type { Cursor, Layout, Shape, Source } from "../../source.js";
import type { Split } from "./group-cursor.js";
import { nearestSplit } from "./nearest-split.js";
import type { GroupSizes } from "./sizes.js";
import { soughtOf } from "./sought.js";

/** Orders splits of item indexes. */
export interface Splits {
  readonly count: bigint;
  splitAt(rank: bigint): Work<Split>;
  /** Null for a split that the rules refuse. Its sizes are allowed ones. */
  rankOf(split: Split): Work<bigint | null>;
  /** A cursor that starts on this split, which has this rank. */
  cursor(split: Split, rank: bigint, items: readonly unknown[], layout: Layout): Cursor;
}

export class Groups implements Source {
  readonly count: bigint;

  constructor(
    readonly items: ItemList,
    readonly sizes: GroupSizes,
    readonly splits: Splits,
    readonly shape: Shape & { readonly layout: Layout },
  ) {
    this.count = splits.count;
  }

  *open(rank: bigint): Work<Cursor> {
    const { splits, items, shape } = this;
    return splits.cursor(yield* splits.splitAt(rank), rank, items.values, shape.layout);
  }

  /** Rules see only values, so they pass all the splits that hold these, or none. */
  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const sought = yield* soughtOf(values, this.items, this.sizes);
    const split = sought && (yield* nearestSplit(sought, yield* this.splits.splitAt(from), backwards));
    return split && (yield* this.splits.rankOf(split));
  }
}
