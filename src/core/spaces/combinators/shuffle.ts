// Every tuple once, in an order fixed by a seed. Each step is a seek in the space beneath, made in
// doubles where its ranks fit and its family can, and otherwise in bigints.

import { costOf } from "../../ground/math/bigint.js";
import { type Bijection, keyedBijection } from "../../ground/math/keyed-bijection.js";
import { keyOf } from "../../ground/values.js";
import { attempt, due, type Work } from "../../ground/work.js";
import { MOST_SMALL_RANKS } from "../family.js";
import { IndexedSource } from "../indexed-source.js";
import { MAX_SEARCH_STEPS, searchTooLong } from "../rank-search.js";
import { type Cursor, DONE, lowestRank, REOPEN, type Shape, type Source } from "../source.js";
import { RelayCursor } from "./relay-cursor.js";
import { ShuffledFamily } from "./shuffled-family.js";

/** A seek in doubles cannot pause, so it is kept to short tuples. */
const LONGEST_IN_DOUBLES = 256;

export class Shuffle implements Source {
  readonly count: bigint;
  readonly shape: Shape;
  private readonly order: Bijection;
  /** What finding one original rank costs, in the units of `due`. */
  readonly cost: number;
  private inDoubles: IndexedSource | null | undefined;

  constructor(
    readonly unshuffled: Source,
    readonly seed: string,
  ) {
    this.count = unshuffled.count;
    this.shape = { ...unshuffled.shape, stepsCheaply: false };
    this.order = keyedBijection(this.count, seed);
    this.cost = 40 * costOf(this.count);
  }

  /** The rank here of the tuple at this one in the space beneath. */
  shuffledRank(original: bigint): bigint {
    return this.order.backward(original);
  }

  /** Gives the rank, in the space beneath, of the tuple at `first`, then of each one after it. */
  originalRanks(first: bigint): () => bigint {
    let rank = first;
    if (this.count > MOST_SMALL_RANKS) return () => this.order.forward(rank++);
    const reader = this.order.inDoubles(Number(first));
    return () => BigInt(reader.next());
  }

  indexed(): IndexedSource | null {
    if (this.inDoubles !== undefined) return this.inDoubles;
    const { count, shape } = this;
    const fits = count > 0n && count <= MOST_SMALL_RANKS && shape.maxLength <= LONGEST_IN_DOUBLES;
    const source = fits ? indexedOf(this.unshuffled) : null;
    const unrank = source?.family.unranker?.();
    this.inDoubles =
      source && unrank
        ? source.inOrderOf(new ShuffledFamily(source.family, unrank, this.order, source.lists.length))
        : null;
    return this.inDoubles;
  }

  *open(rank: bigint): Work<Cursor> {
    const indexed = this.indexed();
    if (indexed) return yield* indexed.open(rank);
    const nextOriginal = this.originalRanks(rank);
    return new ShuffleCursor(yield* this.openOriginal(nextOriginal()), this, nextOriginal, rank);
  }

  *openOriginal(originalRank: bigint): Work<Cursor> {
    if (due(this.cost)) yield;
    return yield* this.unshuffled.open(originalRank);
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
      if (keyOf((yield* this.openOriginal(this.order.forward(scanned))).values) === key) return scanned;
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
    private readonly nextOriginal: () => bigint,
    private rank: bigint,
  ) {
    super(inner);
  }

  next(): number {
    if (++this.rank === this.shuffle.count) return DONE;
    const opened = attempt(this.shuffle.openOriginal(this.nextOriginal()));
    if (!opened) return REOPEN;
    this.inner = opened;
    return 0;
  }
}

/** The same tuples in the same order as item indexes, which are quicker to read; null if the source has none. */
export function indexedOf(source: Source): IndexedSource | null {
  if (source instanceof Shuffle) return source.indexed();
  return source instanceof IndexedSource ? source : null;
}
