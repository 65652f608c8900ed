import { maxBig, minBig } from "../../ground/math/bigint.js";
import { due, finish, type Work } from "../../ground/work.js";
import { type Cursor, DONE, REOPEN, type Source } from "../source.js";

/** A range of ranks. */
export interface Span {
  readonly from: bigint;
  readonly limit: bigint;
}

/** The part of a range that a space of `count` tuples has. */
export function clampSpan(count: bigint, from: bigint, limit?: bigint): Span {
  const available = maxBig(0n, count - from);
  return { from, limit: limit === undefined ? available : minBig(limit, available) };
}

/** Range `index` of `shards`; laid end to end they are the whole. */
export function shardSpan(count: bigint, index: bigint, shards: bigint): Span {
  const from = (index * count) / shards;
  return { from, limit: ((index + 1n) * count) / shards - from };
}

/** Bigint arithmetic is slow, so steps are counted in a small integer, and the bigint rank is updated this often. */
const STRETCH = 2n ** 29n;

/** Reads a span of a source in order, and reopens its cursor where that asks for it. */
export class Walk {
  /** The current tuple, after a step that did not return DONE. */
  cursor!: Cursor;
  private isOpen = false;
  private stepsLeft = 0;
  private stretchEnd: bigint;
  private readonly end: bigint;

  /** The span is within the source. */
  constructor(
    private readonly source: Source,
    { from, limit }: Span,
  ) {
    this.stretchEnd = from;
    this.end = from + limit;
  }

  /** The rank that the next step lands on. */
  get nextRank(): bigint {
    return this.stretchEnd - BigInt(this.stepsLeft);
  }

  get isDone(): boolean {
    return this.stepsLeft === 0 && this.stretchEnd === this.end;
  }

  /** Steps, and returns the leftmost position that may have changed, or DONE. */
  next(): number {
    const changed = this.tryNext();
    return changed === REOPEN ? finish(this.reopen()) : changed;
  }

  /** As `next`, but returns REOPEN in place of a slow step: the caller then runs `reopen`. */
  tryNext(): number {
    if (this.stepsLeft === 0) {
      if (this.stretchEnd === this.end) return DONE;
      const stretch = minBig(STRETCH, this.end - this.stretchEnd);
      this.stretchEnd += stretch;
      this.stepsLeft = Number(stretch);
    }
    this.stepsLeft--;
    return this.isOpen ? this.cursor.next() : REOPEN;
  }

  *reopen(): Work<number> {
    this.cursor = yield* this.source.open(this.nextRank - 1n);
    this.isOpen = true;
    return 0;
  }

  /** Up to `size` more tuples, each through `take`. `enough` may end the read early, after at least one. */
  *read<Row>(size: number, take: Take<Row>, enough?: () => boolean): Work<Row[]> {
    const rows: Row[] = [];
    const cost = 20 + (this.source.shape.maxBytes >>> 1);
    while (rows.length < size) {
      let changed = this.tryNext();
      if (changed === DONE) break;
      if (changed === REOPEN) changed = yield* this.reopen();
      rows.push(take(this.cursor, changed));
      if (due(cost)) {
        if (enough?.()) break;
        yield;
      }
    }
    return rows;
  }
}

/** Turns the current tuple into a row. `changed` is the leftmost position that may differ from the last. */
export type Take<Row> = (cursor: Cursor, changed: number) => Row;
