// Runs operations for every transport, so that limits, errors, logs and metrics are alike on all.
import { type GraphQLFormattedError, OperationTypeNode } from "graphql";
import { limitExceeded } from "../core/errors.js";
import { SLICE_MS } from "../core/scheduler.js";
import type { Work } from "../core/work.js";
import { formatErrors } from "../graphql/errors.js";
import type { Json } from "../graphql/fast/json-writer.js";
import { type Answer, answer, Subscription } from "../graphql/fast/run.js";
import { Documents } from "../graphql/request/documents.js";
import { type Parameters, readRequest } from "../graphql/request/request.js";
import { earlyTurn } from "../graphql/runtime/early-turn.js";
import type { Lease } from "../graphql/runtime/memory.js";
import { Operation } from "../graphql/runtime/operation.js";
import { Service } from "../graphql/runtime/service.js";
import { schema } from "../graphql/schema.js";
import type { Limits } from "./limits.js";
import { type Logger, logInternalError } from "./log.js";
import { Metrics } from "./metrics.js";

/** How a transport reaches the client of one operation. */
export interface Channel {
  readonly transport: "http" | "sse" | "ws";
  /** Aborts when the client has gone, or has lost interest. */
  readonly signal: AbortSignal;
  /** The transport releases it. */
  readonly lease: Lease;
  /** Says that this is a subscription, before any work on it. May refuse it. */
  expectEvents(): void;
  sendResult(json: Json): Promise<void>;
  /** Resolves once the client can take more. */
  sendEvents(events: Json[]): Promise<void>;
}

export type Errors = readonly GraphQLFormattedError[];

/** In one turn of the event loop, new operations start at once until they have taken this long. */
const STARTS_MS = 4 * SLICE_MS;
/** Its request, plan, generators and promises. */
const BYTES_PER_OPERATION = 8192;

/** What is known of an operation so far. */
interface Progress {
  type: "query" | "subscription" | "invalid";
  isStreaming: boolean;
  tuples: number;
}

export class Operations {
  readonly service: Service;
  readonly metrics: Metrics;
  private readonly documents: Documents;
  private streams = 0;
  private sockets = 0;
  private startsMs = 0;

  constructor(
    readonly limits: Limits,
    readonly logger: Logger,
  ) {
    this.service = new Service(limits);
    this.metrics = new Metrics(this.service);
    this.documents = new Documents(schema, limits);
  }

  readonly onInternal = (error: unknown): void => logInternalError(this.logger, error);

  /** Counts a lasting connection, until the returned function is called. */
  holdSocket(): () => void {
    const { maxSockets } = this.limits;
    if (this.sockets >= maxSockets) throw limitExceeded("maxSockets", maxSockets, "too many open sockets");
    this.metrics.sockets.set(++this.sockets);
    return () => this.metrics.sockets.set(--this.sockets);
  }

  /** Resolves to the errors that the transport has to report, if the operation failed as a whole. */
  async perform(given: Parameters, channel: Channel): Promise<Errors | undefined> {
    const { signal, lease } = channel;
    const started = performance.now();
    const operation = new Operation(this.service, { signal, lease, onInternal: this.onInternal });
    const progress: Progress = { type: "invalid", isStreaming: false, tuples: 0 };
    let fieldErrors: Errors = [];
    let failure: Errors | undefined;
    try {
      lease.grow(BYTES_PER_OPERATION);
      if (this.startsMs > STARTS_MS) await earlyTurn();
      const begun = await this.start(operation, this.begin(given, operation, channel, progress));
      if (begun instanceof Subscription) await this.pump(begun, channel, progress);
      else {
        fieldErrors = begun.errors;
        this.countTuples(progress, operation.tuples);
        await channel.sendResult(begun.json);
      }
    } catch (error) {
      if (!signal.aborted) failure = formatErrors(error, this.onInternal);
    }
    if (progress.isStreaming) this.metrics.streams.set(--this.streams);
    this.record(channel, progress, (failure ?? fieldErrors)[0], performance.now() - started);
    return failure;
  }

  private start<T>(operation: Operation, work: Work<T>): Promise<T> {
    if (this.startsMs === 0) {
      setImmediate(() => {
        this.startsMs = 0;
      });
    }
    const start = performance.now();
    const result = operation.run(work);
    this.startsMs += performance.now() - start;
    return result;
  }

  private *begin(
    given: Parameters,
    operation: Operation,
    channel: Channel,
    progress: Progress,
  ): Work<Answer | Subscription> {
    const request = yield* readRequest(given, this.documents, operation);
    if (request.definition.operation !== OperationTypeNode.SUBSCRIPTION) {
      progress.type = "query";
      return yield* answer(request, operation);
    }
    progress.type = "subscription";
    const { maxStreams } = this.limits;
    if (this.streams >= maxStreams) throw limitExceeded("maxStreams", maxStreams, "too many open streams");
    channel.expectEvents();
    progress.isStreaming = true;
    this.metrics.streams.set(++this.streams);
    return yield* Subscription.open(request, operation);
  }

  private pump(subscription: Subscription, channel: Channel, progress: Progress): Promise<void> {
    return subscription.pump((events, tuples) => {
      this.countTuples(progress, tuples);
      return channel.sendEvents(events);
    });
  }

  private countTuples(progress: Progress, tuples: number): void {
    progress.tuples += tuples;
    this.metrics.tuples.inc(tuples);
  }

  /** Nothing that the client wrote is logged: even a message or an operation's name may hold its items. */
  private record(channel: Channel, progress: Progress, error: Errors[0] | undefined, ms: number): void {
    const { transport } = channel;
    const { type, tuples } = progress;
    const { code, limit } = error?.extensions ?? {};
    const outcome = channel.signal.aborted ? "cancelled" : String(code ?? "ok");
    this.metrics.operations.inc({ type, transport, outcome });
    if (type === "query") this.metrics.duration.observe(ms / 1000);
    this.logger.info({ type, transport, outcome, limit, tuples, ms: Math.round(ms) }, "operation");
  }
}
