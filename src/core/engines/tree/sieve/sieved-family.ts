// A family without its rules, and one bit for each of its tuples that says whether it passes. A running count
// for each word of bits turns ranks with the rules into ranks without, and back (rank and select).

import { firstAbove } from "../../../ground/math/search.js";
import { charge, due, finish, type Work } from "../../../ground/work.js";
import type { Family, IndexCursor } from "../../../spaces/family.js";
import { DONE } from "../../../spaces/source.js";
import type { Checker } from "./checker.js";

/** A cursor steps over no more dropped tuples than this, and seeks past a longer gap. */
const LONGEST_GAP = 512;

export class SievedFamily implements Family {
  readonly count: bigint;

  /** `before` has, for each word of `bits` and for the end, how many tuples pass before it. */
  private constructor(
    readonly plain: Family,
    private readonly bits: Int32Array,
    private readonly before: Int32Array,
    readonly bytes: number,
  ) {
    this.count = BigInt(before[bits.length]);
  }

  /** `plain` has tuples, fewer than 2^31, and takes `plainBytes`. `cost` is that of testing one. */
  static *of(plain: Family, plainBytes: number, checker: Checker, cost: number): Work<SievedFamily> {
    const bits = new Int32Array(Math.ceil(Number(plain.count) / 32));
    const before = new Int32Array(bits.length + 1);
    const cursor = yield* plain.open(0n);
    for (let word = 0, changed = 0; word < bits.length; word++) {
      before[word + 1] = before[word];
      for (let bit = 0; bit < 32 && changed !== DONE; bit++, changed = cursor.next()) {
        if (!checker.passes(cursor, changed)) continue;
        bits[word] |= 1 << bit;
        before[word + 1]++;
      }
      if (due(32 * cost)) yield;
    }
    return new SievedFamily(plain, bits, before, plainBytes + bits.byteLength + before.byteLength);
  }

  *open(rank: bigint): Work<IndexCursor> {
    const place = this.placeOf(Number(rank));
    return new SievedCursor(this, yield* this.plain.open(BigInt(place)), Number(rank), place);
  }

  *rank(indexes: Int32Array): Work<bigint | null> {
    const found = yield* this.plain.rank(indexes);
    if (found === null || !this.passes(Number(found))) return null;
    const place = Number(found);
    let rank = this.before[place >> 5];
    for (let earlier = place & ~31; earlier < place; earlier++) if (this.passes(earlier)) rank++;
    return BigInt(rank);
  }

  /** The rank without rules of the tuple that has this rank with them. */
  placeOf(rank: number): number {
    const word = firstAbove(this.before, 0, this.bits.length, rank) - 1;
    let bits = this.bits[word];
    for (let skipped = this.before[word]; skipped < rank; skipped++) bits &= bits - 1;
    return 32 * word + lowestBit(bits);
  }

  /** As `placeOf`, given the place of the rank before. */
  placeAfter(place: number, rank: number): number {
    const later = this.bits[place >> 5] & (-2 << (place & 31));
    return later === 0 ? this.placeOf(rank) : (place & ~31) + lowestBit(later);
  }

  private passes(place: number): boolean {
    return (this.bits[place >> 5] & (1 << (place & 31))) !== 0;
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

class SievedCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length = 0;
  private readonly lastRank: number;

  constructor(
    private readonly family: SievedFamily,
    private inner: IndexCursor,
    private rank: number,
    private place: number,
  ) {
    this.indexes = new Int32Array(inner.indexes.length);
    this.lastRank = Number(family.count) - 1;
    this.copyFrom(0);
  }

  next(): number {
    if (this.rank === this.lastRank) return DONE;
    const from = this.place;
    this.place = this.family.placeAfter(from, ++this.rank);
    const gap = this.place - from;
    charge(Math.min(gap, LONGEST_GAP));
    if (gap > LONGEST_GAP) {
      this.inner = finish(this.family.plain.open(BigInt(this.place)));
      return this.copyFrom(0);
    }
    let changed = this.length;
    for (let step = 0; step < gap; step++) changed = Math.min(changed, this.inner.next());
    return this.copyFrom(changed);
  }

  private copyFrom(changed: number): number {
    const { indexes, length } = this.inner;
    for (let position = changed; position < length; position++) this.indexes[position] = indexes[position];
    this.length = length;
    return changed;
  }
}
