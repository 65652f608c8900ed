// Chooses how a result goes out over HTTP. Yoga's processors write it, unless its JSON is in pieces.
import { Readable } from "node:stream";
import { type ExecutionResult, GraphQLError } from "graphql";
import {
  type FetchAPI,
  getSSEProcessor,
  isAsyncIterable,
  type Plugin,
  processRegularResult,
} from "graphql-yoga";
import { LRUCache } from "lru-cache";
import Negotiator from "negotiator";
import { causeOf, limitOf } from "../errors.js";
import { jsonOfResult, stringify, unreadJson } from "../fast/result.js";

export const EVENT_STREAM = "text/event-stream";
const GRAPHQL_JSON = "application/graphql-response+json";
const PLAIN_JSON = "application/json";
export const MULTIPART = "multipart/mixed";
const OFFERS = [PLAIN_JSON, GRAPHQL_JSON, EVENT_STREAM, "text/html"];

const STATUS_BY_LIMIT = new Map<unknown, number>([
  ...["maxRequestBytes", "maxRequestObjects", "maxObjectKeys"].map((limit) => [limit, 413] as const),
  ...["maxHeldBytes", "maxSockets", "maxStreams"].map((limit) => [limit, 503] as const),
  ...["maxHeldBytes", "maxSockets", "maxStreams"].map((limit) => [`${limit}PerClient`, 429] as const),
]);

const negotiated = new LRUCache<string, readonly string[]>({ max: 100 });

/** The types that we can send and the client takes, its favourite first. Yoga ignores q-values. */
export function acceptedTypes(header: string | null | undefined): readonly string[] {
  const accept = header || "*/*";
  let types = negotiated.get(accept);
  if (!types) {
    // Negotiator matches a type with parameters only to an offer that has them all.
    const bare = accept.replace(/;(?!\s*q=)[^;,]*/gi, "");
    types = new Negotiator({ headers: { accept: bare } }).mediaTypes(OFFERS);
    // Without q-values the order says little: clients list the event stream for the sake of subscriptions.
    if (!/;\s*q=/i.test(bare))
      types = types.toSorted((a, b) => Number(a === EVENT_STREAM) - Number(b === EVENT_STREAM));
    negotiated.set(accept, types);
  }
  return types;
}

const isJsonType = (type: string): boolean => type === PLAIN_JSON || type === GRAPHQL_JSON;

/** For a single result. */
export function resultType(accepted: readonly string[]): string | undefined {
  return accepted.find((type) => isJsonType(type) || type === EVENT_STREAM);
}

type ResultHook = NonNullable<Plugin["onResultProcess"]>;

const processEvents = getSSEProcessor();

export const chooseProcessor: ResultHook = ({ request, result, setResultProcessor }) => {
  const types = acceptedTypes(request.headers.get("accept"));
  if (Array.isArray(result)) return;
  if (isAsyncIterable(result)) {
    // Yoga's choice stands for a client that asks for parts, as for @defer.
    const asksForParts = request.headers.get("accept")?.includes(MULTIPART);
    if (!asksForParts && types.includes(EVENT_STREAM)) setResultProcessor(processEvents, EVENT_STREAM);
    return;
  }
  const type = resultType(types);
  if (type === EVENT_STREAM && !hasErrorStatus(result)) setResultProcessor(processEvents, EVENT_STREAM);
  else if (type)
    setResultProcessor(processJson as typeof processRegularResult, types.find(isJsonType) ?? PLAIN_JSON);
};

/** No client looks for events in a response whose status is that of an error. */
function hasErrorStatus(result: ExecutionResult): boolean {
  const error = "data" in result ? undefined : result.errors?.[0];
  if (!error) return false;
  const { unexpected, http } = error.extensions ?? {};
  const isInternal = Boolean(unexpected) || !(causeOf(error) instanceof GraphQLError);
  return isInternal || (Number(http?.status) >= 400 && !http?.spec) || STATUS_BY_LIMIT.has(limitOf(error));
}

function processJson(result: ExecutionResult, fetchAPI: FetchAPI, type: string): Response {
  const json = unreadJson(result);
  const isInPieces = json !== undefined && typeof json !== "string";
  const written = { ...withStatus(result, type), stringify: isInPieces ? (): string => "" : stringify };
  const response = processRegularResult(written, fetchAPI, type) as Response;
  if (!isInPieces) return response;
  const pieces = jsonOfResult(result) as Buffer[];
  const { status, headers } = response;
  headers.set("content-length", String(pieces.reduce((sum, piece) => sum + piece.length, 0)));
  return new fetchAPI.Response(bodyOf(pieces, fetchAPI), { status, headers });
}

/** GraphQL over HTTP has a request that fails as a whole answered with 200 under the older media type. */
function withStatus(result: ExecutionResult, type: string): ExecutionResult {
  const error = "data" in result ? undefined : result.errors?.[0];
  if (!error) return result;
  const isMarked = error.extensions?.http || error.extensions?.unexpected || result.extensions?.http;
  const status =
    STATUS_BY_LIMIT.get(limitOf(error)) ?? (type === GRAPHQL_JSON && !isMarked ? 400 : undefined);
  return status ? { ...result, extensions: { ...result.extensions, http: { status } } } : result;
}

/** A body that asks for each piece only when the client has taken the last. */
export function bodyOf(pieces: Iterable<Buffer> | AsyncIterable<Buffer>, { Response }: FetchAPI): BodyInit {
  const stream = Readable.from(pieces, { objectMode: false, highWaterMark: 0 });
  return (Response === globalThis.Response ? Readable.toWeb(stream) : stream) as BodyInit;
}
