// One GraphQL request over HTTP. Yoga reads it and makes the response; this watches the connection.
import type { IncomingMessage, ServerResponse } from "node:http";
import { sendNodeResponse } from "@whatwg-node/server";
import { type FetchAPI, isAsyncIterable, mapAsyncIterator } from "graphql-yoga";
import { badInput } from "../../core/ground/errors.js";
import { Events } from "../../graphql/fast/events.js";
import { jsonOfResult, type Result, stringify } from "../../graphql/fast/result.js";
import { acceptedTypes, bodyOf, EVENT_STREAM, resultType } from "../../graphql/plugin/responses.js";
import { OPERATION } from "../../graphql/runtime/context.js";
import { CALL, Call, type HookPayload, type Outcome } from "../call.js";
import type { Operations } from "../operations.js";
import type { Client } from "../quotas.js";
import type { Yoga } from "../yoga.js";
import {
  APOLLO_PARTS,
  eventStream,
  type NextResults,
  SERVER_SENT_EVENTS,
  settlesWithin,
} from "./event-stream.js";

const ASKS_FOR_APOLLO_PARTS = /multipart\/mixed[^,]*subscriptionSpec/i;
const HEADERS_WAIT_MS = 500;

/** Stands for an outcome that is still on its way. To plugins it is a stream. */
class LateOutcome implements AsyncIterable<Result> {
  readonly promise: Promise<Outcome>;

  constructor(outcome: Promise<Outcome>) {
    // It fails only when the client has gone, and then nobody reads the result.
    this.promise = outcome.catch(() => ({}));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Result> {
    const outcome = await this.promise;
    yield* isAsyncIterable(outcome) ? outcome : [outcome];
  }
}

export class HttpCall extends Call {
  transport: "http" | "sse" | "multipart";
  private readonly accepted: readonly string[];

  constructor(
    operations: Operations,
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly onStream: (response: ServerResponse, client: Client | undefined) => void,
  ) {
    super(operations, operations.clients.enter(request));
    this.accepted = acceptedTypes(request.headers.accept);
    this.transport = resultType(this.accepted) === EVENT_STREAM ? "sse" : "http";
    response.on("close", () => this.end(!response.writableEnded));
  }

  async run(yoga: Yoga): Promise<void> {
    const { request: req, response: res, operation } = this;
    const context = { req, res, [CALL]: this, [OPERATION]: operation };
    operation.retain();
    try {
      const response = await yoga.handleNodeRequestAndResponse(req, res, context);
      if (response.status >= 400) this.refusedWith(response.status);
      void sendNodeResponse(response, res, req, true);
    } finally {
      operation.release();
    }
    if (res.writableFinished) return;
    // Only a client that has stopped reading leaves bytes unsent for this long.
    res.setTimeout(2 * this.operations.limits.pingMs, () => {
      if (res.writableLength > 0) res.destroy();
    });
  }

  protected override onSubscription(): void {
    const accept = this.request.headers.accept ?? "";
    if (ASKS_FOR_APOLLO_PARTS.test(accept) && !accept.includes(EVENT_STREAM)) this.transport = "multipart";
    else if (this.accepted.includes(EVENT_STREAM)) this.transport = "sse";
    else throw badInput(`a subscription needs a WebSocket, or "Accept: ${EVENT_STREAM}"`);
    this.onStream(this.response, this.client);
    super.onSubscription();
  }

  /** A quick failure gets its own status. A slow result cannot wait for that, or a proxy would cut it off. */
  override async awaitOutcome(outcome: Promise<Outcome>, isSubscription: boolean): Promise<Outcome> {
    if (this.transport === "http" && !isSubscription) return outcome;
    const isQuick = await settlesWithin(Math.min(HEADERS_WAIT_MS, this.operations.limits.pingMs), outcome);
    return isQuick || this.transport === "http" ? outcome : new LateOutcome(outcome);
  }

  onResultProcess({ result: given, setResult, setResultProcessor }: HookPayload<"onResultProcess">): void {
    const result = given as Outcome;
    const isOwnStream = result instanceof Events || result instanceof LateOutcome;
    const isFramed = isAsyncIterable(result)
      ? isOwnStream || this.transport === "multipart"
      : this.transport !== "http" && ("data" in result || !resultType(this.accepted));
    if (isFramed) {
      const next = this.resultsOf(result);
      setResultProcessor((_, fetchAPI) => this.respondWith(next, fetchAPI), EVENT_STREAM);
    } else
      setResult((isAsyncIterable(result) ? this.publishEach(result) : this.publish(result)) as typeof given);
  }

  private readonly publish = (result: Result): Result => ({ ...this.published(result), stringify });

  private publishEach(results: AsyncIterable<Result>): AsyncIterableIterator<Result> {
    return mapAsyncIterator(results, this.publish, (error: unknown) =>
      this.publish(this.operations.failed(error)),
    );
  }

  private resultsOf(outcome: Outcome): NextResults {
    if (outcome instanceof LateOutcome) {
      const opened = outcome.promise.then((late) => this.resultsOf(late));
      return async () => (await opened)();
    }
    if (outcome instanceof Events) {
      return () =>
        this.nextJson(outcome).catch((error) => [
          jsonOfResult(this.published(this.operations.failed(error))),
        ]);
    }
    if (!isAsyncIterable(outcome)) {
      const groups = [[jsonOfResult(this.published(outcome))]];
      return async () => groups.pop();
    }
    const results = this.publishEach(outcome);
    const close = (): void => void Promise.allSettled([results.return?.()]);
    if (this.operation.isCancelled) close();
    else this.response.once("close", close);
    return async () => {
      const { done, value } = await results.next();
      return done ? undefined : [jsonOfResult(value)];
    };
  }

  private respondWith(next: NextResults, fetchAPI: FetchAPI): Response {
    const framing = this.transport === "multipart" ? APOLLO_PARTS : SERVER_SENT_EVENTS;
    const body = bodyOf(eventStream(next, framing, this.operations.limits.pingMs), fetchAPI);
    const headers = { "content-type": framing.type, "cache-control": "no-cache, no-transform" };
    return new fetchAPI.Response(body, { headers });
  }
}
