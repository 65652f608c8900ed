// The fast path of iteration. Tuples that differ only in their last few positions form a block, and
// every block repeats the rows of one small table. Replaying those rows takes no branch that a
// processor could guess wrong, and the family's cursor steps only once for each block.
import { Odometer } from "../families/grid.js";
import { ArrangementCursor } from "../families/selections/arrangement-cursor.js";
import { BySize, fillLowest, totalOf } from "../families/selections/by-size.js";
import { RisingCursor } from "../families/selections/combinations.js";
import { MultisetCombinationCursor } from "../families/selections/multiset-combinations.js";
import type { IndexCursor } from "../family.js";
import type { IndexedSource } from "../indexed-source.js";

/** Every row has this many cells. A narrower tail repeats its first cell to fill the row. */
export const ROW_CELLS = 4;

/** The rows still to replay: each cell is a place in `pool`. */
export interface Replay {
  table: Int32Array;
  cell: number;
  pool: readonly unknown[];
}

export interface Tails {
  /** How many positions vary within a block. */
  readonly width: number;
  /** From a cursor on a block's first tuple: points `replay` at its row, and moves the cursor to the block's last. */
  enter(indexes: Int32Array, replay: Replay): void;
}

/** Null where the family has no such blocks, or the table would have over `maxRows` rows. */
export function tailsOf(
  { family, itemsAt }: IndexedSource,
  cursor: IndexCursor,
  maxRows: number,
): Tails | null {
  const { length } = cursor;
  for (let width = Math.min(ROW_CELLS, length - 1); width > 0; width--) {
    const head = length - width;
    const lists = itemsAt.slice(head, length);
    const rowsOf = (choices: (column: number) => number): number =>
      lists.reduce((rows, _list, column) => rows * choices(column), 1);

    if (cursor instanceof Odometer) {
      if (rowsOf((column) => lists[column].length) <= maxRows) return gridTails(head, lists);
    } else if (!(family instanceof BySize)) {
      return null;
    } else if (cursor instanceof ArrangementCursor) {
      const { caps } = family.selection;
      const unused = totalOf(caps) - head;
      const allDiffer = caps.every((cap) => cap === 1);
      if (
        rowsOf((column) => unused - column) <= maxRows &&
        (allDiffer || unused <= MOST_UNUSED_WITH_EQUALS)
      ) {
        return arrangementTails(head, width, unused, lists[0]);
      }
    } else if (cursor instanceof RisingCursor || cursor instanceof MultisetCombinationCursor) {
      if (rowsOf((column) => (lists[0].length + column) / (column + 1)) > maxRows) continue;
      const first = fillLowest(new Int32Array(width), family.selection.caps);
      return combinationTails(head, family.scheme.cursorAt(first), lists[0]);
    }
  }
  return null;
}

function tableOf(cursor: IndexCursor, placeOf: (index: number, column: number) => number): Int32Array {
  const cells: number[] = [];
  do {
    for (let column = cursor.length - ROW_CELLS; column < cursor.length; column++) {
      cells.push(placeOf(cursor.indexes[Math.max(0, column)], Math.max(0, column)));
    }
  } while (cursor.next() >= 0);
  return Int32Array.from(cells);
}

/** Every block is the whole table. */
function gridTails(head: number, lists: readonly (readonly unknown[])[]): Tails {
  const radices = Int32Array.from(lists, ({ length }) => length);
  const starts = lists.map((_list, column) => totalOf(radices.subarray(0, column)));
  const table = tableOf(
    new Odometer(new Int32Array(lists.length), radices),
    (index, column) => starts[column] + index,
  );
  const pool = lists.flat();
  return {
    width: lists.length,
    enter(indexes, replay) {
      replay.table = table;
      replay.cell = 0;
      replay.pool = pool;
      for (let column = 0; column < radices.length; column++) indexes[head + column] = radices[column] - 1;
    },
  };
}

/** A block is the table from some row on. Its first item, and how often that repeats, say which. */
function combinationTails(head: number, tailCursor: IndexCursor, items: readonly unknown[]): Tails {
  const width = tailCursor.length;
  const table = tableOf(tailCursor, (index) => index);
  const keyAt = (cells: Int32Array, start: number): number => {
    let repeats = 0;
    while (repeats + 1 < width && cells[start + repeats + 1] === cells[start]) repeats++;
    return cells[start] * ROW_CELLS + repeats;
  };
  const firstCell = new Int32Array(items.length * ROW_CELLS);
  for (let cell = table.length - ROW_CELLS; cell >= 0; cell -= ROW_CELLS) {
    firstCell[keyAt(table, cell + ROW_CELLS - width)] = cell;
  }
  return {
    width,
    enter(indexes, replay) {
      replay.table = table;
      replay.cell = firstCell[keyAt(indexes, head)];
      replay.pool = items;
      for (let column = 0; column < width; column++)
        indexes[head + column] = table[table.length - width + column];
    },
  };
}

/** Each pattern of equal items has a table of its own, so there must be few patterns. */
const MOST_UNUSED_WITH_EQUALS = 8;

/** A block arranges the items that its head leaves, which the cursor holds in ascending order. */
function arrangementTails(head: number, width: number, unused: number, items: readonly unknown[]): Tails {
  const tables: Int32Array[] = [];
  const pool: unknown[] = new Array(unused).fill(items[0]);
  const ascending = new Int32Array(unused);
  return {
    width,
    enter(indexes, replay) {
      let equalNeighbours = 0;
      for (let place = 0; place < unused; place++) {
        ascending[place] = indexes[head + place];
        pool[place] = items[ascending[place]];
        if (place > 0 && ascending[place] === ascending[place - 1]) equalNeighbours |= 1 << place;
      }
      tables[equalNeighbours] ??= arrangementTable(ascending, width);
      replay.table = tables[equalNeighbours];
      replay.cell = 0;
      replay.pool = pool;
      for (let column = 0; column < width; column++) indexes[head + column] = ascending[unused - 1 - column];
      for (let place = width; place < unused; place++) indexes[head + place] = ascending[place - width];
    },
  };
}

function arrangementTable(ascending: Int32Array, width: number): Int32Array {
  const caps = new Int32Array(ascending.length);
  for (const index of ascending) caps[ascending.indexOf(index)]++;
  const first = fillLowest(new Int32Array(width), caps);
  return tableOf(new ArrangementCursor(first, caps, ascending.length), (place) => place);
}
