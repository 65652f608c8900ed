// The fast path of iteration. Tuples that differ only in their last few positions form a block, and
// every block repeats the rows of one small table. Replaying those rows takes no branch that a
// processor could guess wrong, and the family's cursor steps only once for each block.
import { Odometer } from "../families/grid.js";
import { ArrangementCursor } from "../families/selections/arrangement-cursor.js";
import { BySize, fillLowest, totalOf } from "../families/selections/by-size.js";
import { RisingCursor } from "../families/selections/combinations.js";
import { MultisetCombinationCursor } from "../families/selections/multiset-combination-cursor.js";
import type { IndexCursor } from "../family.js";
import type { IndexedSource } from "../indexed-source.js";

/** Every row has this many cells. A shorter tail repeats its first cell: (a, b) is stored as a, a, a, b. */
export const ROW_CELLS = 4;

type Items = readonly unknown[];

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

/** In a grid every block uses the whole table, so a small one, which stays in the cache, is enough. */
const MOST_GRID_ROWS = 4096;
/** Unused items aab and abb need different tables, so with equal items only this many may be unused. */
const MOST_UNUSED_WITH_EQUALS = 8;

/** Null where the family has no such blocks, or the table would have over `maxRows` rows. */
export function tailsOf(
  { family, itemsAt }: IndexedSource,
  cursor: IndexCursor,
  maxRows: number,
): Tails | null {
  const { length } = cursor;
  for (let width = Math.min(ROW_CELLS, length - 1); width > 0; width--) {
    const lists = itemsAt.slice(length - width, length);
    const [items] = lists;
    const fits = (choices: (column: number) => number, most = maxRows): boolean =>
      lists.reduce((rows, _list, column) => rows * choices(column), 1) <= most;

    if (cursor instanceof Odometer) {
      const most = width === 1 ? maxRows : Math.min(maxRows, MOST_GRID_ROWS);
      if (fits((column) => lists[column].length, most)) return gridTails(lists);
    } else if (!(family instanceof BySize)) {
      return null;
    } else if (cursor instanceof ArrangementCursor) {
      const { caps } = family.selection;
      const unused = totalOf(caps) - (length - width);
      const hasFewPatterns = unused <= MOST_UNUSED_WITH_EQUALS || caps.every((cap) => cap === 1);
      if (hasFewPatterns && fits((column) => unused - column)) return arrangementTails(width, unused, items);
    } else if (cursor instanceof RisingCursor || cursor instanceof MultisetCombinationCursor) {
      if (!fits((column) => (items.length + column) / (column + 1))) continue;
      return combinationTails(
        family.scheme.cursorAt(fillLowest(new Int32Array(width), family.selection.caps)),
        items,
      );
    }
  }
  return null;
}

function tableOf<Cell>(cursor: IndexCursor, cellOf: (index: number, column: number) => Cell): Cell[] {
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

/** Every block is the whole table. */
function gridTails(lists: readonly Items[]): Tails {
  const radices = Int32Array.from(lists, ({ length }) => length);
  const table = tableOf(
    new Odometer(new Int32Array(lists.length), radices),
    (index, column) => lists[column][index],
  );
  return {
    width: lists.length,
    enter(indexes, head, replay) {
      replay.items = table;
      replay.places = null;
      replay.cell = 0;
      for (let column = 0; column < radices.length; column++) indexes[head + column] = radices[column] - 1;
    },
  };
}

/** A block is the end of the table: of ab, ac, bc, a head that ends in a takes bc. Its first tail says where to start. */
function combinationTails(tailCursor: IndexCursor, items: Items): Tails {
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

/** A block arranges the items that its head leaves, which the cursor holds in ascending order. */
function arrangementTails(width: number, unused: number, items: Items): Tails {
  const tables: Int32Array[] = [];
  const left = Array.from({ length: unused }, () => items[0]);
  const ascending = new Int32Array(unused);
  return {
    width,
    enter(indexes, head, replay) {
      let equalNeighbours = 0;
      for (let place = 0; place < unused; place++) {
        ascending[place] = indexes[head + place];
        left[place] = items[ascending[place]];
        if (place > 0 && ascending[place] === ascending[place - 1]) equalNeighbours |= 1 << place;
      }
      tables[equalNeighbours] ??= arrangementTable(ascending, width);
      replay.items = left;
      replay.places = tables[equalNeighbours];
      replay.cell = 0;
      for (let column = 0; column < width; column++) indexes[head + column] = ascending[unused - 1 - column];
      for (let place = width; place < unused; place++) indexes[head + place] = ascending[place - width];
    },
  };
}

function arrangementTable(ascending: Int32Array, width: number): Int32Array {
  const caps = new Int32Array(ascending.length);
  for (const index of ascending) caps[ascending.indexOf(index)]++;
  const first = fillLowest(new Int32Array(width), caps);
  return new Int32Array(tableOf(new ArrangementCursor(first, caps, ascending.length), (place) => place));
}
