// Reads a request's JSON. JSON.parse cannot pause, and rounds long integers without a word, so it gets
// only short texts without such integers. The rest are read a token at a time.
import type { Work } from "../../core/ground/work.js";
import { type JsonLimits, JsonReader } from "../../spec/json-reader.js";
import { SAFE_DIGITS, wouldRound } from "../numbers.js";
import { memoryOfJson } from "../runtime/memory.js";
import { noteRounded } from "./rounded.js";

export interface ReadJson {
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
  const rounded = new Set<number>();
  const reader = new JsonReader(text, limits, (digits) => wouldRound(digits) && rounded.add(Number(digits)));
  const value = yield* reader.read();
  if (rounded.size > 0) noteRounded(value, rounded);
  return { value, bytes: memoryOfJson(text.length, reader.values, reader.containers) };
}
