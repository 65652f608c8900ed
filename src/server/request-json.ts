// Looks through a request's JSON before JSON.parse does.
import { SAFE_DIGITS, wouldRound } from "../graphql/numbers.js";
import { memoryOfJson } from "../graphql/runtime/memory.js";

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

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE, ZERO, NINE] = Array.from('"\\,[{09', (c) => c.charCodeAt(0));
const NUMBER_TAIL = /[\d.eE+-]*/y;

export function scanJson(given: string): ScannedJson {
  let text = "";
  let copied = 0;
  let objects = 0;
  let commas = 0;
  for (let i = 0; i < given.length; i++) {
    const code = given.charCodeAt(i);
    if (code === QUOTE) {
      for (i++; i < given.length && given.charCodeAt(i) !== QUOTE; i++)
        if (given.charCodeAt(i) === BACKSLASH) i++;
    } else if (code === COMMA) commas++;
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
  return { text: text + given.slice(copied), bytes: memoryOfJson(given.length, commas, objects), objects };
}

function isRoundedInteger(number: string): boolean {
  return /^[1-9]\d*$/.test(number) && wouldRound(number);
}
