// Reads a graph in which each label is one item. A seek adds up the counts of the edges that it
// passes over; a step moves the last edge that can move, and then takes first edges down to END.
import type { IndexCursor } from "../../family.js";
import { costOf } from "../../math/bigint.js";
import { DONE } from "../../source.js";
import { due, type Work } from "../../work.js";
import { NOWHERE, SKIP } from "../graph/graph.js";
import type { Walker } from "../ruled-family.js";
import type { Counts } from "./counts.js";

/** What reading a count costs, as a multiple of adding one. */
export const READING_COST = 20;

export class PathWalker implements Walker {
  readonly bytes: number;

  constructor(
    readonly counts: Counts,
    /** For each position, the label of its first item. */
    readonly firstLabels: Int32Array,
    readonly minSize: number,
  ) {
    this.bytes = counts.bytes + firstLabels.byteLength;
  }

  count(block: number): bigint {
    return this.counts.ways(this.counts.graph.roots[block], 0);
  }

  *open(block: number, rank: bigint): Work<IndexCursor> {
    const { counts } = this;
    const { firstEdge, labels, targets, roots } = counts.graph;
    const cursor = new PathCursor(this, block);
    let node = roots[block];
    let rest = rank;
    for (let position = 0, edge = firstEdge[node]; position < cursor.length; ) {
      if (labels[edge] === SKIP) {
        node = targets[edge];
        edge = firstEdge[node];
      }
      const ways = counts.ways(targets[edge], cursor.totals[position] + counts.weightOf(labels[edge]));
      if (rest < ways) {
        cursor.take(position++, node, edge);
        node = targets[edge];
        edge = firstEdge[node];
      } else {
        rest -= ways;
        edge++;
      }
      if (due(READING_COST * costOf(ways))) yield;
    }
    return cursor;
  }

  *rank(block: number, indexes: Int32Array): Work<bigint | null> {
    const { counts } = this;
    const { firstEdge, labels, targets, roots } = counts.graph;
    let node = roots[block];
    let rank = 0n;
    for (let position = 0, total = 0, edge = firstEdge[node]; position < indexes.length; ) {
      if (edge === firstEdge[node + 1]) return null;
      if (labels[edge] === SKIP) {
        node = targets[edge];
        edge = firstEdge[node];
      }
      const reached = total + counts.weightOf(labels[edge]);
      const ways = counts.ways(targets[edge], reached);
      if (labels[edge] === this.firstLabels[position] + indexes[position]) {
        if (ways === 0n) return null;
        position++;
        total = reached;
        node = targets[edge];
        edge = firstEdge[node];
      } else {
        rank += ways;
        edge++;
      }
      if (due(READING_COST * costOf(ways))) yield;
    }
    return rank;
  }
}

class PathCursor implements IndexCursor {
  readonly indexes: Int32Array;
  length: number;
  /** The total before each position. */
  readonly totals: Float64Array;
  /** For each position, the edge taken and the end of its node's edges. */
  private readonly edges: Int32Array;
  private readonly ends: Int32Array;
  private readonly counts: Counts;
  private readonly firstLabels: Int32Array;

  constructor(
    { counts, firstLabels, minSize }: PathWalker,
    private block: number,
  ) {
    const longest = minSize + counts.graph.roots.length - 1;
    this.counts = counts;
    this.firstLabels = firstLabels;
    this.length = minSize + block;
    this.indexes = new Int32Array(longest);
    this.edges = new Int32Array(longest);
    this.ends = new Int32Array(longest);
    this.totals = new Float64Array(longest + 1);
  }

  next(): number {
    const { edges, ends, length } = this;
    const { targets } = this.counts.graph;
    for (let position = length - 1; position >= 0; position--) {
      if (!this.takeFirst(position, edges[position] + 1, ends[position])) continue;
      if (position + 1 < length) this.descend(position + 1, targets[edges[position]]);
      return position;
    }
    return this.nextSize();
  }

  take(position: number, node: number, edge: number): void {
    this.takeFirst(position, edge, this.counts.graph.firstEdge[node + 1]);
  }

  /** Takes the first edge from this one on that leads to a tuple, following skips. */
  private takeFirst(position: number, fromEdge: number, endEdge: number): boolean {
    const { counts, totals } = this;
    const { firstEdge, labels, targets } = counts.graph;
    const { windows } = counts;
    for (let edge = fromEdge, end = endEdge; edge < end; edge++) {
      let label = labels[edge];
      if (label === SKIP) {
        const node = targets[edge];
        if (windows && !counts.hasWays(node, totals[position])) return false;
        edge = firstEdge[node];
        end = firstEdge[node + 1];
        label = labels[edge];
      }
      if (windows) {
        totals[position + 1] = totals[position] + windows.weights[label];
        if (!counts.hasWays(targets[edge], totals[position + 1])) continue;
      }
      this.edges[position] = edge;
      this.ends[position] = end;
      this.indexes[position] = label - this.firstLabels[position];
      return true;
    }
    return false;
  }

  private descend(from: number, start: number): void {
    const { firstEdge, targets } = this.counts.graph;
    for (let position = from, node = start; position < this.length; node = targets[this.edges[position++]])
      this.takeFirst(position, firstEdge[node], firstEdge[node + 1]);
  }

  private nextSize(): number {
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
