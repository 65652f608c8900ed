// Follows a layered graph in the public order. A choice is an edge, and a gauge is a table of longest paths.

import type { Base } from "../../../constraints/base.js";
import { positionsOf, upwards } from "../../../graph/evaluators.js";
import { type Graph, NOWHERE, SKIP } from "../../../graph/graph.js";
import { LongestPaths } from "../../../graph/longest-paths.js";
import { charge, type Work } from "../../../ground/work.js";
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
    const { meter, graph } = this;
    const paths = yield* meter.optional(this.longestPaths(weights), meter.spare);
    const roots = graph.roots.filter((root) => root !== NOWHERE);
    if (!paths || roots.length === 0) return null;
    const { most } = paths;
    meter.release(most.byteLength);
    return paths.labelsFrom(roots.reduce((a, b) => (most[b] > most[a] ? b : a)));
  }

  /**
   * The graph may let an item come twice and the bound from the list of items does not, so the lower of the two is
   * used.
   */
  protected override *mostAhead(weights: Weights): Work<Ahead> {
    const most = (yield* this.meter.optional(this.longestPaths(weights), this.meter.spare))?.most;
    if (most && !(this.countsUses && weights.stride === 0)) {
      const skipPoor = (enough: number): number => this.skipPoor(weights, most, enough);
      return Object.assign(() => most[this.node], { skipPoor });
    }
    const ofItems = yield* super.mostAhead(weights);
    return most ? () => Math.min(most[this.node], ofItems()) : ofItems;
  }

  /** In choosing 9 of 300, nearly all items are too poor to take, and this loop passes them far quicker than a tree. */
  private skipPoor({ values, stride }: Weights, most: Float64Array, enough: number): number {
    const { firstEdge, labels, targets } = this.graph;
    let [node, best, skipped] = [this.node, Number.NEGATIVE_INFINITY, 0];
    for (; most[node] >= enough; skipped++) {
      const take = firstEdge[node];
      if (firstEdge[node + 1] !== take + 2 || labels[take + 1] !== SKIP || labels[take] === SKIP) break;
      const gain = values[stride * this.length + labels[take]] + most[targets[take]];
      if (!(gain < enough)) break;
      if (gain > best) best = gain;
      node = targets[take + 1];
    }
    this.node = node;
    charge(skipped);
    return best;
  }

  private targetOf(choice: number): number {
    const { node, graph } = this;
    return node === NOWHERE ? graph.roots[choice] : graph.targets[graph.firstEdge[node] + choice];
  }

  /** Weights by position need tuples of one size, so that each node has one position. */
  private longestPaths({ values, stride }: Weights): Work<LongestPaths> {
    const positions = stride > 0 ? positionsOf(this.graph, this.base.alphabet.maxSize) : undefined;
    return LongestPaths.of(
      this.graph,
      values,
      this.meter,
      positions?.map((position) => stride * position),
    );
  }

  /** For each node, the logarithm of its number of paths. */
  private *logCounts(): Work<Float64Array> {
    const { nodes, labels, targets } = this.graph;
    const logs = this.meter.doubles(nodes);
    yield* upwards(this.graph, this.meter, (node, first, end) => {
      let log = -Number.MAX_VALUE;
      for (let edge = first; edge < end; edge++) {
        if (this.isOut?.[labels[edge]]) continue;
        const other = logs[targets[edge]];
        log = Math.max(log, other) + Math.log1p(Math.exp(-Math.abs(log - other)));
      }
      logs[node] = log;
      return 4 * (end - first);
    });
    return logs;
  }
}
