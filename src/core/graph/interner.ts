// Gives each different list of integers a number (hash consing), so that a state that is a list can be
// handled as one number: [3, 1] becomes 0, [2] becomes 1, and [3, 1] is 0 again.
import type { Meter } from "../ground/meter.js";
import { mixed } from "./hash.js";
import { IntList } from "./pages.js";

/** The hash table is split into 2^8 shards, so that growing one of them is never a long step. */
const TABLE_BITS = 8;

export class Interner {
  private readonly words: IntList;
  private readonly starts: IntList;
  /** Each slot is two entries: a hash, and the list's number plus one, so that 0 marks a free slot. */
  private readonly tables: Int32Array[] = new Array(1 << TABLE_BITS).fill(new Int32Array(0));
  private readonly filled = new Int32Array(1 << TABLE_BITS);

  constructor(private readonly meter: Meter) {
    this.words = new IntList(meter);
    this.starts = new IntList(meter);
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  /** Returns the number given to the first `length` words of this list. Numbers count up from 0. */
  numberOf(list: Int32Array, length: number): number {
    let hash = length;
    for (let i = 0; i < length; i++) hash = mixed(hash, list[i]);
    const shard = hash >>> (32 - TABLE_BITS);
    if (3 * this.filled[shard] >= this.tables[shard].length) this.grow(shard);
    const table = this.tables[shard];
    const mask = table.length - 2;
    let slot = (hash << 1) & mask;
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (table[slot] === hash && this.holds(table[slot + 1] - 1, list, length)) return table[slot + 1] - 1;
    }
    for (let i = 0; i < length; i++) this.words.push(list[i]);
    this.starts.push(this.words.length);
    this.filled[shard]++;
    table[slot] = hash;
    table[slot + 1] = this.size;
    return this.size - 1;
  }

  /** Copies the list with this number into the array, and returns its length. */
  read(number: number, into: Int32Array): number {
    const start = this.starts.get(number);
    const length = this.starts.get(number + 1) - start;
    for (let i = 0; i < length; i++) into[i] = this.words.get(start + i);
    return length;
  }

  private holds(number: number, list: Int32Array, length: number): boolean {
    const start = this.starts.get(number);
    if (this.starts.get(number + 1) - start !== length) return false;
    for (let i = 0; i < length; i++) if (this.words.get(start + i) !== list[i]) return false;
    return true;
  }

  private grow(shard: number): void {
    const old = this.tables[shard];
    const table = this.meter.ints(Math.max(8, 2 * old.length));
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
      table[slot] = old[from];
      table[slot + 1] = old[from + 1];
    }
    this.tables[shard] = table;
    this.meter.release(old.byteLength);
  }
}
