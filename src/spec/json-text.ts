// JSON.stringify as `Work`, for plain data. A large spec takes it a fifth of a second.
import { due, type Work } from "../core/ground/work.js";

/** A part with up to this many values is written in one go. */
const SMALL = 2000;
const VALUE_COST = 20;

/** How many values it has, or any number above `most` if it has more. */
function sizeOf(value: unknown, most: number): number {
  if (typeof value !== "object" || value === null) return 1;
  let size = 1;
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    size += sizeOf(inner, most - size);
    if (size > most) break;
  }
  return size;
}

export function* jsonText(value: unknown): Work<string> {
  const size = sizeOf(value, SMALL);
  if (due(size * VALUE_COST)) yield;
  if (size <= SMALL) return JSON.stringify(value);
  let text = "";
  if (Array.isArray(value)) {
    for (const entry of value) text += `,${(yield* jsonText(entry)) ?? "null"}`;
    return `[${text.slice(1)}]`;
  }
  for (const [key, entry] of Object.entries(value as object)) {
    if (entry !== undefined) text += `,${JSON.stringify(key)}:${yield* jsonText(entry)}`;
  }
  return `{${text.slice(1)}}`;
}
