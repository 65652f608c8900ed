// Reads the rows of an earlier cover, in any format that the command writes, or as PICT wrote them.

import { quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import type { Column } from "../../core/ruled/rows/block.js";
import { OPEN } from "../../core/ruled/rows/include.js";
import { type Note, Refusal } from "../../files/remark.js";
import { delimiterOf } from "../../files/table/delimiter.js";
import { type Row, rowsOf } from "../../files/table/rows.js";
import { linesOf, placeIn, type TextFile } from "../../files/text.js";
import { KnownWords } from "../../files/typed-words.js";
import { isJson, parseJson, parseJsonLines } from "../files/json.js";
import { readingsOfLine, type Showing, Spellings } from "./spellings.js";

export interface IncludedRow {
  readonly place: string;
  /** A value or OPEN for each column; or why there is none. */
  readonly cells: readonly unknown[] | string;
}

export class IncludeFile {
  private readonly spellings: Spellings[];
  private readonly positions: ReadonlyMap<string, number>;
  private readonly names: KnownWords;
  private readonly unknownNames = new Set<string>();

  constructor(
    private readonly file: TextFile,
    private readonly columns: readonly Column[],
    private readonly showing: Showing,
    private readonly note: Note,
  ) {
    this.spellings = columns.map((column) => new Spellings(column, showing));
    this.positions = new Map(
      columns.flatMap(({ name }, position) => (name === null ? [] : [[name, position]])),
    );
    this.names = new KnownWords(this.positions.keys());
  }

  rows(): IncludedRow[] {
    const { file } = this;
    const lines = linesOf(file);
    const json = jsonRowsOf(file);
    if (json) return json.map(({ row, place }) => this.jsonRow(row, place));
    const namesColumns = [",", "\t", ";"].some((mark) =>
      this.isHeader(lines[0].text.replaceAll('"', "").split(mark)),
    );
    if (isTable(file) || namesColumns) return this.tableRows();
    const isSplit =
      /[,\t]/.test(lines[0].text) && !lines.some(({ text }) => this.readingsOf(text).length > 0);
    if (isSplit) return this.tableRows();
    return lines.map(({ text, line }) => ({ place: placeIn(file, line), cells: this.cellsOfLine(text) }));
  }

  /** A line has lost its outer blanks, which an empty value at either end had put there. */
  private readingsOf(line: string): unknown[][] {
    const { separator } = this.showing;
    const lines = [line, separator + line, line + separator, separator + line + separator];
    return (
      lines.map((text) => readingsOfLine(text, this.spellings, separator)).find(({ length }) => length > 0) ??
      []
    );
  }

  private cellsOfLine(line: string): IncludedRow["cells"] {
    const readings = this.readingsOf(line);
    if (readings.length === 1) return readings[0];
    const advice = "keep covers as CSV or JSON, which name their columns";
    if (readings.length > 1) return `it can be read in more than one way; ${advice}`;
    const cells = line.split(this.showing.separator);
    if (cells.length !== this.columns.length) return `it is not one value for each column; ${advice}`;
    return cells.map((cell, position) => this.spellings[position].ofCell(cell));
  }

  private jsonRow(row: unknown, place: string): IncludedRow {
    const read = (value: unknown, position: number): unknown => this.spellings[position].ofJson(value);
    if (Array.isArray(row)) return { place, cells: this.byPosition(row, read) };
    if (isPlainObject(row)) return { place, cells: this.byName(Object.keys(row), Object.values(row), read) };
    throw new Refusal(place, `expected a row, as an object or a list, found ${quoted(row)}`);
  }

  private tableRows(): IncludedRow[] {
    const { file, columns } = this;
    const [first, ...rest] = tableOf(file, [...this.positions.keys()]);
    if (!first) return [];
    const header = this.isHeader(first.cells) ? first.cells : null;
    const read = (cell: string, position: number): unknown => this.spellings[position].ofCell(cell);
    return (header ? rest : [first, ...rest]).map(({ cells, line }) => {
      const place = placeIn(file, line);
      const width = (header ?? columns).length;
      if (cells.length > width) return { place, cells: `it has ${cells.length} cells for ${width} columns` };
      const padded = Array.from({ length: width }, (_, i) => cells[i] ?? "");
      return { place, cells: header ? this.byName(header, padded, read) : this.byPosition(padded, read) };
    });
  }

  /** Most of a header names columns; a row of values may name one by chance. */
  private isHeader(cells: readonly string[]): boolean {
    const named = cells.filter((cell) => this.positionOf(cell) >= 0).length;
    return named > 0 && 2 * named >= Math.min(cells.length, this.columns.length);
  }

  private byPosition<Cell>(
    cells: readonly Cell[],
    read: (cell: Cell, position: number) => unknown,
  ): IncludedRow["cells"] {
    const { length } = this.columns;
    return cells.length === length ? cells.map(read) : `it has ${cells.length} values for ${length} columns`;
  }

  private byName<Cell>(
    names: readonly string[],
    cells: readonly Cell[],
    read: (cell: Cell, position: number) => unknown,
  ): IncludedRow["cells"] {
    const row = new Array<unknown>(this.columns.length).fill(OPEN);
    for (const [i, name] of names.entries()) {
      const position = this.positionOf(name);
      if (position >= 0) row[position] = read(cells[i], position);
      else if (this.unknownNames.size < this.unknownNames.add(name).size)
        this.note({
          place: this.file.name,
          text: `the space has no column ${quoted(name)}, so that is left out`,
        });
    }
    return row.every((cell) => cell === OPEN) ? "it has no value for any column" : row;
  }

  private positionOf(name: string): number {
    return this.positions.get(name) ?? this.positions.get(this.names.meantBy(name)[0]) ?? -1;
  }
}

/** Null for a file that holds neither JSON nor JSON lines. */
export function jsonRowsOf(file: TextFile): { row: unknown; place: string }[] | null {
  const lines = linesOf(file);
  const looksLikeJson = /^[[{]/.test(lines[0].text) && (isJson(lines[0].text) || isJson(file.text));
  if (!looksLikeJson && !/^(json|jsonl|ndjson)$/.test(file.extension)) return null;
  const whole = file.extension === "json" || isJson(file.text) ? parseJson(file) : null;
  if (whole === null)
    return parseJsonLines(file, lines).map((row, i) => ({ row, place: placeIn(file, lines[i].line) }));
  const isList = Array.isArray(whole) && whole.every((row) => typeof row === "object" && row !== null);
  return isList && !/^(jsonl|ndjson)$/.test(file.extension)
    ? whole.map((row, i) => ({ row, place: `${file.name}, row ${i + 1}` }))
    : [{ row: whole, place: file.name }];
}

/** A workbook's sheet counts as .tsv. */
export const isTable = ({ extension }: TextFile): boolean => /^(csv|tsv|tab)$/.test(extension);

/** The rows, with a workbook's cells as they are shown. */
export function tableOf(file: TextFile, names: readonly string[]): Pick<Row, "cells" | "line">[] {
  return rowsOf(file, delimiterOf(file, names)).map(({ cells, line }) => ({
    cells: cells.map((cell, i) => file.sheetCells?.[line]?.[i]?.shown ?? cell),
    line,
  }));
}
