import type { IndexCursor } from "../../family.js";
import { type Items, ROW_CELLS, type Tails, tableOf } from "../../tails.js";

/** A block is the end of the table: of ab, ac, bc, a head that ends in a takes bc. Its first tail says where to start. */
export function combinationTails(tailCursor: IndexCursor, items: Items): Tails {
  const width = tailCursor.length;
  const rows = new Int32Array(tableOf(tailCursor, (index) => index));
  const table: unknown[] = [];
  for (let cell = 0; cell < rows.length; cell++) table.push(items[rows[cell]]);
  const lastRow = rows.slice(-width);
  const keyAt = (indexes: Int32Array, start: number): number => {
    let repeats = 0;
    while (repeats + 1 < width && indexes[start + repeats + 1] === indexes[start]) repeats++;
    return indexes[start] * ROW_CELLS + repeats;
  };
  const firstCell = new Int32Array(items.length * ROW_CELLS);
  for (let cell = rows.length - ROW_CELLS; cell >= 0; cell -= ROW_CELLS) {
    firstCell[keyAt(rows, cell + ROW_CELLS - width)] = cell;
  }
  return {
    width,
    fitsAnySize: width === ROW_CELLS,
    enter(indexes, head, replay) {
      replay.items = table;
      replay.places = null;
      replay.cell = firstCell[keyAt(indexes, head)];
      for (let column = 0; column < width; column++) indexes[head + column] = lastRow[column];
    },
  };
}
