// `everyway/server`: the API, to embed in a Node server.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { HandlerOptions } from "./options.js";
import { Router } from "./router.js";

export { schema } from "../graphql/schema.js";
export type { Limits } from "./limits.js";
export type { HandlerOptions };

export interface Handler {
  /** For a server's "request" event: /graphql, /health, /ready, /metrics and the two pages. */
  readonly request: (request: IncomingMessage, response: ServerResponse) => void;
  /** For its "upgrade" event: WebSockets on /graphql. */
  readonly upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => void;
  /** Lets queries finish, and cuts streams off so that their clients reconnect. */
  readonly close: () => Promise<void>;
}

export function createHandler(options: HandlerOptions = {}): Handler {
  const { request, upgrade, close } = new Router(options);
  return { request, upgrade, close };
}
