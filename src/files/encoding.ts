// Bytes to text. UTF-8 and UTF-16 show themselves; a code page can only be guessed.
import { badInput, quoted } from "../core/ground/errors.js";
import { type Choice, type Note, Refusal } from "./remark.js";
import { lineAt, placeIn } from "./text.js";

/** The commonest first. */
const CODE_PAGES = [
  ...["windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk", "euc-kr"],
  ...["windows-1254", "macintosh", "windows-1253", "windows-1257", "big5"],
];
const MAX_CHOICES = 5;
const MAX_WORDS = 200;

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
  const { at, word, choices } = choicesFor(raw, fault, bytes);
  if (fault !== undefined) {
    const text = "this is not UTF-8, and the file does not look like Windows-1252 throughout";
    throw new Refusal(placeOf(at), text, ...choices);
  }
  const text = `this is not UTF-8, so it is read as Windows-1252, which gives ${quoted(decodedAs("windows-1252", word))}`;
  note({ place: placeOf(at), text, choices });
  return decodedAs("windows-1252", bytes) ?? "";
}

interface Word {
  readonly at: number;
  readonly word: Uint8Array;
}

/** The first few different words that have a byte above 127, from the one at `start` on. */
function wordsFrom(raw: string, start: number, bytes: Uint8Array): Word[] {
  const words = new Map<string, Word>();
  const pattern = /[@-\x7f]{0,20}[\x80-\xff][@-\xff]{0,100}/g;
  pattern.lastIndex = Math.max(start - 20, raw.lastIndexOf(" ", start), raw.lastIndexOf("\n", start), 0);
  for (const { 0: text, index: at } of raw.matchAll(pattern)) {
    if (!words.has(text)) words.set(text, { at, word: bytes.subarray(at, at + text.length) });
    if (words.size === MAX_WORDS) break;
  }
  return [...words.values()];
}

/** A true word is all Latin letters, with some from A to Z, or has none: "Čaj" and "Чай" pass, and "×àé" does not. */
const isWord = (reading = ""): boolean =>
  /^((?=.*[A-Za-z])\p{sc=Latin}+|[^\p{sc=Latin}\P{L}]+)$/u.test(reading);

/**
 * Users seldom know their code page, but they know their words. So each choice shows a word that it reads unlike the
 * choices before it: "Položka" is the same in Windows-1252 and 1250, but "Èaj" is "Čaj".
 */
function choicesFor(raw: string, fault: number | undefined, bytes: Uint8Array): Word & { choices: Choice[] } {
  const words = wordsFrom(raw, fault ?? raw.search(/[\x80-\xff]/), bytes);
  const [western, ...others] = CODE_PAGES;
  const shown = new Map([[western, words[0]]]);
  for (const encoding of others) {
    // A lone byte is more likely a sign, such as €, than a word.
    const readable = words.filter(({ word }) => word.length > 1 && isWord(decodedAs(encoding, word)));
    const telling = readable.find(({ word }) =>
      [...shown.keys()].every((earlier) => decodedAs(earlier, word) !== decodedAs(encoding, word)),
    );
    const isLikely = 2 * readable.length >= words.filter(({ word }) => word.length > 1).length;
    if (!telling || !isLikely || decodedAs(encoding, bytes) === undefined) continue;
    if (shown.size === 1 && fault === undefined) shown.set(western, telling);
    if (shown.set(encoding, telling).size === MAX_CHOICES) break;
  }
  const choices = [...shown].map(
    ([encoding, { word }]): Choice => [`read ${quoted(decodedAs(encoding, word))}`, { encoding }],
  );
  return { ...(shown.get(western) as Word), choices };
}

/** By its byte-order mark, or else by the zero that goes with each Latin letter. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}
