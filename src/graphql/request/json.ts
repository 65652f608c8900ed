// Reads a request's JSON. JSON.parse cannot pause, and rounds long integers without a word, so it gets
// only short texts without such integers. The rest are read a token at a time.
import type { Work } from "../../core/ground/work.js";
import { type JsonLimits, JsonReader } from "../../spec/json-reader.js";
import { SAFE_DIGITS, wouldRound } from "../numbers.js";
import { memoryOfJson } from "../runtime/memory.js";

export interface ReadJson {
  /** An integer that would be rounded is Infinity, which the scalars refuse with its path. */
  readonly value: unknown;
  /** About the memory that it takes while its operation runs. */
  readonly bytes: number;
}

const SHORT_LENGTH = 16_384;
const LONG_INTEGER = new RegExp(`[:,[]\\s*-?\\d{${SAFE_DIGITS + 1}}`);

/** Undefined unless the text is short, and too short to pass any limit. Throws a SyntaxError. */
export function readShortJson(text: string, limits: JsonLimits): ReadJson | undefined {
  const { length } = text;
  // A list takes at least two characters, and a key with its value five.
  const isSafe = length <= Math.min(SHORT_LENGTH, 2 * limits.maxRequestObjects, 5 * limits.maxObjectKeys);
  if (!isSafe || LONG_INTEGER.test(text)) return undefined;
  return { value: JSON.parse(text), bytes: memoryOfJson(length, length >> 3, length >> 4) };
}

/** Throws a SyntaxError. */
export function* readJson(text: string, limits: JsonLimits): Work<ReadJson> {
  const short = readShortJson(text, limits);
  if (short) return short;
  const reader = new JsonReader(text, limits, wouldRound);
  return { value: yield* reader.read(), bytes: memoryOfJson(text.length, reader.values, reader.containers) };
}
