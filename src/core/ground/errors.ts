export type ErrorCode = "BAD_USER_INPUT" | "BAD_CURSOR" | "LIMIT_EXCEEDED" | "TOO_COMPLEX";

/** Where in the input a fault is, such as `["product", "factors", 2, "range"]`. */
export type InputPath = readonly (string | number)[];

/** Every refusal of an input. The message is the path, then the reason. */
export class EverywayError extends Error {
  override readonly name = "EverywayError";
  readonly code: ErrorCode;
  readonly path: InputPath;
  /** What was found and what to do. */
  readonly reason: string;
  /** The name of the limit that was passed, if one was. */
  readonly limit: string | undefined;

  /** @internal Set on a refusal to count a space that can be searched: its reason, without that advice. */
  declare readonly uncountable?: string;

  constructor(code: ErrorCode, reason: string, path: InputPath = [], limit?: string) {
    super(path.length > 0 ? `${formatPath(path)}: ${reason}` : reason);
    this.code = code;
    this.path = path;
    this.reason = reason;
    this.limit = limit;
  }
}

export function formatPath(path: InputPath): string {
  return path.map((key, i) => (typeof key === "number" ? `[${key}]` : i === 0 ? key : `.${key}`)).join("");
}

export function badInput(reason: string, path: InputPath = []): EverywayError {
  return new EverywayError("BAD_USER_INPUT", reason, path);
}

/** `found` reads as "20,000 items in a list". */
export function limitExceeded(
  limit: string,
  allowed: number,
  found: string,
  path: InputPath = [],
): EverywayError {
  return new EverywayError(
    "LIMIT_EXCEEDED",
    `${found}; the limit (${limit}) is ${grouped(allowed)}`,
    path,
    limit,
  );
}

export function isTooComplex(error: unknown): error is EverywayError {
  return error instanceof EverywayError && error.code === "TOO_COMPLEX";
}

/** The same error as seen from an enclosing input. Other errors pass unchanged. */
export function prefixed(prefix: InputPath, error: unknown): unknown {
  if (!(error instanceof EverywayError) || prefix.length === 0) return error;
  const outer = new EverywayError(error.code, error.reason, [...prefix, ...error.path], error.limit);
  return error.uncountable === undefined ? outer : markedUncountable(outer, error.uncountable);
}

export function markedUncountable(error: EverywayError, reason: string): EverywayError {
  return Object.defineProperty(error, "uncountable", { value: reason });
}

/** 1234567 as "1,234,567", without the cost of loading Intl. */
export function grouped(count: number | bigint): string {
  const digits = String(count);
  return digits.length > 30 ? `about 10^${digits.length - 1}` : digits.replace(/\B(?=(\d{3})+$)/g, ",");
}

const QUOTED_LENGTH = 60;

/** A user's value, short and on one line, for a message. */
export function quoted(value: unknown): string {
  let text: string;
  try {
    text = textOf(value);
  } catch {
    text = "an object";
  }
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

/** What JSON would show as something else, such as a Map as {}, is named by its class. */
function textOf(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "object") return String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return ["String", "Null", "Array", "Object"].includes(kind)
    ? JSON.stringify(value)
    : `an instance of ${kind}`;
}

const MOST_LISTED = 30;

/** Names for a message, quoted, and not too many. */
export function listing(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).map(quoted).join(", ") + more;
}
