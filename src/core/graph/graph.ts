// Tuples as the paths of an acyclic graph, from a root to END. An edge either appends the item that its
// label stands for, or is a SKIP, which appends nothing. Every node leads to END, always with the same
// number of items, and an edge always leads to a lower node.
//
// In a layered graph a node's edges are choices, in the graph's order, and a SKIP is the last of them.
// A product's graph may also have independent parts (an AND/OR graph): a tuple then takes one way through
// each target of a node whose edges are PART, and a choice may have several SKIPs. Machines, windows and
// `Counts` work on layered graphs only.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Levels } from "../labels/levels.js";
import { levelOf } from "../labels/levels.js";

export const END = 0;
/** In place of a node from which no tuple can be finished. */
export const NOWHERE = -1;
export const SKIP = -1;
export const PART = -2;

export interface Graph {
  readonly nodes: number;
  /** A node's edges run from its entry here up to the next node's. */
  readonly firstEdge: Int32Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  /** One for each size of tuple, from the smallest. */
  readonly roots: Int32Array;
  readonly levels: Levels;
}

export function bytesOfGraph({ firstEdge, labels, targets, roots }: Graph): number {
  return 4 * (firstEdge.length + labels.length + targets.length + roots.length);
}

/** The least and the most of some quantity, for each node. */
export interface Extremes {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** What the rest of a tuple can add to a sum. */
export function* sumsAhead(graph: Graph, weights: Float64Array, meter: Meter): Work<Extremes> {
  const { nodes, firstEdge, labels, targets } = graph;
  const least = meter.doubles(nodes);
  const most = meter.doubles(nodes);
  for (let node = 1; node < nodes; node++) {
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      const weight = labels[edge] === SKIP ? 0 : weights[labels[edge]];
      low = Math.min(low, weight + least[targets[edge]]);
      high = Math.max(high, weight + most[targets[edge]]);
    }
    least[node] = low;
    most[node] = high;
    if (meter.due(1 + firstEdge[node + 1] - firstEdge[node])) yield;
  }
  return { least, most };
}

export interface Outlook {
  /** For each node, the lowest level still to come. What a rule knows about lower ones can be forgotten. */
  readonly horizon: Int32Array;
  /** How many items are still to come. */
  readonly remaining: Int32Array;
}

export function* outlookOf(
  { nodes, firstEdge, labels, targets, levels }: Graph,
  meter: Meter,
): Work<Outlook> {
  const horizon = meter.ints(nodes);
  const remaining = meter.ints(nodes);
  horizon[END] = 2 ** 31 - 1;
  for (let node = 1; node < nodes; node++) {
    const first = firstEdge[node];
    let lowest = levelOf(labels[first], levels);
    for (let edge = first; edge < firstEdge[node + 1]; edge++)
      lowest = Math.min(lowest, horizon[targets[edge]]);
    horizon[node] = lowest;
    remaining[node] = remaining[targets[first]] + 1;
    if (meter.due(1 + firstEdge[node + 1] - first)) yield;
  }
  return { horizon, remaining };
}
