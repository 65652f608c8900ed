// The one place where a user's file becomes text.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { badInput, quoted } from "../../core/errors.js";
import { mistakeAt, systemReasonOf } from "../failure.js";

export interface TextFile {
  /** For messages. */
  readonly name: string;
  /** In lower case, without its dot. */
  readonly extension: string;
  /** Every line ends in "\n" alone. */
  readonly text: string;
}

export const ENCODING_HELP = "such as windows-1251 or shift_jis, where it cannot be told";

/** "-" is standard input. */
export async function readTextFile(path: string, encoding?: string): Promise<TextFile> {
  const name = path === "-" ? "standard input" : path;
  let bytes: Buffer;
  try {
    bytes = path === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path);
  } catch (error) {
    throw badInput(`cannot read ${name}: ${systemReasonOf(error)}`);
  }
  const decoded = decode(bytes, name, encoding);
  // Windows' `copy a + b` still ends a file with Ctrl-Z.
  const text = withoutCodeFence(
    decoded.slice(0, decoded.endsWith("\x1a") ? -1 : undefined).replace(/\r\n?/g, "\n"),
  );
  if (text.trim() === "") throw badInput(`${name} is empty`);
  return { name, extension: /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "", text };
}

export function placeIn({ name }: Pick<TextFile, "name">, line: number): string {
  return `${name}, line ${line}`;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** As copied from a README. The lines keep their numbers. */
function withoutCodeFence(text: string): string {
  const end = text.trimEnd().length;
  if (!/^\s*```\w*\n/.test(text) || !text.endsWith("\n```", end)) return text;
  return text.slice(0, end - 3).replace(/```\w*/, "");
}

function decode(bytes: Buffer, name: string, given: string | undefined): string {
  const start = bytes.toString("latin1", 0, 4);
  if (start === "PK\x03\x04" || start === "\xd0\xcf\x11\xe0") {
    throw badInput(`${name} is a workbook or an archive, not text; save it as CSV`);
  }
  if (start === "\xff\xfe\0\0" || start === "\0\0\xfe\xff")
    throw badInput(`${name} is UTF-32; save it as UTF-8`);
  const decoder = decoderOf(given ?? encodingOf(bytes, name));
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw badInput(`${name} is not valid ${decoder.encoding}; name its encoding with --encoding`);
  }
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw mistakeAt("--encoding", `${quoted(encoding)} is not known; try utf-8, windows-1252 or shift_jis`);
  }
}

/** Read as Latin-1: a character of several bytes in UTF-8. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Bytes that Windows-1252 does not use, or a whole word without a letter from A to Z. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|([\x80-\xff])(?!\1{2})[\x80-\xff]{3}/;

function encodingOf(bytes: Buffer, name: string): string {
  const wide = utf16Of(bytes);
  if (wide) return wide;
  if (isUtf8(bytes)) return "utf-8";

  const raw = bytes.toString("latin1");
  const placeOf = (offset: number): string => placeIn({ name }, lineAt(raw, offset));
  const outsideUtf8 = raw.replace(UTF8_SEQUENCE, (sequence) => " ".repeat(sequence.length));
  const doubtful = outsideUtf8 === raw ? raw.search(NOT_WESTERN) : outsideUtf8.search(/[\x80-\xff]/);
  if (doubtful < 0) return "windows-1252";
  throw mistakeAt(
    placeOf(doubtful),
    "this is not UTF-8, and the file does not look like Windows-1252 throughout; save it as UTF-8, " +
      "or name its encoding, as in --encoding windows-1251",
  );
}

/** By its byte-order mark, or else by the zero that goes with each Latin letter. */
function utf16Of(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly line: number;
}

/** The lines that are not blank, without the blanks around them. */
export function linesOf({ text }: TextFile): Line[] {
  return text
    .split("\n")
    .map((line, i) => ({ text: line.trim(), line: i + 1 }))
    .filter((line) => line.text !== "");
}
