// The columns of a product as users see them. A factor that is a space is one list to the rules, with
// a row for each of its tuples, so one label can fill several columns: seed × chain(hinge, softmax) has
// two lists, and the columns seed, loss, margin and heat.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { ItemList } from "../spaces/items.js";
import type { Layout } from "../spaces/source.js";

/** Stands in a column for a row that lacks that column. It equals no value. */
export const ABSENT = Symbol("absent");

export interface Column {
  readonly name: string | null;
  /** Null where the column stands at different positions in different tuples. */
  readonly position: number | null;
  readonly list: number;
  /** The column's value for each item of that list, or ABSENT. */
  readonly items: ItemList;
}

/** What one item of a list puts into a tuple. */
export interface Row {
  readonly values: readonly unknown[];
  readonly names: readonly (string | null)[];
}

export interface Tuple {
  readonly values: unknown[];
  readonly layout: Layout;
}

/** What the alphabet of a product with spaces among its factors knows of them. */
export interface Splices {
  /** For each list, its rows; null where each item is one value. */
  readonly rows: readonly (readonly Row[] | null)[];
  readonly columns: readonly Column[];
  /** For each list, the fewest and the most values that an item has. */
  readonly widths: readonly (readonly [least: number, most: number])[];
  tupleOf(indexes: ArrayLike<number>): Tuple;
}

/** About what an item takes in an `ItemList`. */
export const BYTES_PER_ITEM = 160;

/**
 * The columns of one list of rows: one for each name, in order of first use, and one for each place
 * without a name. `start` is the position of the first value, if that is the same in all tuples.
 */
export function* columnsOfRows(
  rows: readonly Row[],
  known: readonly (string | null)[],
  { list, start }: { list: number; start: number | null },
  meter: Meter,
): Work<Column[]> {
  const found = new Map<string | number, { offset: number | null; values: unknown[] }>();
  const columnAt = (name: string | null, offset: number) => {
    let column = found.get(name ?? offset);
    if (!column) {
      meter.hold(rows.length * BYTES_PER_ITEM);
      column = { offset, values: new Array(rows.length).fill(ABSENT) };
      found.set(name ?? offset, column);
    }
    return column;
  };
  for (const [index, { values, names }] of rows.entries()) {
    for (const [offset, value] of values.entries()) {
      const column = columnAt(names[offset], offset);
      column.values[index] = value;
      if (column.offset !== offset) column.offset = null;
    }
    if (meter.due(5 + 5 * values.length)) yield;
  }
  // Rules may name the columns of a space that has no tuples.
  if (rows.length === 0) for (const [offset, name] of known.entries()) columnAt(name, offset);
  const columns: Column[] = [];
  for (const [key, { offset, values }] of found) {
    const position = start === null || offset === null ? null : start + offset;
    columns.push({
      name: typeof key === "string" ? key : null,
      position,
      list,
      items: yield* ItemList.of(values),
    });
  }
  return columns;
}
