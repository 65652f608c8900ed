// The one place where a file's bytes become text.
import { badInput } from "../core/ground/errors.js";
import { decode } from "./encoding.js";
import { type Note, Refusal } from "./remark.js";
import type { Settings } from "./settings.js";
import { type TextFile, textFileOf } from "./text.js";

const ZIP = "PK\x03\x04";
const OLD_OFFICE = "\xd0\xcf\x11\xe0";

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
  if (settings.sheet !== undefined) throw new Refusal(name, "this is not a workbook, so it has no sheets");
  return textFileOf(name, decode(name, bytes, settings.encoding, note));
}
