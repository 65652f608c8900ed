// The parameters of an HTTP request, read within the limits. Yoga's own parsers would round long
// integers, and hold up every other request while they parse a long body.
import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { GraphQLError } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import { type EverywayError, limitExceeded } from "../../core/ground/errors.js";
import { finish } from "../../core/ground/work.js";
import { coded } from "../errors.js";
import { readJson, readShortJson } from "../request/json.js";
import type { Operation } from "../runtime/operation.js";

export const JSON_BODY: RegExp = /^application\/(graphql\+)?json\s*(;|$)/i;
const BYTE_ORDER_MARK = "\ufeff";

export function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "BAD_REQUEST", http: { status: 400 } } });
}

export function parametersOfUrl(search: URLSearchParams, { limits }: Operation): GraphQLParams {
  const jsonOf = (name: string): GraphQLParams["variables"] => {
    try {
      return finish(readJson(search.get(name) || "null", limits)).value as GraphQLParams["variables"];
    } catch (error) {
      throw error instanceof SyntaxError ? badRequest(`The ${name} parameter is not JSON.`) : coded(error);
    }
  };
  const [query, operationName] = ["query", "operationName"].map((name) => search.get(name) ?? undefined);
  return { query, operationName, variables: jsonOf("variables"), extensions: jsonOf("extensions") };
}

/** `stream` is Node's request, if that is what `request` would read. */
export async function parametersOfBody(
  request: Request,
  stream: IncomingMessage | undefined,
  operation: Operation,
): Promise<GraphQLParams> {
  const { limits, lease } = operation;
  let body: unknown;
  try {
    // A framework's body parser may have been here first.
    body = stream?.readableEnded ? (stream as { body?: unknown }).body : undefined;
    if (body === undefined) {
      if (Number(request.headers.get("content-length")) > limits.maxRequestBytes) throw tooLarge(operation);
      body = await readBody(request, stream, operation);
    }
    if (typeof body === "string" || Buffer.isBuffer(body)) {
      if (Buffer.byteLength(body) > limits.maxRequestBytes) throw tooLarge(operation);
      const given = String(body);
      const text = given.startsWith(BYTE_ORDER_MARK) ? given.slice(1) : given;
      const { value, bytes } = readShortJson(text, limits) ?? (await operation.start(readJson(text, limits)));
      lease.grow(bytes - text.length);
      body = value;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw coded(error);
    body = undefined;
  }
  if (typeof body === "object" && body !== null) return body;
  throw badRequest('The body is not a JSON object such as {"query": "…"}.');
}

function tooLarge({ limits }: Operation): EverywayError {
  return limitExceeded("maxRequestBytes", limits.maxRequestBytes, "the request has too many bytes");
}

function readBody(
  request: Request,
  stream: IncomingMessage | undefined,
  operation: Operation,
): Promise<Buffer | string> {
  if (!stream) return readStream(Readable.from((request.body ?? []) as Iterable<Buffer>), operation);
  // If a plugin has read it, the request has kept it.
  return stream.readableFlowing === null ? readStream(stream, operation) : request.text();
}

/** Each chunk is paid for as it arrives. */
function readStream(stream: Readable, operation: Operation): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let length = 0;
    const onData = (chunk: Buffer): void => {
      try {
        length += chunk.length;
        if (length > operation.limits.maxRequestBytes) throw tooLarge(operation);
        operation.lease.grow(chunk.length);
        chunks.push(chunk);
      } catch (error) {
        // The rest is read and dropped, or the client would see a reset and no reason.
        stream.off("data", onData);
        chunks = [];
        reject(error);
      }
    };
    const onClose = (): void => {
      if (!stream.readableEnded) reject(badRequest("The body was cut short."));
    };
    stream.on("data", onData).on("close", onClose);
    stream.on("error", () => reject(badRequest("The body could not be read.")));
    stream.on("end", () => {
      resolve(Buffer.concat(chunks));
      chunks = [];
    });
    if (stream.destroyed) onClose();
  });
}
