// A space's id: `s1.FINGERPRINT.DATA`, where DATA is its canonical JSON, deflated, in base64url.
// fflate gives the same bytes on every version of Node, which zlib does not; caches key on ids.
import { Deflate, Inflate } from "fflate";
import { badInput, EverywayError, grouped, limitExceeded, quoted } from "../core/ground/errors.js";
import { due, type Work } from "../core/ground/work.js";
import { fingerprintOf } from "./fingerprint.js";
import { JsonReader } from "./json-reader.js";
import type { SpecSize } from "./spec-size.js";

const PARSED_AT_ONCE = 16_384;
const DEFLATE_PIECE = 16_384;
/** Inflating grows data a thousandfold at most, so a zip bomb is stopped within 0.5 MB of `maxIdBytes`. */
const INFLATE_PIECE = 512;
/** An empty object is two bytes of JSON, but far more once parsed. */
const BYTES_PER_CONTAINER = 16;

export function* encodeId(json: string, fingerprint: string): Work<string> {
  const bytes = new TextEncoder().encode(json);
  let binary = "";
  const deflate = new Deflate({ level: 6, mem: 4 }, (piece) => {
    for (let start = 0; start < piece.length; start += 4096) {
      binary += String.fromCharCode(...piece.subarray(start, start + 4096));
    }
  });
  for (let start = 0; start < bytes.length; start += DEFLATE_PIECE) {
    deflate.push(bytes.subarray(start, start + DEFLATE_PIECE), start + DEFLATE_PIECE >= bytes.length);
    if (due(10 * Math.min(bytes.length, DEFLATE_PIECE))) yield;
  }
  return `s1.${fingerprint}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The JSON value that an id holds, not yet checked as a spec. */
export function* decodeId(id: unknown, specSize: SpecSize): Work<unknown> {
  const [, version, fingerprint, data] =
    (typeof id === "string" && /^s(\d{1,3})\.(\w+)\.([\w-]+)$/.exec(id)) || [];
  if (data === undefined)
    throw badInput(`${quoted(id)} is not the id of a space; take one from TupleSpace.id`);
  if (version !== "1")
    throw badInput(`this id has format ${version}, from a later release of Everyway; upgrade to read it`);
  try {
    const json = yield* inflate(data, specSize);
    yield* addContainers(json, specSize);
    if ((yield* fingerprintOf(json)) === fingerprint) {
      if (json.length <= PARSED_AT_ONCE) return JSON.parse(json);
      const { maxObjectKeys = Infinity } = specSize.limits;
      return yield* new JsonReader(json, { maxObjectKeys, maxRequestObjects: Infinity }).read();
    }
  } catch (error) {
    if (error instanceof EverywayError) throw error;
  }
  throw badInput(`${quoted(id)} is damaged or cut short; copy the whole id`);
}

function* addContainers(json: string, specSize: SpecSize): Work<void> {
  const { maxIdBytes } = specSize.limits;
  let isInString = false;
  for (let i = 0; i < json.length; i++) {
    const character = json[i];
    if (character === "\\") i++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === "[" || character === "{")) specSize.idContainers++;
    if (due(1)) yield;
  }
  if (specSize.idContainers * BYTES_PER_CONTAINER > maxIdBytes) {
    const found = `ids hold ${grouped(specSize.idContainers)} lists and objects, which count as ${BYTES_PER_CONTAINER} bytes each`;
    throw limitExceeded("maxIdBytes", maxIdBytes, found);
  }
}

function* inflate(data: string, specSize: SpecSize): Work<string> {
  const { maxIdBytes } = specSize.limits;
  const base64 = data.replaceAll("-", "+").replaceAll("_", "/");
  const decoder = new TextDecoder();
  let json = "";
  const inflater = new Inflate((piece, isLast) => {
    specSize.idBytes += piece.length;
    if (specSize.idBytes > maxIdBytes)
      throw limitExceeded("maxIdBytes", maxIdBytes, "ids inflate to too many bytes");
    json += decoder.decode(piece, { stream: !isLast });
  });
  for (let start = 0; start < base64.length; start += INFLATE_PIECE) {
    const before = json.length;
    const bytes = Uint8Array.from(atob(base64.slice(start, start + INFLATE_PIECE)), (byte) =>
      byte.charCodeAt(0),
    );
    inflater.push(bytes, start + INFLATE_PIECE >= base64.length);
    if (due(10_000 + json.length - before)) yield;
  }
  return json;
}
