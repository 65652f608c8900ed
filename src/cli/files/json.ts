// JSON means here what it means to the API, but nothing that was typed is lost without a word.
import { type InputPath, quoted } from "../../core/ground/errors.js";
import type { Span } from "../../files/citation.js";
import { isExact } from "../../files/numerals.js";
import { type Line, lineAt, placeIn, type TextFile } from "../../files/text.js";
import { mistakeAt, report } from "../failure.js";

/** In valid JSON: a string with the colon that makes it a key, a number, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|(-?\d[\d.eE+-]*)|[{}]/g;
const ANY_TOKEN = new RegExp(`${TOKEN.source}|\\w+|\\S`, "g");

export function isJson(text: string): boolean {
  return syntaxErrorOf(text) === undefined;
}

/** A number that a double would round is read as a string, which ranks and decimals accept. */
export function parseJson(file: TextFile): unknown {
  const placeOf = (offset?: number): string =>
    offset === undefined ? file.name : placeIn(file, lineAt(file.text, offset));
  return parseAt(file.text, placeOf, { isDue: true });
}

/** A value on each line. */
export function parseJsonLines(file: TextFile, lines: readonly Line[]): unknown[] {
  const note = { isDue: true };
  return lines.map(({ text, line }) => parseAt(text, () => placeIn(file, line), note));
}

/** Where the value at this path stands in valid JSON. */
export function spanInJson(text: string, path: InputPath): Span | undefined {
  const here: (string | number)[] = [];
  let start: number | undefined;
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(ANY_TOKEN)) {
    const last = here.length - 1;
    if (colon) here[last] = JSON.parse(string);
    else if (token === ",") here[last] = typeof here[last] === "number" ? here[last] + 1 : "";
    else {
      if (token === "]" || token === "}") here.pop();
      else if (here.length === path.length && here.every((key, i) => key === path[i])) start = index;
      if (token === "[" || token === "{") here.push(token === "[" ? 0 : "");
      else if (start !== undefined && here.length === path.length) return [start, index + token.length];
    }
  }
  return undefined;
}

/** A file gets one note on lost zeros, after which `note.isDue` is false. */
function parseAt(text: string, placeOf: (offset?: number) => string, note: { isDue: boolean }): unknown {
  const error = syntaxErrorOf(text);
  if (error !== undefined) {
    const [, reason = error, offset] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(error) ?? [];
    throw mistakeAt(placeOf(offset ? Number(offset) : undefined), `this is not valid JSON: ${reason}`);
  }

  const keys: Set<string>[] = [];
  const exact = text.replace(TOKEN, (token, string, colon, number, offset) => {
    if (token === "{") keys.push(new Set());
    else if (token === "}") keys.pop();
    else if (colon) {
      const [key, seen] = [JSON.parse(string), keys[keys.length - 1]];
      if (seen.has(key)) throw mistakeAt(placeOf(offset), `${quoted(key)} is given twice; remove one`);
      seen.add(key);
    } else if (number && !isExact(number)) return `"${number}"`;
    else if (note.isDue && /\.\d+0$/.test(number ?? "")) {
      note.isDue = false;
      report(`${placeOf(offset)}: JSON reads ${number} as ${Number(number)}; quote it to keep it as typed`);
    }
    return token;
  });
  return JSON.parse(exact);
}

function syntaxErrorOf(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
