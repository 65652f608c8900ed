// Routes requests and upgrades, after checking who they come from.
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { INTERNAL } from "../graphql/errors.js";
import { Access, type Denial, NO_TOKEN } from "./access.js";
import { HttpEndpoint } from "./http/endpoint.js";
import { inTurn } from "./http/pipelining.js";
import { denialBody, sendDenial, sendJson } from "./http/responses.js";
import { InFlight } from "./in-flight.js";
import { withDefaults } from "./limits.js";
import { SILENT } from "./log.js";
import { Operations } from "./operations.js";
import type { HandlerOptions } from "./options.js";
import { EXPLORER_PAGES, PLAYGROUND } from "./pages/index.js";
import { WebSocketEndpoint } from "./websocket/endpoint.js";

const NOT_FOUND: Denial = { status: 404, code: "NOT_FOUND", message: "The API is at /graphql." };
const NOT_ALLOWED: Denial = { status: 405, code: "BAD_REQUEST", message: "This path takes GET." };
const CLOSING: Denial = { status: 503, code: "UNAVAILABLE", message: "The server is shutting down." };
const UNEXPECTED: Denial = { status: 500, code: INTERNAL, message: "Unexpected error." };

function targetOf({ url = "/" }: IncomingMessage): { path: string; search: string } {
  const [path] = url.split("?", 1);
  return { path: path === "/graphql/" ? "/graphql" : path, search: url.slice(path.length) };
}

export class Router {
  readonly operations: Operations;
  /** What /metrics shows. A cluster puts the sum over its workers here. */
  readMetrics = (): Promise<string> => this.operations.metrics.registry.metrics();
  private readonly access: Access;
  private readonly http: HttpEndpoint;
  private readonly webSockets: WebSocketEndpoint;
  private readonly inFlight = new InFlight();
  private closing: Promise<void> | undefined;

  constructor(options: HandlerOptions) {
    this.access = new Access(options);
    this.operations = new Operations(withDefaults(options.limits), options.logger ?? SILENT);
    this.http = new HttpEndpoint(this.operations);
    this.webSockets = new WebSocketEndpoint(this.operations, this.access);
  }

  readonly request = (request: IncomingMessage, response: ServerResponse): void => {
    inTurn(request, response, () => {
      this.inFlight.add(response);
      this.route(request, response).catch((error) => {
        this.operations.onInternal(error);
        if (response.headersSent) response.destroy();
        else sendDenial(response, UNEXPECTED);
      });
    });
  };

  readonly upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    const misplaced = targetOf(request).path.endsWith("/graphql") ? undefined : NOT_FOUND;
    const denial = this.closing ? CLOSING : (this.access.denialOf(request.headers) ?? misplaced);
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
  }

  private async route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, headers } = request;
    const { path, search } = targetOf(request);
    const isRead = method === "GET" || method === "HEAD";
    response.setHeader("x-content-type-options", "nosniff");
    if (this.closing) response.setHeader("connection", "close");
    if (isRead && path === "/health") return sendJson(response, 200, { status: "ok" });
    if (isRead && path === "/ready") {
      return this.closing ? sendDenial(response, CLOSING) : sendJson(response, 200, { status: "ready" });
    }

    const denial = this.access.denialOf(headers);
    if (denial) return sendDenial(response, this.noted(denial));
    if (this.answerCors(request, response)) return;
    const wantsPlayground = path === "/graphql" && headers.accept?.includes("text/html");
    const page = wantsPlayground ? PLAYGROUND : EXPLORER_PAGES.get(path);
    if (page && isRead) return page.send(request, response);

    if (!this.access.acceptsToken(headers.authorization)) return sendDenial(response, this.noted(NO_TOKEN));
    if (path === "/graphql") return this.http.handle(request, response, search);
    if (path !== "/metrics" && !page) return sendDenial(response, NOT_FOUND);
    if (!isRead) return sendDenial(response.setHeader("allow", "GET, HEAD"), NOT_ALLOWED);
    const text = await this.readMetrics();
    response.setHeader("content-type", this.operations.metrics.registry.contentType).end(text);
  }

  /** Adds the headers for a listed origin, and says whether that was all that the request wanted. */
  private answerCors({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
    response.appendHeader("vary", "Origin");
    if (headers.origin === undefined || !this.access.listsOrigin(headers.origin)) return false;
    response.setHeader("access-control-allow-origin", headers.origin);
    if (method !== "OPTIONS") return false;
    response.writeHead(204, {
      "access-control-allow-methods": "GET, POST",
      "access-control-allow-headers": headers["access-control-request-headers"] ?? "",
      "access-control-max-age": "3600",
    });
    response.end();
    return true;
  }

  private noted(denial: Denial): Denial {
    const { status, code } = denial;
    this.operations.metrics.denials.inc({ code });
    this.operations.logger.info({ status, code }, "request denied");
    return denial;
  }
}
