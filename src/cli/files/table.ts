// Finds the table in a file: its header, below any title, and the rows under it.
import { badInput, quoted } from "../../core/errors.js";
import { mistakeAt } from "../failure.js";
import { delimiterOf, NO_DELIMITER } from "./delimiter.js";
import type { FileFlags } from "./file-flags.js";
import { findHeader, rowAt, widthOf } from "./header.js";
import { type Row, rowsOf } from "./rows.js";
import { refuseFootnotes, refuseTotals, refuseUnits, withoutAsides } from "./stray-rows.js";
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
export async function readTable(
  file: TextFile,
  flags: FileFlags,
  named: readonly string[],
  isMatrix = false,
): Promise<Table> {
  const { headerLine, firstLine = 0, lastLine = Number.POSITIVE_INFINITY } = flags;
  const delimiter = flags.delimiter ?? delimiterOf(file, named);
  const all = (await rowsOf(file, delimiter)).filter(({ line }) => line <= lastLine);
  if (all.length === 0) throw badInput(`${file.name} has no rows`);
  const header =
    headerLine === undefined ? findHeader(file, all, named, isMatrix) : rowAt(file, all, headerLine);
  const below = all.filter(({ line }) => line > (header?.line ?? 0) && line >= firstLine);
  const isWider = ({ cells }: Row): boolean => cells.length > (header?.cells.length ?? cells.length);
  if (header?.cells.length === 1 && flags.delimiter === undefined && below.some(isWider)) {
    return readTable(file, { ...flags, delimiter: NO_DELIMITER, headerLine: header.line }, named);
  }
  const rows = header && headerLine === undefined ? withoutAsides(file, header, below) : below;
  if (rows.length === 0) {
    throw badInput(
      `${file.name} has a header but no rows under it; if it has no header, give --header-line 0`,
    );
  }

  const wider = header && rows.find(isWider);
  if (wider) {
    throw mistakeAt(
      placeIn(file, wider.line),
      `${wider.cells.length} cells, but line ${header.line} names ${header.cells.length} columns; ` +
        `quote a cell that holds ${quoted(delimiter)}, or point at the header with --header-line`,
    );
  }
  if (flags.firstLine === undefined) refuseUnits(file, rows);
  if (flags.lastLine === undefined) {
    refuseFootnotes(file, rows);
    refuseTotals(file, rows);
  }
  const names = header ? namesOf(file, header) : new Array(widthOf(rows)).fill(null);
  return { file, delimiter, header, names, rows };
}

function namesOf(file: TextFile, { cells, line }: Row): (string | null)[] {
  const names = cells.map((cell) => cell.trim() || null);
  const twice = names.find((name, i) => name !== null && names.indexOf(name) < i);
  if (twice) throw mistakeAt(placeIn(file, line), `two columns are named ${quoted(twice)}; rename one`);
  return names;
}
