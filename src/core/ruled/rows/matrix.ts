// A product as a cover sees it: columns of different values, and a graph of the valid rows.

import { BRANCH, type RowGraph, symbolsOf } from "../../engines/local/row-graph.js";
import { GraphBuilder } from "../../graph/builder.js";
import { END, type Graph, PART, SKIP } from "../../graph/graph.js";
import { Budget, type BudgetLimits } from "../../ground/budget.js";
import { firstAbove } from "../../ground/math/search.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { ABSENT, type Tuple } from "../../labels/columns.js";
import { type Layout, layoutOf, type Source } from "../../spaces/source.js";
import type { Block, Column } from "./block.js";
import { type Piece, piecesOf, requireProduct } from "./pieces.js";
import type { RuleGraph } from "./rule-graph.js";

export class Matrix {
  /** Every tuple has at least this many columns. */
  readonly narrowest: number;

  private constructor(
    readonly source: Source,
    readonly meter: Meter,
    private readonly blocks: readonly Block[],
    /** None if the space is empty. */
    readonly columns: readonly Column[],
    readonly rows: RowGraph,
    /** Of the first tuple. */
    private readonly look: Layout,
  ) {
    this.narrowest = blocks.reduce((sum, block) => sum + block.narrowest, 0);
  }

  static *of(source: Source, limits: Partial<BudgetLimits>): Work<Matrix> {
    requireProduct(source);
    const meter = new Meter(new Budget(limits));
    meter.blame({ path: [], advice: () => "This product has too many values to cover. Use fewer." });
    const pieces = source.count === 0n ? [] : yield* piecesOf(source, meter);
    const blocks = pieces.flatMap((piece) => piece.blocks);
    const columns = blocks.flatMap((block) => block.columns);
    const symbols = symbolsOf(columns.map(({ values }) => values.length));
    const isGap = new Uint8Array(symbols.columnOf.length);
    for (const [i, column] of columns.entries()) {
      column.start = symbols.starts[i];
      const gap = column.indexOf(ABSENT);
      if (gap !== undefined) isGap[column.start + gap] = 1;
    }
    const look = source.shape.layout ?? (source.count > 0n ? (yield* source.open(0n)).layout : layoutOf(" "));
    return new Matrix(
      source,
      meter,
      blocks,
      columns,
      { ...symbols, isGap, graph: yield* joined(pieces, meter) },
      look,
    );
  }

  /** For a tuple of the space, its value in each column, or ABSENT. */
  cellsOf(values: readonly unknown[], { names }: Layout): unknown[] {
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
    parts.push(
      yield* graph ? copied(graph, blocks, builder, meter) : blocks[0].choice(options, ends, builder, meter),
    );
  }
  for (const part of parts) builder.edge(PART, part);
  return yield* builder.finish(Int32Array.of(builder.node()));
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
