// The tuples of a search, as a list and as the events of a stream.

import { mapped } from "../../core/engines/tree/finds.js";
import type { Work } from "../../core/ground/work.js";
import { searchOf } from "../../core/questions/search/index.js";
import { FindsReader } from "../../core/questions/search/reader.js";
import { type ChunkReader, pacedChunks } from "../../core/spaces/reading/stream.js";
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
/** A stream without room for its tables holds about 256 KiB of results in their place. */
const VALUES_AHEAD = 32_768;
const VALUES_PER_ROW = 12;

interface SearchArguments extends SearchOrder {
  readonly of: unknown;
  readonly from?: Maybe<RankArgument>;
}

/** Told of the memory that the space keeps, of what the search's tables and tuples hold in all, and of each skipped result. */
interface Watchers {
  readonly onKeep?: (more: number) => void;
  readonly onHold?: (bytes: number) => void;
  readonly onSkip?: (skipped: number) => void;
}

interface Search {
  readonly from: number;
  /** Runs the search from its start, and gives the results from that index on. */
  open(from: number, watchers?: Watchers): Work<FindsReader<FoundRow>>;
}

function* prepared({ limits, service }: Operation, args: SearchArguments, limit?: bigint): Work<Search> {
  const from = rankArgument(args.from ?? 0, "from", limits);
  const question = yield* questionOf(args, limit, limits, from);
  let id: string | undefined;
  const space = {
    *id(): Work<string> {
      id ??= yield* idOfSpec(args.of, limits);
      return id;
    },
  };
  return {
    from: Number(from),
    *open(from, { onKeep, onHold, onSkip } = {}) {
      const { subspaces } = yield* openSearch(args.of, ["of"], limits, { cache: service.cache, onKeep });
      const finds = yield* searchOf(subspaces, question, { maxStates: limits.maxStates, onHold });
      let index = 0;
      const rows = mapped(finds, ({ values, layout, score }) => ({
        space,
        values,
        layout,
        score,
        index: index++,
      }));
      return new FindsReader(rows, question.wanted, from, onSkip);
    },
  };
}

export function* listSearch(
  operation: Operation,
  args: SearchArguments & { readonly first?: Maybe<number> },
): Work<FoundRow[]> {
  const what = "tuples in a search";
  const first = sizeArgument(args.first ?? DEFAULT_FOUND, "first", { least: 0, what }, operation.limits);
  const search = yield* prepared(operation, args, BigInt(first));
  const reader = yield* search.open(search.from);
  const found = yield* readAll(operation, () => reader.read(FOUND_AT_ONCE));
  operation.tuples += found.length;
  return found;
}

/**
 * A stream keeps its tables between events, perhaps for ever, so nobody can wait for that memory. When the
 * server has no room for them, the stream lets them go, and searches again in its turn, skipping what it has found.
 */
class SearchStream implements ChunkReader<FoundRow> {
  private hasEnded = false;
  private reader: FindsReader<FoundRow> | undefined;
  private found = 0;
  private readonly unsent: FoundRow[] = [];
  private tableBytes = 0;
  private leasedBytes = 0;

  constructor(
    private readonly operation: Operation,
    private readonly search: Search,
  ) {}

  get isDone(): boolean {
    return this.hasEnded && this.unsent.length === 0;
  }

  get nextRank(): bigint {
    return BigInt(this.search.from + this.found - this.unsent.length);
  }

  /** Refuses a bad spec before the stream begins. */
  *start(): Work<void> {
    yield* this.open();
    if (!this.keepTables()) this.dropTables();
  }

  *read(most: number): Work<FoundRow[]> {
    if (this.unsent.length === 0) yield* this.operation.workspace.counting(() => this.findMore(most));
    return this.unsent.splice(0, most);
  }

  private *open(): Work<FindsReader<FoundRow>> {
    const { operation } = this;
    let [kept, held] = [0, 0];
    this.reader = yield* this.search.open(this.search.from + this.found, {
      onKeep: (more) => {
        kept += more;
        this.tableBytes = kept + held;
      },
      onHold: (bytes) => {
        held = bytes;
        this.tableBytes = kept + held;
      },
      // Each result that is skipped had its own allowance when it was sent, so a slow stream can be resumed.
      onSkip: (skipped) => {
        if (skipped <= operation.limits.maxPageSize || this.found > 0) operation.renewAllowance();
      },
    });
    return this.reader;
  }

  private *findMore(most: number): Work<void> {
    let isKept = false;
    try {
      const reader = this.reader ?? (yield* this.open());
      yield* this.take(reader, most);
      isKept = !reader.isDone && this.keepTables();
      if (isKept) return;
      // Finding twice as many each time keeps the repeated work in proportion, up to what is small enough to hold.
      const length = Math.max(0, ...this.unsent.map(({ values }) => values.length));
      const wanted = Math.min(Math.max(this.found, FOUND_AT_ONCE), VALUES_AHEAD / (length + VALUES_PER_ROW));
      while (this.unsent.length < wanted && !reader.isDone) yield* this.take(reader, FOUND_AT_ONCE);
      this.hasEnded = reader.isDone;
    } catch (error) {
      // The results before a failure are sent, and the next search then fails in the same place.
      if (this.unsent.length === 0) throw error;
    } finally {
      if (!isKept) this.dropTables();
    }
  }

  private *take(reader: FindsReader<FoundRow>, most: number): Work<void> {
    const rows = yield* reader.read(most);
    this.unsent.push(...rows);
    this.found += rows.length;
    this.operation.renewAllowance();
  }

  private keepTables(): boolean {
    const { lease } = this.operation;
    const more = this.tableBytes - this.leasedBytes;
    if (more <= 0) lease.shrink(-more);
    else if (lease.hasRoom(more)) lease.grow(more);
    else return false;
    this.leasedBytes = this.tableBytes;
    return true;
  }

  private dropTables(): void {
    this.operation.lease.shrink(this.leasedBytes);
    [this.reader, this.leasedBytes] = [undefined, 0];
  }
}

export function* streamSearch(
  operation: Operation,
  args: SearchArguments & { readonly limit?: Maybe<RankArgument>; readonly perSecond?: Maybe<number> },
): Work<EventStream<FoundRow>> {
  const limit = args.limit == null ? undefined : rankArgument(args.limit, "limit", operation.limits);
  const stream = new SearchStream(operation, yield* prepared(operation, args, limit));
  yield* stream.start();
  const chunks = pacedChunks(stream, {
    size: FOUND_AT_ONCE,
    eager: true,
    perSecond: args.perSecond ?? undefined,
    signal: operation.signal,
    run: (read, signal) => operation.run(read, signal),
  });
  return new EventStream(operation, chunks, ({ rows }) => ({
    events: rows as FoundRow[],
    tuplesPerEvent: 1,
  }));
}
