// A decision diagram: tuples are the paths of an acyclic graph, from a root to END. An edge either appends the item
// that its label stands for, or is a SKIP, which appends nothing. Every node leads to END, always with the same number
// of items, and an edge always leads to a lower node. A node's "ways" are the number of ways to finish a tuple from
// it.
//
// In a layered graph a node's edges are choices, in the graph's order, and a SKIP is the last of them. A product's
// graph may also have independent parts (an AND/OR graph): a tuple then takes one path from each target of a node
// whose edges are PART, and a choice may have several SKIPs. Machines, windows and `Counts` work on layered graphs
// only.

import type { Levels } from "../labels/levels.js";

export const END = 0;
/** Stands for a node from which no tuple can be finished. Such a node is never stored. */
export const NOWHERE = -1;
export const SKIP = -1;
export const PART = -2;

export interface Graph {
  readonly nodes: number;
  /** A node's edges run from its entry here up to the next node's. */
  readonly firstEdge: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  /** The root of the tuples of each size, from the smallest; NOWHERE if that size has none. */
  readonly roots: Int32Array;
  readonly levels: Levels;
}

export function bytesOfGraph({ firstEdge, labels, targets, roots }: Graph): number {
  return 4 * (firstEdge.length + labels.length + targets.length + roots.length);
}

/** What an edge adds to a sum. */
export function weightOf(label: number, weights: Float64Array): number {
  return label === SKIP ? 0 : weights[label];
}
