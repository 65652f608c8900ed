// A space as columns of different values, with a graph of the valid rows. Combinations and subsets have a
// column for each item, which says whether it is in.

import { testOf } from "../../constraints/problem.js";
import { Interactions, waysToTake } from "../../engines/local/interactions.js";
import { BRANCH, type RowGraph, symbolsOf } from "../../engines/local/row-graph.js";
import type { LocalSearch, Moves } from "../../engines/local/search.js";
import { GraphBuilder } from "../../graph/builder.js";
import { END, type Graph, PART, SKIP } from "../../graph/graph.js";
import { Budget, type BudgetLimits } from "../../ground/budget.js";
import { badInput, quoted } from "../../ground/errors.js";
import { firstAbove } from "../../ground/math/search.js";
import { Meter } from "../../ground/meter.js";
import { keyOf } from "../../ground/values.js";
import { due, type Work } from "../../ground/work.js";
import { ABSENT, type Tuple } from "../../labels/columns.js";
import type { ItemList } from "../../spaces/items.js";
import { type Layout, layoutOf, type Source } from "../../spaces/source.js";
import { isSelection } from "../bases.js";
import { modelInAnyOrder } from "../source-model.js";
import type { Block, Column } from "./block.js";
import { ColumnMoves } from "./column-moves.js";
import { type Grouping, GroupMoves } from "./group-moves.js";
import { hasColumns, type Piece, piecesOf, selectionPieces, type UnheldValue } from "./pieces.js";
import type { RuleGraph } from "./rule-graph.js";

export type MatrixKind = "product" | "subsets" | "combinations";

export class Matrix {
  /** Every tuple of a product has at least this many columns. */
  readonly narrowest: number;
  /** No row has more cells that take part in interactions. */
  readonly widest: number;
  /** A 1 for each symbol that stands for a column which the tuple lacks, and so is in no interaction. */
  private readonly isGap: Uint8Array;
  private readonly columnOfItem = new Map<string, number>();

  private constructor(
    readonly source: Source,
    readonly kind: MatrixKind,
    readonly meter: Meter,
    private readonly blocks: readonly Block[],
    /** None if the space is empty. */
    readonly columns: readonly Column[],
    readonly rows: RowGraph,
    readonly unheld: readonly UnheldValue[],
    /** Of the first tuple. */
    readonly look: Layout,
    /** Set for combinations. */
    private readonly grouping: Grouping | null,
  ) {
    this.narrowest = kind === "product" ? blocks.reduce((sum, block) => sum + block.narrowest, 0) : Infinity;
    this.widest = Math.min(columns.length, grouping?.max ?? Infinity);
    this.isGap = new Uint8Array(rows.columnOf.length);
    for (const [i, column] of columns.entries()) {
      const gap = column.indexOf(ABSENT);
      if (gap !== undefined && kind !== "subsets") this.isGap[column.start + gap] = 1;
      if (kind !== "product") this.columnOfItem.set(keyOf(column.values[0]), i);
    }
  }

  /** Null for a space that is no product, and no combinations or subsets. */
  static *of(source: Source, limits: Partial<BudgetLimits>): Work<Matrix | null> {
    const meter = new Meter(new Budget(limits));
    meter.blame({ path: [], advice: () => "This space has too many values to choose rows from. Use fewer." });
    const model = hasColumns(source) ? null : yield* modelInAnyOrder(source, meter);
    const base = model?.problem.base;
    const selection = base && isSelection(base) && !base.selection.ordered ? base.selection : null;
    if (!selection && !hasColumns(source)) return null;
    if (base) requireDifferentItems(base.alphabet.lists[0], base.caps);
    const kind = !selection ? "product" : selection.isSubsets ? "subsets" : "combinations";
    let grouping: Grouping | null = null;
    if (model && selection && kind === "combinations") {
      const test = model.problem.constraints.length > 0 ? yield* testOf(model.problem, meter) : null;
      grouping = { groups: 2, hasBench: true, min: selection.minSize, max: selection.maxSize, test };
    }

    const pieces =
      source.count === 0n ? [] : yield* model ? selectionPieces(model, meter) : piecesOf(source, meter);
    const blocks = pieces.flatMap((piece) => piece.blocks);
    const columns: Column[] = [];
    const unheld: UnheldValue[] = [];
    for (const piece of pieces) {
      for (const { position, ...rest } of piece.unheld ?? [])
        unheld.push({ ...rest, position: position === null ? null : columns.length + position });
      for (const block of piece.blocks) for (const column of block.columns) columns.push(column);
    }
    const symbols = symbolsOf(columns.map(({ values }) => values.length));
    for (const [i, column] of columns.entries()) column.start = symbols.starts[i];
    const look = source.shape.layout ?? (source.count > 0n ? (yield* source.open(0n)).layout : layoutOf(" "));
    const rows = { ...symbols, graph: yield* joined(pieces, meter) };
    return new Matrix(source, kind, meter, blocks, columns, rows, unheld, look, grouping);
  }

  /** Of combinations or subsets. */
  get items(): unknown[] {
    return this.columns.map(({ values }) => values[0]);
  }

  /** For a refusal of a strength above `widest`. */
  get whyWidest(): string {
    return { product: "the number of columns", subsets: "the number of items", combinations: "their size" }[
      this.kind
    ];
  }

