// The one place where a file's bytes become text.
import { badInput } from "../core/ground/errors.js";
import { decode } from "./encoding.js";
import { type Note, Refusal } from "./remark.js";
import type { Settings } from "./settings.js";
import { type TextFile, textFileOf } from "./text.js";

const ZIP = "PK\x03\x04";
const OLD_OFFICE = "\xd0\xcf\x11\xe0";
/** By gzip, xz or zstd, as large models are published. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are a file's first bytes
const COMPRESSED = /^(\x1f\x8b|\xfd7zX|\x28\xb5\x2f\xfd)/;

export async function openFile(
  name: string,
  bytes: Uint8Array,
  settings: Settings,
  note: Note,
): Promise<TextFile> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === OLD_OFFICE) {
    throw badInput(`${name} is an .xls workbook, or has a password; save it as .xlsx or CSV, without one`);
  }
  if (start === ZIP) return (await import("./workbook/workbook.js")).openSheet(name, bytes, settings, note);
  if (COMPRESSED.test(start)) throw badInput(`${name} is compressed; unpack it first`);
  if (settings.sheet !== undefined) throw new Refusal(name, "this is not a workbook, so it has no sheets");
  return textFileOf(name, decode(name, bytes, settings.encoding, note));
}
