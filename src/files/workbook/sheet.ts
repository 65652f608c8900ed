// Reads the cells of one sheet.
import type { SheetCell } from "../text.js";
import { type Book, isTextRun, unescaped } from "./book.js";
import { cellOfNumber } from "./number-formats.js";
import { type Element, isTrue, walk } from "./xml.js";

export interface SheetRow {
  readonly line: number;
  readonly isHidden: boolean;
  /** By column from 0, with holes for the empty ones. */
  readonly cells: SheetCell[];
}

export interface Sheet {
  /** Those that have a cell, in order. */
  readonly rows: readonly SheetRow[];
  /** The left column of each merged range, and its first and last lines. */
  readonly merges: readonly (readonly [column: number, first: number, last: number])[];
  readonly hasUncalculated: boolean;
}

/** "C7" is in column 2. */
const columnOf = (place: string): number =>
  [...place.replace(/[^A-Z]/g, "")].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
const lineOf = (place: string): number => Number(place.replace(/\D/g, ""));

export function readSheet(xml: string, book: Book): Sheet {
  const [rows, merges]: [SheetRow[], Sheet["merges"][number][]] = [[], []];
  let [cells, value]: [SheetCell[], string] = [[], ""];
  // A row or a cell that does not state its place follows the one before.
  let [line, column] = [0, -1];
  let [isFormula, hasUncalculated] = [false, false];
  walk(xml, (element) => {
    const { name, parent, text, attribute } = element;
    if (name === "v" && parent === "c") value ||= text;
    else if (isTextRun(element)) value += text;
    else if (name === "f" && parent === "c") isFormula = true;
    else if (name === "c" && parent === "row") {
      const place = attribute("r");
      column = place ? columnOf(place) : column + 1;
      const cell = cellOf(value, element, book);
      if (cell.text !== "") cells[column] = cell;
      hasUncalculated ||=
        isFormula && (value === "" ? attribute("t") !== "str" : book.isUncalculated && value === "0");
      [value, isFormula] = ["", false];
    } else if (name === "row" && parent === "sheetData") {
      line = Number(attribute("r")) || line + 1;
      if (cells.length > 0) rows.push({ line, isHidden: isTrue(attribute("hidden")), cells });
      [cells, column] = [[], -1];
    } else if (name === "mergeCell") {
      const [first, last = first] = (attribute("ref") ?? "").split(":");
      merges.push([columnOf(first), lineOf(first), lineOf(last)]);
    }
  });
  return { rows: rows.sort((a, b) => a.line - b.line), merges, hasUncalculated };
}

function cellOf(value: string, { attribute }: Element, { strings, formats, is1904 }: Book): SheetCell {
  const type = attribute("t") || "n";
  if (value === "") return { text: "" };
  if (type === "s") {
    if (!(Number(value) in strings)) throw new Error("a shared string is missing");
    return { text: strings[Number(value)] };
  }
  if (type === "b") return { text: isTrue(value) ? "TRUE" : "FALSE" };
  // A date in ISO 8601 loses what is zero at its end, as other dates do.
  if (type === "d")
    return {
      text: value
        .replace(/(T00:00)?:00(\.0+)?Z?$|Z$/, "")
        .replace("T", " ")
        .trim(),
    };
  if (type !== "n" || !Number.isFinite(Number.parseFloat(value))) return { text: unescaped(value) };
  return cellOfNumber(value.trim(), formats[Number(attribute("s") ?? 0)] ?? "General", is1904);
}
