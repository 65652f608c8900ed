// Keeps a graph's counts up to date while a seek rules labels out. A change travels up from the edges that hold those
// labels. It stops at dead nodes, which no remaining tuple passes through; all others are called live.

import { inverted, type Lists } from "../../../constraints/clauses/formula.js";
import { DirtyNodes } from "../../../graph/dirty-nodes.js";
import { downwards, waysOf } from "../../../graph/evaluators.js";
import { type Graph, NOWHERE, PART } from "../../../graph/graph.js";
import { costOf } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import { charge, due, type Work } from "../../../ground/work.js";

/** What all seeks in one graph share. */
export interface LiveIndex {
  readonly graph: Graph;
  readonly ways: readonly bigint[];
  readonly sourceOfEdge: Int32Array;
  readonly edgesOfLabel: Lists;
  readonly edgesIntoNode: Lists;
  /** The edges that some tuple passes through: a 1 for each, and how many have each target and each label. */
  readonly isLive: Uint8Array;
  readonly liveIntoNode: Int32Array;
  readonly liveOfLabel: Int32Array;
}

export function* liveIndexOf(graph: Graph, labelCount: number, meter: Meter): Work<LiveIndex> {
  const { nodes, labels, targets } = graph;
  const edges = labels.length;
  const sourceOfEdge = meter.ints(edges);
  meter.hold(edges);
  const isLive = new Uint8Array(edges);
  const [liveIntoNode, liveOfLabel] = [meter.ints(nodes), meter.ints(labelCount)];
  if (graph.roots[0] !== NOWHERE) liveIntoNode[graph.roots[0]] = 1;
  yield* downwards(graph, meter, (node, first, end) => {
    for (let edge = first; liveIntoNode[node] > 0 && edge < end; edge++) {
      sourceOfEdge[edge] = node;
      isLive[edge] = 1;
      liveIntoNode[targets[edge]]++;
      if (labels[edge] >= 0) liveOfLabel[labels[edge]]++;
    }
    return 1 + end - first;
  });
  const starts = meter.ints(edges + 1);
  for (let edge = 1; edge <= edges; edge++) starts[edge] = edge;
  const edgesOfLabel = yield* inverted({ starts, entries: labels }, labelCount, meter);
  const edgesIntoNode = yield* inverted({ starts, entries: targets }, nodes, meter);
  meter.release(starts.byteLength);
  const ways = yield* waysOf(graph, meter);
  return { graph, ways, sourceOfEdge, edgesOfLabel, edgesIntoNode, isLive, liveIntoNode, liveOfLabel };
}

export class LiveCounts {
  private readonly ways: bigint[];
  private readonly isLive: Uint8Array;
  private readonly liveIntoNode: Int32Array;
  private readonly liveOfLabel: Int32Array;
  /** The latest trial: the edges that it cut, the nodes that it changed, and their counts before. */
  private readonly cut: number[] = [];
  private readonly changed: number[] = [];
  private readonly before: (bigint | undefined)[];
  /** The changed nodes whose parents have yet to be updated. */
  private readonly dirty: DirtyNodes;
  private readonly cost: number;

  constructor(private readonly index: LiveIndex) {
    const { nodes, labels } = index.graph;
    this.ways = index.ways.slice();
    this.isLive = index.isLive.slice();
    this.liveIntoNode = index.liveIntoNode.slice();
    this.liveOfLabel = index.liveOfLabel.slice();
    this.before = new Array(nodes).fill(undefined);
    this.dirty = new DirtyNodes(nodes);
    this.cost = 2 * costOf(this.total);
    charge(nodes + (labels.length >> 4));
  }

  get total(): bigint {
    return this.ways[this.index.graph.roots[0]];
  }

  /** The labels from `first` up to `end` that some remaining tuple holds. */
  possibleLabels(first: number, end: number): number[] {
    const possible: number[] = [];
    for (let label = first; label < end; label++) if (this.liveOfLabel[label] > 0) possible.push(label);
    charge(end - first);
    return possible;
  }

  /** Rules out some labels of one column on trial, and returns the new total. Call `keep` or `undo` next. */
  *tryWithout(labels: readonly number[]): Work<bigint> {
    const { ways, isLive, dirty } = this;
    const { graph, sourceOfEdge, edgesOfLabel } = this.index;
    for (const label of labels) {
      for (let at = edgesOfLabel.starts[label]; at < edgesOfLabel.starts[label + 1]; at++) {
        const edge = edgesOfLabel.entries[at];
        if (isLive[edge] === 0) continue;
        // A tuple meets a column once, so nothing below this edge changes.
        this.cut.push(edge);
        this.change(sourceOfEdge[edge], ways[sourceOfEdge[edge]] - ways[graph.targets[edge]]);
        if (due(this.cost)) yield;
      }
    }
    for (let node = dirty.take(); node !== NOWHERE; node = dirty.take())
      if (due(this.updateParents(node))) yield;
    return this.total;
  }

  undo(): void {
    const { ways, before } = this;
    for (const node of this.changed) ways[node] = before[node] as bigint;
    this.endTrial();
  }

  /** Makes the trial permanent, and marks as dead the edges that no tuple passes through any more. */
  *keep(): Work<void> {
    const { isLive, liveIntoNode, cut: dying } = this;
    const { graph, edgesIntoNode } = this.index;
    const { firstEdge, labels, targets } = graph;
    for (const node of this.changed) {
      if (this.ways[node] !== 0n) continue;
      for (let at = edgesIntoNode.starts[node]; at < edgesIntoNode.starts[node + 1]; at++)
        if (isLive[edgesIntoNode.entries[at]]) dying.push(edgesIntoNode.entries[at]);
      if (due(1 + ((edgesIntoNode.starts[node + 1] - edgesIntoNode.starts[node]) >> 2))) yield;
    }
    for (let edge = dying.pop(); edge !== undefined; edge = dying.pop()) {
      if (isLive[edge] === 0) continue;
      isLive[edge] = 0;
      if (labels[edge] >= 0) this.liveOfLabel[labels[edge]]--;
      const target = targets[edge];
      if (--liveIntoNode[target] > 0) continue;
      for (let next = firstEdge[target]; next < firstEdge[target + 1]; next++) dying.push(next);
      if (due(2 + firstEdge[target + 1] - firstEdge[target])) yield;
    }
    this.endTrial();
  }

  /** Returns what that cost. */
  private updateParents(node: number): number {
    const { ways, isLive } = this;
    const { graph, sourceOfEdge, edgesIntoNode } = this.index;
    const [old, now] = [this.before[node] as bigint, ways[node]];
    const end = edgesIntoNode.starts[node + 1];
    let told = 0;
    for (let at = edgesIntoNode.starts[node]; at < end; at++) {
      const edge = edgesIntoNode.entries[at];
      if (isLive[edge] === 0) continue;
      const parent = sourceOfEdge[edge];
      if (graph.labels[edge] !== PART) this.change(parent, ways[parent] - old + now);
      else this.change(parent, now === 0n ? 0n : (ways[parent] / old) * now);
      told++;
    }
    return told * this.cost + ((end - edgesIntoNode.starts[node]) >> 2);
  }

  private change(node: number, ways: bigint): void {
    if (this.before[node] === undefined) {
      this.before[node] = this.ways[node];
      this.changed.push(node);
      this.dirty.add(node);
    }
    this.ways[node] = ways;
  }

  private endTrial(): void {
    for (const node of this.changed) this.before[node] = undefined;
    charge(this.changed.length);
    this.changed.length = this.cut.length = 0;
  }
}
