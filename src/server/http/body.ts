// Reads the JSON body of a POST, within the limits.
import type { IncomingMessage } from "node:http";
import { type EverywayError, grouped, limitExceeded } from "../../core/errors.js";
import { nextTurn } from "../../core/scheduler.js";
import type { Lease } from "../../graphql/runtime/memory.js";
import type { Limits } from "../limits.js";
import { LONG_JSON_BYTES, scanJson } from "../request-json.js";

function requestTooLarge(maxRequestBytes: number): EverywayError {
  return limitExceeded("maxRequestBytes", maxRequestBytes, "the request has too many bytes");
}

/** Undefined if it is not JSON. */
export async function readJsonBody(
  request: IncomingMessage,
  lease: Lease,
  { maxRequestBytes: maxBytes, maxRequestObjects }: Limits,
): Promise<unknown> {
  // A framework that the server is embedded in may have parsed it already.
  if (request.readableEnded && "body" in request) return request.body;
  if (Number(request.headers["content-length"]) > maxBytes) throw requestTooLarge(maxBytes);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > maxBytes) throw requestTooLarge(maxBytes);
    lease.grow(chunk.length);
    chunks.push(chunk);
  }
  if (length >= LONG_JSON_BYTES) await nextTurn();
  const { text, bytes, objects } = scanJson(new TextDecoder().decode(Buffer.concat(chunks)));
  if (objects > maxRequestObjects) {
    throw limitExceeded(
      "maxRequestObjects",
      maxRequestObjects,
      `${grouped(objects)} lists and objects in the request`,
    );
  }
  lease.grow(bytes - length);
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
