// Looks through a request's JSON before JSON.parse does.
import { SAFE_DIGITS, wouldRound } from "../graphql/numbers.js";

export interface ScannedJson {
  /** An integer that would be rounded is now Infinity, which the scalars refuse with its path. */
  readonly text: string;
  /** About the memory that it takes while its operation runs. */
  readonly bytes: number;
  /** Lists and objects, which are what makes parsing slow. */
  readonly objects: number;
}

/** Parsing less than this takes less than a slice. */
export const LONG_JSON_BYTES = 65_536;

/** The text, its strings and their copies in a canonical spec; a list or an object; any other value. */
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_CONTAINER = 64;
const BYTES_PER_VALUE = 24;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE, ZERO, NINE] = Array.from('"\\,[{09', (c) => c.charCodeAt(0));
const NUMBER_TAIL = /[\d.eE+-]*/y;

export function scanJson(given: string): ScannedJson {
  let text = "";
  let copied = 0;
  let objects = 0;
  let bytes = given.length * BYTES_PER_CHARACTER;
  for (let i = 0; i < given.length; i++) {
    const code = given.charCodeAt(i);
    if (code === QUOTE) {
      for (i++; i < given.length && given.charCodeAt(i) !== QUOTE; i++)
        if (given.charCodeAt(i) === BACKSLASH) i++;
    } else if (code === COMMA) bytes += BYTES_PER_VALUE;
    else if (code === BRACKET || code === BRACE) objects++;
    else if (code >= ZERO && code <= NINE) {
      NUMBER_TAIL.lastIndex = i;
      NUMBER_TAIL.test(given);
      const end = NUMBER_TAIL.lastIndex;
      if (end - i > SAFE_DIGITS && isRoundedInteger(given.slice(i, end))) {
        text += `${given.slice(copied, i)}1e999`;
        copied = end;
      }
      i = end - 1;
    }
  }
  return { text: text + given.slice(copied), bytes: bytes + objects * BYTES_PER_CONTAINER, objects };
}

function isRoundedInteger(number: string): boolean {
  return /^[1-9]\d*$/.test(number) && wouldRound(number);
}
