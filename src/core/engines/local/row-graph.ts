// Rows as local search sees them. A symbol is one value of one column, and a row is a symbol for each column.
import type { Graph } from "../../graph/graph.js";

/** In a row, in place of a symbol. */
export const EMPTY = -1;

/** The label of a choice that fills no cell itself. Unlike SKIP, a node may have several. */
export const BRANCH = -3;

export interface Symbols {
  readonly columns: number;
  /** The first symbol of each column, then the number of symbols. */
  readonly starts: Int32Array;
  readonly columnOf: Int32Array;
}

/**
 * The rows that pass the rules. A node's edges are all symbols of one column, all PART, or all BRANCH. The graph has one
 * root, and may hold a row more than once.
 */
export interface RowGraph extends Symbols {
  readonly graph: Graph;
}

export function symbolsOf(sizes: readonly number[]): Symbols {
  const starts = new Int32Array(sizes.length + 1);
  for (const [column, size] of sizes.entries()) starts[column + 1] = starts[column] + size;
  const columnOf = new Int32Array(starts[sizes.length]);
  for (const column of sizes.keys()) columnOf.fill(column, starts[column], starts[column + 1]);
  return { columns: sizes.length, starts, columnOf };
}
