// Some of a family's tuples with their ranks, in order. Every tuple is kept while they fit; after that they
// are thinned so that the search from one to the next takes about the same work everywhere.

import { BYTES_PER_STATE } from "../../ground/budget.js";
import { charge } from "../../ground/work.js";
import type { Indexes, Stock } from "./backtracker.js";

/** Checkpoints take at most this share of the budget's memory, and at most this many bytes. */
const SHARE = 1 / 32;
const MOST_BYTES = 2 ** 25;

export class Checkpoints {
  length = 0;
  ranks = new Float64Array(16);
  /** One row for each: its size, and then its indexes. */
  private rows: Uint8Array | Uint16Array | Uint32Array;
  private readonly width: number;
  /** For each, the work that the search had done when it got there. */
  private spent = new Float64Array(16);
  /** A tuple is kept if this much work has been done since the last one. */
  private gap = 0;
  private most: number;

  constructor({ items }: Stock, maxStates: number) {
    const largest = items.reduce((a, b) => Math.max(a, b), items.length);
    const Rows = largest < 2 ** 8 ? Uint8Array : largest < 2 ** 16 ? Uint16Array : Uint32Array;
    this.width = 1 + items.length;
    this.rows = new Rows(16 * this.width);
    const room = Math.min(MOST_BYTES, maxStates * BYTES_PER_STATE * SHARE);
    this.most = room / (this.bytes / 16);
  }

  get bytes(): number {
    return this.rows.byteLength + 16 * this.ranks.length;
  }

  /** `spent` is the work that the search has done so far. If it is infinite, the tuple is always kept. */
  offer({ indexes, length }: Indexes, rank: number, spent: number): void {
    if (!this.isWorthKeeping(length, spent)) return;
    if (this.length === this.ranks.length) this.resize(2 * this.length);
    const { rows } = this;
    const row = this.length * this.width;
    charge(length);
    rows[row] = length;
    for (let position = 0; position < length; position++) rows[row + 1 + position] = indexes[position];
    this.ranks[this.length] = rank;
    this.spent[this.length++] = spent;
    if (this.length >= this.most && spent < Number.POSITIVE_INFINITY) this.thin(spent);
  }

  sizeAt(place: number): number {
    return this.rows[place * this.width];
  }

  /** Copies a tuple, and returns the leftmost position that this changed. */
  read(place: number, into: Int32Array): number {
    const { rows } = this;
    const row = place * this.width;
    let changed = rows[row];
    for (let position = changed - 1; position >= 0; position--) {
      if (into[position] !== rows[row + 1 + position]) changed = position;
      into[position] = rows[row + 1 + position];
    }
    return changed;
  }

  resize(capacity: number): void {
    const resized = <Table extends Float64Array | typeof this.rows>(old: Table, length: number): Table => {
      const table = new (old.constructor as new (length: number) => Table)(length);
      table.set(old.subarray(0, length));
      return table;
    };
    this.rows = resized(this.rows, capacity * this.width);
    this.ranks = resized(this.ranks, capacity);
    this.spent = resized(this.spent, capacity);
  }

  private isWorthKeeping(size: number, spent: number): boolean {
    const last = this.length - 1;
    return last < 0 || size !== this.sizeAt(last) || spent >= this.spent[last] + this.gap;
  }

  /** Drops about half of the checkpoints, by widening the gap between them. */
  private thin(spent: number): void {
    const { length, width } = this;
    this.gap = Math.max(2 * this.gap, (2 * spent) / this.most);
    this.length = 0;
    for (let place = 0; place < length; place++) {
      if (!this.isWorthKeeping(this.sizeAt(place), this.spent[place])) continue;
      this.rows.copyWithin(this.length * width, place * width, (place + 1) * width);
      this.ranks[this.length] = this.ranks[place];
      this.spent[this.length++] = this.spent[place];
    }
    // The first tuple of each size stays, however little room there is.
    this.most = Math.max(this.most, 1.5 * this.length + 2);
  }
}
