// The tuples of a search, as a list and as the events of a stream.

import { mapped } from "../../core/engines/tree/finds.js";
import type { Work } from "../../core/ground/work.js";
import { searchOf } from "../../core/questions/search/index.js";
import { FindsReader } from "../../core/questions/search/reader.js";
import { pacedChunks } from "../../core/spaces/reading/stream.js";
import { idOfSpec } from "../../spec/open.js";
import { questionOf, type SearchOrder } from "../../spec/question.js";
import { openSearch } from "../../spec/search.js";
import type { Operation } from "../runtime/operation.js";
import type { ReadMore } from "../runtime/task.js";
import type { FoundRow } from "../types/found-tuple.js";
import { type Maybe, type RankArgument, rankArgument, sizeArgument } from "./arguments.js";
import { EventStream } from "./streams.js";

export const DEFAULT_FOUND = 10;
const FOUND_AT_ONCE = 16;

interface SearchArguments extends SearchOrder {
  readonly of: unknown;
  readonly from?: Maybe<RankArgument>;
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
  onSkip?: (skipped: number) => void,
): Work<FindsReader<FoundRow>> {
  const { limits, service } = operation;
  const from = rankArgument(args.from ?? 0, "from", limits);
  const question = yield* questionOf(args, limit, limits, from);
  const { parts } = yield* openSearch(args.of, ["of"], limits, {
    cache: service.cache,
    onKeep: holding.keep,
  });
  const finds = yield* searchOf(parts, question, { maxStates: limits.maxStates, onHold: holding.hold });
  const space = uncountedSpace(args.of, operation);
  let index = 0;
  const rows = mapped(finds, ({ values, layout, score }) => ({
    space,
    values,
    layout,
    score,
    index: index++,
  }));
  return new FindsReader(rows, question.wanted, Number(from), onSkip);
}

function uncountedSpace(spec: unknown, { limits }: Operation): FoundRow["space"] {
  let id: string | undefined;
  return {
    *id() {
      id ??= yield* idOfSpec(spec, limits);
      return id;
    },
  };
}

export function readSearch(
  operation: Operation,
  args: SearchArguments & { readonly first?: Maybe<number> },
): ReadMore<FoundRow> {
  const first = sizeArgument(
    args.first ?? DEFAULT_FOUND,
    "first",
    { least: 0, what: "tuples in a search" },
    operation.limits,
  );
  const holding = new Holding(operation);
  let reader: FindsReader<FoundRow> | null | undefined;
  return function* () {
    let found: FoundRow[] = [];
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
): Work<EventStream<FoundRow>> {
  const { limits, signal, meter } = operation;
  const limit = args.limit == null ? undefined : rankArgument(args.limit, "limit", limits);
  // Each result that is skipped had its own allowance when it was sent, so a slow stream can be resumed.
  const onSkip = (skipped: number): void => {
    if (skipped <= limits.maxPageSize) operation.renewAllowance();
  };
  const reader = yield* start(operation, args, limit, new Holding(operation), onSkip);
  const pace = {
    size: FOUND_AT_ONCE,
    eager: true,
    perSecond: args.perSecond ?? undefined,
    signal,
    onSlice: meter,
  };
  return new EventStream(operation, pacedChunks(reader, pace), ({ rows }) => ({
    events: rows as FoundRow[],
    tuplesPerEvent: 1,
  }));
}
