// Sorts all that can end an operation early by what the stream should do about it.
import type { FormattedExecutionResult } from "graphql-ws";
import { type ErrorCode, EverywayError, formatPath, type InputPath } from "../core/ground/errors.js";

/** The server could not be reached, turned the connection away, or did not answer as Everyway does. */
export class ConnectionError extends Error {
  override readonly name = "ConnectionError";
  /** The WebSocket's close code, if it closed. */
  readonly closeCode: number | undefined;

  constructor(message: string, options: { cause?: unknown; closeCode?: number } = {}) {
    super(message, options);
    this.closeCode = options.closeCode;
  }
}

export interface Failure {
  readonly error: Error;
  /** Whether smaller batches may pass. */
  readonly shrink?: boolean;
  /** Whether the same request may pass later. */
  readonly retry?: boolean;
  /** Whether the server said that the operation was complete. */
  readonly isComplete?: boolean;
  /** Whether it may pass on a new socket, whose token is fresh. That is worth one retry at least. */
  readonly reconnect?: boolean;
}

type ServerError = NonNullable<FormattedExecutionResult["errors"]>[number];

const REFUSALS: readonly unknown[] = ["BAD_USER_INPUT", "BAD_CURSOR", "LIMIT_EXCEEDED", "TOO_COMPLEX"];
/** What a server, or a gateway in front of it, answers around a restart. */
const OUTAGES: readonly unknown[] = [
  "DOWNSTREAM_SERVICE_ERROR",
  "INTERNAL_SERVER_ERROR",
  "SERVICE_UNAVAILABLE",
  "SHUTTING_DOWN",
  "SUBSCRIPTION_SCHEMA_RELOAD",
  "UNAVAILABLE",
];
/** What a plugin or a context function may answer once the socket's token has expired. */
const EXPIRIES: readonly unknown[] = [undefined, "UNAUTHENTICATED", "FORBIDDEN", "INTERNAL_SERVER_ERROR"];
/** Limits that others, or this client's other streams, may have used up for now. */
const BUSY_LIMIT = /^max(Streams|Sockets)(PerSocket|PerClient)?$/;
const MEMORY_LIMIT = /^maxHeldBytes(PerClient)?$/;
const MESSAGE_TOO_BIG = 1009;
/** The graphql-ws protocol's codes for a bad message or bad credentials. */
const FINAL_CLOSE_CODES = [4004, 4005, 4400, 4401, 4403, 4406, 4409, 4429];

export function interruption(message: string): Failure {
  return { error: new ConnectionError(message), retry: true };
}

/** The error that a GraphQL response stands for. */
export function errorOf(serverError: ServerError): EverywayError | ConnectionError {
  const { message, extensions: { code, path, limit } = {} } = serverError;
  if (!REFUSALS.includes(code)) return new ConnectionError(message, { cause: serverError });
  const inputPath: InputPath = Array.isArray(path) ? path : [];
  const prefix = `${formatPath(inputPath)}: `;
  const reason = message.startsWith(prefix) ? message.slice(prefix.length) : message;
  return new EverywayError(code as ErrorCode, reason, inputPath, limit as string | undefined);
}

/** Once the server has accepted the spec, an error without a code cannot be about the spec. */
export function failureOfErrors([first]: readonly ServerError[], specAccepted: boolean): Failure {
  const { code, limit } = first.extensions ?? {};
  const error = errorOf(first);
  if (BUSY_LIMIT.test(String(limit))) return { error, retry: true };
  if (code === "LIMIT_EXCEEDED") return { error, shrink: true, retry: MEMORY_LIMIT.test(String(limit)) };
  const retry = OUTAGES.includes(code) || (code === undefined && specAccepted);
  return { error, retry, reconnect: EXPIRIES.includes(code) };
}

/** From a close event, an error event or an exception. */
export function failureOfSocket(cause: unknown): Failure {
  const { code, reason, message, error: inner } = Object(cause);
  if (typeof code === "number") {
    const why = reason || (code === MESSAGE_TOO_BIG ? "a message was too big" : "no reason given");
    const error = new ConnectionError(`the connection closed (${code}, ${why})`, { cause, closeCode: code });
    if (code === MESSAGE_TOO_BIG) return { error, shrink: true };
    return { error, retry: !FINAL_CLOSE_CODES.includes(code) };
  }
  const error = new ConnectionError(`the connection failed${message ? `: ${message}` : ""}`, { cause });
  const tooBig = inner?.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
  return { error, shrink: tooBig, retry: !tooBig };
}
