// Bytes to text. UTF-8 and UTF-16 show themselves; a code page can only be guessed.
import { badInput, quoted } from "../core/ground/errors.js";
import { type Choice, type Note, Refusal } from "./remark.js";
import { lineAt, placeIn } from "./text.js";

/** The commonest first. */
const CODE_PAGES = [
  ...["windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk", "euc-kr"],
  ...["windows-1254", "macintosh", "windows-1253", "windows-1257", "big5"],
];
const MAX_CHOICES = 4;

// These look at a string with one character for each byte.
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Bytes that Windows-1252 does not use, or a whole word without a letter from A to Z. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|([\x80-\xff])(?!\1{2})[\x80-\xff]{3}/;
/** Signs such as £ and ³ inside a word are another code page's letters: "Micha³" for "Michał". */
const SIGN_IN_WORD = /[a-z][\xa3\xa5\xaf\xb3\xb9\xbc\xbe\xbf][a-z]{2}|\xa3[a-z]{4}/i;

export function decode(name: string, bytes: Uint8Array, given: string | undefined, note: Note): string {
  if (/^(255,254,0,0|0,0,254,255)$/.test(bytes.subarray(0, 4).join()))
    throw badInput(`${name} is UTF-32; save it as UTF-8`);
  const encoding = given ?? utf16Of(bytes);
  const text = decodedAs(encoding ?? "utf-8", bytes);
  if (text !== undefined) return text;
  if (encoding)
    throw new Refusal(name, `this is not valid ${encoding}`, ["try UTF-8", { encoding: "utf-8" }]);
  return decodeWestern(name, bytes, note);
}

/** Undefined where the bytes are not valid in this encoding. */
function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw badInput(`--encoding: ${quoted(encoding)} is not known; try utf-8, windows-1252 or shift_jis`);
  }
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function decodeWestern(name: string, bytes: Uint8Array, note: Note): string {
  const raw = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  const placeOf = (offset: number): string => placeIn({ name }, lineAt(raw, offset));
  const outsideUtf8 = raw.replace(UTF8_SEQUENCE, (sequence) => " ".repeat(sequence.length));
  const faults =
    outsideUtf8 === raw
      ? [raw.search(NOT_WESTERN), raw.search(SIGN_IN_WORD)]
      : [outsideUtf8.search(/[\x80-\xff]/)];
  const fault = faults.find((offset) => offset >= 0);
  const at = fault ?? raw.search(/[\x80-\xff]/);
  const word = wordAt(raw, at, bytes);
  const choices = choicesFor(word, bytes);
  if (fault !== undefined) {
    const text = "this is not UTF-8, and the file does not look like Windows-1252 throughout";
    throw new Refusal(placeOf(at), text, ...choices);
  }
  const text = `this is not UTF-8, so it is read as Windows-1252, which gives ${quoted(decodedAs("windows-1252", word))}`;
  note({ place: placeOf(at), text, choices });
  return decodedAs("windows-1252", bytes) ?? "";
}

function wordAt(raw: string, offset: number, bytes: Uint8Array): Uint8Array {
  const before = /[@-\xff]*$/.exec(raw.slice(Math.max(0, offset - 20), offset))?.[0] ?? "";
  const after = /^[@-\xff]*/.exec(raw.slice(offset, offset + 100))?.[0] ?? "";
  return bytes.subarray(offset - before.length, offset + after.length);
}

/** Users seldom know their code page, but they know their words. So each choice shows how one would read. */
function choicesFor(word: Uint8Array, bytes: Uint8Array): Choice[] {
  const byReading = new Map<string, string>();
  for (const encoding of CODE_PAGES) {
    const reading = decodedAs(encoding, word) ?? "";
    const isOneScript = /^(\p{sc=Latin}+|[^\p{sc=Latin}\P{L}]+)$/u.test(reading);
    const isWanted = !byReading.has(reading) && (isOneScript || byReading.size === 0);
    if (isWanted && decodedAs(encoding, bytes) !== undefined) byReading.set(reading, encoding);
    if (byReading.size === MAX_CHOICES) break;
  }
  return [...byReading].map(([reading, encoding]) => [`read ${quoted(reading)}`, { encoding }]);
}

/** By its byte-order mark, or else by the zero that goes with each Latin letter. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}
