// Every limit of the server. The command's flags and environment variables are made from this table,
// so it must stay light to load.
import { badInput, quoted } from "../core/ground/errors.js";
import { DEFAULT_SERVICE_LIMITS, type ServiceLimits } from "../graphql/limits.js";

export interface Limits extends ServiceLimits {
  readonly maxStreamsPerSocket: number;
  readonly maxStreams: number;
  readonly maxSockets: number;
  readonly spareConnections: number;
  /** The three quotas are off at 0. */
  readonly maxSocketsPerClient: number;
  readonly maxStreamsPerClient: number;
  readonly maxHeldBytesPerClient: number;
  readonly pingMs: number;
  readonly shutdownMs: number;
}

export const DEFAULT_LIMITS: Limits = {
  ...DEFAULT_SERVICE_LIMITS,
  // A gateway may carry all its clients' subscriptions on one socket.
  maxStreamsPerSocket: 1000,
  maxStreams: 5000,
  maxSockets: 5000,
  spareConnections: 5000,
  maxSocketsPerClient: 0,
  maxStreamsPerClient: 0,
  maxHeldBytesPerClient: 0,
  pingMs: 15_000,
  shutdownMs: 25_000,
};

export const LIMIT_DESCRIPTIONS: Readonly<Record<keyof Limits, string>> = {
  maxRequestBytes: "bytes in a request's body or a WebSocket message",
  maxRequestObjects: "lists and objects in the JSON of a request or a message",
  maxObjectKeys: "keys in one object of that JSON",
  maxTokens: "tokens in a GraphQL document",
  maxNesting: "brackets within brackets, in a document or a variable",
  maxFields: "fields in a document, with fragments written out",
  maxDepth: "selections within selections",
  maxAliases: "aliases in an operation",
  maxDirectives: "directives in an operation",
  maxItems: "items in a list, and characters in a pattern",
  maxTotalItems: "items in all the lists of a space, with ranges and ids written out",
  maxParts: "spaces, factors, symbols and rules in a space",
  maxSpecDepth: "spaces within spaces",
  maxValueDepth: "lists and objects within an item",
  maxItemValues: "values within one item, at any depth",
  maxTupleLength: "positions in a tuple, nested ones included",
  maxTupleBytes: "bytes in a tuple's JSON",
  maxRankDigits: "digits in a rank",
  maxDecimalDigits: "digits in a decimal, written without an exponent",
  maxIdBytes: "bytes that the ids in a space inflate to",
  maxStates: "states that counting a space may take",
  maxPageSize: "tuples in a page, sample or batch; also shards and entities",
  maxResponseBytes: "bytes in a response, or in one event of a stream",
  maxWorkMs: "milliseconds of work for a response, or for one event of a stream",
  maxStreamsPerSocket: "operations in progress on one WebSocket",
  maxStreams: "open subscriptions",
  maxSockets: "open WebSockets and event streams",
  spareConnections: "connections for queries, beside those of max-sockets",
  maxHeldBytes: "bytes of requests, spaces, unsent responses and work in progress that all operations hold",
  maxCacheBytes: "bytes of built spaces kept for later requests",
  maxSocketsPerClient: "open WebSockets and event streams of one client; 0 is no quota",
  maxStreamsPerClient: "open subscriptions of one client; 0 is no quota",
  maxHeldBytesPerClient: "bytes that one client's operations hold; 0 is no quota",
  pingMs: "milliseconds between the pings by which dead clients are dropped",
  shutdownMs: "milliseconds that requests get to finish on shutdown",
};

/** Timers and message lengths are 32-bit integers, and some of these are doubled. */
const HIGHEST: Partial<Limits> = { pingMs: 2 ** 29, shutdownMs: 2 ** 29, maxRequestBytes: 2 ** 28 };

export function checkLimit(name: keyof Limits, value: unknown, label: string = name): number {
  const highest = HIGHEST[name] ?? Number.MAX_SAFE_INTEGER;
  const lowest = DEFAULT_LIMITS[name] === 0 ? 0 : 1;
  if (typeof value === "number" && Number.isInteger(value) && value >= lowest && value <= highest)
    return value;
  const range = name in HIGHEST ? `from ${lowest} to ${highest}` : `of ${lowest} or more`;
  throw badInput(`expected a whole number ${range}, found ${quoted(value)}`, [label]);
}

export function withDefaults(given: Partial<Limits> = {}): Limits {
  const limits: Record<keyof Limits, number> = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, unknown][]) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) throw badInput(`there is no limit ${quoted(name)}`, ["limits"]);
    if (value !== undefined) limits[name] = checkLimit(name, value);
  }
  return limits;
}
