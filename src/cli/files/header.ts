// Tells a table's header from the titles and notes above it.
import { quoted } from "../../core/errors.js";
import { mistakeAt } from "../failure.js";
import { folded } from "../rules/names.js";
import { isNumber } from "../rules/typed-numbers.js";
import type { Row } from "./rows.js";
import { placeIn, type TextFile } from "./text-file.js";

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

export function rowAt(file: TextFile, rows: readonly Row[], line: number): Row | undefined {
  const row = rows.find((candidate) => candidate.line === line);
  if (row || line === 0) return row;
  throw mistakeAt("--header-line", `no row of ${file.name} starts on line ${line}`);
}

export function findHeader(
  file: TextFile,
  rows: readonly Row[],
  named: readonly string[],
  isMatrix: boolean,
): Row | undefined {
  const wanted = named.map(folded);
  const holdsNames = ({ cells }: Row): boolean =>
    wanted.every((name) => cells.some((cell) => folded(cell) === name));
  // A title may be the very word that names a column.
  const [first, second] = wanted.length > 0 ? rows.slice(0, 100).filter(holdsNames) : [];
  if (first) return second && filledIn(first) === 1 && filledIn(second) > 1 ? second : first;
  if (widthOf(rows) === 1) return headerOfOneColumn(file, rows, isMatrix || named.length > 0);

  const start = rows.findIndex((row, i) => !isTitle(row, rows[i + 1]));
  if (start < 0) return rows[0];
  const [header, next] = [rows[start], rows[start + 1]];
  if (header.cells.every(isNumber)) {
    throw mistakeAt(
      placeIn(file, header.line),
      `these numbers do not look like names; give --header-line 0 if there is no header, or else its line`,
    );
  }
  const found = next && !next.cells.some(isNumber) ? headerOfTwo(file, header, next) : header;
  const number = found.cells.find(isNumber);
  if (number === undefined) return found;
  throw mistakeAt(
    placeIn(file, found.line),
    `${quoted(number)} could be a column's name or a value; give --header-line ${found.line} if this row is the header, or --header-line 0 if there is none`,
  );
}

/** Either row could name the columns, since neither holds a number. */
function headerOfTwo(file: TextFile, first: Row, second: Row): Row {
  const lines = file.text.split("\n", second.line);
  const isProse = ({ line }: Row): boolean => /, \S/.test(lines[line - 1]);
  // A row of names may lack only its first, above a column of row numbers.
  const isNarrower = second.cells.some((cell, i) => i > 0 && cell !== "" && !first.cells[i]);
  const standsApart = second.line > first.line + 1;
  const readsAsTitle = isProse(first) && !isProse(second);
  if (isNarrower && (standsApart || readsAsTitle)) return second;
  if (!isNarrower && !(standsApart && readsAsTitle)) return first;
  const doubt = isNarrower ? "names fewer columns than the next one has" : "could be a title or the header";
  const choice = `--header-line ${first.line} or --header-line ${second.line}`;
  throw mistakeAt(placeIn(file, first.line), `this row ${doubt}; say where the header is, with ${choice}`);
}

/** One cell alone, or a note such as "Exported:,today" or "# Made on Monday, 5 May". */
function isTitle(row: Row, next: Row | undefined): boolean {
  const [first] = row.cells;
  if (filledIn(row) === 1 || /^# /.test(first)) return true;
  return next !== undefined && first.endsWith(":") && !row.cells[row.cells.length - 1].endsWith(":");
}

/** Words that head a list far more often than they start one. */
const HEADING = /^((first|last|full) ?)?names?$|^(item|value|keyword|player|product|id|sku|label|option)s?$/;

function headerOfOneColumn(file: TextFile, rows: readonly Row[], expectsOne: boolean): Row | undefined {
  const firstNumber = rows.findLastIndex(({ cells }) => !isNumber(cells[0])) + 1;
  if (firstNumber === 0) return undefined;
  const [{ cells, line }, next] = rows;
  const mayBeTitle = next !== undefined && next.line > line + 1;
  if (firstNumber === 1 || (expectsOne && !mayBeTitle)) return rows[0];
  const isHeading = (row: Row): boolean => HEADING.test(folded(row.cells[0]));
  if (!mayBeTitle && isHeading(rows[0]) && !rows.slice(1).some(isHeading)) return rows[0];
  throw mistakeAt(
    placeIn(file, line),
    `${quoted(cells[0])} could be a header or an item; give --header-line ${line}, or --header-line 0 if there is none`,
  );
}
