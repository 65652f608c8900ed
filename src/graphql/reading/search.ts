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
import { readAll } from "../runtime/task.js";
import type { FoundRow } from "../types/found-tuple.js";
import { type Maybe, type RankArgument, rankArgument, sizeArgument } from "./arguments.js";
import { EventStream } from "./streams.js";

export const DEFAULT_FOUND = 10;
const FOUND_AT_ONCE = 16;

interface SearchArguments extends SearchOrder {
  readonly of: unknown;
  readonly from?: Maybe<RankArgument>;
}

/** Told of the memory that the space keeps, and of what the search's tables and tuples hold in all. */
interface Watchers {
  readonly onKeep?: (more: number) => void;
  readonly onHold?: (bytes: number) => void;
  readonly onSkip?: (skipped: number) => void;
}

function* start(
  operation: Operation,
  args: SearchArguments,
  limit: bigint | undefined,
  { onKeep, onHold, onSkip }: Watchers = {},
): Work<FindsReader<FoundRow>> {
  const { limits, service } = operation;
  const from = rankArgument(args.from ?? 0, "from", limits);
  const question = yield* questionOf(args, limit, limits, from);
  const { subspaces } = yield* openSearch(args.of, ["of"], limits, { cache: service.cache, onKeep });
  const finds = yield* searchOf(subspaces, question, { maxStates: limits.maxStates, onHold });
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

export function* listSearch(
  operation: Operation,
  args: SearchArguments & { readonly first?: Maybe<number> },
): Work<FoundRow[]> {
  const what = "tuples in a search";
  const first = sizeArgument(args.first ?? DEFAULT_FOUND, "first", { least: 0, what }, operation.limits);
  const reader = yield* start(operation, args, BigInt(first));
  const found = yield* readAll(operation, () => reader.read(FOUND_AT_ONCE));
  operation.tuples += found.length;
  return found;
}

/** A stream keeps its tables between events, perhaps for ever. Nobody can wait for that, so they may be refused. */
function streamWatchers(operation: Operation): Watchers {
  const { lease, limits } = operation;
  let held = 0;
  return {
    onKeep: (more) => lease.grow(more),
    onHold(bytes) {
      if (bytes > held) lease.grow(bytes - held);
      else lease.shrink(held - bytes);
      held = bytes;
    },
    // Each result that is skipped had its own allowance when it was sent, so a slow stream can be resumed.
    onSkip(skipped) {
      if (skipped <= limits.maxPageSize) operation.renewAllowance();
    },
  };
}

export function* streamSearch(
  operation: Operation,
  args: SearchArguments & { readonly limit?: Maybe<RankArgument>; readonly perSecond?: Maybe<number> },
): Work<EventStream<FoundRow>> {
  const { limits, signal, runRead } = operation;
  const limit = args.limit == null ? undefined : rankArgument(args.limit, "limit", limits);
  const reader = yield* start(operation, args, limit, streamWatchers(operation));
  const pace = {
    size: FOUND_AT_ONCE,
    eager: true,
    perSecond: args.perSecond ?? undefined,
    signal,
    run: runRead,
  };
  return new EventStream(operation, pacedChunks(reader, pace), ({ rows }) => ({
    events: rows as FoundRow[],
    tuplesPerEvent: 1,
  }));
}
