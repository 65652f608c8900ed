import { reverseSource } from "./combinators/reverse.js";
import { Shuffle } from "./combinators/shuffle.js";
import { Slice } from "./combinators/slice.js";
import { badInput, quoted } from "./errors.js";
import { maxBig } from "./math/bigint.js";
import { knownOptions, type Rank, requireWhole, wholeRank } from "./options.js";
import { freshTuple, TupleIterator } from "./reading/iterators.js";
import { rankOfRecord } from "./reading/records.js";
import { sample } from "./reading/sample.js";
import { streamRows } from "./reading/stream.js";
import { clampSpan, shardSpan } from "./reading/walk.js";
import { lowestRank, type Source } from "./source.js";
import { isPlainObject } from "./values.js";
import { finish } from "./work.js";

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

/** A finite, ordered, immutable set of tuples, ranked from 0, that is never held in memory. */
export class Space<Tuple> implements Iterable<Tuple> {
  readonly #source: Source;

  private constructor(source: Source) {
    this.#source = source;
    this.count = source.count;
    this.columns = source.shape.columns;
  }

  /** @internal */
  static of<Tuple>(source: Source): Space<Tuple> {
    return new Space(source);
  }

  /** @internal */
  static sourceOf(space: Space<unknown>): Source {
    return space.#source;
  }

  /** How many tuples there are, exactly. */
  readonly count: bigint;
  /** The name of each position, where all have one. */
  readonly columns: readonly string[] | null;

  /** Undefined past the end. */
  at(rank: Rank): Tuple | undefined {
    const place = wholeRank(rank, ["rank"]);
    return place < this.count ? (freshTuple(finish(this.#source.open(place))) as Tuple) : undefined;
  }

  /** The lowest rank that holds this tuple; undefined if none does. */
  rankOf(tuple: Readonly<Tuple>): bigint | undefined {
    const source = this.#source;
    if (Array.isArray(tuple)) return finish(lowestRank(source, tuple)) ?? undefined;
    if (!isPlainObject(tuple)) throw badInput(`expected a tuple, found ${quoted(tuple)}`, ["tuple"]);
    return finish(rankOfRecord(source, tuple)) ?? undefined;
  }

  /** A fresh tuple each time. */
  [Symbol.iterator](): IterableIterator<Tuple> {
    return new TupleIterator(this.#source, false) as IterableIterator<Tuple>;
  }

  /** Faster, by reusing arrays: each tuple is valid until the next, and must not be changed. */
  borrow(): IterableIterator<Readonly<Tuple>> {
    return new TupleIterator(this.#source, true) as IterableIterator<Tuple>;
  }

  /** Reads only as fast as it is consumed, and lets other tasks run. */
  stream(options?: StreamOptions): AsyncIterableIterator<Tuple> {
    const {
      from = 0,
      limit,
      perSecond,
      signal,
    } = knownOptions(options, ["from", "limit", "perSecond", "signal"]);
    if (signal !== undefined && typeof signal.addEventListener !== "function")
      throw badInput(`expected an AbortSignal, found ${quoted(signal)}`, ["signal"]);
    const span = clampSpan(this.count, wholeRank(from, ["from"]), optionalRank(limit, "limit"));
    return streamRows(
      this.#source,
      { span, size: STREAM_CHUNK, eager: true, perSecond, signal },
      freshTuple,
    ) as AsyncIterableIterator<Tuple>;
  }

  /** The ranks from `start` up to but not including `end`, as for an array; or a `{ from, limit }`. */
  slice(range: RankRange): Space<Tuple>;
  slice(start?: Rank, end?: Rank): Space<Tuple>;
  slice(start: Rank | RankRange = 0, end?: Rank): Space<Tuple> {
    if (typeof start === "object" && start !== null) {
      const { from = 0, limit } = knownOptions(start, ["from", "limit"], "range");
      return new Space(new Slice(this.#source, wholeRank(from, ["from"]), optionalRank(limit, "limit")));
    }
    const from = wholeRank(start, ["start"]);
    return this.slice({ from, limit: maxBig(0n, (optionalRank(end, "end") ?? this.count) - from) });
  }

  /** Part `index` (from 0) of `count` near-equal parts; laid end to end they are the whole. */
  shard(index: Rank, count: Rank): Space<Tuple> {
    const [part, parts] = [wholeRank(index, ["index"]), wholeRank(count, ["count"])];
    if (part >= parts)
      throw badInput(`shards are numbered from 0, so ${part} is not one of ${parts}`, ["index"]);
    return this.slice(shardSpan(this.count, part, parts));
  }

  reverse(): Space<Tuple> {
    return new Space(reverseSource(this.#source));
  }

  /** Every tuple once, in an order fixed by the seed. The number 7 and the string "7" are the same seed. */
  shuffle(seed: string | number): Space<Tuple> {
    return new Space(new Shuffle(this.#source, seedText(seed)));
  }

  /** The first `size` tuples of the shuffle with this seed. */
  sample(size: number, seed: string | number): Tuple[] {
    return finish(sample(this.#source, requireWhole(size, "size"), seedText(seed), freshTuple)) as Tuple[];
  }
}

function optionalRank(value: Rank | undefined, name: string): bigint | undefined {
  return value === undefined ? undefined : wholeRank(value, [name]);
}

function seedText(seed: string | number): string {
  if (typeof seed === "string" || typeof seed === "number") return String(seed);
  throw badInput(`expected a string or a number, found ${quoted(seed)}`, ["seed"]);
}
