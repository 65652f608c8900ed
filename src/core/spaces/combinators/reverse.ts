// A space from its last tuple to its first. Cursors only step forwards, so this reads a short block
// forwards and hands it out backwards: one seek for each block.
import { minBig } from "../../ground/math/bigint.js";
import { attempt, type Work } from "../../ground/work.js";
import { Walk } from "../reading/walk.js";
import { type Cursor, DONE, type Layout, REOPEN, type Shape, type Source } from "../source.js";

export function reverseSource(source: Source): Source {
  return source instanceof Reverse ? source.forwards : new Reverse(source);
}

interface Held {
  readonly values: unknown[];
  readonly layout: Layout;
  /** The leftmost position in which this may differ from the tuple before it. */
  readonly changed: number;
}

/** The first block is short, since a seek alone wants one tuple. */
const FIRST_BLOCK = 8;
const LATER_BLOCK = 128;
const BLOCK_BYTES = 2 ** 20;

export class Reverse implements Source {
  readonly count: bigint;
  readonly shape: Shape;

  constructor(readonly forwards: Source) {
    this.count = forwards.count;
    this.shape = { ...forwards.shape, stepsCheaply: false };
  }

  *open(rank: bigint): Work<Cursor> {
    const end = this.count - rank;
    return new ReverseCursor(this.forwards, end, yield* blockBefore(this.forwards, end, FIRST_BLOCK));
  }

  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const found = yield* this.forwards.find(values, this.count - 1n - from, !backwards);
    return found === null ? null : this.count - 1n - found;
  }
}

function blockBefore(source: Source, end: bigint, wanted: number): Work<Held[]> {
  const { stepsCheaply, maxBytes } = source.shape;
  const size = stepsCheaply ? Math.min(wanted, Math.ceil(BLOCK_BYTES / (maxBytes + 1))) : 1;
  const limit = minBig(BigInt(size), end);
  return new Walk(source, { from: end - limit, limit }).read(size, (cursor, changed) => ({
    values: cursor.copy(),
    layout: cursor.layout,
    changed,
  }));
}

class ReverseCursor implements Cursor {
  private place: number;

  /** `block` holds the tuples just before the forward rank `end`. */
  constructor(
    private readonly forwards: Source,
    private end: bigint,
    private block: Held[],
  ) {
    this.place = block.length - 1;
  }

  get values(): readonly unknown[] {
    return this.block[this.place].values;
  }

  get layout(): Layout {
    return this.block[this.place].layout;
  }

  /** The block's tuples are deep copies already, and each is handed out once, so a shallow copy is enough. */
  copy(): unknown[] {
    return this.values.slice();
  }

  next(): number {
    if (this.place > 0) return this.block[this.place--].changed;
    this.end -= BigInt(this.block.length);
    if (this.end === 0n) return DONE;
    const block = attempt(blockBefore(this.forwards, this.end, LATER_BLOCK));
    if (!block) return REOPEN;
    this.block = block;
    this.place = block.length - 1;
    return 0;
  }
}
