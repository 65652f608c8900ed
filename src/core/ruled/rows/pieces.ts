// Takes a product apart into independent pieces. Each is some factors, and a graph of the options that they may take
// together. A product within a product gives pieces of its own; any other space is listed.

import { Budget } from "../../ground/budget.js";
import { badInput, grouped } from "../../ground/errors.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Row } from "../../labels/columns.js";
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

export interface Piece {
  readonly blocks: readonly Block[];
  /** Its labels number the options of one block after another. Null for a lone block, which may take any. */
  readonly graph: RuleGraph | null;
}

/** A space this small that has no diagram is cheaper to list than to give one. */
const FEW_CELLS = 500_000;

export function requireProduct(source: Source): void {
  // A CI matrix with extra rows is a chain of products.
  if (isProduct(source) || (source instanceof Chain && source.shape.allNamed)) return;
  throw badInput("a cover needs a product, with or without rules, and this is another kind of space");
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
      into.push({
        blocks: [yield* Block.of(values.length, (index) => ({ values: [values[index]], names }), meter)],
        graph: null,
      });
    }
  } else if (
    model &&
    isProduct(source) &&
    (model.diagram || Number(source.count) * shape.maxLength > FEW_CELLS)
  ) {
    const piece = yield* ruled(model, meter);
    // A rule on positions tells such options apart.
    into.push(piece.blocks.some((block) => block.mergesOrders) ? yield* listed(whole, meter) : piece);
  } else into.push(yield* listed(whole, meter));
  return into;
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
