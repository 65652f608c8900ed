// What a family brings to a design: its tuples as rows of cells, its interactions, its moves, and a good start.
import type { Interactions } from "../../engines/local/interactions.js";
import type { LocalSearch, Moves } from "../../engines/local/search.js";
import type { Work } from "../../ground/work.js";
import type { Tuple } from "../../labels/columns.js";
import type { Layout, Source } from "../../spaces/source.js";
import type { Matrix, MatrixKind } from "./matrix.js";

export interface RowFamily {
  readonly source: Source;
  readonly kind: MatrixKind | "groups" | "orders";
  /** Where the rows are columns of values. Its graph tells exactly which interactions are possible. */
  readonly matrix: Matrix | null;
  /** Of any family but a product. */
  readonly items: readonly unknown[];
  readonly width: number;
  /** The strengths that have interactions, and the reason for the highest. */
  readonly strengths: { readonly least: number; readonly most: number; readonly why: string };
  readonly hasRules: boolean;
  /** `among` picks some of a product's columns. */
  interactionsOf(strength: number, among?: ReadonlySet<number>): Interactions;
  /** The most of them that one row holds. */
  perRow(interactions: Interactions): number;
  /** True only if no tuple holds the interaction with these symbols. Without rules, false only if one does. */
  rulesOut(strength: number, symbols: Int32Array): boolean;
  movesIn(search: LocalSearch): Moves;
  /** The row of a tuple of the space. */
  rowOf(values: readonly unknown[], layout: Layout): Int32Array;
  /** The row that a user gave, or why it is not in the space. */
  read(given: unknown): Work<Int32Array | string>;
  tupleOf(row: Int32Array): Tuple;
  /** Whether a row of `pattern` is in the space. */
  admits(row: Int32Array): Work<boolean>;
  /** Rows that algebra knows to be even, without a look at the rules. They begin with `first` where they can. */
  pattern(first: Int32Array, rows: number, strength: number): Work<Iterable<Int32Array>>;
}
