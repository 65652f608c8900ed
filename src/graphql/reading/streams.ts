// The events of the two subscriptions.

import type { Work } from "../../core/ground/work.js";
import { type Chunk, type ChunkOptions, stoppable, streamChunks } from "../../core/spaces/reading/stream.js";
import { clampSpan } from "../../core/spaces/reading/walk.js";
import type { OpenSpace } from "../../spec/open.js";
import { coded } from "../errors.js";
import type { Operation } from "../runtime/operation.js";
import {
  type Maybe,
  type RankArgument,
  rankArgument,
  type StartArguments,
  sizeArgument,
  startRank,
} from "./arguments.js";
import { type Batch, Recorder } from "./batch.js";
import { type Row, rowOf, rowsAtOnce } from "./rows.js";

export const DEFAULT_BATCH_SIZE = 1000;

export interface StreamArguments extends StartArguments {
  readonly of: unknown;
  readonly limit?: Maybe<RankArgument>;
  readonly perSecond?: Maybe<number>;
}

/** Events that are ready together. */
export interface Group<Event> {
  readonly events: Event[];
  readonly tuplesPerEvent: number;
}

/** Any executor can iterate over it; the fast one takes its events a group at a time. */
export class EventStream<Event> implements AsyncIterable<Event> {
  private readonly chunks: AsyncIterableIterator<Chunk<unknown>>;

  constructor(
    private readonly operation: Operation,
    chunks: AsyncIterableIterator<Chunk<unknown>>,
    private readonly groupOf: (chunk: Chunk<unknown>) => Group<Event>,
  ) {
    this.chunks = chunks;
  }

  /** Undefined at the end. */
  async nextGroup(): Promise<Group<Event> | undefined> {
    this.operation.letGo();
    this.operation.renewAllowance();
    const step = await this.chunks.next();
    return step.done ? undefined : this.groupOf(step.value);
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  [Symbol.asyncIterator](): AsyncIterator<Event> {
    return stoppable(undefined, (signal) => {
      signal.addEventListener("abort", () => this.close());
      return this.events();
    });
  }

  private async *events(): AsyncGenerator<Event> {
    try {
      for (let group = await this.nextGroup(); group; group = await this.nextGroup()) yield* group.events;
    } catch (error) {
      throw coded(error);
    }
  }
}

function chunkOptions(
  { limits, signal, runRead }: Operation,
  space: OpenSpace,
  args: StreamArguments,
): Omit<ChunkOptions, "size" | "eager"> {
  const limit = args.limit == null ? undefined : rankArgument(args.limit, "limit", limits);
  const span = clampSpan(space.source.count, startRank(space, args, limits), limit);
  return { span, perSecond: args.perSecond ?? undefined, signal, run: runRead };
}

export function* streamTuples(operation: Operation, args: StreamArguments): Work<EventStream<Row>> {
  const space = yield* operation.open(args.of, ["of"]);
  const options = { ...chunkOptions(operation, space, args), size: rowsAtOnce(space.source), eager: true };
  let rank = options.span.from;
  const chunks = streamChunks(space.source, options, (cursor) => rowOf(space, rank++, cursor));
  return new EventStream(operation, chunks, ({ rows }) => ({ events: rows as Row[], tuplesPerEvent: 1 }));
}

export function* streamBatches(
  operation: Operation,
  args: StreamArguments & { readonly size?: Maybe<number> },
): Work<EventStream<Batch>> {
  const what = "tuples in a batch";
  const size = sizeArgument(args.size ?? DEFAULT_BATCH_SIZE, "size", { least: 1, what }, operation.limits);
  const space = yield* operation.open(args.of, ["of"]);
  const options = { ...chunkOptions(operation, space, args), size, eager: false };
  const recorder = new Recorder(operation, space);
  const chunks = streamChunks(space.source, options, recorder.take);
  return new EventStream(operation, chunks, ({ from, rows }) => ({
    events: [recorder.endBatch(from, rows.length)],
    tuplesPerEvent: rows.length,
  }));
}
