// Items as people type them: split at commas and line ends, with double quotes to protect either.
import { badInput } from "../../core/ground/errors.js";
import { isPlainNumber } from "../json.js";

/** One item: in quotes, as in CSV, or bare up to the next separator. */
const ITEM = /[^\S\n]*(?:"([^"]*(?:""[^"]*)*)"[^\S\n]*|(?![^\S\n]|")([^,\n]*))(?:[,\n]|$)/y;

/** Numbers if every item is a number as JSON would write it; else all are text, so 007 and 1.10 stay. */
export function readItems(text: string): string[] | number[] {
  const items: string[] = [];
  let anyQuoted = false;
  for (ITEM.lastIndex = 0; ITEM.lastIndex < text.length; ) {
    const match = ITEM.exec(text);
    if (!match) throw badInput(`item ${items.length + 1} starts with a quote, so it must end with one`);
    const [, quoted, bare] = match;
    anyQuoted ||= quoted !== undefined;
    if (quoted !== undefined) items.push(quoted.replaceAll('""', '"'));
    else if (bare !== "") items.push(bare.trimEnd());
  }
  return !anyQuoted && items.every(isPlainNumber) ? items.map(Number) : items;
}

/** Text that reads back as these items, or undefined if only JSON can say them. */
export function writeItems(items: unknown): string | undefined {
  if (!Array.isArray(items)) return undefined;
  if (items.every((item) => typeof item === "number")) return items.join(", ");
  // A text box turns a carriage return into a line feed.
  if (!items.every((item) => typeof item === "string" && !item.includes("\r"))) return undefined;
  const looksNumeric = items.every(isPlainNumber);
  const write = (item: string): string =>
    looksNumeric || /^$|^[\s"]|\s$|[,\n]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item;
  return items.map(write).join(", ");
}

/** One row or column of a spreadsheet, in which a comma is part of its cell. Any other text stays as it is. */
export function cellsAsList(pasted: string): string {
  const cells = pasted.trim().split(/[\t\n]/);
  const isCells =
    pasted.includes("\t") || (cells.some((cell) => !cell.includes(",")) && !/,\s*$/m.test(pasted));
  if (!isCells || pasted.includes('"')) return pasted;
  return pasted.replace(/[^\t\n]*,[^\t\n]*/g, '"$&"').replaceAll("\t", ", ");
}
