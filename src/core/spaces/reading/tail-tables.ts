// The fast path of iteration. Tuples that differ only in their last few positions form a block, and
// every block repeats the rows of one small table. Replaying those rows takes no branch that a
// processor could guess wrong, and the family's cursor steps only once for each block.
import { Odometer } from "../families/grid.js";
import { ArrangementCursor } from "../families/selections/arrangement-cursor.js";
import { BySize, fillLowest, totalOf } from "../families/selections/by-size.js";
import type { IndexCursor } from "../family.js";
import type { IndexedSource } from "../indexed-source.js";
import { type Items, ROW_CELLS, type Tails, tableOf } from "../tails.js";

/** In a grid every block uses the whole table, so a small one, which stays in the cache, is enough. */
const MOST_GRID_ROWS = 4096;
/** Each pattern of equal unused items, such as "aab" or "abb", needs its own table. This bounds their number. */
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
    } else if (family.scheme.tails) {
      if (!fits((column) => (items.length + column) / (column + 1))) continue;
      return family.scheme.tails(
        family.scheme.cursorAt(fillLowest(new Int32Array(width), family.selection.caps)),
        items,
      );
    }
  }
  return null;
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
