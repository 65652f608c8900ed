// JSON for what is short, copied into one buffer. A page of 100 tuples would otherwise be made of some
// 3,000 concatenations, and V8 takes longer to make and flatten those than to copy their characters.
import { endianness } from "node:os";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const OPEN = 0x5b;
const CLOSE = 0x5d;
const SPACE = 0x20;
/** In UTF-16 units: two of the writer's pieces. */
const CAPACITY = 65_536;
const UNITS = new Uint16Array(CAPACITY);
const BYTES = Buffer.from(UNITS.buffer);
const IS_BIG_ENDIAN = endianness() === "BE";

/**
 * Each function writes at a position, and returns the position after what it wrote, or `FAILED`. That
 * may be passed on as a position, and fails again: `putValue(putJson(0, '{"a":'), value)`.
 */
export const FAILED = 65_537;

/** Counts the times that the buffer has been emptied. */
let round = 0;

/** Empties the buffer, and gives what it held before `end`. There is only one, so call this before any yield. */
export function written(end: number): string {
  round++;
  if (IS_BIG_ENDIAN) BYTES.subarray(0, 2 * end).swap16();
  return BYTES.toString("utf16le", 0, 2 * end);
}

/** For text that is JSON already. */
export function putJson(start: number, json: string): number {
  const units = UNITS;
  const { length } = json;
  if (start + length > CAPACITY) return FAILED;
  for (let i = 0; i < length; i++) units[start + i] = json.charCodeAt(i);
  return start + length;
}

function putMark(units: Uint16Array, at: number, code: number): number {
  if (at >= CAPACITY) return FAILED;
  units[at] = code;
  return at + 1;
}

/** A string without its quotes. */
function putEscaped(units: Uint16Array, start: number, text: string): number {
  const { length } = text;
  if (start + length > CAPACITY) return FAILED;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    const isSurrogate = (code & 0xf800) === 0xd800;
    if (code < SPACE || code === QUOTE || code === BACKSLASH || isSurrogate) {
      return putJson(start, JSON.stringify(text).slice(1, -1));
    }
    units[start + i] = code;
  }
  return start + length;
}

function putString(units: Uint16Array, start: number, text: string): number {
  return putMark(units, putEscaped(units, putMark(units, start, QUOTE), text), QUOTE);
}

/** As JSON.stringify would write it. */
export function putValue(start: number, value: unknown): number {
  if (typeof value === "string") return putString(UNITS, start, value);
  return putJson(start, Number.isFinite(value) ? `${value}` : (JSON.stringify(value) ?? "null"));
}

/** Writes one tuple after another. What a tuple shares with the last, as `["a","b"`, is copied from there. */
export class TupleWriter {
  private last: readonly unknown[] = [];
  private lastSeparator: string | undefined;
  private lastStart = 0;
  private lastRound = -1;
  /** Where each value of the last tuple ended, from its start. */
  private readonly ends: number[] = [];

  /** The values as a JSON list. */
  putList(start: number, values: readonly unknown[]): number {
    const { ends } = this;
    const units = UNITS;
    let i = this.copyShared(start, values, undefined);
    let at = i > 0 ? start + ends[i - 1] : putMark(units, start, OPEN);
    for (; i < values.length && at !== FAILED; i++) {
      const value = values[i];
      if (i > 0) at = putMark(units, at, COMMA);
      at = typeof value === "string" ? putString(units, at, value) : putValue(at, value);
      ends[i] = at - start;
    }
    return putMark(units, at, CLOSE);
  }

  /** `values.join(separator)` as a JSON string. Undefined unless they are all strings or numbers. */
  putText(start: number, values: readonly unknown[], separator: string): number | undefined {
    const { ends } = this;
    const units = UNITS;
    let i = this.copyShared(start, values, separator);
    let at = i > 0 ? start + ends[i - 1] : putMark(units, start, QUOTE);
    for (; i < values.length && at !== FAILED; i++) {
      const value = values[i];
      if (typeof value !== "string" && typeof value !== "number") {
        this.last = [];
        return undefined;
      }
      if (i > 0) at = putEscaped(units, at, separator);
      at = putEscaped(units, at, `${value}`);
      ends[i] = at - start;
    }
    return putMark(units, at, QUOTE);
  }

  /** Returns how many values it has copied. */
  private copyShared(start: number, values: readonly unknown[], separator: string | undefined): number {
    const { last, lastStart } = this;
    const isThere = this.lastRound === round && this.lastSeparator === separator && lastStart < start;
    const most = isThere ? Math.min(last.length, values.length) : 0;
    this.last = values;
    this.lastSeparator = separator;
    this.lastStart = start;
    this.lastRound = round;
    let shared = 0;
    while (shared < most && values[shared] === last[shared]) shared++;
    const length = shared > 0 ? this.ends[shared - 1] : 0;
    if (start + length > CAPACITY) return 0;
    if (length > 0) UNITS.copyWithin(start, lastStart, lastStart + length);
    return shared;
  }
}
