// Running out of memory ends a process and cannot be caught, so the array's size is estimated as it grows.
// Where the count is known, the first value is usually enough to refuse it.
import { EverywayError, grouped } from "../../ground/errors.js";
import { isPlainObject } from "../../ground/values.js";

/** Arrays smaller than this are made without asking how much room there is. */
const SMALL_BYTES = 8e6;
/** Browsers do not say how large their heap may grow. */
const ASSUMED_ROOM = 1e9;
/** V8 cannot grow an array much further, whatever the heap. */
const MAX_LENGTH = 100_000_000;
/** A prime, so that the values that are measured do not fall in step with a space's own cycles. */
const MEASURE_EVERY = 101;
/** A place in an array that grows by copying. */
const SLOT_BYTES = 20;

export function toArray<Item>(items: Iterable<Item>, count?: bigint): Item[] {
  const array: Item[] = [];
  let measured = 0;
  let measuredBytes = 0;
  let room: number | undefined;
  for (const item of items) {
    if (array.push(item) % MEASURE_EVERY !== 1) continue;
    measuredBytes += SLOT_BYTES + bytesOf(item, 0);
    const length = Number(count ?? array.length);
    const bytes = (length * measuredBytes) / ++measured;
    if (bytes < SMALL_BYTES) continue;
    room ??= roomInHeap();
    if (bytes > room || length > MAX_LENGTH) throw tooLarge(count ?? array.length, count !== undefined);
  }
  return array;
}

function tooLarge(length: bigint | number, isAll: boolean): EverywayError {
  const found = `an array of ${isAll ? "" : "more than "}${grouped(length)} values would not fit in memory`;
  return new EverywayError("LIMIT_EXCEEDED", `${found}; loop over them with for…of, or take fewer first`);
}

/** Roughly what V8 allocates for a fresh tuple. Objects within it are taken for items, which are shared. */
function bytesOf(value: unknown, depth: number, isAlone = true): number {
  // A pattern makes its one string afresh; among other values a string is an item.
  if (typeof value === "string") return isAlone ? 24 + value.length : 0;
  const isFresh = Array.isArray(value) ? depth < 2 : depth === 0 && isPlainObject(value);
  if (!isFresh) return depth === 0 && typeof value === "object" ? 64 : 0;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value as object);
  return parts.reduce<number>((sum, part) => sum + 8 + bytesOf(part, depth + 1, parts.length === 1), 56);
}

/** Half of what is free, since the estimate is rough and the caller needs memory too. */
function roomInHeap(): number {
  const heap = globalThis.process?.getBuiltinModule?.("node:v8")?.getHeapStatistics();
  return heap ? heap.total_available_size / 2 : ASSUMED_ROOM;
}
