// Finds the table in a file: its header, below any title, and the rows under it.
import { badInput, quoted } from "../../core/errors.js";
import { mistakeAt } from "../failure.js";
import { folded } from "../rules/names.js";
import { readingsOf } from "../rules/typed-numbers.js";
import type { FileFlags } from "./file-flags.js";
import { delimiterOf, NO_DELIMITER, type Row, rowsOf } from "./rows.js";
import { placeIn, type TextFile } from "./text-file.js";

export interface Table {
  readonly file: TextFile;
  readonly delimiter: string;
  readonly header: Row | undefined;
  /** For each column: its name, or null. */
  readonly names: readonly (string | null)[];
  readonly rows: readonly Row[];
}

/** `named` are the columns that the command speaks of. They show which row is the header. */
export async function readTable(file: TextFile, flags: FileFlags, named: readonly string[]): Promise<Table> {
  const { headerLine, lastLine = Number.POSITIVE_INFINITY } = flags;
  const delimiter = flags.delimiter ?? delimiterOf(file);
  const all = (await rowsOf(file, delimiter)).filter(({ line }) => line <= lastLine);
  if (all.length === 0) throw badInput(`${file.name} has no rows`);
  const header = headerLine === undefined ? findHeader(file, all, named) : rowAt(file, all, headerLine);
  const rows = all.filter(({ line }) => line > (header?.line ?? 0));
  if (rows.length === 0) throw badInput(`${file.name} has a header but no rows under it`);

  const wider = header && rows.find(({ cells }) => cells.length > header.cells.length);
  if (wider && header.cells.length === 1 && flags.delimiter === undefined) {
    return readTable(file, { ...flags, delimiter: NO_DELIMITER, headerLine: header.line }, named);
  }
  if (wider) {
    throw mistakeAt(
      placeIn(file, wider.line),
      `${wider.cells.length} cells, but line ${header.line} names ${header.cells.length} columns; ` +
        `quote a cell that holds ${quoted(delimiter)}, or point at the header with --header-line`,
    );
  }
  if (flags.lastLine === undefined) refuseTotals(file, rows);
  const names = header ? namesOf(file, header) : new Array(widthOf(rows)).fill(null);
  return { file, delimiter, header, names, rows };
}

const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;
const isNumber = (cell: string): boolean => Object.keys(readingsOf(cell)).length > 0;

function rowAt(file: TextFile, rows: readonly Row[], line: number): Row | undefined {
  const row = rows.find((candidate) => candidate.line === line);
  if (row || line === 0) return row;
  throw mistakeAt("--header-line", `no row of ${file.name} starts on line ${line}`);
}

function findHeader(file: TextFile, rows: readonly Row[], named: readonly string[]): Row | undefined {
  const wanted = named.map(folded);
  const holdsNames = ({ cells }: Row): boolean =>
    wanted.every((name) => cells.some((cell) => folded(cell) === name));
  // A title may be the very word that names a column.
  const [first, second] = wanted.length > 0 ? rows.slice(0, 100).filter(holdsNames) : [];
  if (first) return second && filledIn(first) === 1 && filledIn(second) > 1 ? second : first;
  if (widthOf(rows) === 1) return headerOfOneColumn(file, rows, named);

  const start = rows.findIndex((row, i) => !isTitle(row, rows[i + 1]));
  if (start < 0) return rows[0];
  const [header, next] = [rows[start], rows[start + 1]];
  if (header.cells.every(isNumber)) {
    throw mistakeAt(
      placeIn(file, header.line),
      `these numbers do not look like names; give --header-line 0 if there is no header, or else its line`,
    );
  }
  // A row of names may lack only its first, above a column of row numbers.
  const hasGap = next?.cells.some((cell, i) => i > 0 && cell !== "" && !header.cells[i]);
  if (!hasGap || next.cells.some(isNumber)) return header;
  if (next.line > header.line + 1) return next;
  throw mistakeAt(
    placeIn(file, header.line),
    `this row names fewer columns than the next one has; name them all, or give --header-line ${next.line}`,
  );
}

/** One cell alone, or a note such as "Exported:,today" or "# Made on Monday, 5 May". */
function isTitle(row: Row, next: Row | undefined): boolean {
  const [first] = row.cells;
  if (filledIn(row) === 1 || /^# /.test(first)) return true;
  return next !== undefined && first.endsWith(":") && !row.cells[row.cells.length - 1].endsWith(":");
}

function headerOfOneColumn(file: TextFile, rows: readonly Row[], named: readonly string[]): Row | undefined {
  const firstNumber = rows.findLastIndex(({ cells }) => !isNumber(cells[0])) + 1;
  if (firstNumber === 0) return undefined;
  if (firstNumber === 1 || named.length > 0) return rows[0];
  const [{ cells, line }] = rows;
  throw mistakeAt(
    placeIn(file, line),
    `${quoted(cells[0])} could be a header or an item; give --header-line ${line}, or --header-line 0 if there is none`,
  );
}

function namesOf(file: TextFile, { cells, line }: Row): (string | null)[] {
  const names = cells.map((cell) => cell.trim() || null);
  const twice = names.find((name, i) => name !== null && names.indexOf(name) < i);
  if (twice) throw mistakeAt(placeIn(file, line), `two columns are named ${quoted(twice)}; rename one`);
  return names;
}

function refuseTotals(file: TextFile, rows: readonly Row[]): void {
  const { cells, line } = rows[rows.length - 1];
  const [label, ...others] = cells.filter((cell) => cell !== "");
  if (rows.length < 3 || !/^(grand )?(totals?|sum):?$/i.test(label) || !others.some(isNumber)) return;
  if (!others.every(isNumber)) return;
  throw mistakeAt(
    placeIn(file, line),
    `this looks like a row of totals; leave it out with --last-line ${line - 1}, or keep it with --last-line ${line}`,
  );
}
