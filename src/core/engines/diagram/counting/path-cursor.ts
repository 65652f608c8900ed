// Steps through the paths of a layered graph as an odometer does: the last position that has a further edge
// takes it, and the later ones take their first. In a plain graph every edge leads to a tuple; with windows,
// that depends on the total so far and is checked first.

import { NOWHERE, SKIP } from "../../../graph/graph.js";
import { charge } from "../../../ground/work.js";
import type { IndexCursor } from "../../../spaces/family.js";
import { DONE } from "../../../spaces/source.js";
import type { Counts } from "./counts.js";
import type { Windows } from "./windows.js";

export interface CountedPaths {
  readonly counts: Counts;
  /** For each position, the label of its first item. */
  readonly firstLabels: Int32Array;
  readonly minSize: number;
}

export class PathCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;
  protected readonly counts: Counts;
  protected readonly firstEdge: Int32Array;
  protected readonly labels: Int32Array;
  protected readonly targets: Int32Array;
  /** For each position, the edge taken and the end of its node's edges. */
  protected readonly edges: Int32Array;
  private readonly ends: Int32Array;
  protected readonly firstLabels: Int32Array;

  constructor(
    { counts, firstLabels, minSize }: CountedPaths,
    private block: number,
  ) {
    const { firstEdge, labels, targets, roots } = counts.graph;
    const longest = minSize + roots.length - 1;
    this.counts = counts;
    this.firstEdge = firstEdge;
    this.labels = labels;
    this.targets = targets;
    this.firstLabels = firstLabels;
    this.length = minSize + block;
    this.indexes = new Int32Array(longest);
    this.edges = new Int32Array(longest);
    this.ends = new Int32Array(longest);
  }

  next(): number {
    const { edges, ends, length } = this;
    for (let position = length - 1; position >= 0; position--) {
      const edge = edges[position] + 1;
      if (edge === ends[position] || !this.takeFirst(position, edge, ends[position])) continue;
      if (position + 1 < length) this.descend(position + 1, this.targets[edges[position]]);
      return position;
    }
    return this.nextSize();
  }

  /** Takes the first edge from this one on that leads to a tuple, following skips. */
  takeFirst(position: number, edge: number, end: number): boolean {
    if (this.labels[edge] !== SKIP) return this.take(position, edge, end);
    const node = this.targets[edge];
    return this.take(position, this.firstEdge[node], this.firstEdge[node + 1]);
  }

  protected take(position: number, edge: number, end: number): true {
    this.edges[position] = edge;
    this.ends[position] = end;
    this.indexes[position] = this.labels[edge] - this.firstLabels[position];
    return true;
  }

  protected descend(from: number, start: number): void {
    const { firstEdge, targets, edges, length } = this;
    for (let position = from, node = start; position < length; node = targets[edges[position++]])
      this.takeFirst(position, firstEdge[node], firstEdge[node + 1]);
  }

  protected nextSize(): number {
    const { roots } = this.counts.graph;
    for (let block = this.block + 1; block < roots.length; block++) {
      if (roots[block] === NOWHERE || !this.counts.hasWays(roots[block], 0)) continue;
      this.length += block - this.block;
      this.block = block;
      this.descend(0, roots[block]);
      return 0;
    }
    return DONE;
  }
}

/** A scan of fewer edges is too short to be worth a call of `charge`. */
const LONG_SCAN = 32;

export class WindowCursor extends PathCursor {
  /** The total before each position. */
  private readonly totals = new Float64Array(this.indexes.length + 1);

  constructor(
    paths: CountedPaths,
    block: number,
    private readonly windows: Windows,
  ) {
    super(paths, block);
  }

  override takeFirst(position: number, fromEdge: number, endEdge: number): boolean {
    const { firstEdge, labels, targets, totals, counts } = this;
    const { weights, low, high, isOpenBelow } = this.windows;
    const before = totals[position];
    for (let edge = fromEdge, end = endEdge, tried = 1; edge < end; edge++, tried++) {
      if (tried % LONG_SCAN === 0) charge(LONG_SCAN);
      if (labels[edge] === SKIP) {
        const node = targets[edge];
        if (before > high[node] || (!isOpenBelow && before < low[node])) return false;
        edge = firstEdge[node];
        end = firstEdge[node + 1];
      }
      const total = before + weights[labels[edge]];
      const target = targets[edge];
      // With only an upper bound, every total up to the end of the window leads to a tuple, so no count is needed.
      if (total > high[target] || !(isOpenBelow || (total >= low[target] && counts.hasWays(target, total))))
        continue;
      totals[position + 1] = total;
      return this.take(position, edge, end);
    }
    return false;
  }
}
