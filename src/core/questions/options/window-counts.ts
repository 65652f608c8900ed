// The two passes of label-counts.ts, for a graph whose nodes have a count for each total in a window. That is too many
// counts for bigints, so the passes are made modulo one prime after another, and joined by the Chinese remainder
// theorem.

import { type Windows, widthOf } from "../../engines/diagram/counting/windows.js";
import { Modulus, primesFor, reduced } from "../../engines/diagram/summed/residues.js";
import { END, type Graph, NOWHERE, SKIP } from "../../graph/graph.js";
import { bitLength } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { LabelCounts } from "./result.js";

const CELLS_PER_COST = 5;

export function* labelCountsInWindows(
  graph: Graph,
  windows: Windows,
  isAllowed: Uint8Array,
  most: bigint,
  meter: Meter,
): Work<LabelCounts> {
  const passes = new Passes(graph, windows, isAllowed, meter);
  let count = 0n;
  let byLabel = new Array<bigint>(isAllowed.length).fill(0n);
  for (const modulus of Modulus.list(primesFor(bitLength(most)), 0)) {
    count = modulus.extended(count, yield* passes.up(modulus.prime));
    const residues = yield* passes.down(modulus.prime);
    byLabel = byLabel.map((known, label) => modulus.extended(known, residues[label]));
    if (meter.due(30 * byLabel.length)) yield;
  }
  return { count, byLabel };
}

/**
 * Gets a node's cells from `first` up to `end`. They lead to the cells from `to` on; with `stride` 0, all to that one
 * cell.
 */
type Visit = (first: number, end: number, to: number, stride: 0 | 1) => void;

class Passes {
  /** Each node's first cell. A cell is a node with one total. */
  private readonly starts: Int32Array;
  private readonly ways: Int32Array;
  private readonly arrivals: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly windows: Windows,
    private readonly isAllowed: Uint8Array,
    private readonly meter: Meter,
  ) {
    this.starts = meter.ints(graph.nodes + 1);
    for (let node = 0; node < graph.nodes; node++)
      this.starts[node + 1] = this.starts[node] + widthOf(windows, node);
    this.ways = meter.ints(this.starts[graph.nodes]);
    this.arrivals = meter.ints(this.starts[graph.nodes]);
  }

  /** Fills `ways`, and returns the count. */
  *up(prime: number): Work<number> {
    const { ways, starts, isAllowed } = this;
    const { nodes, firstEdge, labels, targets } = this.graph;
    ways.fill(1, 0, starts[END + 1]);
    const add: Visit = (first, end, to, stride) => {
      for (let cell = first, at = to; cell < end; cell++, at += stride) {
        const sum = ways[cell] + ways[at] - prime;
        ways[cell] = sum + ((sum >> 31) & prime);
      }
    };
    for (let node = END + 1; node < nodes; node++) {
      ways.fill(0, starts[node], starts[node + 1]);
      this.arrivals.fill(0, starts[node], starts[node + 1]);
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
        if (
          (labels[edge] === SKIP || isAllowed[labels[edge]]) &&
          this.along(node, targets[edge], this.weightOf(labels[edge]), add)
        )
          yield;
    }
    return this.rootCells().reduce((sum, cell) => (sum + ways[cell]) % prime, 0);
  }

  /** Returns the count for each label. */
  *down(prime: number): Work<Float64Array> {
    const { ways, arrivals, isAllowed } = this;
    const { nodes, firstEdge, labels, targets } = this.graph;
    const byLabel = new Float64Array(isAllowed.length);
    for (const cell of this.rootCells()) arrivals[cell]++;
    const arrive: Visit = (first, end, to, stride) => {
      for (let cell = first, at = to; cell < end; cell++, at += stride) {
        const sum = arrivals[at] + arrivals[cell] - prime;
        arrivals[at] = sum + ((sum >> 31) & prime);
      }
    };
    const addToLabel =
      (label: number, sign: 1 | -1): Visit =>
      (first, end, to, stride) => {
        let sum = 0;
        for (let cell = first, at = to; cell < end; cell++, at += stride)
          sum += reduced(arrivals[cell] * ways[at], prime);
        byLabel[label] = reduced(byLabel[label] + sign * sum, prime);
      };
    for (let node = nodes - 1; node > END; node--) {
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const [label, target, weight] = [labels[edge], targets[edge], this.weightOf(labels[edge])];
        if (
          target !== END &&
          (label === SKIP || isAllowed[label]) &&
          this.along(node, target, weight, arrive)
        )
          yield;
        if (label === SKIP) continue;
        if (this.along(node, target, weight, addToLabel(label, 1))) yield;
        if (
          target !== END &&
          labels[firstEdge[target]] === label &&
          this.along(node, targets[firstEdge[target]], 2 * weight, addToLabel(label, -1))
        )
          yield;
      }
    }
    return byLabel;
  }

  /** Visits the cells of `node` from which adding this weight lands in the window of `target`. True if a pause is due. */
  private along(node: number, target: number, weight: number, visit: Visit): boolean {
    const { starts, windows } = this;
    const width = widthOf(windows, node);
    const room = widthOf(windows, target);
    if (width === 0 || room === 0) return false;
    const shift = windows.low[node] + weight - windows.low[target];
    const below = Math.max(0, Math.min(width, -shift)) | 0;
    const end = Math.max(below, Math.min(width, room - shift)) | 0;
    const first = starts[node];
    if (windows.isOpenBelow && below > 0) visit(first, first + below, starts[target], 0);
    if (end > below) visit(first + below, first + end, (starts[target] + below + shift) | 0, 1);
    return this.meter.due(3 + end / CELLS_PER_COST);
  }

  private weightOf(label: number): number {
    return label === SKIP ? 0 : this.windows.weights[label];
  }

  /** Where tuples begin, with a total of 0. */
  private rootCells(): number[] {
    const { low, high, isOpenBelow } = this.windows;
    return [...this.graph.roots]
      .filter(
        (root) => root !== NOWHERE && high[root] >= Math.max(0, low[root]) && (isOpenBelow || low[root] <= 0),
      )
      .map((root) => this.starts[root] + Math.max(0, -low[root]));
  }
}
