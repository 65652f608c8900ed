// A file on disk, or standard input, for the readers in src/files.
import { readFileSync } from "node:fs";
import { badInput } from "../../core/ground/errors.js";
import { openFile } from "../../files/open.js";
import { type Note, withFlags } from "../../files/remark.js";
import type { Settings } from "../../files/settings.js";
import type { TextFile } from "../../files/text.js";
import { report, systemReasonOf } from "../failure.js";

export const ENCODING_HELP = "such as windows-1251 or shift_jis, where it cannot be told";

export const reportRemark: Note = (remark) => report(withFlags(remark));

/** "-" is standard input. */
export async function readTextFile(path: string, encoding?: string, settings?: Settings): Promise<TextFile> {
  const name = path === "-" ? "standard input" : path;
  let bytes: Buffer;
  try {
    bytes = path === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path);
  } catch (error) {
    throw badInput(`cannot read ${name}: ${systemReasonOf(error)}`);
  }
  return openFile(name, bytes, { ...settings, encoding }, reportRemark);
}
