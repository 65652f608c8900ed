// What a space shares with the result of its `map`: a count, and values by rank.

import {
  checkSignal,
  knownOptions,
  type Rank,
  requireWhole,
  seedText,
  signedRank,
  wholeRank,
} from "../../ground/arguments.js";
import { badInput } from "../../ground/errors.js";
import { maxBig } from "../../ground/math/bigint.js";
import { finish } from "../../ground/work.js";
import { Numbered, type NumberedTuple } from "../combinators/numbered.js";
import { reverseSource } from "../combinators/reverse.js";
import { Shuffle } from "../combinators/shuffle.js";
import { Slice } from "../combinators/slice.js";
import type { Source } from "../source.js";
import { Filtered, requireCallback } from "./filtered.js";
import { freshTuple, TupleIterator } from "./iterators.js";
import { INSPECT, type Inspect, type InspectOptions, preview } from "./preview.js";
import { pacedRows, walkReader } from "./stream.js";
import { toArray } from "./to-array.js";
import { clampSpan, shardSpan } from "./walk.js";

export interface RankRange {
  /** The first rank: 0 by default. */
  readonly from?: Rank;
  /** The most tuples: all by default. */
  readonly limit?: Rank;
}

export interface StreamOptions extends RankRange {
  /** At most this many tuples a second. */
  readonly perSecond?: number;
  /** Aborting it makes the stream throw its reason. */
  readonly signal?: AbortSignal;
}

const STREAM_CHUNK = 256;

/** Finite, ordered values, ranked from 0, that are made as they are read. */
export class Sequence<Item> implements Iterable<Item> {
  readonly #source: Source;
  /** Turns a tuple of the source into a value; null where the tuple is the value. */
  readonly #convert: ((tuple: unknown) => unknown) | null;
  /** How many there are, exactly. */
  readonly count: bigint;

  /** @internal */
  protected constructor(source: Source, convert: ((tuple: unknown) => unknown) | null) {
    this.#source = source;
    this.#convert = convert;
    this.count = source.count;
  }

  /** @internal */
  protected over(source: Source): this {
    return new Sequence(source, this.#convert) as this;
  }

  #itemOf(tuple: unknown): Item {
    return (this.#convert ? this.#convert(tuple) : tuple) as Item;
  }

  /** A negative rank counts from the end, as for an array. Undefined past either end. */
  at(rank: Rank): Item | undefined {
    const given = signedRank(rank, ["rank"]);
    const place = given < 0n ? this.count + given : given;
    if (place < 0n || place >= this.count) return undefined;
    return this.#itemOf(freshTuple(finish(this.#source.open(place))));
  }

  /** A fresh tuple each time. */
  [Symbol.iterator](): IterableIterator<Item> {
    const tuples = new TupleIterator(this.#source, false);
    return (this.#convert ? converted(tuples, this.#convert) : tuples) as IterableIterator<Item>;
  }

  /** Reads only as fast as it is consumed, and lets other tasks run. */
  stream(options?: StreamOptions): AsyncIterableIterator<Item> {
    const {
      from = 0,
      limit,
      perSecond,
      signal,
    } = knownOptions(options, ["from", "limit", "perSecond", "signal"]);
    checkSignal(signal);
    const span = clampSpan(this.count, wholeRank(from, ["from"]), optionalRank(limit, "limit"));
    const reader = walkReader(this.#source, span, (cursor) => this.#itemOf(freshTuple(cursor)));
    return pacedRows(reader, { size: STREAM_CHUNK, eager: true, perSecond, signal });
  }

  /** The ranks from `start` up to but not including `end`, as for an array; or a `{ from, limit }`. */
  slice(range: RankRange): this;
  slice(start?: Rank, end?: Rank): this;
  slice(start: Rank | RankRange = 0, end: Rank = this.count): this {
    if (typeof start === "object" && start !== null) {
      const { from = 0, limit } = knownOptions(start, ["from", "limit"], "range");
      return this.over(new Slice(this.#source, wholeRank(from, ["from"]), optionalRank(limit, "limit")));
    }
    const from = this.#boundOf(start, "start");
    return this.slice({ from, limit: maxBig(0n, this.#boundOf(end, "end") - from) });
  }

  #boundOf(rank: Rank, name: string): bigint {
    if (rank === Number.POSITIVE_INFINITY) return this.count;
    const given = signedRank(rank, [name]);
    return given < 0n ? maxBig(0n, this.count + given) : given;
  }

  /** The first `limit`, or all if there are fewer. */
  take(limit: Rank): this {
    return limit === Number.POSITIVE_INFINITY ? this : this.slice(0, wholeRank(limit, ["limit"]));
  }

  /** Part `index` (from 0) of `count` near-equal parts; laid end to end they are the whole. */
  shard(index: Rank, count: Rank): this {
    const [part, parts] = [wholeRank(index, ["index"]), wholeRank(count, ["count"])];
    if (part >= parts)
      throw badInput(`shards are numbered from 0, so ${part} is not one of ${parts}`, ["index"]);
    return this.slice(shardSpan(this.count, part, parts));
  }

  reverse(): this {
    return this.over(reverseSource(this.#source));
  }

  /** Each once, in an order fixed by the seed (7 and "7" are the same), or without one in a new order. */
  shuffle(seed?: string | number): this {
    return this.over(new Shuffle(this.#source, seedOrRandom(seed)));
  }

  /** The first `size` of the shuffle with this seed; without one, a new sample each time. */
  sample(size: number, seed?: string | number): Item[] {
    const length = Math.min(requireWhole(size, "size"), Number(this.count));
    const shuffle = new Shuffle(this.#source, seedOrRandom(seed));
    if (shuffle.indexed()) return [...this.over(shuffle).take(length)];
    // Iteration would begin each slow seek twice, since a step drops one that takes long.
    const nextRank = shuffle.originalRanks(0n);
    return Array.from({ length }, () => this.at(nextRank()) as Item);
  }

  /** Lazy: `callback` runs each time that a value is read. `index` is the rank, rounded past 2^53. */
  map<Result>(callback: (item: Item, index: number) => Result): Sequence<Result> {
    requireCallback(callback);
    return new Sequence(new Numbered(this.#source), (numbered) => {
      const [tuple, index] = numbered as NumberedTuple;
      return callback(this.#itemOf(tuple), index);
    });
  }

  /** Lazy, and tests each in turn, so the result has no `count` or `at`. A rule in `where` keeps them. */
  filter<Kept extends Item>(callback: (item: Item, index: number) => item is Kept): Filtered<Kept>;
  filter(callback: (item: Item, index: number) => unknown): Filtered<Item>;
  filter(callback: (item: Item, index: number) => unknown): Filtered<Item> {
    return Filtered.of(this).filter(callback);
  }

  /** Throws LIMIT_EXCEEDED where the array would not fit in memory. */
  toArray(): Item[] {
    return toArray(this, this.count);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return preview(this.#convert ? "Sequence" : "Space", this, depth, options, inspect);
  }
}

function* converted(tuples: Iterable<unknown>, convert: (tuple: unknown) => unknown): Generator<unknown> {
  for (const tuple of tuples) yield convert(tuple);
}

function optionalRank(value: Rank | undefined, name: string): bigint | undefined {
  return value === undefined ? undefined : wholeRank(value, [name]);
}

function seedOrRandom(seed: string | number | undefined): string {
  return seed === undefined ? `${Math.random()} ${Math.random()}` : seedText(seed);
}
