// Reads the rows that a cover or a design must begin with.

import { EMPTY } from "../../engines/local/row-graph.js";
import { quoted } from "../../ground/errors.js";
import { isPlainObject } from "../../ground/values.js";
import { due, type Work } from "../../ground/work.js";
import { ABSENT } from "../../labels/columns.js";
import { lowestRank } from "../../spaces/source.js";
import type { Matrix } from "./matrix.js";
import { admits } from "./possible.js";

/** In a list of values, a cell that the cover may fill as it likes. */
export const OPEN: unique symbol = Symbol("open");

const BREAKS_RULES = "no tuple has all these values";

/**
 * The row that a list or a record stands for, with EMPTY where it is open; or why it is not in the space.
 */
export function* readRow(given: unknown, matrix: Matrix): Work<Int32Array | string> {
  const { columns } = matrix;
  if (due(50 * columns.length)) yield;
  const cells =
    matrix.kind === "product"
      ? ((yield* cellsAcrossBranches(given, matrix)) ?? cellsOf(given, matrix))
      : cellsOfItems(given, matrix);
  if (typeof cells === "string") return cells;

  const row = new Int32Array(columns.length).fill(EMPTY);
  for (const [position, column] of columns.entries()) {
    if (cells[position] === OPEN) continue;
    const index = column.indexOf(cells[position]);
    const place = column.name === null ? `at position ${position}` : `for ${quoted(column.name)}`;
    if (index === undefined) return `no tuple has ${quoted(cells[position])} ${place}`;
    row[position] = column.start + index;
  }
  // A record that lacks a column most likely comes from a part of a chain that lacks it.
  const withGaps = row.map((symbol, position) => {
    const gap = symbol === EMPTY ? columns[position].indexOf(ABSENT) : undefined;
    return gap === undefined ? symbol : columns[position].start + gap;
  });
  if (withGaps.some((symbol, position) => symbol !== row[position]) && (yield* admits(matrix.rows, withGaps)))
    return withGaps;
  return (yield* admits(matrix.rows, row)) ? row : BREAKS_RULES;
}

/** Where tuples differ in their columns, only the space can tell which ones a list fills. */
function* cellsAcrossBranches(given: unknown, matrix: Matrix): Work<unknown[] | null> {
  const { source } = matrix;
  if (!Array.isArray(given) || source.shape.layout) return null;
  const rank = yield* lowestRank(source, given);
  return rank === null ? null : matrix.cellsOf(given, (yield* source.open(rank)).layout);
}

/** The items of a combination or a subset may come in any order. */
function cellsOfItems(given: unknown, matrix: Matrix): readonly unknown[] | string {
  if (!Array.isArray(given)) return `expected a list of items, found ${quoted(given)}`;
  const cells = new Array<unknown>(matrix.columns.length).fill(ABSENT);
  for (const item of given) {
    const column = matrix.columnOf(item);
    if (column === undefined) return `there is no item ${quoted(item)}`;
    if (cells[column] !== ABSENT) return `it has ${quoted(item)} twice`;
    cells[column] = item;
  }
  return cells;
}

function cellsOf(given: unknown, { columns }: Matrix): readonly unknown[] | string {
  if (Array.isArray(given))
    return given.length === columns.length
      ? given
      : `it has ${given.length} values for ${columns.length} columns`;
  if (!isPlainObject(given)) return `expected a tuple, found ${quoted(given)}`;
  const names = new Set(columns.map(({ name }) => name));
  const unknown = Object.keys(given).find((key) => !names.has(key));
  if (unknown !== undefined) return `there is no column ${quoted(unknown)}`;
  return columns.map(({ name }) => (name !== null && Object.hasOwn(given, name) ? given[name] : OPEN));
}
