// /graphql over HTTP.
import type { IncomingMessage, ServerResponse } from "node:http";
import { sendNodeResponse } from "@whatwg-node/server";
import { JSON_BODY } from "../../graphql/plugin/parameters.js";
import { acceptedTypes, EVENT_STREAM, MULTIPART, resultType } from "../../graphql/plugin/responses.js";
import type { Denial } from "../access.js";
import type { Operations } from "../operations.js";
import { type Client, takePlaces } from "../quotas.js";
import type { Yoga } from "../yoga.js";
import { HttpCall } from "./call.js";
import { cohort } from "./cohort.js";
import { sendDenial } from "./responses.js";

const refusal = (status: number, message: string): Denial => ({ status, code: "BAD_REQUEST", message });
const NOT_ACCEPTABLE = refusal(406, "Accept application/json or text/event-stream.");
/** Any page may post a form without a preflight, so Yoga's other types of body are not taken. */
const NOT_JSON = refusal(415, 'Send JSON, with "Content-Type: application/json".');
const BODY_LOST = refusal(
  400,
  "The server's framework has read the body and not passed it on. With Fastify, give the handler the request and the reply, not their `raw` parts.",
);

function denialOf(request: IncomingMessage & { body?: unknown }): Denial | undefined {
  const { method, headers } = request;
  if (!resultType(acceptedTypes(headers.accept)) && !headers.accept?.includes(MULTIPART))
    return NOT_ACCEPTABLE;
  if (method !== "POST") return undefined;
  if (!JSON_BODY.test(headers["content-type"] ?? "")) return NOT_JSON;
  return request.readableEnded && request.body === undefined ? BODY_LOST : undefined;
}

export class HttpEndpoint {
  private readonly subscriptions = new Set<ServerResponse>();
  private isClosing = false;

  constructor(
    private readonly operations: Operations,
    private readonly yoga: Yoga,
  ) {}

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const denial = denialOf(request);
    if (denial) return sendDenial(response, denial);
    await cohort();
    // The client may have left by now, above all if an embedder's middleware has waited.
    if (response.destroyed) return;
    return new HttpCall(this.operations, request, response, this.track).run(this.yoga);
  }

  /** Sends a plugin's own answer. A stream of events counts as a socket, and is cut off on shutdown. */
  relay(answer: Response, request: IncomingMessage, response: ServerResponse): void {
    if (answer.headers.get("content-type")?.startsWith(EVENT_STREAM) && !response.destroyed) {
      const { clients } = this.operations;
      const client = clients.enter(request);
      response.once("close", () => clients.leave(client));
      try {
        this.track(response, client);
      } catch (error) {
        void answer.body?.cancel();
        sendDenial(response, { status: 503, code: "LIMIT_EXCEEDED", message: (error as Error).message });
        return;
      }
    }
    void sendNodeResponse(answer, response, request, true);
  }

  /** Cuts subscriptions off without their last event, so that none looks complete. */
  close(): void {
    this.isClosing = true;
    for (const response of this.subscriptions) response.destroy();
  }

  private readonly track = (response: ServerResponse, client: Client | undefined): void => {
    response.once("close", takePlaces(this.operations.sockets, client?.sockets));
    // Tells nginx to pass events on as they come.
    response.setHeader("x-accel-buffering", "no");
    if (this.isClosing) response.destroy();
    this.subscriptions.add(response);
    response.once("close", () => this.subscriptions.delete(response));
  };
}
