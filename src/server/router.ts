// Routes requests and upgrades, after checking who they come from.
import { type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import cors from "cors";
import { INTERNAL } from "../graphql/errors.js";
import { acceptedTypes } from "../graphql/plugin/responses.js";
import { Access, type Denial, NO_TOKEN } from "./access.js";
import { type FastifyReply, type FastifyRequest, isBelowApi, pathOf, unwrapped } from "./frameworks.js";
import { HttpEndpoint } from "./http/endpoint.js";
import { inTurn } from "./http/pipelining.js";
import { denialBody, sendDenial, sendJson } from "./http/responses.js";
import { InFlight } from "./in-flight.js";
import { withDefaults } from "./limits.js";
import { SILENT } from "./log.js";
import { Operations } from "./operations.js";
import type { HandlerOptions } from "./options.js";
import { EXPLORER_PAGES, PLAYGROUND } from "./pages/index.js";
import { answerOfPlugins } from "./plugin-routes.js";
import { WebSocketEndpoint } from "./websocket/endpoint.js";
import { createServerYoga, type Yoga } from "./yoga.js";

const NOT_FOUND: Denial = { status: 404, code: "NOT_FOUND", message: "The API is at /graphql." };
const NOT_ALLOWED: Denial = { status: 405, code: "BAD_REQUEST", message: "This path takes GET." };
const CLOSING: Denial = { status: 503, code: "UNAVAILABLE", message: "The server is shutting down." };
const UNEXPECTED: Denial = { status: 500, code: INTERNAL, message: "Unexpected error." };

const NO_PAGES: Denial = {
  status: 500,
  code: INTERNAL,
  message:
    "This page is read from the files of the everyway package. If the server is bundled, leave packages out (with esbuild, --packages=external).",
};

const PATHS = new Set(["/graphql", "/health", "/ready", "/metrics", ...EXPLORER_PAGES.keys()]);
/** For an origin that has been let in. Yoga's CORS would miss our 401s, and /metrics. */
const allowOrigin = cors({ origin: true, methods: "GET, POST", maxAge: 3600 });

export class Router {
  readonly operations: Operations;
  /** What /metrics shows. A cluster puts the sum over its workers here. */
  readMetrics = (): Promise<string> => this.operations.metrics.registry.metrics();
  private readonly access: Access;
  private readonly yoga: Yoga;
  private readonly http: HttpEndpoint;
  private readonly webSockets: WebSocketEndpoint;
  private readonly inFlight = new InFlight();
  private readonly hasPlugins: boolean;
  private closing: Promise<void> | undefined;

  constructor(options: HandlerOptions) {
    this.access = new Access(options);
    this.operations = new Operations(
      withDefaults(options.limits),
      options.logger ?? SILENT,
      options.clientKey,
    );
    this.hasPlugins = Boolean(options.plugins?.length);
    this.yoga = createServerYoga(this.operations, options);
    this.http = new HttpEndpoint(this.operations, this.yoga);
    this.webSockets = new WebSocketEndpoint(this.operations, this.yoga, this.access);
  }

  /** `next` is Express's, for the paths that are not ours. */
  readonly request = (
    given: IncomingMessage | FastifyRequest,
    reply: ServerResponse | FastifyReply,
    next?: () => void,
  ): void => {
    const [request, response] = unwrapped(given, reply);
    const path = pathOf(request);
    // A plugin that guards the API must not be asked about the app's other routes.
    if (typeof next === "function" && !PATHS.has(path) && !(this.hasPlugins && isBelowApi(request))) {
      next();
      return;
    }
    inTurn(request, response, () => {
      this.inFlight.add(response);
      this.route(request, response, path, next).catch((error) => {
        this.operations.onInternal(error);
        if (response.headersSent) response.destroy();
        else sendDenial(response, UNEXPECTED);
      });
    });
  };

  readonly upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    const isOurs = pathOf(request) === "/graphql";
    // With no other listener, a socket that we left alone would stay open for ever.
    if (!isOurs && ((socket as { server?: Server }).server?.listenerCount("upgrade") ?? 0) > 1) return;
    const denial = this.closing ? CLOSING : isOurs ? this.access.denialOf(request) : NOT_FOUND;
    if (!denial) {
      this.inFlight.add(socket);
      this.webSockets.upgrade(request, socket, head);
      return;
    }
    const body = JSON.stringify(denialBody(this.noted(denial)));
    const headers = `connection: close\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}`;
    socket.on("error", () => {});
    socket.end(`HTTP/1.1 ${denial.status} ${STATUS_CODES[denial.status]}\r\n${headers}\r\n\r\n${body}`, () =>
      socket.destroy(),
    );
  };

  readonly close = (): Promise<void> => {
    this.closing ??= this.drain();
    return this.closing;
  };

  private async drain(): Promise<void> {
    this.http.close();
    this.webSockets.close();
    await this.inFlight.finish(this.operations.limits.shutdownMs);
    this.operations.metrics.stop();
    await this.yoga.dispose();
  }

  private async route(
    request: IncomingMessage,
    response: ServerResponse,
    path: string,
    next?: () => void,
  ): Promise<void> {
    const { method, headers } = request;
    const isRead = method === "GET" || method === "HEAD";
    response.setHeader("x-content-type-options", "nosniff");
    if (this.closing) response.setHeader("connection", "close");
    if (isRead && path === "/health") return sendJson(response, 200, { status: "ok" });
    if (isRead && path === "/ready") {
      if (this.closing) return sendDenial(response, CLOSING);
      const answer = await this.additionOfPlugins(request, response);
      return answer
        ? this.http.relay(answer, request, response)
        : sendJson(response, 200, { status: "ready" });
    }

    const denial = this.access.denialOf(request);
    if (denial) return sendDenial(response, this.noted(denial));
    response.appendHeader("vary", "Origin");
    if (headers.origin !== undefined && this.access.sharesWith(headers.origin, request)) {
      allowOrigin(request, response, () => {});
      if (method === "OPTIONS") return;
    }
    const wantsPlayground = isRead && path === "/graphql" && acceptedTypes(headers.accept)[0] === "text/html";
    const page = wantsPlayground ? PLAYGROUND : EXPLORER_PAGES.get(path);
    if (page && isRead) {
      return page.send(request, response).catch((error) => {
        this.operations.onInternal(error);
        sendDenial(response, NO_PAGES);
      });
    }

    if (!this.access.acceptsToken(headers.authorization)) return sendDenial(response, this.noted(NO_TOKEN));
    if (path === "/graphql") return this.http.handle(request, response);
    if (!PATHS.has(path)) {
      const answer = this.hasPlugins && (await answerOfPlugins(this.yoga, request, response));
      if (answer) return this.http.relay(answer, request, response);
      return typeof next === "function" ? next() : sendDenial(response, NOT_FOUND);
    }
    if (!isRead) return sendDenial(response.setHeader("allow", "GET, HEAD"), NOT_ALLOWED);
    const added = await this.additionOfPlugins(request, response);
    const text = (await this.readMetrics()) + (added?.ok ? `\n${await added.text()}` : "");
    response.setHeader("content-type", this.operations.metrics.registry.contentType).end(text);
  }

  /** For /ready and /metrics, which plugins do not guard: a refusal is no answer. */
  private async additionOfPlugins(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<Response | undefined> {
    if (!this.hasPlugins) return undefined;
    const answer = await answerOfPlugins(this.yoga, request, response).catch(() => undefined);
    return answer && (answer.status < 400 || answer.status >= 500) ? answer : undefined;
  }

  private noted(denial: Denial): Denial {
    const { status, code, advice } = denial;
    this.operations.metrics.denials.inc({ code });
    this.operations.logger[advice ? "warn" : "info"]({ status, code, ...advice }, "request denied");
    return denial;
  }
}
