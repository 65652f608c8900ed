// Tells which interactions some valid row holds. An interaction's head is all its symbols but the last. With a head
// fixed, one pass up the graph and one down tell which symbols can still join it. Each bit of a 32-bit word, a lane,
// does that for another head, so one pair of passes serves 32 heads.
import type { Interactions } from "../../engines/local/interactions.js";
import { EMPTY, type RowGraph, type Symbols } from "../../engines/local/row-graph.js";
import { END, PART } from "../../graph/graph.js";
import { due, type Work } from "../../ground/work.js";

export const LANES = 32;
const EVERY_LANE = -1;
const NODES_AT_ONCE = 512;
const MAPPED_AT_ONCE = 1 << 16;

/** A 1 for each possible interaction. */
export function* possibleInteractions(rows: RowGraph, interactions: Interactions): Work<Uint8Array> {
  const { offsets, stride, strength, symbols, outer } = interactions;
  const { starts, columnOf } = symbols;
  const possible = new Uint8Array(interactions.count);
  if (interactions.count === 0) return possible;
  // A head's interactions lie far apart, so the first head would make the system map every page of the table in one step.
  for (let from = 0; from < possible.length; from += MAPPED_AT_ONCE) {
    possible.fill(0, from, from + MAPPED_AT_ONCE);
    if (due(Math.min(possible.length, MAPPED_AT_ONCE) >> 2)) yield;
  }
  const passes = new Passes(rows);
  const lanes: { sum: number; firstTail: number }[] = [];

  function* flush(): Work<void> {
    const met = yield* passes.symbolsMet();
    for (const [lane, { sum, firstTail }] of lanes.entries()) {
      for (let tail = firstTail; tail < stride; tail++)
        possible[sum + offsets[(strength - 1) * stride + tail]] = (met[outer[tail]] >>> lane) & 1;
      if (due(stride - firstTail)) yield;
    }
    lanes.length = 0;
  }

  for (const head of headsOf(symbols, strength - 1)) {
    if (due(4 * strength)) yield;
    let sum = 0;
    for (const [place, symbol] of head.entries()) {
      passes.fix(outer[symbol], lanes.length);
      sum += offsets[place * stride + symbol];
    }
    lanes.push({ sum, firstTail: strength === 1 ? 0 : starts[columnOf[head[strength - 2]] + 1] });
    if (lanes.length === LANES) yield* flush();
  }
  if (lanes.length > 0) yield* flush();
  return possible;
}

/** Whether some valid row has the cells of this one that are not EMPTY. */
export function* admits(rows: RowGraph, row: Int32Array): Work<boolean> {
  const passes = new Passes(rows);
  for (const symbol of row) if (symbol !== EMPTY) passes.fix(symbol, 0);
  return row.length === 0 || (yield* passes.symbolsMet()).some((lanes) => lanes & 1);
}

/** Each way to take a symbol from `length` columns, ascending, that leaves a column to the right. */
function* headsOf({ columns, starts, columnOf }: Symbols, length: number): Generator<Int32Array> {
  const head = new Int32Array(length);
  for (let place = 0; ; ) {
    for (; place < length; place++) head[place] = place === 0 ? 0 : starts[columnOf[head[place - 1]] + 1];
    yield head;
    do if (--place < 0) return;
    while (++head[place] === starts[columns - length + place]);
    place++;
  }
}

/** Every array holds a bit for each lane. */
class Passes {
  private readonly allowed: Int32Array;
  private readonly met: Int32Array;
  /** Set where the node can be finished with allowed symbols. */
  private readonly finishes: Int32Array;
  /** Set where the node is part of a whole row of allowed symbols. */
  private readonly used: Int32Array;

  constructor(private readonly rows: RowGraph) {
    this.allowed = new Int32Array(rows.columnOf.length).fill(EVERY_LANE);
    this.met = new Int32Array(rows.columnOf.length);
    this.finishes = new Int32Array(rows.graph.nodes);
    this.used = new Int32Array(rows.graph.nodes);
    this.finishes[END] = EVERY_LANE;
  }

  fix(symbol: number, lane: number): void {
    const { starts, columnOf } = this.rows;
    for (let other = starts[columnOf[symbol]]; other < starts[columnOf[symbol] + 1]; other++)
      if (other !== symbol) this.allowed[other] &= ~(1 << lane);
  }

  /** For each symbol, the lanes in which some row holds it beside the fixed symbols. Afterwards none is fixed. */
  *symbolsMet(): Work<Int32Array> {
    const { nodes, roots } = this.rows.graph;
    for (let from = 1; from < nodes; from += NODES_AT_ONCE)
      if (due(this.up(from, Math.min(nodes, from + NODES_AT_ONCE)))) yield;
    this.met.fill(0);
    this.used.fill(0);
    this.used[roots[0]] = this.finishes[roots[0]];
    for (let to = nodes; to > 1; to -= NODES_AT_ONCE)
      if (due(this.down(Math.max(1, to - NODES_AT_ONCE), to))) yield;
    this.allowed.fill(EVERY_LANE);
    return this.met;
  }

  private up(from: number, to: number): number {
    const { firstEdge, labels, targets } = this.rows.graph;
    const { allowed, finishes } = this;
    for (let node = from; node < to; node++) {
      let lanes = labels[firstEdge[node]] === PART ? EVERY_LANE : 0;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const [label, rest] = [labels[edge], finishes[targets[edge]]];
        if (label === PART) lanes &= rest;
        else lanes |= label >= 0 ? rest & allowed[label] : rest;
      }
      finishes[node] = lanes;
    }
    return firstEdge[to] - firstEdge[from];
  }

  private down(from: number, to: number): number {
    const { firstEdge, labels, targets } = this.rows.graph;
    const { allowed, finishes, used, met } = this;
    for (let node = to - 1; node >= from; node--) {
      if (used[node] === 0) continue;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const label = labels[edge];
        const lanes = used[node] & finishes[targets[edge]] & (label >= 0 ? allowed[label] : EVERY_LANE);
        if (label >= 0) met[label] |= lanes;
        used[targets[edge]] |= lanes;
      }
    }
    return firstEdge[to] - firstEdge[from];
  }
}
