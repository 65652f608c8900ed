// Splits a table's text into rows of cells.
import { type CsvError, parse } from "csv-parse/sync";
import { Refusal } from "../remark.js";
import { placeIn, type TextFile } from "../text.js";

export interface Row {
  /** Without the empty ones at the end, so never empty as a whole. */
  readonly cells: readonly string[];
  /** With those empty ones. */
  readonly length: number;
  /** Where it starts, from 1. */
  readonly line: number;
  /** That line as it was typed. Empty in a workbook, where nothing was. */
  readonly text: string;
}

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
export const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

/** The line under the header of a Markdown table. */
const isRuler = (cells: readonly string[]): boolean => cells.every((cell) => /^(:?-{2,}:?)?$/.test(cell));

/** Blank rows are left out, and so are blanks around a cell unless they are inside its quotes. */
export function rowsOf(file: TextFile, delimiter: string): Row[] {
  const texts = file.isSheet ? [] : file.text.split("\n");
  const rows: Row[] = [];
  let nextLine = 1;
  const add = (cells: string[], { lines }: { lines: number }): null => {
    const filled = cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
    const isBlank = filled.every((cell) => cell.trim() === "") || (delimiter === "|" && isRuler(filled));
    if (!isBlank)
      rows.push({ cells: filled, length: cells.length, line: nextLine, text: texts[nextLine - 1] ?? "" });
    nextLine = (file.isSheet ? nextLine : lines) + 1;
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
    throw new Refusal(
      placeIn(file, nextLine),
      `a quoted cell ${fault}; quote the whole cell, and write "" for "`,
    );
  }
  return rows;
}
