// What the operations of all transports share: limits, quotas, logs and metrics.
import type { GraphQLError } from "graphql";
import { errorsIn, masked } from "../graphql/errors.js";
import { type Result, withErrors } from "../graphql/fast/result.js";
import { Service } from "../graphql/runtime/service.js";
import type { Limits } from "./limits.js";
import { type Logger, logInternalError } from "./log.js";
import { Metrics } from "./metrics.js";
import type { HandlerOptions } from "./options.js";
import { Clients, Places } from "./quotas.js";

export class Operations {
  readonly service: Service;
  readonly metrics: Metrics;
  readonly clients: Clients;
  /** WebSockets and event streams. */
  readonly sockets: Places;
  readonly streams: Places;

  constructor(
    readonly limits: Limits,
    readonly logger: Logger,
    clientKey: HandlerOptions["clientKey"],
  ) {
    this.service = new Service(limits);
    this.clients = new Clients(limits, clientKey);
    this.sockets = new Places(limits, "maxSockets", "sockets");
    this.streams = new Places(limits, "maxStreams", "streams");
    this.metrics = new Metrics(this.service, this);
  }

  readonly onInternal = (error: unknown, at?: GraphQLError): void => logInternalError(this.logger, error, at);

  /** The result with its internal errors logged, and hidden from the client. */
  readonly masked = (result: Result): Result => withErrors(result, (error) => masked(error, this.onInternal));

  /** The result for something that was thrown. */
  readonly failed = (thrown: unknown): Result => this.masked({ errors: errorsIn(thrown) as GraphQLError[] });
}
