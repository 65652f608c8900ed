// The bar is the threshold of one round of best-first search: a branch whose bound is below it is cut off.
// Each such bound is a miss, and a histogram of the misses tells how far to lower the bar for the next round.

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);
/** Misses are grouped by their distance from the bar, eight buckets to a doubling: the top 12 bits of a float. */
const BUCKETS = 384;

export class Bar {
  /** The highest bound that fell short of the height. */
  highestMiss = Number.NEGATIVE_INFINITY;
  /** The height, or the score to beat if that is higher. Bounds below it are refused. */
  floor: number;
  /** How many bounds were tested, which measures the cost of the round. */
  asked = 0;
  private toBeat = Number.NEGATIVE_INFINITY;
  /** Puts the first miss into the middle bucket. */
  private origin: number | undefined;
  private readonly misses = new Float64Array(BUCKETS);
  private readonly lowestMiss = new Float64Array(BUCKETS).fill(Number.POSITIVE_INFINITY);

  constructor(readonly height: number) {
    this.floor = height;
  }

  /** Called once the shortlist is full: a branch below `toBeat` cannot get onto it, and is no miss. */
  raise(toBeat: number): void {
    if (!(toBeat > this.toBeat)) return;
    this.toBeat = toBeat;
    this.floor = Math.max(this.height, toBeat);
  }

  /** A bound of -Infinity says that no tuple has a score, and NaN that nothing is known. */
  admits(bound: number): boolean {
    this.asked++;
    if (bound < this.toBeat || bound === Number.NEGATIVE_INFINITY) return false;
    if (!(bound < this.height)) return true;
    if (bound > this.highestMiss) this.highestMiss = bound;
    single[0] = this.height - bound;
    this.origin ??= (singleBits[0] >>> 20) - BUCKETS / 2;
    const bucket = Math.max(0, Math.min(BUCKETS - 1, (singleBits[0] >>> 20) - this.origin));
    this.misses[bucket]++;
    if (bound < this.lowestMiss[bucket]) this.lowestMiss[bucket] = bound;
    return false;
  }

  /** A height that about this many of the misses would reach; null if there were fewer. */
  heightFor(wanted: number): number | null {
    for (let bucket = 0, passed = 0; bucket < BUCKETS; bucket++) {
      passed += this.misses[bucket];
      if (passed >= wanted) return this.lowestMiss[bucket];
    }
    return null;
  }

  /** The height that all misses would reach. */
  get lowest(): number {
    return this.lowestMiss.reduce((a, b) => Math.min(a, b));
  }
}
