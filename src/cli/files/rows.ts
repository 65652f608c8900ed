// Splits a table's text into rows of cells.
import type { CsvError } from "csv-parse/sync";
import { mistakeAt } from "../failure.js";
import { placeIn, type TextFile } from "./text-file.js";

export interface Row {
  /** Without the empty ones at the end, so never empty as a whole. */
  readonly cells: readonly string[];
  /** Where it starts, from 1. */
  readonly line: number;
}

/** Excel's way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?$/im;
const NAMES: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs" };
const SAMPLE_CHARACTERS = 100_000;
/** For a table of one column. */
export const NO_DELIMITER = "\u{10ffff}";

/** The one that splits the most lines. A comma between digits may be a decimal one, and has no say. */
export function delimiterOf({ text, name, extension }: TextFile): string {
  const declared = SEP_LINE.exec(text.trimStart().split("\n", 1)[0]);
  if (declared) return declared[1];
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/(?<=^|[,;\t]) *"[^"]*(""[^"]*)*"/gm, "x")
    .split("\n")
    .filter((line) => line.trim() !== "");
  // A tab beside another delimiter only lines the cells up.
  const telling = lines.map((line) =>
    line.replace(/(?<=\d),(?=\d)/g, "").replace(/([,;])\t+(?=[^\t])/g, "$1"),
  );
  const [first, second] = Object.keys(NAMES)
    .map((delimiter) => ({ delimiter, votes: telling.filter((line) => line.includes(delimiter)).length }))
    .sort((a, b) => b.votes - a.votes || Number(b.delimiter === "\t") - Number(a.delimiter === "\t"));
  if (first.votes === 0) return lines[0]?.includes(",") ? "," : NO_DELIMITER;
  if (/^(tsv|tab)$/.test(extension) && lines.some((line) => line.includes("\t"))) return "\t";
  if (first.votes > second.votes || first.delimiter === "\t") return first.delimiter;
  throw mistakeAt(
    name,
    `both ${NAMES[first.delimiter]} and ${NAMES[second.delimiter]} could separate the cells; ` +
      `say which, as in --delimiter '${second.delimiter}'`,
  );
}

/** Blank rows are left out, and so are blanks around a cell unless they are inside its quotes. */
export async function rowsOf(file: TextFile, delimiter: string): Promise<Row[]> {
  const { parse } = await import("csv-parse/sync");
  const rows: Row[] = [];
  let nextLine = 1;
  const add = (cells: string[], { lines }: { lines: number }): null => {
    const filled = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
    if (filled.some((cell) => cell.trim() !== "")) rows.push({ cells: filled, line: nextLine });
    nextLine = lines + 1;
    return null;
  };
  try {
    parse(file.text.replace(/^(\s*)"?sep=."?(?=\n)/i, "$1"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: add,
    });
  } catch (error) {
    const fault =
      (error as CsvError).code === "CSV_QUOTE_NOT_CLOSED" ? "is never closed" : "has text after it";
    throw mistakeAt(
      placeIn(file, nextLine),
      `a quoted cell ${fault}; quote the whole cell, and write "" for "`,
    );
  }
  return rows;
}
