// The product of a graph and a rule's machine, while it is explored from the roots down. A new node is an old
// node with one state. So a new edge is first queued at its old target, with its state; when that old node is
// reached, all queued edges with the same state are given the same new node.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { GraphBuilder } from "./builder.js";
import { END, type Graph, NOWHERE } from "./graph.js";
import { mixed, slotsFor } from "./hash.js";
import { IntList, Mailbox } from "./pages.js";

/** The state of a rule that has failed. */
export const FAILED = Number.NEGATIVE_INFINITY;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

export class Draft {
  /** The different states that reach the old node which is being explored. */
  states: Float64Array = new Float64Array(0);
  private slots: Int32Array = new Int32Array(0);
  private readonly firstEdge: IntList;
  private readonly labels: IntList;
  /** While an edge is queued, this links it to the one queued before it at the same node. */
  private readonly targets: IntList;
  private readonly edgeStates: Mailbox;
  private readonly lastWaiting: Int32Array;
  private readonly waiting: Int32Array;

  constructor(
    oldNodes: number,
    private readonly meter: Meter,
  ) {
    this.firstEdge = new IntList(meter);
    this.labels = new IntList(meter);
    this.targets = new IntList(meter);
    this.edgeStates = new Mailbox(meter);
    this.lastWaiting = meter.ints(oldNodes);
    this.waiting = meter.ints(oldNodes);
    this.beginNode();
  }

  beginNode(): void {
    this.firstEdge.push(this.labels.length);
  }

  /** Adds an edge to the latest node, unless the rule has failed. Node 0 is a dummy with an edge to each root. */
  add(label: number, oldTarget: number, state: number): void {
    if (state === FAILED) return;
    const edge = this.labels.length;
    this.labels.push(label);
    this.edgeStates.push(state);
    this.targets.push(oldTarget === END ? END : this.lastWaiting[oldTarget]);
    if (oldTarget === END) this.edgeStates.take(edge);
    this.lastWaiting[oldTarget] = edge;
    this.waiting[oldTarget]++;
  }

  /** Fills `states` for an old node, and returns their number. The caller then begins a node for each, in order. */
  *gather(oldNode: number): Work<number> {
    const { targets, edgeStates, meter } = this;
    const waiting = this.waiting[oldNode];
    const mask = this.clearSlots(waiting) - 1;
    const { slots, states } = this;
    const firstNode = this.firstEdge.length;
    let found = 0;
    for (let edge = this.lastWaiting[oldNode], left = waiting; left > 0; left--) {
      const state = edgeStates.take(edge);
      // Adding 0 turns -0 into 0.
      double[0] = state + 0;
      let slot = mixed(mixed(0, halves[0]), halves[1]) & mask;
      while (slots[slot] !== 0 && states[slots[slot] - 1] !== state) slot = (slot + 1) & mask;
      if (slots[slot] === 0) {
        states[found] = state;
        slots[slot] = ++found;
      }
      const earlier = targets.get(edge);
      targets.set(edge, firstNode + slots[slot] - 1);
      edge = earlier;
      if (meter.due(4)) yield;
    }
    return found;
  }

  *reduced(rootCount: number): Work<Graph> {
    const { firstEdge, labels, targets, meter } = this;
    const nodes = firstEdge.length;
    const builder = new GraphBuilder(nodes, labels.length, meter);
    const renamed = meter.ints(nodes);
    let end = labels.length;
    for (let node = nodes - 1; node > 0; node--) {
      const first = firstEdge.get(node);
      for (let edge = first; edge < end; edge++) builder.edge(labels.get(edge), renamed[targets.get(edge)]);
      renamed[node] = builder.node();
      if (meter.due(8 + 2 * (end - first))) yield;
      end = first;
    }
    const roots = meter.ints(rootCount).fill(NOWHERE);
    for (let edge = 0; edge < end; edge++) roots[labels.get(edge)] = renamed[targets.get(edge)];
    return yield* builder.finish(roots);
  }

  private clearSlots(entries: number): number {
    const size = slotsFor(entries);
    if (size <= this.slots.length) this.slots.fill(0, 0, size);
    else {
      this.meter.release(this.slots.byteLength + this.states.byteLength);
      this.slots = this.meter.ints(size);
      this.states = this.meter.doubles(Math.ceil((2 * size) / 3));
    }
    return size;
  }
}
