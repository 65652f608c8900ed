// A range of a space's ranks, ranked afresh from 0.

import type { Work } from "../../ground/work.js";
import { clampSpan, Walk } from "../reading/walk.js";
import type { Cursor, Shape, Source } from "../source.js";
import { RelayCursor } from "./relay-cursor.js";

export class Slice implements Source {
  readonly count: bigint;
  readonly shape: Shape;

  constructor(
    readonly whole: Source,
    readonly from: bigint,
    limit?: bigint,
  ) {
    this.count = clampSpan(whole.count, from, limit).limit;
    this.shape = whole.shape;
  }

  *open(rank: bigint): Work<Cursor> {
    const walk = new Walk(this.whole, { from: this.from + rank, limit: this.count - rank });
    walk.tryNext();
    yield* walk.reopen();
    return new SliceCursor(walk);
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const found = yield* this.whole.find(values, this.from + from, backwards);
    return found !== null && found >= this.from && found < this.from + this.count ? found - this.from : null;
  }
}

class SliceCursor extends RelayCursor {
  constructor(private readonly walk: Walk) {
    super(walk.cursor);
  }

  next(): number {
    return this.walk.tryNext();
  }
}
