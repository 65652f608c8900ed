// Pairs each tuple with its rank, so that `map` can still tell its callback the index after a slice, a
// reverse or a shuffle.

import type { Work } from "../../ground/work.js";
import { freshTuple } from "../reading/iterators.js";
import { type Cursor, layoutOf, plainShape, type Shape, type Source } from "../source.js";

/** The tuple as the library hands it out, and its rank. */
export type NumberedTuple = [tuple: unknown, index: number];

const LAYOUT = layoutOf(" ");

export class Numbered implements Source {
  readonly count: bigint;
  readonly shape: Shape;

  constructor(private readonly whole: Source) {
    const { maxLength, maxBytes, stepsCheaply } = whole.shape;
    this.count = whole.count;
    this.shape = plainShape({ width: 2, maxLength, maxBytes, stepsCheaply }, LAYOUT);
  }

  *open(rank: bigint): Work<Cursor> {
    return new NumberedCursor(yield* this.whole.open(rank), Number(rank));
  }

  /** The result of `map` has no `rankOf`, since a callback cannot be undone. */
  *find(): Work<null> {
    return null;
  }
}

class NumberedCursor implements Cursor {
  readonly layout = LAYOUT;

  constructor(
    private readonly inner: Cursor,
    private index: number,
  ) {}

  get values(): NumberedTuple {
    return this.copy();
  }

  copy(): NumberedTuple {
    return [freshTuple(this.inner), this.index];
  }

  next(): number {
    this.index++;
    // DONE and REOPEN are negative, and pass through.
    return Math.min(this.inner.next(), 0);
  }
}
