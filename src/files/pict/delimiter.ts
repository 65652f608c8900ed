// PICT's /d flag puts another character between values, as in `Size: 1,5; 2,5`. The model itself does not say which.
import { quoted } from "../../core/ground/errors.js";
import type { Note } from "../remark.js";
import type { Line } from "../text.js";

const OTHER_DELIMITERS = [";", "|", "\t"];

/** Another is taken if it is in every line that has a comma, and in more. If only in as many, it is pointed out. */
export function valueDelimiterOf(place: string, lines: readonly Line[], note: Note): string {
  const lists = lines
    .filter(({ text }) => !text.startsWith("{"))
    .map(({ text }) => text.replace(/^[^:]*:\s*/, ""));
  const withCommas = lists.filter((list) => list.includes(","));
  for (const other of OTHER_DELIMITERS) {
    const count = lists.filter((list) => list.includes(other)).length;
    if (count === 0 || !withCommas.every((list) => list.includes(other))) continue;
    // Beside commas, bars mark aliases and tabs line the values up.
    if (other !== ";" && withCommas.length > 0) continue;
    const [taken, left] = count > withCommas.length ? [other, ","] : [",", other];
    const text = `the values are taken to be separated by ${quoted(taken)}`;
    note({ place, text, choices: [[`separate them by ${quoted(left)}`, { delimiter: left }]] });
    return taken;
  }
  return ",";
}
