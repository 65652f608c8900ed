// The reply to one GraphQL request over HTTP: JSON, or server-sent events as graphql-sse has them.
// It writes to Node's response itself, which is what tells when a client is slow or has gone.
import type { IncomingMessage, ServerResponse } from "node:http";
import { badInput } from "../../core/errors.js";
import type { Json } from "../../graphql/fast/json-writer.js";
import { Lease } from "../../graphql/runtime/memory.js";
import type { Channel, Errors, Operations } from "../operations.js";

const EVENT_STREAM = "text/event-stream";
const GRAPHQL_JSON = "application/graphql-response+json";
const JSON_TYPES = new Map([
  [GRAPHQL_JSON, GRAPHQL_JSON],
  ...["application/json", "application/*", "*/*"].map((type) => [type, "application/json"] as const),
]);
const STATUS_BY_LIMIT = new Map<unknown, number>([
  ["maxRequestBytes", 413],
  ["maxRequestObjects", 413],
  ["maxHeldBytes", 503],
  ["maxSockets", 503],
  ["maxStreams", 503],
]);

export class Exchange implements Channel {
  readonly lease: Lease;
  readonly signal: AbortSignal;
  /** Undefined if the client takes no JSON. */
  readonly jsonType: string | undefined;
  private readonly takesEvents: boolean;
  private isSubscription = false;
  private wake = (): void => {};

  constructor(
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
    private readonly operations: Operations,
    private readonly onSubscription: () => void,
  ) {
    const accepted = (request.headers.accept || "*/*")
      .split(",")
      .map((type) => type.split(";")[0].trim().toLowerCase());
    this.jsonType = accepted.map((type) => JSON_TYPES.get(type)).find(Boolean);
    this.takesEvents = accepted.some((type) => [EVENT_STREAM, "text/*", "*/*"].includes(type));
    this.lease = new Lease(operations.service.memory);
    const gone = new AbortController();
    this.signal = gone.signal;
    response.once("close", () => {
      if (!response.writableEnded) gone.abort();
      this.lease.release();
      this.wake();
    });
  }

  get transport(): "http" | "sse" {
    return this.isSubscription || !this.jsonType ? "sse" : "http";
  }

  get isAcceptable(): boolean {
    return this.takesEvents || this.jsonType !== undefined;
  }

  expectEvents(): void {
    if (!this.takesEvents) throw badInput(`a subscription needs a WebSocket, or "Accept: ${EVENT_STREAM}"`);
    this.response.once("close", this.operations.holdSocket());
    this.isSubscription = true;
    const heartbeat = setInterval(() => {
      if (!this.response.writableEnded && this.response.writableLength === 0)
        this.startEvents().write(":\n\n");
    }, this.operations.limits.pingMs);
    this.response.once("close", () => clearInterval(heartbeat));
    this.onSubscription();
  }

  async sendResult(json: Json): Promise<void> {
    if (!this.jsonType) return this.sendEvents([json]);
    const pieces = typeof json === "string" ? [Buffer.from(json)] : json;
    const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    this.start(200, { "content-type": `${this.jsonType}; charset=utf-8`, "content-length": String(length) });
    for (const piece of pieces.slice(0, -1)) await this.write(piece);
    this.response.end(pieces.at(-1));
  }

  async sendEvents(events: Json[]): Promise<void> {
    this.startEvents();
    let text = "";
    for (const json of events) {
      text += "event: next\ndata: ";
      if (typeof json === "string") text += json;
      else {
        for (const piece of [text, ...json]) await this.write(piece);
        text = "";
      }
      text += "\n\n";
    }
    await this.write(Buffer.from(text));
  }

  /** Ends the response, with the errors of an operation that failed as a whole. */
  end(errors: Errors | undefined): void {
    const { response } = this;
    if (response.writableEnded || response.destroyed) return;
    const status = STATUS_BY_LIMIT.get(errors?.[0].extensions?.limit);
    if (errors && !response.headersSent && (this.jsonType || status)) {
      this.start(status ?? (this.jsonType === GRAPHQL_JSON ? 400 : 200), {
        "content-type": `${this.jsonType ?? "application/json"}; charset=utf-8`,
      });
      response.end(JSON.stringify({ errors }));
      return;
    }
    const last = errors ? `event: next\ndata: ${JSON.stringify({ errors })}\n\n` : "";
    this.startEvents().end(`${last}event: complete\ndata:\n\n`);
  }

  private startEvents(): ServerResponse {
    if (!this.response.headersSent) {
      // The last header tells nginx to pass events on as they come.
      this.start(200, {
        "content-type": `${EVENT_STREAM}; charset=utf-8`,
        "cache-control": "no-cache, no-transform",
        "x-accel-buffering": "no",
      });
    }
    return this.response;
  }

  private start(status: number, headers: Record<string, string>): void {
    // Only a client that has stopped reading leaves the socket idle for this long.
    this.response.setTimeout(2 * this.operations.limits.pingMs, () => this.response.destroy());
    this.response.writeHead(status, headers);
  }

  private async write(data: string | Buffer): Promise<void> {
    this.signal.throwIfAborted();
    await new Promise<void>((resolve) => {
      this.wake = resolve;
      this.response.write(data, () => resolve());
    });
  }
}
