// A space whose lines are one pre-encoded piece for each index of a family's tuple.
import type { Family } from "../../core/family.js";
import type { IndexedSource } from "../../core/indexed-source.js";
import type { ItemList } from "../../core/items.js";
import { TextTable } from "../bytes/text-table.js";
import type { RenderOptions } from "../options.js";
import { lineMaker } from "../plain.js";
import { isEncodable, MIN_LENGTH, type Syntax, syntaxOf } from "./syntax.js";

export interface Template {
  readonly family: Family;
  /** For tuples of this length, the pieces of each position. The empty tuple has one, its whole line. */
  pieces(length: number): readonly TextTable[];
}

type Cells = readonly (string | null)[];

/** Null where the pieces of a line would depend on one another. */
export function itemTemplate(source: IndexedSource, options: RenderOptions): Template | null {
  const { lists, shape } = source;
  const syntax = syntaxOf(options, shape.layout);
  const cellsOf = new Map<ItemList, Cells>();
  const neverLeftOut = new Set<ItemList>();
  for (const list of new Set(lists)) {
    const cells = list.values.map((value) => syntax.cell(value));
    if (!cells.every(isEncodable)) return null;
    cellsOf.set(list, cells);
    if (!cells.includes(null)) neverLeftOut.add(list);
  }
  const anchor = lists.findIndex((list) => neverLeftOut.has(list));
  if (anchor < 0 || (anchor > 0 && shape.width === null) || !isEncodable(syntax.separator)) return null;
  return new ItemTemplate(source, options, syntax, cellsOf, anchor);
}

class ItemTemplate implements Template {
  readonly family: Family;
  private readonly byLength: (readonly TextTable[] | undefined)[] = [];
  /** Most positions of a selection have the same pieces. */
  private readonly tables = new Map<Cells, Map<string, TextTable>>();

  /** Every line shows the `anchor` position. Each other cell brings the separator on its side of it. */
  constructor(
    private readonly source: IndexedSource,
    private readonly options: RenderOptions,
    private readonly syntax: Syntax,
    private readonly cellsOf: ReadonlyMap<ItemList, Cells>,
    private readonly anchor: number,
  ) {
    this.family = source.family;
  }

  pieces(length: number): readonly TextTable[] {
    this.byLength[length] ??=
      length < MIN_LENGTH
        ? [this.wholeLines(length)]
        : Array.from({ length }, (_, position) => this.piecesAt(position, position === length - 1));
    return this.byLength[length];
  }

  private wholeLines(length: number): TextTable {
    const { lists, shape } = this.source;
    const lineOf = lineMaker(this.options);
    const tuples = length === 0 ? [[]] : lists[0].values.map((value) => [value]);
    return TextTable.of(tuples.map((values) => `${lineOf({ values, layout: shape.layout })}\n`));
  }

  private piecesAt(position: number, isLast: boolean): TextTable {
    const { syntax, anchor } = this;
    const cells = this.cellsOf.get(this.source.lists[position]) as Cells;
    const before = (position > anchor ? syntax.separator : "") + syntax.label(position);
    const after = position < anchor ? syntax.separator : "";
    const end = isLast ? syntax.end : "";
    const known = this.tables.get(cells) ?? new Map<string, TextTable>();
    const key = JSON.stringify([before, after, end]);
    const table =
      known.get(key) ??
      TextTable.of(cells.map((cell) => (cell === null ? end : before + cell + after + end)));
    this.tables.set(cells, known.set(key, table));
    return table;
  }
}
