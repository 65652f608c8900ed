// A first cover, one row at a time, as in AETG (Cohen, Dalal, Fredman and Patton). A row begins with an interaction
// that is still needed. Each other cell takes the symbol that completes most interactions now, plus what it and the
// best way to finish the row can be expected to complete later (the density of Bryce and Colbourn).

import { type Interactions, waysToTake } from "../../engines/local/interactions.js";
import { EMPTY, type RowGraph } from "../../engines/local/row-graph.js";
import { END, PART } from "../../graph/graph.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import { ListedNeeds } from "./listed-needs.js";
import type { Needs } from "./needs.js";

const BARRED = Number.NEGATIVE_INFINITY;
const NODES_AT_ONCE = 512;
/** Enough to break ties, and no more. */
const NOISE = 2 ** -42;

export class GreedyRows {
  /** For each symbol, what it can be expected to complete. */
  private readonly promise: Float64Array;
  /** For each node, the most promise in any way to finish. */
  private readonly ahead: Float64Array;
  private readonly seed: Int32Array;
  /** The interactions in one row. */
  private readonly perRow: number;

  constructor(
    private readonly rows: RowGraph,
    private readonly interactions: Interactions,
    private needs: Needs,
    private readonly random: Mixer,
  ) {
    this.promise = new Float64Array(interactions.stride);
    this.ahead = new Float64Array(rows.graph.nodes);
    this.seed = new Int32Array(interactions.strength);
    this.perRow = waysToTake(new Array(rows.columns).fill(1), interactions.strength);
  }

  /** A valid row that holds this interaction. */
  *rowWith(interaction: number): Work<Int32Array> {
    const { columns, columnOf } = this.rows;
    const row = new Int32Array(columns).fill(EMPTY);
    this.interactions.decode(interaction, this.seed);
    for (const symbol of this.seed) row[columnOf[symbol]] = symbol;
    if (this.seed.length === columns) return yield* this.complete(row);
    if (!(this.needs instanceof ListedNeeds)) {
      const entries = this.needs.bySymbol.reduce((sum, count) => sum + count, 0);
      if (entries * this.seed.length < this.perRow)
        this.needs = yield* ListedNeeds.of(this.needs, this.interactions);
    }
    return yield* this.complete(row);
  }

  /** Whether some valid row has these cells. */
  *admits(row: Int32Array): Work<boolean> {
    yield* this.lookAhead(row, false);
    return this.ahead[this.rows.graph.roots[0]] !== BARRED;
  }

  /** Fills the empty cells of a row that is admitted. What it covers is no longer needed. */
  *complete(row: Int32Array): Work<Int32Array> {
    const { needs } = this;
    const { graph } = this.rows;
    needs.beginRow();
    for (const symbol of row) {
      needs.cost = 10;
      if (symbol !== EMPTY) needs.take(symbol);
      if (due(needs.cost)) yield;
    }
    if (!row.includes(EMPTY)) return row;
    yield* this.lookAhead(row, true);
    for (const open = [graph.roots[0]]; open.length > 0; ) {
      needs.cost = 10;
      this.decide(open, row);
      if (due(needs.cost)) yield;
    }
    return row;
  }

  /** `isBegun` says that the row's cells have been taken, so that what a symbol completes with them counts in full. */
  private *lookAhead(row: Int32Array, isBegun: boolean): Work<void> {
    const { columns, starts, graph } = this.rows;
    const { promise, random, needs } = this;
    const { strength, stride } = this.interactions;
    // The chance that the other cells of an interaction turn out right, shared among its cells, and halved to favour sure gains.
    let chance = 0.5 / strength;
    for (let other = 1; other < strength; other++) chance *= columns / stride;
    for (let column = 0; column < columns; column++) {
      needs.cost = 0;
      for (let symbol = starts[column]; symbol < starts[column + 1]; symbol++) {
        if (row[column] !== EMPTY) promise[symbol] = row[column] === symbol ? 0 : BARRED;
        else
          promise[symbol] =
            chance * needs.bySymbol[symbol] + NOISE * random.next() + (isBegun ? needs.gain(symbol) : 0);
      }
      if (due(needs.cost + 3 * (starts[column + 1] - starts[column]))) yield;
    }
    for (let from = 1; from < graph.nodes; from += NODES_AT_ONCE)
      if (due(this.passUp(from, Math.min(graph.nodes, from + NODES_AT_ONCE)))) yield;
  }

  private passUp(from: number, to: number): number {
    const { firstEdge, labels, targets } = this.rows.graph;
    const { promise, ahead } = this;
    for (let node = from; node < to; node++) {
      let most = labels[firstEdge[node]] === PART ? 0 : BARRED;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const label = labels[edge];
        const value = (label >= 0 ? promise[label] : 0) + ahead[targets[edge]];
        if (label === PART) most += value;
        else if (value > most) most = value;
      }
      ahead[node] = most;
    }
    return firstEdge[to] - firstEdge[from];
  }

  /** Takes one of the open nodes at random, and opens what follows it. */
  private decide(open: number[], row: Int32Array): void {
    const { columnOf, graph } = this.rows;
    const { firstEdge, labels, targets } = graph;
    const place = this.random.below(open.length);
    const node = open[place];
    open[place] = open[open.length - 1];
    open.pop();
    if (node === END) return;
    if (labels[firstEdge[node]] === PART) {
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) open.push(targets[edge]);
      return;
    }
    const edge = this.bestEdge(node, row);
    const label = labels[edge];
    open.push(targets[edge]);
    if (label < 0 || row[columnOf[label]] !== EMPTY) return;
    row[columnOf[label]] = label;
    this.needs.take(label);
  }

  private bestEdge(node: number, row: Int32Array): number {
    const { columnOf, graph } = this.rows;
    const { firstEdge, labels, targets } = graph;
    let [best, most] = [firstEdge[node], BARRED];
    if (firstEdge[node + 1] === best + 1) return best;
    for (let edge = best; edge < firstEdge[node + 1]; edge++) {
      const label = labels[edge];
      let value = (label >= 0 ? this.promise[label] : 0) + this.ahead[targets[edge]];
      if (value !== BARRED && label >= 0 && row[columnOf[label]] === EMPTY) value += this.needs.gain(label);
      if (value > most) [best, most] = [edge, value];
    }
    return best;
  }
}
