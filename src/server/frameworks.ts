// What Express and Fastify do to a request before it reaches us.
import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from "node:http";

/** As much of them as we use. */
export interface FastifyRequest {
  readonly raw: IncomingMessage;
  readonly body?: unknown;
}

export interface FastifyReply {
  readonly raw: ServerResponse;
  hijack(): unknown;
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>;
}

/** Fastify has read the body by now, and keeps it and the headers of its hooks on objects of its own. */
export function unwrapped(
  request: IncomingMessage | FastifyRequest,
  response: ServerResponse | FastifyReply,
): [IncomingMessage, ServerResponse] {
  if (!("hijack" in response)) return [request as IncomingMessage, response];
  const { raw, body } = request as FastifyRequest;
  response.hijack();
  for (const [name, value] of Object.entries(response.getHeaders())) {
    if (value !== undefined) response.raw.setHeader(name, value);
  }
  return [Object.assign(raw, { body }), response.raw];
}

const API_PATH = /\/graphql\/?$/;

function withoutQuery(url: string): string {
  const end = url.indexOf("?");
  return end < 0 ? url : url.slice(0, end);
}

/** "/graphql" for the API under any prefix. `app.use("/graphql", …)` leaves only "/" in `url`. */
export function pathOf(request: IncomingMessage & { originalUrl?: string }): string {
  const path = withoutQuery(request.url ?? "/");
  return API_PATH.test(path === "/" ? withoutQuery(request.originalUrl ?? "") : path) ? "/graphql" : path;
}

/** Such as /graphql/stream, under any prefix. */
export function isBelowApi({ originalUrl, url }: IncomingMessage & { originalUrl?: string }): boolean {
  return withoutQuery(originalUrl ?? url ?? "").includes("/graphql/");
}
