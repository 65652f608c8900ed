// Takes a product apart into independent pieces. Each is some factors, and a graph of the options that they may take
// together. A product within a product gives pieces of its own; any other space is listed.

import { Budget } from "../../ground/budget.js";
import { grouped } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import { due, type Work } from "../../ground/work.js";
import { ABSENT, type Row } from "../../labels/columns.js";
import { Chain } from "../../spaces/combinators/chain.js";
import type { Slot } from "../../spaces/combinators/factors.js";
import { ProductOfSpaces } from "../../spaces/combinators/product.js";
import { Grid } from "../../spaces/families/grid.js";
import { IndexedSource } from "../../spaces/indexed-source.js";
import { Walk } from "../../spaces/reading/walk.js";
import type { Source } from "../../spaces/source.js";
import type { Model } from "../model.js";
import { ownModelOf } from "../source-model.js";
import { Block, BYTES_PER_CELL } from "./block.js";
import { type RuleGraph, ruleGraphOf } from "./rule-graph.js";
import { selectionGraphOf } from "./selection-graph.js";

export interface Piece {
  readonly blocks: readonly Block[];
  /** Its labels number the options of one block after another. Null for a lone block, which may take any. */
  readonly graph: RuleGraph | null;
  /** Their positions count from the piece's first column. */
  readonly unheld?: readonly UnheldValue[];
}

/** A value that is listed, but which the rules keep out of every tuple. A selection's has no column or position. */
export interface UnheldValue {
  readonly column: string | null;
  readonly position: number | null;
  readonly value: unknown;
}

/** A space this small that has no diagram is cheaper to list than to give one. */
const FEW_CELLS = 500_000;

/** A CI matrix with extra rows is a chain of products. */
export function hasColumns(source: Source): boolean {
  return isProduct(source) || (source instanceof Chain && source.shape.allNamed);
}

function isProduct(source: Source): boolean {
  const model = ownModelOf(source);
  if (model) return model.problem.base.kind === "product";
  return (
    source instanceof ProductOfSpaces || (source instanceof IndexedSource && source.family instanceof Grid)
  );
}

/** `source` has tuples. */
export function* piecesOf(source: Source, meter: Meter, into: Piece[] = []): Work<Piece[]> {
  const { shape } = source;
  const model = ownModelOf(source);
  const whole = { source, names: null, nested: false };
  if (source instanceof ProductOfSpaces) {
    for (const slot of source.slots) {
      // The outer product names a lone column, and may have dropped the names of branches.
      const keepsColumns =
        slot.names === null || (slot.names.length > 1 && slot.source.shape.layout !== null);
      if (keepsColumns) yield* piecesOf(slot.source, meter, into);
      else into.push(yield* listed(slot, meter));
    }
  } else if (isProduct(source) && source instanceof IndexedSource && !model?.problem.constraints.length) {
    for (const [position, { values }] of source.lists.entries()) {
      const names = [shape.layout?.names?.[position] ?? null];
      const block = yield* Block.of(values.length, (index) => ({ values: [values[index]], names }), meter);
      block.columns[0].items = values;
      into.push({ blocks: [block], graph: null });
    }
  } else if (model && isProduct(source)) {
    const isLarge = model.diagram || Number(source.count) * shape.maxLength > FEW_CELLS;
    let piece = isLarge ? yield* ruled(model, meter) : null;
    // A rule on positions tells apart two options that differ only in the order of their columns.
    if (!piece || piece.blocks.some((block) => block.mergesOrders)) piece = yield* listed(whole, meter);
    into.push({ ...piece, unheld: yield* unheldIn(piece, model) });
  } else into.push(yield* listed(whole, meter));
  return into;
}

/** Combinations or subsets, as a column for each item, which holds the item or has a gap. */
export function* selectionPieces(model: Model, meter: Meter): Work<Piece[]> {
  const { base, constraints } = model.problem;
  const { lists, minSize, maxSize } = base.alphabet;
  const items = lists[0].values;
  const blocks: Block[] = [];
  for (const item of items) {
    const options = [
      { values: [item], names: [null] },
      { values: [], names: [] },
    ];
    blocks.push(yield* Block.of(2, (index) => options[index], meter));
  }
  if (constraints.length === 0 && minSize === 0 && maxSize === items.length)
    return blocks.map((block) => ({ blocks: [block], graph: null }));
  const graph = yield* selectionGraphOf(model, new Meter(new Budget(meter.budget.limits)));
  const unheld = items.filter((_, item) => !graph.isUsed[2 * item]);
  return [{ blocks, graph, unheld: unheld.map((value) => ({ column: null, position: null, value })) }];
}

/** As it goes, this also sets the `items` of each column. */
function* unheldIn({ blocks }: Piece, { problem }: Model): Work<UnheldValue[]> {
  const columns = blocks.flatMap((block) => block.columns);
  const byName = new Map(columns.map((column) => [column.name, column]));
  const unheld: UnheldValue[] = [];
  for (const { name, position, items } of problem.base.alphabet.columns) {
    if (name === null && position === null) continue;
    const column = name === null ? columns[position as number] : byName.get(name);
    if (column) column.items = items.values;
    for (const [index] of items.kinds()) {
      const value = items.values[index];
      if (value !== ABSENT && column?.indexOf(value) === undefined)
        unheld.push({ column: name, position, value });
      if (due(40)) yield;
    }
  }
  return unheld;
}

function* ruled(model: Model, meter: Meter): Work<Piece> {
  const { lists, names, starts, splices } = model.problem.base.alphabet;
  const graph = yield* ruleGraphOf(model, new Meter(new Budget(meter.budget.limits)));
  const blocks: Block[] = [];
  for (const [list, { values }] of lists.entries()) {
    const optionAt = (index: number): Row | null =>
      graph.isUsed[starts[list] + index]
        ? (splices?.rows[list]?.[index] ?? { values: [values[index]], names: [names?.[list] ?? null] })
        : null;
    blocks.push(yield* Block.of(values.length, optionAt, meter));
  }
  return { blocks, graph };
}

function* listed(slot: Slot, meter: Meter): Work<Piece> {
  const { count, shape } = slot.source;
  meter.blame({
    path: [],
    advice: () => `A factor's ${grouped(count)} tuples are too many to list. Use fewer.`,
  });
  meter.hold(Number(count) * (BYTES_PER_CELL + 8 * shape.maxLength));
  const rows = yield* new Walk(slot.source, { from: 0n, limit: count }).read(Number(count), (cursor) => ({
    values: slot.nested ? [cursor.copy()] : cursor.copy(),
    names: slot.names ?? cursor.layout.names ?? cursor.values.map(() => null),
  }));
  return { blocks: [yield* Block.of(rows.length, (index) => rows[index], meter)], graph: null };
}
