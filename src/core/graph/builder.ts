// Builds a graph from END upwards, as a reduced zero-suppressed decision diagram: dead ends are left
// out, a node that only skips is its target, and nodes with equal edges are one node.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { type Graph, NOWHERE, SKIP } from "./graph.js";
import { mixed, slotsFor } from "./hash.js";

const COPIED_AT_ONCE = 1 << 16;

export class GraphBuilder {
  private readonly firstEdge: Int32Array;
  private readonly labels: Int32Array;
  private readonly targets: Int32Array;
  private readonly slots: Int32Array;
  private nodes = 1;
  private edges = 0;
  private hash = 0;

  constructor(
    maxNodes: number,
    maxEdges: number,
    private readonly meter: Meter,
  ) {
    this.labels = meter.ints(maxEdges);
    this.targets = meter.ints(maxEdges);
    this.firstEdge = meter.ints(maxNodes + 2);
    this.slots = meter.ints(slotsFor(maxNodes));
  }

  edge(label: number, target: number): void {
    if (target === NOWHERE) return;
    this.labels[this.edges] = label;
    this.targets[this.edges++] = target;
    this.hash = mixed(this.hash + label, target);
  }

  /** Makes a node of the edges given since the last call, or returns an equal node that exists. */
  node(): number {
    const { firstEdge, slots, hash } = this;
    const first = firstEdge[this.nodes];
    this.hash = 0;
    if (first === this.edges) return NOWHERE;
    if (this.labels[first] === SKIP) return this.reuse(this.targets[first]);
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.hasOpenEdges(slots[slot])) return this.reuse(slots[slot]);
    }
    slots[slot] = this.nodes;
    firstEdge[this.nodes + 1] = this.edges;
    return this.nodes++;
  }

  *finish(roots: Int32Array): Work<Graph> {
    this.meter.release(this.slots.byteLength);
    return {
      nodes: this.nodes,
      firstEdge: yield* this.trimmed(this.firstEdge, this.nodes + 1),
      labels: yield* this.trimmed(this.labels, this.edges),
      targets: yield* this.trimmed(this.targets, this.edges),
      roots,
      levels: null,
    };
  }

  private reuse(node: number): number {
    this.edges = this.firstEdge[this.nodes];
    return node;
  }

  private hasOpenEdges(node: number): boolean {
    const { firstEdge, labels, targets, edges } = this;
    let own = firstEdge[node];
    let open = firstEdge[this.nodes];
    if (firstEdge[node + 1] - own !== edges - open) return false;
    for (; open < edges; open++, own++) {
      if (labels[own] !== labels[open] || targets[own] !== targets[open]) return false;
    }
    return true;
  }

  private *trimmed(array: Int32Array, length: number): Work<Int32Array> {
    if (length === array.length) return array;
    const copy = this.meter.ints(length);
    for (let start = 0; start < length; start += COPIED_AT_ONCE) {
      const piece = array.subarray(start, Math.min(length, start + COPIED_AT_ONCE));
      copy.set(piece, start);
      if (this.meter.due(piece.length >> 2)) yield;
    }
    this.meter.release(array.byteLength);
    return copy;
  }
}
