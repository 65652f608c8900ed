// Collects the nodes of a graph with parts, from END upwards.

import { END, type Graph, NOWHERE, PART, SKIP } from "../../../graph/graph.js";
import { IntList } from "../../../graph/pages.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";

export class PartBuilder {
  private readonly firstEdge: IntList;
  private readonly labels: IntList;
  private readonly targets: IntList;

  constructor(private readonly meter: Meter) {
    this.firstEdge = new IntList(meter);
    this.labels = new IntList(meter);
    this.targets = new IntList(meter);
    this.firstEdge.push(0);
    this.firstEdge.push(0);
  }

  /** A node at which a tuple takes any one of these labels, and ends. */
  leaf(labels: readonly number[]): number {
    for (const label of labels) this.edge(label, END);
    return this.node();
  }

  nodeWith(edges: readonly (readonly [label: number, target: number])[]): number {
    for (const [label, target] of edges) this.edge(label, target);
    return this.node();
  }

  allOf(parts: readonly number[]): number {
    return parts.length === 0 ? END : this.joined(PART, parts);
  }

  anyOf(branches: readonly number[]): number {
    return branches.length === 0 ? NOWHERE : this.joined(SKIP, branches);
  }

  *finish(root: number): Work<Graph> {
    const { meter } = this;
    return {
      nodes: this.firstEdge.length - 1,
      firstEdge: yield* this.firstEdge.toArray(),
      labels: yield* this.labels.toArray(),
      targets: yield* this.targets.toArray(),
      roots: meter.ints(1).fill(root),
      levels: null,
    };
  }

  private joined(label: number, targets: readonly number[]): number {
    if (targets.length === 1) return targets[0];
    for (const target of targets) this.edge(label, target);
    return this.node();
  }

  private edge(label: number, target: number): void {
    this.labels.push(label);
    this.targets.push(target);
  }

  private node(): number {
    this.firstEdge.push(this.labels.length);
    return this.firstEdge.length - 2;
  }
}
