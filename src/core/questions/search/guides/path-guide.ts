// Follows a layered graph in the public order. A choice is an edge, and a gauge is a table of longest paths.

import type { Base } from "../../../constraints/base.js";
import { END, type Graph, NOWHERE, SKIP } from "../../../graph/graph.js";
import type { Work } from "../../../ground/work.js";
import type { SearchMeter } from "../search-meter.js";
import { type Ahead, DEAD, Guide, SIZED, type Weights } from "./guide.js";

export class PathGuide extends Guide {
  node = NOWHERE;
  private readonly earlier: number[] = [];

  constructor(
    base: Base,
    meter: SearchMeter,
    readonly graph: Graph,
  ) {
    super(base, meter);
  }

  override choices(): number {
    const { node, graph } = this;
    return node === NOWHERE ? graph.roots.length : graph.firstEdge[node + 1] - graph.firstEdge[node];
  }

  override push(choice: number): number {
    const { node, graph } = this;
    this.earlier.push(node);
    this.node = this.targetOf(choice);
    if (node !== NOWHERE) return this.append(graph.labels[graph.firstEdge[node] + choice]);
    return this.node === NOWHERE ? DEAD : super.push(choice);
  }

  override pop(step: number): void {
    this.node = this.earlier.pop() as number;
    if (step >= 0 || step === SIZED) super.pop(step);
  }

  override *logShares(): Work<((choice: number) => number) | null> {
    const logs = yield* this.meter.optional(this.logCounts());
    return logs && ((choice) => logs[this.targetOf(choice)] ?? -Number.MAX_VALUE);
  }

  override *heaviest(weights: Weights): Work<number[] | null> {
    if (this.countsUses && weights.stride === 0) return yield* super.heaviest(weights);
    const { meter } = this;
    const { firstEdge, labels, targets, roots } = this.graph;
    const most = yield* meter.optional(this.longestPaths(weights), meter.spare);
    const starts = roots.filter((root) => root !== NOWHERE);
    if (!most || starts.length === 0) return null;
    meter.release(most.byteLength);
    const tuple: number[] = [];
    for (let node = starts.reduce((a, b) => (most[b] > most[a] ? b : a)); node !== END; ) {
      const row = weights.stride * tuple.length;
      let edge = firstEdge[node];
      const last = firstEdge[node + 1] - 1;
      while (edge < last && most[node] !== weightOf(labels[edge], row, weights) + most[targets[edge]]) edge++;
      if (labels[edge] !== SKIP) tuple.push(labels[edge]);
      node = targets[edge];
    }
    return tuple;
  }

  /** The graph may let an item come twice, which the list of items does not. */
  protected override *mostAhead(weights: Weights): Work<Ahead> {
    const most = yield* this.meter.optional(this.longestPaths(weights), this.meter.spare);
    if (most && !(this.countsUses && weights.stride === 0)) return () => most[this.node];
    const ofItems = yield* super.mostAhead(weights);
    return most ? () => Math.min(most[this.node], ofItems()) : ofItems;
  }

  private targetOf(choice: number): number {
    const { node, graph } = this;
    return node === NOWHERE ? graph.roots[choice] : graph.targets[graph.firstEdge[node] + choice];
  }

  /** Weights by position need tuples of one size, so that each node has one position. */
  private *longestPaths(weights: Weights): Work<Float64Array> {
    const { meter } = this;
    const { nodes, firstEdge, labels, targets } = this.graph;
    const most = meter.doubles(nodes);
    const positions = weights.stride > 0 ? new Int32Array(nodes).fill(this.base.alphabet.maxSize) : null;
    const fill = (from: number, end: number): void => {
      for (let node = from; node < end; node++) {
        const first = firstEdge[node];
        if (positions) positions[node] = positions[targets[first]] - 1;
        const row = positions ? weights.stride * positions[node] : 0;
        let high = Number.NEGATIVE_INFINITY;
        for (let edge = first; edge < firstEdge[node + 1]; edge++) {
          const total = weightOf(labels[edge], row, weights) + most[targets[edge]];
          if (total > high) high = total;
        }
        most[node] = high;
      }
    };
    const atOnce = Math.ceil((10_000 * nodes) / (labels.length + 1));
    for (let from = 1; from < nodes; from += atOnce) {
      const end = Math.min(nodes, from + atOnce);
      fill(from, end);
      if (meter.due((firstEdge[end] - firstEdge[from]) / 2)) yield;
    }
    return most;
  }

  /** For each node, the logarithm of its number of paths. */
  private *logCounts(): Work<Float64Array> {
    const { nodes, firstEdge, labels, targets } = this.graph;
    const logs = this.meter.doubles(nodes);
    for (let node = 1; node < nodes; node++) {
      let log = -Number.MAX_VALUE;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        if (this.isOut?.[labels[edge]]) continue;
        const other = logs[targets[edge]];
        log = Math.max(log, other) + Math.log1p(Math.exp(-Math.abs(log - other)));
      }
      logs[node] = log;
      if (this.meter.due(4 * (firstEdge[node + 1] - firstEdge[node]))) yield;
    }
    return logs;
  }
}

function weightOf(label: number, row: number, { values }: Weights): number {
  return label === SKIP ? 0 : values[row + label];
}