  /** Whether some rows of the right shape are not in the space. */
  get hasRules(): boolean {
    if (this.grouping) return this.grouping.test !== null;
    return (
      this.source.count !== this.columns.reduce((count, { values }) => count * BigInt(values.length), 1n)
    );
  }

  /** Among all columns, or the given ones. */
  interactionsOf(strength: number, among?: ReadonlySet<number>): Interactions {
    const { rows, isGap } = this;
    return new Interactions(
      rows,
      strength,
      (symbol) => !isGap[symbol] && (among?.has(rows.columnOf[symbol]) ?? true),
    );
  }

  /** The most of these interactions that one row holds. */
  perRow({ symbols, strength }: Interactions): number {
    return waysToTake(new Array(Math.min(symbols.columns, this.widest)).fill(1), strength);
  }

  movesIn(search: LocalSearch): Moves {
    return this.grouping ? new GroupMoves(this.grouping, search) : new ColumnMoves(this.rows, search);
  }

  /** The column of one of a selection's items. */
  columnOf(item: unknown): number | undefined {
    return this.columnOfItem.get(keyOf(item));
  }

  /** For a tuple of the space, its value in each column, or ABSENT. */
  cellsOf(values: readonly unknown[], { names }: Layout): unknown[] {
    if (this.kind !== "product") {
      const cells = new Array<unknown>(this.columns.length).fill(ABSENT);
      for (const item of values) cells[this.columnOf(item) as number] = item;
      return cells;
    }
    let next = 0;
    return this.blocks.flatMap(({ columns, places }) => {
      const cells = new Array<unknown>(columns.length).fill(ABSENT);
      for (let position = 0; next < values.length; position++) {
        const place = places.get(names?.[next] ?? position);
        if (place === undefined) break;
        cells[place] = values[next++];
      }
      return cells;
    });
  }

  /** The row of a tuple of the space. */
  rowOf(values: readonly unknown[], layout: Layout): Int32Array {
    const { columns } = this;
    return Int32Array.from(
      this.cellsOf(values, layout),
      (cell, i) => columns[i].start + (columns[i].indexOf(cell) as number),
    );
  }

  tupleOf(row: Int32Array): Tuple {
    const values: unknown[] = [];
    const names: (string | null)[] = [];
    let first = 0;
    for (const block of this.blocks) {
      const option = block.optionOf(row.subarray(first));
      for (const [i, value] of option.values.entries()) {
        values.push(value);
        names.push(option.names[i]);
      }
      first += block.columns.length;
    }
    return {
      values,
      layout: this.source.shape.layout ?? layoutOf(this.look.separator, names, this.look.asRecord),
    };
  }
}

/** Outside products, an interaction is some items, so each must be told from the others and come once in a tuple. */
export function requireDifferentItems(list: ItemList, caps?: Int32Array): void {
  const twice = list.kinds().find(({ length }) => length > 1)?.[0] ?? caps?.findIndex((cap) => cap > 1) ?? -1;
  if (twice >= 0)
    throw badInput(
      `the items must differ, and not repeat, but a tuple could hold ${quoted(list.values[twice])} twice; for values that may repeat, use a product`,
    );
}

/** One graph for all pieces, with symbols in place of options. */
function* joined(pieces: readonly Piece[], meter: Meter): Work<Graph> {
  let edges = pieces.length;
  for (const { blocks, graph } of pieces) {
    const widest = blocks.reduce((most, { columns }) => Math.max(most, columns.length), 1);
    edges += widest * (graph?.labels.length ?? blocks[0].options);
  }
  const builder = new GraphBuilder(edges, edges, meter);
  const parts: number[] = [];
  for (const { blocks, graph } of pieces) {
    const options = graph ? [] : Array.from({ length: blocks[0].options }, (_, option) => option);
    const ends = options.map(() => END);
    if (due(200)) yield;
    parts.push(
      yield* graph ? copied(graph, blocks, builder, meter) : blocks[0].choice(options, ends, builder, meter),
    );
  }
  for (const part of parts) builder.edge(PART, part);
  return yield* builder.finish(Int32Array.of(parts.length > 0 ? builder.node() : END));
}

function* copied(
  graph: RuleGraph,
  blocks: readonly Block[],
  builder: GraphBuilder,
  meter: Meter,
): Work<number> {
  const { firstEdge, labels, targets, roots } = graph;
  const starts = [0];
  for (const block of blocks) starts.push(starts[starts.length - 1] + block.options);
  const copies = meter.ints(roots[0] + 1);
  for (let node = 1; node <= roots[0]; node++) {
    if (!graph.isReached[node]) continue;
    const [first, end] = [firstEdge[node], firstEdge[node + 1]];
    if (labels[first] === PART || labels[first] === SKIP) {
      const label = labels[first] === PART ? PART : BRANCH;
      for (let edge = first; edge < end; edge++) builder.edge(label, copies[targets[edge]]);
      copies[node] = builder.node();
    } else {
      const block = firstAbove(starts, 0, blocks.length, labels[first]) - 1;
      const [options, next]: number[][] = [[], []];
      for (let edge = first; edge < end; edge++) {
        options.push(labels[edge] - starts[block]);
        next.push(copies[targets[edge]]);
      }
      copies[node] = yield* blocks[block].choice(options, next, builder, meter);
    }
    if (meter.due(8 + 2 * (end - first))) yield;
  }
  return copies[roots[0]];
}
