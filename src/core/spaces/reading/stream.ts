// The pull-based stream behind `Space.stream` and subscriptions. It reads only when asked, lets
// other tasks run, and ends at once on `return` or abort, even in the middle of a wait.
import { badInput, quoted } from "../../ground/errors.js";
import { type CooperateOptions, cooperate, nextTurn, SLICE_MS, sleepUntil } from "../../ground/scheduler.js";
import type { Work } from "../../ground/work.js";
import type { Source } from "../source.js";
import { type Span, type Take, Walk } from "./walk.js";

export interface Chunk<Row> {
  /** The rank of the first row. */
  readonly from: bigint;
  readonly rows: Row[];
}

/** Whatever gives rows in turn, as a walk or a search does. */
export interface ChunkReader<Row> {
  readonly isDone: boolean;
  readonly nextRank: bigint;
  /** `enough` may end the read early, after at least one row. None means that there are no more. */
  read(most: number, enough?: () => boolean): Work<Row[]>;
}

export interface ChunkOptions extends PaceOptions {
  readonly span: Span;
}

export interface PaceOptions extends CooperateOptions {
  /** The most rows in a chunk. */
  readonly size: number;
  /** Whether a chunk may be shorter, so that slow or paced tuples do not wait for one another. */
  readonly eager: boolean;
  readonly perSecond?: number;
  /** Runs each read, in place of `cooperate` with `onSlice`. */
  readonly run?: <T>(read: Work<T>, signal: AbortSignal) => Promise<T>;
}

/** Timers are coarse, so fast paces send this many milliseconds' worth at a time. */
const PACE_GRAIN_MS = 10;

/** Chunks of a span in rank order; none is empty. Aborting `signal` rejects with its reason. */
export function streamChunks<Row>(
  source: Source,
  options: ChunkOptions,
  take: Take<Row>,
): AsyncIterableIterator<Chunk<Row>> {
  return pacedChunks(walkReader(source, options.span, take), options);
}

export function pacedChunks<Row>(
  reader: ChunkReader<Row>,
  options: PaceOptions,
): AsyncIterableIterator<Chunk<Row>> {
  checkPace(options);
  return stoppable(options.signal, (signal) => chunks(reader, { ...options, signal }));
}

/** The same stream, a row at a time. */
export function pacedRows<Row>(reader: ChunkReader<Row>, options: PaceOptions): AsyncIterableIterator<Row> {
  checkPace(options);
  return stoppable(options.signal, async function* (signal) {
    for await (const { rows } of chunks(reader, { ...options, signal })) for (const row of rows) yield row;
  });
}

export function walkReader<Row>(source: Source, span: Span, take: Take<Row>): ChunkReader<Row> {
  const walk = new Walk(source, span);
  return {
    get isDone() {
      return walk.isDone;
    },
    get nextRank() {
      return walk.nextRank;
    },
    read: (most, enough) => walk.read(most, take, enough),
  };
}

function checkPace({ perSecond }: PaceOptions): void {
  if (perSecond !== undefined && !(perSecond > 0)) {
    throw badInput(`expected a number above 0, found ${quoted(perSecond)}`, ["perSecond"]);
  }
}

async function* chunks<Row>(
  reader: ChunkReader<Row>,
  {
    size,
    eager,
    perSecond = Number.POSITIVE_INFINITY,
    signal,
    onSlice,
    run = (read) => cooperate(read, { signal, onSlice }),
  }: PaceOptions & { signal: AbortSignal },
): AsyncGenerator<Chunk<Row>> {
  const most = eager ? Math.max(1, Math.min(size, Math.floor((perSecond * PACE_GRAIN_MS) / 1000))) : size;
  let dueAt = Number.NEGATIVE_INFINITY;
  let turnStart = performance.now();
  while (!reader.isDone) {
    const from = reader.nextRank;
    const readStart = performance.now();
    const enough = eager ? (): boolean => performance.now() - readStart > SLICE_MS / 2 : undefined;
    const rows = await run(reader.read(most, enough), signal);
    if (rows.length === 0) return;
    if (performance.now() < dueAt) {
      await sleepUntil(dueAt, signal);
      turnStart = performance.now();
    }
    // Lateness is made up for only within the grain: a reader that paused gets no burst.
    const now = performance.now();
    dueAt = (now - dueAt > PACE_GRAIN_MS ? now : dueAt) + (rows.length * 1000) / perSecond;
    yield { from, rows };
    if (!reader.isDone && performance.now() - turnStart > SLICE_MS / 2) {
      await nextTurn();
      turnStart = performance.now();
    }
  }
}

/** An async generator's own `return` queues behind a pending `next`; this one aborts it first. */
export function stoppable<T>(
  outer: AbortSignal | undefined,
  start: (signal: AbortSignal) => AsyncGenerator<T>,
): AsyncIterableIterator<T> {
  const stop = new AbortController();
  const generator = start(stop.signal);
  const forward = (): void => stop.abort(outer?.reason);
  const release = (): void => outer?.removeEventListener("abort", forward);
  let returned = false;
  if (outer?.aborted) forward();
  else outer?.addEventListener("abort", forward, { once: true });

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next(): Promise<IteratorResult<T>> {
      try {
        stop.signal.throwIfAborted();
        const step = await generator.next();
        if (step.done) release();
        return step;
      } catch (error) {
        release();
        if (returned) return { done: true, value: undefined };
        throw error;
      }
    },
    async return(): Promise<IteratorResult<T>> {
      returned = true;
      release();
      stop.abort();
      return generator.return(undefined);
    },
  };
}
