// Tuples that are held in memory, as a source, so that they can be listed, sharded and counted like any other.

import { keyOf } from "../../core/ground/values.js";
import type { Tuple } from "../../core/labels/columns.js";
import { type Cursor, DONE, type Layout, type Shape, type Source } from "../../core/spaces/source.js";

export interface Listed {
  readonly tuples: readonly Tuple[];
  readonly shape: Shape;
  /** Each tuple is one text that is ready to print. */
  readonly isText?: boolean;
}

export function listedSource(tuples: readonly Tuple[], shape: Shape): Source {
  return {
    count: BigInt(tuples.length),
    shape: { ...shape, stepsCheaply: true },
    *open(rank) {
      return new ListCursor(tuples, Number(rank));
    },
    *find(values, from, backwards) {
      const key = keyOf(values);
      for (let rank = Number(from); tuples[rank]; rank += backwards ? -1 : 1)
        if (keyOf(tuples[rank].values) === key) return BigInt(rank);
      return null;
    },
  };
}

class ListCursor implements Cursor {
  constructor(
    private readonly tuples: readonly Tuple[],
    private rank: number,
  ) {}

  get values(): readonly unknown[] {
    return this.tuples[this.rank].values;
  }

  get layout(): Layout {
    return this.tuples[this.rank].layout;
  }

  copy(): unknown[] {
    return [...this.values];
  }

  next(): number {
    if (this.rank + 1 === this.tuples.length) return DONE;
    this.rank++;
    return 0;
  }
}
