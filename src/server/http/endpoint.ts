// /graphql over HTTP. Yoga reads and checks the request; the operation then runs as on any transport.
import type { IncomingMessage, ServerResponse } from "node:http";
import { GraphQLError } from "graphql";
import { createYoga, type GraphQLParams, type Plugin } from "graphql-yoga";
import { EverywayError } from "../../core/errors.js";
import { formatErrors } from "../../graphql/errors.js";
import { schema } from "../../graphql/schema.js";
import type { Operations } from "../operations.js";
import { scanJson } from "../request-json.js";
import { readJsonBody } from "./body.js";
import { Exchange } from "./exchange.js";
import { sendDenial } from "./responses.js";

interface ServerContext {
  readonly exchange: Exchange;
  readonly body?: unknown;
}

const JSON_BODY = /^application\/(graphql\+)?json\s*(;|$)/i;

function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "BAD_REQUEST", http: { status: 400 } } });
}

function parametersOfBody(body: unknown): GraphQLParams {
  if (typeof body === "object" && body !== null) return body;
  throw badRequest('The body is not a JSON object such as {"query": "…"}.');
}

/** Yoga's own parser would round integers, and takes bad JSON for a fault of the server. */
function parametersOfUrl(search: URLSearchParams): GraphQLParams {
  const jsonOf = (name: string): GraphQLParams["variables"] => {
    try {
      return JSON.parse(scanJson(search.get(name) || "null").text);
    } catch {
      throw badRequest(`The ${name} parameter is not JSON.`);
    }
  };
  const [query, operationName] = ["query", "operationName"].map((name) => search.get(name) ?? undefined);
  return { query, operationName, variables: jsonOf("variables"), extensions: jsonOf("extensions") };
}

function useOperations(operations: Operations): Plugin<object, ServerContext> {
  return {
    onRequestParse({ request: { method }, url, serverContext: { body }, setRequestParser }) {
      setRequestParser(() =>
        method === "POST" ? parametersOfBody(body) : parametersOfUrl(url.searchParams),
      );
    },
    onParams({ params: { operationName }, setParamsHandler }) {
      if (typeof (operationName ?? "") !== "string") throw badRequest("operationName is not a string.");
      setParamsHandler(async ({ params, context }) => {
        const { exchange } = context as unknown as ServerContext;
        exchange.end(await operations.perform({ ...params, query: params.query ?? "" }, exchange));
        return {};
      });
    },
  };
}

export class HttpEndpoint {
  private readonly yoga: ReturnType<typeof createYoga<ServerContext>>;
  private readonly subscriptions = new Set<ServerResponse>();
  private isClosing = false;

  constructor(private readonly operations: Operations) {
    this.yoga = createYoga<ServerContext>({
      schema,
      plugins: [useOperations(operations)],
      cors: false,
      graphiql: false,
      landingPage: false,
      logging: false,
      maskedErrors: { isDev: false },
      maxRequestBodySize: false,
    });
  }

  async handle(request: IncomingMessage, response: ServerResponse, search: string): Promise<void> {
    const exchange = new Exchange(request, response, this.operations, () => this.track(response));
    const { method, headers } = request;
    if (!exchange.isAcceptable) {
      const message = "Accept application/json or text/event-stream.";
      return sendDenial(response, { status: 406, code: "BAD_REQUEST", message });
    }
    if (method === "POST" && !JSON_BODY.test(headers["content-type"] ?? "")) {
      const message = 'Send JSON, with "Content-Type: application/json".';
      return sendDenial(response, { status: 415, code: "BAD_REQUEST", message });
    }
    try {
      const { limits } = this.operations;
      const body = method === "POST" ? await readJsonBody(request, exchange.lease, limits) : undefined;
      await this.handOver(exchange, search, body);
    } catch (error) {
      if (error instanceof EverywayError) this.operations.metrics.denials.inc({ code: error.code });
      // The rest of the body is read and dropped, or the client would see a reset and no reason.
      request.resume();
      if (!request.errored) exchange.end(formatErrors(error, this.operations.onInternal));
    } finally {
      if (response.destroyed) exchange.lease.release();
    }
  }

  /** Cuts subscriptions off without their last event, so that none looks complete. */
  close(): void {
    this.isClosing = true;
    for (const response of this.subscriptions) response.destroy();
  }

  private async handOver(exchange: Exchange, search: string, body: unknown): Promise<void> {
    const { request, response, jsonType = "application/json" } = exchange;
    // Yoga answers only requests that are malformed, and those always in JSON.
    const init = { method: request.method, headers: { accept: jsonType } };
    const refusal = await this.yoga.fetch(`http://localhost/graphql${search}`, init, { exchange, body });
    if (response.writableEnded || response.destroyed) return;
    response.writeHead(refusal.status, Object.fromEntries(refusal.headers)).end(await refusal.text());
  }

  private track(response: ServerResponse): void {
    if (this.isClosing) response.destroy();
    this.subscriptions.add(response);
    response.once("close", () => this.subscriptions.delete(response));
  }
}
