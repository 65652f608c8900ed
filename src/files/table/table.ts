// Finds the table in a file: its header, below any title, and the rows under it.
import { badInput, quoted } from "../../core/ground/errors.js";
import { type Note, Refusal } from "../remark.js";
import type { Settings } from "../settings.js";
import { folded, placeIn, type TextFile, withRepeatsNumbered } from "../text.js";
import { delimiterOf, NO_DELIMITER } from "./delimiter.js";
import { findHeader, NO_HEADER, withoutHash } from "./header.js";
import { type Row, rowsOf, widthOf } from "./rows.js";
import { refuseFootnotes, refuseUnits, withoutAsides } from "./stray-rows.js";
import { withoutTotals } from "./totals.js";

export interface Table {
  readonly file: TextFile;
  readonly delimiter: string;
  readonly header: Row | undefined;
  /** For each column: its name, or null. */
  readonly names: readonly (string | null)[];
  readonly rows: readonly Row[];
}

export interface Purpose {
  /** The columns that the user speaks of. They show which row is the header. */
  readonly named: readonly string[];
  /** Each column is a list of its own, and a row means nothing. */
  readonly isMatrix?: boolean;
}

export function readTable(file: TextFile, settings: Settings, purpose: Purpose, note: Note): Table {
  const { headerLine, firstLine = 0, lastLine = Number.POSITIVE_INFINITY } = settings;
  const { named, isMatrix = false } = purpose;
  const delimiter = (file.isSheet ? undefined : settings.delimiter) ?? delimiterOf(file, named);
  const all = rowsOf(file, delimiter).filter(({ line }) => line <= lastLine);
  if (all.length === 0) throw badInput(`${file.name || "the table"} has no rows`);
  const header =
    headerLine === undefined ? findHeader(file, all, named, isMatrix, note) : rowAt(file, all, headerLine);
  const below = all.filter(({ line }) => line > (header?.line ?? 0) && line >= firstLine);
  // "date,amount," has a third column, without a name. A row that is longer still has a stray delimiter.
  const isWider = ({ cells, length }: Row): boolean =>
    header !== undefined && cells.length > header.cells.length && length > header.length;
  if (
    header?.cells.length === 1 &&
    settings.delimiter === undefined &&
    !file.isSheet &&
    below.some(isWider)
  ) {
    return readTable(file, { ...settings, delimiter: NO_DELIMITER, headerLine: header.line }, purpose, note);
  }
  let rows: readonly Row[] =
    header && headerLine === undefined ? withoutAsides(file, header, below, note) : below;
  if (rows.length === 0) throw new Refusal(file.name, "there is a header but no rows under it", NO_HEADER);

  const wider = header && rows.find(isWider);
  if (wider) {
    const remedy = delimiter === "\t" ? "name every column" : `quote a cell that holds ${quoted(delimiter)}`;
    throw new Refusal(
      placeIn(file, wider.line),
      `${wider.cells.length} cells, but line ${header.line} names ${header.cells.length} columns; ${remedy}`,
      ["take this row as the header", { headerLine: wider.line }],
    );
  }
  if (settings.firstLine === undefined) refuseUnits(file, rows);
  if (settings.lastLine === undefined) {
    refuseFootnotes(file, rows);
    rows = withoutTotals(file, rows, isMatrix, note);
  }
  const width = widthOf(rows);
  const names = header ? namesOf(file, header, purpose) : [];
  while (names.length < width) names.push(null);
  return { file, delimiter, header, names, rows };
}

function rowAt(file: TextFile, rows: readonly Row[], line: number): Row | undefined {
  const row = rows.find((candidate) => candidate.line === line);
  if (row || line === 0) return row;
  throw new Refusal(placeIn(file, line), "no row starts here, so it cannot be the header", NO_HEADER);
}

/** A second "Note" is "Note (2)", unless that column is in use: then nothing says which was meant. */
function namesOf(file: TextFile, { cells, line }: Row, { named, isMatrix }: Purpose): (string | null)[] {
  const isNamed = (cell: string): boolean => named.some((name) => folded(name) === folded(cell));
  const names = cells.map((cell) => cell.trim() || null);
  const bare = withoutHash(cells[0]);
  if (isNamed(bare) && !names.includes(bare)) names[0] = bare.trim();
  const twice = names.find(
    (name, i) => name !== null && names.indexOf(name) < i && (isMatrix || isNamed(name)),
  );
  if (twice) throw new Refusal(placeIn(file, line), `two columns are named ${quoted(twice)}; rename one`);
  return withRepeatsNumbered(names);
}
