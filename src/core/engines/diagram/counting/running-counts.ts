// Running totals of the ways through a node's edges, so that a seek in a column of thousands of values is a
// binary search and not a scan. Edges with 3, 1 and 2 ways have the totals 0, 3, 4.
import { charge } from "../../../ground/work.js";
import type { Counts } from "./counts.js";

/** For a node with up to this many edges, a scan is as quick as a binary search. */
const NARROW = 32;
const MOST_TOTALS = 2 ** 18;

export class RunningCounts {
  readonly bytes: number;
  private readonly byNode = new Map<number, Float64Array>();
  private room: number;

  /** `widest` is the most edges that a node can have. With windows, ways depend on the sum so far, so none are kept. */
  constructor(
    private readonly counts: Counts,
    widest: number,
  ) {
    const { firstEdge, nodes } = counts.graph;
    this.room = counts.windows || widest <= NARROW ? 0 : Math.min(MOST_TOTALS, firstEdge[nodes]);
    this.bytes = 8 * this.room;
  }

  /** A node's totals are made when it is first met. Undefined for a narrow node, or once there is no room left. */
  of(node: number): Float64Array | undefined {
    const { firstEdge, targets } = this.counts.graph;
    const edges = firstEdge[node + 1] - firstEdge[node];
    if (edges <= NARROW) return undefined;
    const known = this.byNode.get(node);
    if (known || edges > this.room) return known;
    const totals = new Float64Array(edges);
    for (let i = 1; i < edges; i++)
      totals[i] = totals[i - 1] + this.counts.waysInDoubles(targets[firstEdge[node] + i - 1], 0);
    this.byNode.set(node, totals);
    this.room -= edges;
    charge(edges);
    return totals;
  }
}
