// `everyway/server`: the API, to embed in a Node server or to run on a Yoga of your own.
import "./one-graphql.js";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { knownOptions } from "../core/ground/arguments.js";
import { DEFAULT_SERVICE_LIMITS, type ServiceLimits } from "../graphql/limits.js";
import { pluginFor } from "../graphql/plugin/index.js";
import { Service } from "../graphql/runtime/service.js";
import type { FastifyReply, FastifyRequest } from "./frameworks.js";
import { withDefaults } from "./limits.js";
import { checkOptions, type HandlerOptions } from "./options.js";
import { Router } from "./router.js";

export { schema, schemaWithPrefix } from "../graphql/schema.js";
export type { Limits } from "./limits.js";
export type { HandlerOptions };

export interface Handler {
  /**
   * For a server's "request" event, as Express middleware, or as a Fastify route: /graphql, /health,
   * /ready, /metrics and the two pages.
   */
  readonly request: (
    request: IncomingMessage | FastifyRequest,
    response: ServerResponse | FastifyReply,
  ) => void;
  /** For its "upgrade" event: WebSockets on /graphql. Those on other paths are left to other listeners. */
  readonly upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => void;
  /** Lets queries finish, and cuts streams off so that their clients reconnect. */
  readonly close: () => Promise<void>;
}

export function createHandler(options: HandlerOptions = {}): Handler {
  checkOptions(options);
  const { request, upgrade, close } = new Router(options);
  return { request, upgrade, close };
}

/**
 * The limits on each operation, fairness, cancellation and the fast executor, for
 * `createYoga({ schema, plugins: [useEveryway()] })`.
 */
export function useEveryway(options: { readonly limits?: Partial<ServiceLimits> } = {}): object {
  const { limits } = knownOptions(options, ["limits"]);
  // The limits on sockets and streams are those of a server, which this is not.
  const names = Object.keys(DEFAULT_SERVICE_LIMITS) as (keyof ServiceLimits)[];
  return pluginFor(new Service(withDefaults(knownOptions(limits, names, "limits"))));
}
