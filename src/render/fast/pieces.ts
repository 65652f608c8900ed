// A line as one ready-made text for each item index. In JSON Lines, the items a and b of a pair have the
// pieces `["a"` and `["b"` at the first position, and `,"a"]\n` and `,"b"]\n` at the last.
import type { IndexedSource } from "../../core/spaces/indexed-source.js";
import type { ItemList } from "../../core/spaces/items.js";
import { REFUSED, type Texts } from "../kernel/texts.js";
import type { Setting } from "./path.js";
import { MIN_LENGTH, syntaxOf } from "./syntax.js";

/** Consecutive texts, one for each item of a list. */
interface Row {
  readonly first: number;
  readonly longest: number;
}

export class Pieces {
  /** For each position, the number of its first item's text where the tuple goes on after it. */
  readonly inner: Int32Array;
  /** The same for the last position of a tuple of each length. The empty tuple has one text, its whole line. */
  readonly lastByLength: Int32Array;
  readonly longestLast: number;

  private constructor(
    private readonly innerRows: readonly Row[],
    lastRows: readonly Row[],
  ) {
    this.inner = Int32Array.from(innerRows, ({ first }) => first);
    this.lastByLength = Int32Array.from(lastRows, ({ first }) => first);
    this.longestLast = Math.max(...lastRows.map(({ longest }) => longest));
  }

  /** Null where the pieces of a line would depend on one another, or the kernel has no room for them. */
  static of({ lists, shape }: IndexedSource, { out, options, tableColumns, lineOf }: Setting): Pieces | null {
    const { layout, width } = shape;
    const syntax = syntaxOf(options, layout, tableColumns);
    if (!syntax || !out.fits(lists.length, 0)) return null;
    const cellsOf = new Map([...new Set(lists)].map((list) => [list, list.values.map(syntax.cell)]));
    // Text leaves out a null with its separator. So one position must always show, and each other cell
    // brings the separator on its own side of that one.
    const alwaysShown = new Set(
      [...cellsOf].flatMap(([list, cells]) => (cells.includes(null) ? [] : [list])),
    );
    const anchor = lists.findIndex((list) => alwaysShown.has(list));
    if (anchor < 0 || (anchor > 0 && width === null)) return null;

    // Most positions of a selection have the same pieces.
    const known = new Map<ItemList, Map<string, Row>>();
    const rowAt = (position: number, end: string): Row => {
      const list = lists[position];
      const before = (position > anchor ? syntax.separator : "") + syntax.label(position);
      const after = position < anchor ? syntax.separator : "";
      const key = JSON.stringify([before, after, end]);
      const rows = known.get(list) ?? new Map<string, Row>();
      const pieceOf = (cell: string | null): string => (cell === null ? end : before + cell + after + end);
      const row = rows.get(key) ?? addRow(out.texts, cellsOf.get(list) ?? [], pieceOf);
      known.set(list, rows.set(key, row));
      return row;
    };
    const lastRowOf = (length: number): Row => {
      if (length !== (width ?? length)) return { first: 0, longest: 0 };
      if (length >= MIN_LENGTH) return rowAt(length - 1, syntax.end);
      const tuples = length === 0 ? [[]] : lists[0].values.map((value) => [value]);
      return addRow(out.texts, tuples, (values) => `${lineOf({ values, layout })}\n`);
    };
    const inner = lists.slice(0, -1).map((_list, position) => rowAt(position, ""));
    const last = Array.from({ length: lists.length + 1 }, (_, length) => lastRowOf(length));
    const pieces = new Pieces(inner, last);
    return out.fits(lists.length, pieces.longestFrom(0, lists.length)) ? pieces : null;
  }

  /** The most bytes that a tuple of this length takes from a position on. */
  longestFrom(position: number, length: number): number {
    return this.innerRows
      .slice(position, length - 1)
      .reduce((sum, row) => sum + row.longest, this.longestLast);
  }
}

/** A row that the kernel refuses is endlessly long, so that no line with it fits. */
function addRow<Item>(texts: Texts, items: readonly Item[], textOf: (item: Item) => string): Row {
  const first = texts.count;
  let longest = 0;
  for (const item of items) {
    const text = texts.add(textOf(item));
    if (text === REFUSED) return { first, longest: Number.POSITIVE_INFINITY };
    longest = Math.max(longest, texts.bytesOf(text));
  }
  return { first, longest };
}
