// Tells a table's header from the titles and notes above it, and from a first row of data.
import { quoted } from "../../core/ground/errors.js";
import { type Choice, type Note, Refusal } from "../remark.js";
import { folded, placeIn, type TextFile } from "../text.js";
import { isNumber } from "../typed-numbers.js";
import { isListHeading, isSurelyData, isSurelyHeader } from "./header-signs.js";
import { filledIn, type Row, widthOf } from "./rows.js";

export const NO_HEADER: Choice = ["read every row as data", { headerLine: 0 }];
const headerAt = ({ line }: Row): Choice => [`take line ${line} as the header`, { headerLine: line }];

/** NumPy and others write a header as a comment, "# name,price". */
export const withoutHash = (cell: string): string => cell.replace(/^# ?/, "");

/** `named` are the columns that the user speaks of. Undefined where the table has no header. */
export function findHeader(
  file: TextFile,
  rows: readonly Row[],
  named: readonly string[],
  isMatrix: boolean,
  note: Note,
): Row | undefined {
  const wanted = named.map(folded);
  const holdsNames = ({ cells }: Row): boolean =>
    wanted.every((name) => [withoutHash(cells[0]), ...cells].some((cell) => folded(cell) === name));
  const [first, second] = wanted.length > 0 ? rows.slice(0, 100).filter(holdsNames) : [];
  // A title may be the very word that names a column, and a name may be merged over both rows of a header.
  const isUnderTitle = second && filledIn(first) === 1 && filledIn(second) > 1;
  const isLowerHalf = second && file.sheetCells?.[second.line]?.some((cell) => cell?.isMerged);
  if (first) return isUnderTitle || (isLowerHalf && second.line === first.line + 1) ? second : first;
  if (widthOf(rows) === 1) return headerOfOneColumn(file, rows, isMatrix || named.length > 0, note);

  const header = firstBelowTitles(file, rows);
  const at = rows.indexOf(header);
  const [above, below, place] = [rows.slice(0, at), rows.slice(at + 1, at + 101), placeIn(file, header.line)];
  if (isSurelyData(header, below)) {
    if (at > 0)
      throw new Refusal(
        place,
        "this looks like data, not a header",
        ["start the data here", { headerLine: 0, firstLine: header.line }],
        headerAt(header),
      );
    note({
      place,
      text: "this row looks like the others, so it is read as data",
      choices: [headerAt(header)],
    });
    return undefined;
  }
  const skipped = above.findLast((row) => filledIn(row) > 1);
  if (skipped || (below.length > 0 && !isSurelyHeader(header, below))) {
    const text = `${quoted(header.cells.join(", "))} is taken as the header`;
    note({ place, text, choices: [skipped ? headerAt(skipped) : NO_HEADER] });
  }
  return header;
}

function firstBelowTitles(file: TextFile, rows: readonly Row[]): Row {
  const start = rows.findIndex((_, i) => !isTitle(rows, i));
  if (start < 0) return rows[0];
  const [header, next] = [rows[start], rows[start + 1]];
  const found =
    next && !next.cells.some(isNumber) && !header.cells.every(isNumber)
      ? headerOfTwo(file, header, next)
      : header;
  const number = found.cells.find(isNumber);
  if (number === undefined) return found;
  const doubt = found.cells.every(isNumber)
    ? "these numbers do not look like names"
    : `${quoted(number)} could be a column's name or a value`;
  throw new Refusal(placeIn(file, found.line), doubt, NO_HEADER, headerAt(found));
}

/** A hidden row that was left out makes a gap in the line numbers too, and must not pass for a blank one. */
const hasBlankBetween = (file: TextFile, row: Row, next: Row): boolean =>
  next.line > row.line + 1 && !file.sheetCells?.[row.line + 1];

const readsAsTitle = (row: Row, next: Row): boolean => /, \S/.test(row.text) && !/, \S/.test(next.text);

/** Picks the header from two neighbouring rows that hold no number. The first may be a title with commas in it. */
function headerOfTwo(file: TextFile, first: Row, second: Row): Row {
  // A row of names may lack only its first, above a column of row numbers.
  const isNarrower = second.cells.some((cell, i) => i > 0 && cell !== "" && !first.cells[i]);
  const standsApart = hasBlankBetween(file, first, second);
  const isProse = readsAsTitle(first, second);
  if (isNarrower && (standsApart || isProse)) return second;
  if (!isNarrower && !(standsApart && isProse)) return first;
  const doubt = isNarrower ? "names fewer columns than the next one has" : "could be a title or the header";
  throw new Refusal(placeIn(file, first.line), `this row ${doubt}`, headerAt(first), headerAt(second));
}

/** One cell alone, or a note such as "Exported:,today" or "# Made on Monday, 5 May", but not "# of doors,colour". */
function isTitle(rows: readonly Row[], i: number): boolean {
  const [row, next, ...below] = rows.slice(i, i + 102);
  const [first] = row.cells;
  if (filledIn(row) === 1) return true;
  if (next === undefined) return false;
  if (!first.startsWith("# ")) return first.endsWith(":") && !row.cells[row.cells.length - 1].endsWith(":");
  const fitsTable = row.cells.length === widthOf([next, ...below]) && !next.cells[0].startsWith("# ");
  const isNextHeader = !next.cells.some(isNumber) && isSurelyHeader(next, below);
  return !fitsTable || isNextHeader || readsAsTitle(row, next) || row.cells.some(isNumber);
}

function headerOfOneColumn(
  file: TextFile,
  rows: readonly Row[],
  expectsOne: boolean,
  note: Note,
): Row | undefined {
  const firstNumber = rows.findLastIndex(({ cells }) => !isNumber(cells[0])) + 1;
  if (firstNumber === 0) return undefined;
  const [first, next] = rows;
  const [place, word] = [placeIn(file, first.line), quoted(first.cells[0])];
  const mayBeTitle = next !== undefined && hasBlankBetween(file, first, next);
  if (firstNumber === 1) return first;
  if (expectsOne && !mayBeTitle) {
    if (!isSurelyHeader(first, rows.slice(1, 101)))
      note({ place, text: `${word} is taken as the header`, choices: [NO_HEADER] });
    return first;
  }
  const isHeading = (row: Row): boolean => isListHeading(row.cells[0]);
  if (!mayBeTitle && isHeading(first) && !rows.slice(1).some(isHeading)) return first;
  throw new Refusal(place, `${word} could be a header or an item`, headerAt(first), NO_HEADER);
}
