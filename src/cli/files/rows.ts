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

/** The line under the header of a Markdown table. */
const isRuler = (cells: readonly string[]): boolean => cells.every((cell) => /^(:?-{2,}:?)?$/.test(cell));

/** Blank rows are left out, and so are blanks around a cell unless they are inside its quotes. */
export async function rowsOf(file: TextFile, delimiter: string): Promise<Row[]> {
  const { parse } = await import("csv-parse/sync");
  const rows: Row[] = [];
  let nextLine = 1;
  const add = (cells: string[], { lines }: { lines: number }): null => {
    const filled = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
    const isBlank = filled.every((cell) => cell.trim() === "") || (delimiter === "|" && isRuler(filled));
    if (!isBlank) rows.push({ cells: filled, line: nextLine });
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
