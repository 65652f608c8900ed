import { type Finds, mapped } from "../core/engines/tree/finds.js";
import { checkSignal, knownOptions, type Rank, seedText, wholeRank } from "../core/ground/arguments.js";
import { badInput } from "../core/ground/errors.js";
import type { Value } from "../core/ground/values.js";
import { finish } from "../core/ground/work.js";
import { type Answer, searchOf } from "../core/questions/search/index.js";
import { FindsReader } from "../core/questions/search/reader.js";
import { countedSubspace } from "../core/questions/search/subspace.js";
import { Sequence } from "../core/spaces/reading/sequence.js";
import { Space } from "../core/spaces/reading/space.js";
import { pacedRows } from "../core/spaces/reading/stream.js";
import { tupleOf } from "../core/spaces/source.js";
import { limitsOf, type SpecLimits } from "../spec/limits.js";
import { questionOf } from "../spec/question.js";
import { openSearch } from "../spec/search.js";
import type { Spec } from "../spec/types.js";

/** Without `maximize`, `minimize` or `seed`, tuples come in the space's order. */
export interface SearchOptions {
  /** A numeric expression, as in a check: the highest first, with ties in the space's order. */
  readonly maximize?: string;
  /** The lowest first. */
  readonly minimize?: string;
  /** In a random order that the seed fixes, within one release. */
  readonly seed?: string | number;
  /** In a product or a selection: skips each tuple that shares more values than this with one given before it. */
  readonly maxShared?: number;
  /** Likewise skips each tuple that holds a value which this many given tuples hold. */
  readonly maxUses?: number;
  /** Leaves out this many of the first results. They are still searched for, and do not count towards `limit`. */
  readonly from?: Rank;
  /** The most tuples: all by default. */
  readonly limit?: Rank;
  /** In place of the defaults, which are the server's. `maxStates` bounds the memory, and the work for each tuple. */
  readonly limits?: Partial<SpecLimits>;
  /** Aborting it makes a `for await` loop throw its reason. */
  readonly signal?: AbortSignal;
}

export interface Found<Tuple> {
  readonly tuple: Tuple;
  /** With `maximize` or `minimize`: an exact decimal, or 20 significant digits if it has no end. */
  readonly score?: string;
}

/** Each loop searches afresh, and only as far as it reads. `for await` lets other tasks run meanwhile. */
export interface Search<Tuple> extends Iterable<Found<Tuple>>, AsyncIterable<Found<Tuple>> {}

const OPTIONS = [
  "maximize",
  "minimize",
  "seed",
  "maxShared",
  "maxUses",
  "from",
  "limit",
  "limits",
  "signal",
] as const;
const STREAM_CHUNK = 256;

/** The best tuples, random ones, or the first. A spec is not counted, so it may be too complex to be a space. */
export function search<Tuple>(space: Space<Tuple>, options?: SearchOptions): Search<Tuple>;
export function search(spec: Spec, options?: SearchOptions): Search<Value[]>;
export function search(of: Space<unknown> | Spec, options?: SearchOptions): Search<unknown> {
  const {
    seed: givenSeed,
    from = 0,
    limit,
    signal,
    limits: ownLimits,
    ...order
  } = knownOptions(options, OPTIONS);
  const seed = givenSeed === undefined ? undefined : seedText(givenSeed);
  checkSignal(signal);
  if (of instanceof Sequence && !(of instanceof Space))
    throw badInput("search needs a space or a spec, so call it before map()");
  const limits = limitsOf(ownLimits);
  const most =
    limit === undefined || limit === Number.POSITIVE_INFINITY ? undefined : wholeRank(limit, ["limit"]);
  const skipped = wholeRank(from, ["from"]);
  const question = finish(questionOf({ ...order, seed }, most, limits, skipped));
  const subspaces =
    of instanceof Space
      ? [countedSubspace(Space.sourceOf(of))]
      : finish(openSearch(of, [], limits)).subspaces;
  // The first is opened now, so that a fault in the score is thrown here.
  let unread: Finds<Answer> | null = finish(searchOf(subspaces, question, limits));
  const read = (): FindsReader<Found<unknown>> => {
    const finds = unread ?? finish(searchOf(subspaces, question, limits));
    unread = null;
    return new FindsReader(mapped(finds, foundOf), question.wanted, Number(skipped));
  };
  return {
    *[Symbol.iterator]() {
      for (const reader = read(); !reader.isDone; ) yield* finish(reader.read(1));
    },
    [Symbol.asyncIterator]: () => pacedRows(read(), { size: STREAM_CHUNK, eager: true, signal }),
  };
}

function foundOf({ values, layout, score }: Answer): Found<unknown> {
  const tuple = tupleOf(values, layout);
  return score === undefined ? { tuple } : { tuple, score };
}
