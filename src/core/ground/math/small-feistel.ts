// The Feistel network of keyed-bijection.ts in doubles, for consecutive ranks below 2^52. A rank's rounds are
// one long chain of steps, so ranks walk in batches and without branches, and a processor overlaps their chains.
import { Mixer } from "./mixer.js";

/** The widest half whose results are tabulated: 1.3 MB for all rounds. */
const MOST_TABULATED_BITS = 16;
const LARGEST_BATCH = 256;

/** The ranks of a batch that are still walking: for each, its low half, its high half and its place in the batch. */
const WALKERS = new Int32Array(3 * LARGEST_BATCH);

export class SmallFeistel {
  private readonly mixer = new Mixer();
  private asked = 0;
  /**
   * A round depends on half of a rank only, and halves have few values: 2,048 for the orders of ten items.
   * So once that many ranks have been asked for, the rounds' results are tabulated, some with each batch.
   */
  private table: Uint16Array | null = null;
  private tabulated = 0;

  constructor(
    readonly size: number,
    private readonly lowBits: number,
    private readonly highBits: number,
    private readonly roundKeys: readonly Mixer[],
  ) {}

  /** Writes where each of `count` ranks, from `first` on, is sent. */
  fill(first: number, count: number, into: Float64Array): void {
    const walkers = WALKERS;
    const base = 1 << this.lowBits;
    const lastHigh = ((this.size - 1) / base) | 0;
    const lastLow = (this.size - 1 - lastHigh * base) | 0;
    const table = this.tableAfter(count);
    for (let i = 0; i < count; i++) {
      const high = ((first + i) / base) | 0;
      walkers[3 * i] = first + i - high * base;
      walkers[3 * i + 1] = high;
      walkers[3 * i + 2] = i;
    }
    for (let end = 3 * count; end > 0; ) {
      if (table) this.walkByTable(end, table);
      else this.walk(end);
      let left = 0;
      for (let at = 0; at < end; at += 3) {
        const low = walkers[at];
        const high = walkers[at + 1];
        const place = walkers[at + 2];
        into[place] = high * base + low;
        walkers[left] = low;
        walkers[left + 1] = high;
        walkers[left + 2] = place;
        // It walks on if the last rank minus it is negative.
        left += 3 & ((lastHigh - high + ((lastLow - low) >> 31)) >> 31);
      }
      end = left;
    }
  }

  private walk(end: number): void {
    for (let at = 0; at < end; at += 3) {
      for (let round = 0; round < this.roundKeys.length; round += 2) {
        WALKERS[at] ^= this.scramble(round, WALKERS[at + 1]);
        WALKERS[at + 1] ^= this.scramble(round + 1, WALKERS[at]);
      }
    }
  }

  private walkByTable(end: number, table: Uint16Array): void {
    const walkers = WALKERS;
    const row = 1 << this.highBits;
    for (let start = 0; start < table.length; start += 2 * row) {
      for (let at = 0; at < end; at += 3) {
        const high = walkers[at + 1];
        const low = walkers[at] ^ table[start | high];
        walkers[at] = low;
        walkers[at + 1] = high ^ table[start | row | low];
      }
    }
  }

  private scramble(round: number, half: number): number {
    const { mixer } = this;
    mixer.copy(this.roundKeys[round]);
    mixer.absorb(half);
    return mixer.next() & ((1 << (round & 1 ? this.highBits : this.lowBits)) - 1);
  }

  /** Null until it is complete. */
  private tableAfter(count: number): Uint16Array | null {
    const { highBits, roundKeys } = this;
    this.asked += count;
    if (highBits > MOST_TABULATED_BITS || this.asked < 1 << highBits) return null;
    this.table ??= new Uint16Array(roundKeys.length << highBits);
    const end = Math.min(this.table.length, this.tabulated + 2 * roundKeys.length * count);
    for (let place = this.tabulated; place < end; place++)
      this.table[place] = this.scramble(place >> highBits, place & ((1 << highBits) - 1));
    this.tabulated = end;
    return end === this.table.length ? this.table : null;
  }
}

/** Its batches start small, so that a single seek pays for a single rank. */
export class FeistelReader {
  private batch = new Float64Array(1);
  private length = 0;
  private place = 0;

  constructor(
    private readonly network: SmallFeistel,
    private rank: number,
  ) {}

  next(): number {
    if (this.place === this.length) {
      this.length = Math.min(2 * this.length || 1, LARGEST_BATCH, this.network.size - this.rank);
      if (this.batch.length < this.length) this.batch = new Float64Array(this.length);
      this.network.fill(this.rank, this.length, this.batch);
      this.rank += this.length;
      this.place = 0;
    }
    return this.batch[this.place++];
  }
}
