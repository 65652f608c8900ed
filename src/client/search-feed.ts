// Reads a search through as many subscriptions as it takes. A search has no ranks, and another release may
// order it differently, so each new subscription begins a few results back, and those must come out the same.
import type { Client } from "graphql-ws";
import { EverywayError } from "../core/ground/errors.js";
import { sleepUntil } from "../core/ground/scheduler.js";
import type { Value } from "../core/ground/values.js";
import { type Failure, interruption } from "./failures.js";
import type { Settings } from "./options.js";
import { request } from "./request.js";
import { Retries } from "./retries.js";
import { WINDOW_BYTES } from "./sizing.js";

const SEARCH = `subscription EverywaySearch(
  $of: SpaceInput!, $from: BigInt!, $limit: BigInt, $maximize: String, $minimize: String, $seed: String,
  $maxShared: Int, $maxUses: Int, $text: Boolean!, $separator: String, $field: String
) {
  tupleSearch(
    of: $of, from: $from, limit: $limit, maximize: $maximize, minimize: $minimize, seed: $seed,
    maxShared: $maxShared, maxUses: $maxUses
  ) {
    index values score text(separator: $separator, field: $field) @include(if: $text)
  }
}`;

export interface StreamedResult<Values = Value[]> {
  /** Its place among the results of the search, from 0. */
  readonly index: bigint;
  readonly values: Values;
  /** With `maximize` or `minimize`: an exact decimal. */
  readonly score?: string;
  /** Present when the `text` option is given. */
  readonly text?: string;
}

type Sent = Omit<StreamedResult, "index" | "score"> & {
  readonly index: string;
  readonly score: string | null;
};

const OVERLAP = 16;
const CHANGED =
  "the server gives this search in another order than before, as a new release may, so it cannot go on without gaps or repeats; start it again";

export class SearchFeed {
  private readonly retries: Retries;
  private readonly end: bigint | undefined;
  private nextIndex: bigint;
  /** The JSON of the last few results before `nextIndex`. */
  private readonly recent: string[] = [];
  /** Where a subscription last completed. */
  private completedAt: bigint | undefined;

  constructor(
    private readonly client: Client,
    private readonly settings: Settings,
    private readonly question: object,
    private readonly signal: AbortSignal,
  ) {
    this.retries = new Retries(client, settings.retries);
    this.nextIndex = settings.from;
    this.end = settings.limit === undefined ? undefined : settings.from + settings.limit;
  }

  async *lists(): AsyncGenerator<StreamedResult[]> {
    while (this.nextIndex !== this.end) {
      const failure = yield* this.subscription();
      if (!failure) continue;
      if (failure === "completed") {
        // A gateway may complete a stream that it has lost, so the end counts when it comes twice at one place.
        if (this.completedAt === this.nextIndex) return;
        this.completedAt = this.nextIndex;
        continue;
      }
      const wait = this.retries.waitAfter(failure);
      if (wait === undefined) throw failure.error;
      await sleepUntil(performance.now() + wait, this.signal);
    }
  }

  /** Returns nothing if it was stopped at the limit, or because a window of results was waiting to be taken. */
  private async *subscription(): AsyncGenerator<StreamedResult[], Failure | "completed" | undefined> {
    const { settings, recent, signal } = this;
    signal.throwIfAborted();
    const repeats = [...recent];
    const from = this.nextIndex - BigInt(repeats.length);
    let [due, bytes] = [from, 0];
    const queue: StreamedResult[] = [];
    let ending: { readonly why?: Failure | "completed" } | undefined;
    let wake = (): void => {};
    const stop = (why?: Failure | "completed"): void => {
      if (!ending) cancel();
      ending ??= { why };
      wake();
    };
    const receive = ({ index, score, ...rest }: Sent): void => {
      // After a reconnection, graphql-ws begins the subscription again by itself.
      if (BigInt(index) !== due) {
        stop(BigInt(index) === from ? undefined : interruption(`result ${index} came when ${due} was due`));
        return;
      }
      const json = JSON.stringify([rest.values, score]);
      if (due++ < this.nextIndex) {
        if (json !== repeats.shift()) stop({ error: new EverywayError("BAD_CURSOR", CHANGED) });
        return;
      }
      if (recent.push(json) > OVERLAP) recent.shift();
      queue.push({ index: this.nextIndex++, ...rest, ...(score !== null && { score }) });
      bytes += json.length;
      this.retries.succeeded();
      if (due === this.end || queue.length >= settings.window || bytes > WINDOW_BYTES) stop();
      wake();
    };
    const limit = this.end === undefined ? undefined : String(this.end - from);
    const variables = {
      ...this.question,
      ...settings.text,
      of: settings.of,
      from: String(from),
      limit,
      text: Boolean(settings.text),
    };
    const cancel = request<{ tupleSearch: Sent }>(
      this.client,
      { query: SEARCH, variables },
      {
        specAccepted: this.retries.isAnswered,
        onData: ({ tupleSearch }) => receive(tupleSearch),
        onFailure: (failure) => stop(failure.isComplete && due === this.nextIndex ? "completed" : failure),
      },
    );
    const abort = (): void => stop({ error: signal.reason });
    signal.addEventListener("abort", abort);
    try {
      while (queue.length > 0 || !ending) {
        bytes = 0;
        if (queue.length > 0) yield queue.splice(0);
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      return ending.why;
    } finally {
      signal.removeEventListener("abort", abort);
      stop();
    }
  }
}
