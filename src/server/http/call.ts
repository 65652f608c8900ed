// One GraphQL request over HTTP. Yoga reads it and makes the response; this watches the connection.
import type { IncomingMessage, ServerResponse } from "node:http";
import { sendNodeResponse } from "@whatwg-node/server";
import { type FetchAPI, isAsyncIterable, mapAsyncIterator } from "graphql-yoga";
import { badInput } from "../../core/ground/errors.js";
import { Events } from "../../graphql/fast/events.js";
import type { Json } from "../../graphql/fast/json-writer.js";
import { jsonOfResult, type Result, stringify } from "../../graphql/fast/result.js";
import { acceptedTypes, bodyOf, EVENT_STREAM, resultType } from "../../graphql/plugin/responses.js";
import { OPERATION } from "../../graphql/runtime/context.js";
import { CALL, Call, type HookPayload } from "../call.js";
import type { Operations } from "../operations.js";
import { takePlaces } from "../quotas.js";
import type { Yoga } from "../yoga.js";
import { EVENT_STREAM_HEADERS, eventStream } from "./event-stream.js";

export class HttpCall extends Call {
  transport: "http" | "sse";
  private readonly accepted: readonly string[];

  constructor(
    operations: Operations,
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly onStream: (response: ServerResponse) => void,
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
    const { response, operations, client } = this;
    if (!this.accepted.includes(EVENT_STREAM)) {
      throw badInput(`a subscription needs a WebSocket, or "Accept: ${EVENT_STREAM}"`);
    }
    this.transport = "sse";
    response.once("close", takePlaces(operations.sockets, client?.sockets));
    super.onSubscription();
    // Tells nginx to pass events on as they come.
    response.setHeader("x-accel-buffering", "no");
    this.onStream(response);
  }

  onResultProcess({ result, setResult, setResultProcessor }: HookPayload<"onResultProcess">): void {
    const publish = (each: Result): Result => ({ ...this.published(each), stringify });
    if (result instanceof Events) {
      setResultProcessor((_, fetchAPI) => this.respondWith(this.groupsOf(result), fetchAPI), EVENT_STREAM);
    } else if (isAsyncIterable(result)) {
      const onError = (error: unknown): Result => publish(this.operations.failed(error));
      setResult(mapAsyncIterator(result as AsyncIterable<Result>, publish, onError) as typeof result);
    } else if (this.transport === "sse" && "data" in result) {
      const groups = [[jsonOfResult(this.published(result))]];
      setResultProcessor((_, fetchAPI) => this.respondWith(async () => groups.pop(), fetchAPI), EVENT_STREAM);
    } else setResult(publish(result as Result));
  }

  private groupsOf(events: Events): () => Promise<Json[] | undefined> {
    return () =>
      this.nextJson(events).catch((error) => [jsonOfResult(this.published(this.operations.failed(error)))]);
  }

  private respondWith(next: () => Promise<Json[] | undefined>, fetchAPI: FetchAPI): Response {
    const body = bodyOf(eventStream(next, this.operations.limits.pingMs), fetchAPI);
    return new fetchAPI.Response(body, { headers: { ...EVENT_STREAM_HEADERS } });
  }
}
