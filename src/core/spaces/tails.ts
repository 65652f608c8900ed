// A table of the last few positions of tuples, which iteration replays after each head (reading/tail-tables.ts).
import type { IndexCursor } from "./family.js";

/** Every row has this many cells. A shorter tail repeats its first cell: (a, b) is stored as a, a, a, b. */
export const ROW_CELLS = 4;

export type Items = readonly unknown[];

/** The rows of a block, from `cell` to the end of the table. */
export interface Replay {
  /** The cells' values or, with `places`, the few values that the cells are drawn from. */
  items: Items;
  /** For each cell, a place in `items`. */
  places: Int32Array | null;
  cell: number;
}

export interface Tails {
  /** How many positions vary within a block. */
  readonly width: number;
  /** From a cursor on a block's first tuple: points `replay` at its row, and moves the cursor to the block's last. */
  enter(indexes: Int32Array, head: number, replay: Replay): void;
  /** The same table serves the selection's larger sizes. */
  readonly fitsAnySize?: boolean;
}

export function tableOf<Cell>(cursor: IndexCursor, cellOf: (index: number, column: number) => Cell): Cell[] {
  const { indexes, length } = cursor;
  const cells: Cell[] = [];
  do {
    for (let cell = length - ROW_CELLS; cell < length; cell++) {
      const column = Math.max(0, cell);
      cells.push(cellOf(indexes[column], column));
    }
  } while (cursor.next() >= 0);
  return cells;
}
