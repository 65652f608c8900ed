// Keeps a bounded queue of batches filled, one window of ranks at a time. The count, asked for
// first, says where the stream ends, and each batch is checked against the rank that is due, so
// nothing depends on how an operation ended or on whether graphql-ws sent it again.
import type { Client } from "graphql-ws";
import type { Value } from "../core/ground/values.js";
import { type Failure, interruption } from "./failures.js";
import type { Settings } from "./options.js";
import { request } from "./request.js";
import { Retries } from "./retries.js";
import { Sizing, WINDOW_BYTES } from "./sizing.js";

const COUNT = "query EverywayCount($of: SpaceInput!) { tupleCount(of: $of) }";
const WINDOW = `subscription EverywayWindow(
  $of: SpaceInput!, $from: BigInt!, $limit: BigInt!, $size: Int!, $text: Boolean!, $separator: String, $field: String
) {
  tupleBatches(of: $of, from: $from, limit: $limit, size: $size) {
    from values texts(separator: $separator, field: $field) @include(if: $text)
  }
}`;

interface SentBatch {
  readonly from: string;
  readonly values: Value[][];
  readonly texts?: string[];
}

export interface Batch extends Omit<SentBatch, "from"> {
  readonly from: bigint;
  readonly bytes: number;
}

/** Wait this long after a message was too large: the socket is still closing, and a retry on it would fail too. */
const SHRINK_WAIT_MS = 20;

export class Feed {
  private readonly sizing: Sizing;
  private readonly retries: Retries;
  /** The batch that the consumer is reading stays here until it is released. */
  private readonly queue: Batch[] = [];
  private heldTuples = 0;
  private heldBytes = 0;
  private nextRank: bigint;
  private end: bigint | undefined;
  private ending: { readonly error: unknown } | undefined;
  /** Cancels the operation, or the wait before a retry, that is under way. */
  private cancel: (() => void) | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly client: Client,
    private readonly settings: Settings,
  ) {
    this.sizing = new Sizing(settings);
    this.retries = new Retries(client, settings.retries);
    this.nextRank = settings.from;
    this.advance();
  }

  /** The number of tuples in the whole stream. */
  async total(): Promise<bigint> {
    while (this.end === undefined) await this.change();
    return this.end - this.settings.from;
  }

  /** The next batch. Those that came before a failure are given before it is thrown. */
  async peek(): Promise<Batch> {
    while (this.queue.length === 0) await this.change();
    return this.queue[0];
  }

  release(): void {
    const { values, bytes } = this.queue.shift() as Batch;
    this.heldTuples -= values.length;
    this.heldBytes -= bytes;
    this.advance();
  }

  close(error?: unknown): void {
    this.ending ??= { error };
    this.stopWork();
    this.wake?.();
  }

  private change(): Promise<void> {
    if (this.ending) throw this.ending.error;
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  private stopWork(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  /** Runs within the handler of an operation's last message, so that a lazy socket stays open. */
  private advance(): void {
    if (this.cancel || this.ending) return;
    const hasRoom = this.heldTuples <= this.sizing.window && this.heldBytes <= WINDOW_BYTES;
    if (this.end === undefined) this.askForCount();
    else if (this.nextRank < this.end && hasRoom) this.askForWindow(this.end);
  }

  private askForCount(): void {
    const { of, from, limit } = this.settings;
    this.cancel = request<{ tupleCount: string }>(
      this.client,
      { query: COUNT, variables: { of } },
      {
        specAccepted: false,
        onFailure: (failure) => this.recover(failure),
        onData: ({ tupleCount }) => {
          const left = BigInt(tupleCount) > from ? BigInt(tupleCount) - from : 0n;
          this.end = from + (limit !== undefined && limit < left ? limit : left);
          this.stopWork();
          this.progressed();
        },
      },
    );
  }

  private askForWindow(end: bigint): void {
    const { of, text } = this.settings;
    const from = this.nextRank;
    const limit = Math.min(this.sizing.window, Number(end - from));
    const size = Math.min(this.sizing.batch, limit);
    const variables = { of, from: String(from), limit: String(limit), size, text: Boolean(text), ...text };
    this.cancel = request<{ tupleBatches: SentBatch }>(
      this.client,
      { query: WINDOW, variables },
      {
        specAccepted: true,
        onFailure: (failure) => this.recover(failure, size),
        onData: ({ tupleBatches }) => this.receive(tupleBatches, from, from + BigInt(limit)),
      },
    );
  }

  private receive(sent: SentBatch, windowStart: bigint, windowEnd: bigint): void {
    const from = BigInt(sent.from);
    if (from === this.nextRank) this.accept(sent, windowEnd);
    else if (from === windowStart) {
      // graphql-ws reconnected and began the window again. Skipping the repeats instead would
      // never get further on a link that keeps dropping.
      this.stopWork();
      this.advance();
    } else this.recover(interruption(`rank ${from} came when rank ${this.nextRank} was due`));
  }

  private accept(sent: SentBatch, windowEnd: bigint): void {
    const values = sent.values.slice(0, Number(windowEnd - this.nextRank));
    if (values.length === 0) return;
    const bytes = this.sizing.weigh(values);
    this.queue.push({ from: this.nextRank, values, texts: sent.texts, bytes });
    this.heldTuples += values.length;
    this.heldBytes += bytes;
    this.nextRank += BigInt(values.length);
    if (this.nextRank === windowEnd) this.sizing.regrow();
    // Tuples can grow within a window.
    if (this.nextRank === windowEnd || this.heldBytes > 2 * WINDOW_BYTES) this.stopWork();
    this.progressed();
  }

  private progressed(): void {
    this.retries.succeeded();
    this.advance();
    this.wake?.();
  }

  private recover(failure: Failure, batchSize = 1): void {
    this.stopWork();
    const wait =
      failure.shrink && this.sizing.shrink(batchSize) ? SHRINK_WAIT_MS : this.retries.waitAfter(failure);
    if (wait === undefined) this.close(failure.error);
    else this.advanceAfter(wait);
  }

  private advanceAfter(milliseconds: number): void {
    const timer = setTimeout(() => {
      this.stopWork();
      this.advance();
    }, milliseconds);
    this.cancel = () => clearTimeout(timer);
  }
}
