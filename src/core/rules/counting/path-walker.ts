// Reads a graph in which each label is one item. A seek adds up the counts of the edges that it passes over.
import type { IndexCursor } from "../../family.js";
import { costOf } from "../../math/bigint.js";
import { due, type Work } from "../../work.js";
import { SKIP } from "../graph/graph.js";
import type { Walker } from "../ruled-family.js";
import type { Counts } from "./counts.js";
import { type Ladder, LadderCursor } from "./ladder.js";
import { PathCursor, type Paths, WindowCursor } from "./path-cursor.js";

/** What reading a count costs, as a multiple of adding one. */
export const READING_COST = 20;

export class PathWalker implements Walker, Paths {
  readonly bytes: number;

  constructor(
    readonly counts: Counts,
    readonly firstLabels: Int32Array,
    readonly minSize: number,
    private readonly ladder: Ladder | null,
  ) {
    this.bytes = counts.bytes + firstLabels.byteLength + (ladder?.bytes ?? 0);
  }

  count(block: number): bigint {
    return this.counts.ways(this.counts.graph.roots[block], 0);
  }

  *open(block: number, rank: bigint): Work<IndexCursor> {
    const { counts } = this;
    const { firstEdge, labels, targets, roots } = counts.graph;
    const cursor = this.cursorFor(block);
    let node = roots[block];
    let rest = rank;
    for (let position = 0, total = 0, edge = firstEdge[node]; position < cursor.length; ) {
      if (labels[edge] === SKIP) {
        node = targets[edge];
        edge = firstEdge[node];
      }
      const reached = total + counts.weightOf(labels[edge]);
      const ways = counts.ways(targets[edge], reached);
      if (rest < ways) {
        cursor.takeFirst(position++, edge, firstEdge[node + 1]);
        total = reached;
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

  private cursorFor(block: number): PathCursor | LadderCursor {
    const { windows } = this.counts;
    if (this.ladder) return new LadderCursor(this, block, this.ladder);
    return windows ? new WindowCursor(this, block, windows) : new PathCursor(this, block);
  }
}
