// The tuples of a search, as a list and as the events of a stream.

import type { Work } from "../../core/ground/work.js";
import { type Answer, searchOf } from "../../core/questions/search/index.js";
import { FindsReader } from "../../core/questions/search/reader.js";
import { pacedChunks } from "../../core/spaces/reading/stream.js";
import { questionOf, type SearchOrder } from "../../spec/question.js";
import { openSearch } from "../../spec/search.js";
import type { Operation } from "../runtime/operation.js";
import type { ReadMore } from "../runtime/task.js";
import { type Maybe, type RankArgument, rankArgument, sizeArgument } from "./arguments.js";
import { EventStream } from "./streams.js";

export const DEFAULT_FOUND = 10;
const FOUND_AT_ONCE = 16;

interface SearchArguments extends SearchOrder {
  readonly of: unknown;
}

/** What a search holds, which it takes from its operation's share of memory. */
class Holding {
  private kept = 0;
  private held = 0;

  constructor(private readonly operation: Operation) {}

  /** Of the space, which stays until the end. */
  readonly keep = (more: number): void => {
    this.operation.lease.grow(more);
    this.kept += more;
  };

  /** Of the search's tables and tuples, in all. */
  readonly hold = (bytes: number): void => {
    const { lease } = this.operation;
    if (bytes > this.held) lease.grow(bytes - this.held);
    else lease.shrink(this.held - bytes);
    this.held = bytes;
  };

  release(): void {
    this.operation.lease.shrink(this.kept + this.held);
    this.kept = this.held = 0;
  }
}

function* start(
  operation: Operation,
  args: SearchArguments,
  limit: bigint | undefined,
  holding: Holding,
): Work<FindsReader<Answer>> {
  const { limits, service } = operation;
  const question = yield* questionOf(args, limit, limits);
  const { parts } = yield* openSearch(args.of, ["of"], limits, {
    cache: service.cache,
    onKeep: holding.keep,
  });
  return new FindsReader(
    yield* searchOf(parts, question, { maxStates: limits.maxStates, onHold: holding.hold }),
    question.wanted,
  );
}

export function readSearch(
  operation: Operation,
  args: SearchArguments & { readonly first?: Maybe<number> },
): ReadMore<Answer> {
  const first = sizeArgument(
    args.first ?? DEFAULT_FOUND,
    "first",
    { least: 0, what: "tuples in a search" },
    operation.limits,
  );
  const holding = new Holding(operation);
  let reader: FindsReader<Answer> | null | undefined;
  return function* () {
    let found: Answer[] = [];
    try {
      if (reader === undefined) reader = yield* start(operation, args, BigInt(first), holding);
      found = reader ? yield* reader.read(FOUND_AT_ONCE) : [];
      operation.tuples += found.length;
      return found;
    } finally {
      // The operation may have many more fields to go.
      if (found.length === 0) {
        reader = null;
        holding.release();
      }
    }
  };
}

export function* streamSearch(
  operation: Operation,
  args: SearchArguments & { readonly limit?: Maybe<RankArgument>; readonly perSecond?: Maybe<number> },
): Work<EventStream<Answer>> {
  const { limits, signal, meter } = operation;
  const limit = args.limit == null ? undefined : rankArgument(args.limit, "limit", limits);
  const reader = yield* start(operation, args, limit, new Holding(operation));
  const pace = {
    size: FOUND_AT_ONCE,
    eager: true,
    perSecond: args.perSecond ?? undefined,
    signal,
    onSlice: meter,
  };
  return new EventStream(operation, pacedChunks(reader, pace), ({ rows }) => ({
    events: rows as Answer[],
    tuplesPerEvent: 1,
  }));
}
