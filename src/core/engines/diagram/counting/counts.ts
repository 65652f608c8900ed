// The number of ways to finish a tuple from each node, and with windows from each total there. Millions of
// bigints would be slow, so counts are written in base 2^28 in one typed array: for each node the lowest
// digit of all its counts, then the next digit of all, and so on.

import { bytesOfGraph, END, type Graph, NOWHERE, SKIP } from "../../../graph/graph.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { BASE, type CountEstimate, DIGIT_BITS, DIGITS_PER_COST } from "./estimate.js";
import { type Windows, widthOf } from "./windows.js";

/** Totals are counted a block at a time, which fits the processor's cache and lets others run. */
const BLOCK = 2048;

export class Counts {
  readonly graph: Graph;
  readonly windows: Windows | undefined;
  private readonly multiples: Int32Array | undefined;
  private readonly table: Int32Array;
  private readonly starts: Uint32Array;

  private constructor({ graph, windows, multiples, allDigits }: CountEstimate, meter: Meter) {
    this.graph = graph;
    this.windows = windows;
    this.multiples = multiples;
    this.table = meter.ints(allDigits);
    this.starts = new Uint32Array(meter.ints(graph.nodes + 1).buffer);
  }

  static *of(estimate: CountEstimate, meter: Meter): Work<Counts> {
    const counts = new Counts(estimate, meter);
    const { starts, table, graph } = counts;
    starts[END + 1] = counts.widthOf(END);
    table.fill(1, 0, starts[END + 1]);
    let sums: Float64Array = new Float64Array(0);
    for (let node = 1; node < graph.nodes; node++) {
      const width = counts.widthOf(node);
      const digits = estimate.digits[node];
      starts[node + 1] = starts[node] + width * digits;
      const block = Math.min(width, Math.ceil(BLOCK / digits));
      if (sums.length < block * digits) sums = meter.doubles(2 * block * digits);
      for (let from = 0; from < width; from += block) {
        const cells = Math.min(block, width - from);
        for (let edge = graph.firstEdge[node]; edge < graph.firstEdge[node + 1]; edge++) {
          const added = counts.addEdge(sums, node, edge, from, cells, estimate.digits[graph.targets[edge]]);
          if (meter.due(1 + added / DIGITS_PER_COST)) yield;
        }
        counts.store(sums, starts[node] + from, width, cells, digits);
        if (meter.due((3 * cells * digits) / DIGITS_PER_COST)) yield;
      }
    }
    return counts;
  }

  get bytes(): number {
    const { windows } = this;
    const ofWindows = windows ? 2 * windows.low.byteLength + windows.weights.byteLength : 0;
    return bytesOfGraph(this.graph) + this.table.byteLength + this.starts.byteLength + ofWindows;
  }

  /** What a label adds to the total that the windows follow. */
  weightOf(label: number): number {
    return this.windows && label !== SKIP ? this.windows.weights[label] : 0;
  }

  ways(node: number, total: number): bigint {
    const cell = node === NOWHERE ? -1 : this.cellOf(node, total);
    if (cell < 0) return 0n;
    const width = this.widthOf(node);
    return this.digitsAt(
      this.starts[node] + cell,
      width,
      (this.starts[node + 1] - this.starts[node]) / width,
    );
  }

  /** As `ways`, where there are at most 2^52. */
  waysInDoubles(node: number, total: number): number {
    const cell = this.cellOf(node, total);
    if (cell < 0) return 0;
    const { table, starts } = this;
    const width = this.widthOf(node);
    let ways = 0;
    for (let row = starts[node + 1] - width; row >= starts[node]; row -= width)
      ways = ways * BASE + table[row + cell];
    return ways;
  }

  hasWays(node: number, total: number): boolean {
    const cell = this.cellOf(node, total);
    if (cell < 0) return false;
    const width = this.widthOf(node);
    for (let at = this.starts[node] + cell; at < this.starts[node + 1]; at += width) {
      if (this.table[at] !== 0) return true;
    }
    return false;
  }

  /** Joins digits into a bigint. It does so by halves, since one at a time would take quadratic time. */
  private digitsAt(start: number, stride: number, digits: number): bigint {
    if (digits === 1) return BigInt(this.table[start]);
    const lower = digits >> 1;
    const high = this.digitsAt(start + lower * stride, stride, digits - lower);
    return (high << BigInt(lower * DIGIT_BITS)) | this.digitsAt(start, stride, lower);
  }

  private widthOf(node: number): number {
    return this.windows ? widthOf(this.windows, node) : 1;
  }

  /** Where a total is in the node's window; negative if no tuple can be finished from it. */
  private cellOf(node: number, total: number): number {
    const { windows } = this;
    if (!windows) return 0;
    const low = windows.low[node];
    const counted = windows.isOpenBelow && total < low ? low : total;
    return counted > windows.high[node] ? -1 : counted - low;
  }

  /** Adds the target's counts to a block of the node's, and returns how many digits that took. */
  private addEdge(
    sums: Float64Array,
    node: number,
    edge: number,
    from: number,
    cells: number,
    digits: number,
  ): number {
    const { table, windows, multiples } = this;
    const label = this.graph.labels[edge];
    const target = this.graph.targets[edge];
    const start = this.starts[target];
    if (!windows) {
      const times = multiples ? multiples[label] : 1;
      for (let digit = 0; digit < digits; digit++) sums[digit] += times * table[start + digit];
      return digits;
    }
    const width = widthOf(windows, target);
    if (width === 0) return 0;
    const shift = windows.low[node] + from + this.weightOf(label) - windows.low[target];
    const below = Math.max(0, Math.min(cells, -shift)) | 0;
    const end = Math.max(below, Math.min(cells, width - shift)) | 0;
    for (let digit = 0; digit < digits; digit++) {
      const row = start + digit * width;
      if (windows.isOpenBelow) addToEach(sums, digit * cells, below, table[row]);
      if (end > below) addRun(sums, digit * cells + below, end - below, table, row + shift + below);
    }
    return digits * (windows.isOpenBelow ? end : end - below);
  }

  /** Carries, writes a block into the table, and leaves `sums` zeroed. */
  private store(sums: Float64Array, start: number, width: number, cells: number, digits: number): void {
    const { table } = this;
    for (let digit = 0; digit < digits - 1; digit++) {
      const row = (start + digit * width) >>> 0;
      for (let cell = 0, at = digit * cells; cell < cells; cell++, at++) {
        const sum = sums[at];
        const carry = Math.floor(sum * (1 / BASE));
        table[row + cell] = sum - carry * BASE;
        sums[at] = 0;
        sums[at + cells] += carry;
      }
    }
    const top = (start + (digits - 1) * width) >>> 0;
    for (let cell = 0, at = (digits - 1) * cells; cell < cells; cell++, at++) {
      table[top + cell] = sums[at];
      sums[at] = 0;
    }
  }
}

function addToEach(sums: Float64Array, at: number, length: number, digit: number): void {
  for (let i = 0; i < length; i++) sums[at + i] += digit;
}

function addRun(sums: Float64Array, at: number, length: number, table: Int32Array, from: number): void {
  const source = from >>> 0;
  for (let i = 0; i < length; i++) sums[at + i] += table[source + i];
}
