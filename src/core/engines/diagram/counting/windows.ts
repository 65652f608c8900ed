// One sum can stay out of the graph, as in the dynamic programme for a knapsack: each node then has a count
// for every total in a range, its window. With a budget of 100, and 30 to 50 still to be spent after a node,
// totals above 70 have no ways and those up to 50 have all, so its window is 50 to 70.

import type { SmallTotal } from "../../../constraints/reading/totals.js";
import { type Graph, NOWHERE, SKIP, sumsAhead } from "../../../graph/graph.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";

export interface Windows {
  /** For each label, what it adds to the sum. */
  readonly weights: Float64Array;
  /** For each node. A window is empty if its high end is below its low end. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** A total below a window counts as its low end, since the sum has only an upper bound. */
  readonly isOpenBelow: boolean;
}

export function widthOf({ low, high }: Windows, node: number): number {
  return Math.max(0, high[node] - low[node] + 1);
}

export function* windowsOf(graph: Graph, total: SmallTotal, meter: Meter): Work<Windows> {
  const { nodes, firstEdge, labels, targets } = graph;
  const { weights, min, max } = total;
  const { least, most } = yield* sumsAhead(graph, weights, meter);
  const roots = graph.roots.filter((root) => root !== NOWHERE);
  const isOpenBelow = roots.every((root) => least[root] >= min);
  if (!isOpenBelow && roots.every((root) => most[root] <= max)) {
    meter.release(least.byteLength + most.byteLength);
    const negated = { ...total, weights: weights.map((weight) => -weight), min: -max, max: -min };
    return yield* windowsOf(graph, negated, meter);
  }

  const low = meter.doubles(nodes).fill(Number.POSITIVE_INFINITY);
  const high = meter.doubles(nodes).fill(Number.NEGATIVE_INFINITY);
  for (const root of roots) low[root] = high[root] = 0;
  for (let node = nodes - 1; node >= 0; node--) {
    high[node] = Math.min(high[node], max - least[node]);
    low[node] = Math.max(low[node], isOpenBelow ? Math.min(high[node], max - most[node]) : min - most[node]);
    for (let edge = firstEdge[node]; low[node] <= high[node] && edge < firstEdge[node + 1]; edge++) {
      const weight = labels[edge] === SKIP ? 0 : weights[labels[edge]];
      low[targets[edge]] = Math.min(low[targets[edge]], low[node] + weight);
      high[targets[edge]] = Math.max(high[targets[edge]], high[node] + weight);
    }
    if (meter.due(2 + firstEdge[node + 1] - firstEdge[node])) yield;
  }
  meter.release(least.byteLength + most.byteLength);
  return { weights, low, high, isOpenBelow };
}

/** An upper bound on the edges that the graph would need if the sum went into it instead. */
export function* edgesWithoutWindows(graph: Graph, windows: Windows, meter: Meter): Work<number> {
  const { nodes, firstEdge, targets, roots } = graph;
  const arrivals = meter.doubles(nodes);
  for (const root of roots) if (root !== NOWHERE) arrivals[root] = 1;
  let edges = 0;
  for (let node = nodes - 1; node > 0; node--) {
    const totals = Math.min(arrivals[node], widthOf(windows, node));
    const degree = firstEdge[node + 1] - firstEdge[node];
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) arrivals[targets[edge]] += totals;
    edges += totals * degree;
    if (meter.due(1 + degree)) yield;
  }
  meter.release(arrivals.byteLength);
  return edges;
}

/** A graph, and the totals that each node may be reached with if one sum was kept out of it. */
export interface Paths {
  readonly graph: Graph;
  readonly windows?: Windows;
}
