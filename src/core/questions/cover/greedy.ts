// Builds a first cover, one row at a time, as in AETG (Cohen, Dalal, Fredman and Patton). A row begins with an
// interaction that is still needed. Each other cell takes the symbol with the highest score: the needed interactions that
// it completes at once, plus those that the rest of the row is then expected to (the density of Bryce and Colbourn).

import { EMPTY, type RowGraph } from "../../engines/local/row-graph.js";
import { END, PART } from "../../graph/graph.js";
import { LongestPaths } from "../../graph/longest-paths.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import type { OpenLayer } from "./layers.js";
import { ListedNeeds } from "./listed-needs.js";
import { SCANNED_AT_ONCE } from "./needs.js";

const BARRED = Number.NEGATIVE_INFINITY;
/** Random noise of this size breaks ties, and is too small to change any other order. */
const NOISE = 2 ** -42;

export class GreedyRows {
  /** For each symbol, how many needed interactions it is expected to complete. */
  private readonly promise: Float64Array;
  /** For each node, the highest sum of `promise` along any way from it to the end. */
  private readonly ahead: LongestPaths;
  private readonly rows: RowGraph;

  constructor(
    private readonly matrix: Matrix,
    private readonly layers: readonly OpenLayer[],
    private readonly random: Mixer,
  ) {
    this.rows = matrix.rows;
    this.promise = new Float64Array(this.rows.columnOf.length);
    this.ahead = new LongestPaths(this.rows.graph, this.promise);
  }

  /** Builds rows until nothing is needed. */
  *coverRest(onRow: (row: Int32Array) => void): Work<void> {
    for (const layer of this.layers) {
      const { marks } = layer.needs;
      for (let end = marks.length; end > 0; ) {
        const start = Math.max(0, end - SCANNED_AT_ONCE);
        const found = marks.subarray(start, end).lastIndexOf(1);
        if (due((end - start - found) >> 2)) yield;
        end = start + Math.max(0, found);
        if (found >= 0) onRow(yield* this.rowWith(layer, end));
      }
    }
  }

  /** A valid row that holds this interaction. */
  private *rowWith(layer: OpenLayer, interaction: number): Work<Int32Array> {
    const { interactions, needs } = layer;
    const { strength, outer, cellOf, symbols } = interactions;
    const row = new Int32Array(this.rows.columns).fill(EMPTY);
    const seed = new Int32Array(strength);
    interactions.decode(interaction, seed);
    for (const symbol of seed) row[cellOf[symbol]] = outer[symbol];
    if (strength < symbols.columns && !(needs instanceof ListedNeeds)) {
      const entries = needs.bySymbol.reduce((sum, count) => sum + count, 0);
      if (entries * strength < this.matrix.perRow(interactions))
        layer.needs = yield* ListedNeeds.of(needs, interactions);
    }
    return yield* this.complete(row);
  }

  /** Takes the cells of a row that are not EMPTY. What they hold is no longer needed. */
  *begin(row: Int32Array): Work<void> {
    for (const { needs } of this.layers) needs.beginRow();
    for (const symbol of row) {
      if (symbol !== EMPTY) this.take(symbol);
      if (this.isDue(10)) yield;
    }
  }

  /** Takes a row that some valid row agrees with, and fills its empty cells. */
  *complete(row: Int32Array): Work<Int32Array> {
    yield* this.begin(row);
    if (!row.includes(EMPTY)) return row;
    yield* this.lookAhead(row);
    for (const open = [this.rows.graph.roots[0]]; open.length > 0; ) {
      this.decide(open, row);
      if (this.isDue(10)) yield;
    }
    return row;
  }

  private isDue(cost: number): boolean {
    for (const { needs } of this.layers) {
      cost += needs.cost;
      needs.cost = 0;
    }
    return due(cost);
  }

  private take(symbol: number): void {
    for (const { interactions, needs } of this.layers)
      if (interactions.inner[symbol] !== EMPTY) needs.take(interactions.inner[symbol]);
  }

  private gain(symbol: number): number {
    let gain = 0;
    for (const { interactions, needs } of this.layers)
      if (interactions.inner[symbol] !== EMPTY) gain += needs.gain(interactions.inner[symbol]);
    return gain;
  }

  private *lookAhead(row: Int32Array): Work<void> {
    const { columns, starts } = this.rows;
    const { promise, random } = this;
    promise.fill(0);
    for (const { interactions, needs } of this.layers) {
      const { strength, stride, outer, symbols } = interactions;
      // The chance that the other cells of an interaction turn out right. It is shared among the interaction's
      // cells, and halved to favour sure gains.
      let chance = 0.5 / strength;
      for (let other = 1; other < strength; other++)
        chance *= Math.min(symbols.columns, this.matrix.widest) / stride;
      for (let symbol = 0; symbol < stride; symbol++)
        promise[outer[symbol]] += chance * needs.bySymbol[symbol];
    }
    for (let column = 0; column < columns; column++) {
      for (let symbol = starts[column]; symbol < starts[column + 1]; symbol++) {
        if (row[column] !== EMPTY) promise[symbol] = row[column] === symbol ? 0 : BARRED;
        else promise[symbol] = promise[symbol] + NOISE * random.next() + this.gain(symbol);
      }
      if (this.isDue(4 * (starts[column + 1] - starts[column]))) yield;
    }
    yield* this.ahead.fill(due);
  }

  /** Decides a random one of the nodes that the row has reached, and puts the nodes that follow in its place. */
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
    this.take(label);
  }

  private bestEdge(node: number, row: Int32Array): number {
    const { columnOf, graph } = this.rows;
    const { firstEdge, labels } = graph;
    let [best, most] = [firstEdge[node], BARRED];
    if (firstEdge[node + 1] === best + 1) return best;
    for (let edge = best; edge < firstEdge[node + 1]; edge++) {
      const label = labels[edge];
      let value = this.ahead.along(node, edge);
      if (value !== BARRED && label >= 0 && row[columnOf[label]] === EMPTY) value += this.gain(label);
      if (value > most) [best, most] = [edge, value];
    }
    return best;
  }
}
