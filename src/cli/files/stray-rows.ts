// Rows under a header that may not be data.
import { mistakeAt, report } from "../failure.js";
import { isNumber } from "../rules/typed-numbers.js";
import type { Row } from "./rows.js";
import { placeIn, type TextFile } from "./text-file.js";

/** Without comments, nor the header again, as it stands in files that were joined. */
export function withoutAsides(file: TextFile, header: Row, rows: readonly Row[]): Row[] {
  const lines = file.text.split("\n");
  const isComment = ({ line }: Row): boolean => lines[line - 1].startsWith("# ");
  const isHeader = ({ cells }: Row): boolean =>
    cells.length > 1 &&
    cells.length === header.cells.length &&
    cells.every((cell, i) => cell === header.cells[i]);
  for (const [isAside, what] of [
    [isComment, "comments such as this"],
    [isHeader, "rows that repeat the header"],
  ] as const) {
    const first = rows.find(isAside);
    if (first)
      report(`${placeIn(file, first.line)}: ${what} are left out; --header-line ${header.line} keeps them`);
  }
  return rows.filter((row) => !isComment(row) && !isHeader(row));
}

const FOOTNOTE = /^(\*+ ?\p{L}+ |(notes?|sources?|exported|generated|(last )?updated)\b.*: *\S)/iu;

export function refuseFootnotes(file: TextFile, rows: readonly Row[]): void {
  const afterTable = rows.findLastIndex(({ cells }) => cells.length > 1) + 1;
  const note = afterTable > 0 && rows.slice(afterTable).find(({ cells }) => FOOTNOTE.test(cells[0]));
  if (!note) return;
  const choice = `leave it out with --last-line ${note.line - 1}, or keep it with --last-line ${rows[rows.length - 1].line}`;
  throw mistakeAt(placeIn(file, note.line), `this looks like a note under the table; ${choice}`);
}

export function refuseUnits(file: TextFile, [{ cells, line }, ...others]: readonly Row[]): void {
  const headsNumbers = (cell: string, column: number): boolean =>
    !isNumber(cell) && others.every((row) => isNumber(row.cells[column] ?? ""));
  if (others.length < 2 || cells[0] !== "" || !cells.every((cell, i) => cell === "" || headsNumbers(cell, i)))
    return;
  throw mistakeAt(
    placeIn(file, line),
    `this looks like a row of units; leave it out with --first-line ${line + 1}, or keep it with --first-line ${line}`,
  );
}

export function refuseTotals(file: TextFile, rows: readonly Row[]): void {
  const { cells, line } = rows[rows.length - 1];
  const [label, ...others] = cells.filter((cell) => cell !== "");
  if (rows.length < 3 || !/^(grand )?(totals?|sum):?$/i.test(label) || !others.some(isNumber)) return;
  if (!others.every(isNumber)) return;
  throw mistakeAt(
    placeIn(file, line),
    `this looks like a row of totals; leave it out with --last-line ${line - 1}, or keep it with --last-line ${line}`,
  );
}
