// Every tuple once, in an order fixed by a seed. Each step is a seek in the space beneath.
import { costOf } from "../math/bigint.js";
import { type Bijection, keyedBijection } from "../math/keyed-bijection.js";
import { type Cursor, DONE, lowestRank, REOPEN, type Shape, type Source } from "../source.js";
import { keyOf } from "../values.js";
import { attempt, due, type Work } from "../work.js";
import { RelayCursor } from "./relay-cursor.js";
import { MAX_SEARCH_STEPS, searchTooLong } from "./search-limit.js";

export class Shuffle implements Source {
  readonly count: bigint;
  readonly shape: Shape;
  private readonly order: Bijection;
  /** Of one `originalRank`. */
  readonly cost: number;

  constructor(
    private readonly unshuffled: Source,
    seed: string,
  ) {
    this.count = unshuffled.count;
    this.shape = { ...unshuffled.shape, stepsCheaply: false };
    this.order = keyedBijection(this.count, seed);
    this.cost = 40 * costOf(this.count);
  }

  /** The rank, in the space beneath, of the tuple at this one. */
  originalRank(rank: bigint): bigint {
    return this.order.forward(rank);
  }

  *open(rank: bigint): Work<Cursor> {
    return new ShuffleCursor(yield* this.openOriginal(rank), this, rank);
  }

  *openOriginal(rank: bigint): Work<Cursor> {
    if (due(this.cost)) yield;
    return yield* this.unshuffled.open(this.originalRank(rank));
  }

  /**
   * Equal tuples land anywhere, so two searches race: one through all their occurrences, which is
   * short if they are few, and one along the shuffle, which is short if they are many.
   */
  *find(values: readonly unknown[], from: bigint, backwards: boolean): Work<bigint | null> {
    const direction = backwards ? -1n : 1n;
    const key = keyOf(values);
    let nearest: bigint | null = null;
    let occurrence = yield* lowestRank(this.unshuffled, values);
    for (let scanned = from, steps = 0; occurrence !== null; scanned += direction, steps++) {
      if (scanned < 0n || scanned >= this.count) return null;
      if (steps === MAX_SEARCH_STEPS) throw searchTooLong("a shuffle");
      if (keyOf((yield* this.openOriginal(scanned)).values) === key) return scanned;
      const distance = (this.order.backward(occurrence) - from) * direction;
      if (distance >= 0n && (nearest === null || distance < nearest)) nearest = distance;
      occurrence =
        occurrence + 1n < this.count ? yield* this.unshuffled.find(values, occurrence + 1n, false) : null;
    }
    return nearest === null ? null : from + nearest * direction;
  }
}

class ShuffleCursor extends RelayCursor {
  constructor(
    inner: Cursor,
    private readonly shuffle: Shuffle,
    private rank: bigint,
  ) {
    super(inner);
  }

  next(): number {
    if (++this.rank === this.shuffle.count) return DONE;
    const opened = attempt(this.shuffle.openOriginal(this.rank));
    if (!opened) return REOPEN;
    this.inner = opened;
    return 0;
  }
}
