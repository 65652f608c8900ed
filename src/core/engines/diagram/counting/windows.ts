// One sum can stay out of the graph, as in the dynamic programme for a knapsack: each node then has a count
// for every total in a range, its window. With a budget of 100, and 30 to 50 still to be spent after a node,
// totals above 70 have no ways and those up to 50 have all, so its window is 50 to 70.

import type { SmallTotal } from "../../../constraints/reading/totals.js";
import { arrivalsOf, downwards } from "../../../graph/evaluators.js";
import { END, type Graph, NOWHERE, weightOf } from "../../../graph/graph.js";
import { sumsAhead } from "../../../graph/longest-paths.js";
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
  const { nodes, labels, targets } = graph;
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
  const narrow = (node: number): void => {
    high[node] = Math.min(high[node], max - least[node]);
    low[node] = Math.max(low[node], isOpenBelow ? Math.min(high[node], max - most[node]) : min - most[node]);
  };
  yield* downwards(graph, meter, (node, first, end) => {
    narrow(node);
    for (let edge = first; low[node] <= high[node] && edge < end; edge++) {
      const weight = weightOf(labels[edge], weights);
      low[targets[edge]] = Math.min(low[targets[edge]], low[node] + weight);
      high[targets[edge]] = Math.max(high[targets[edge]], high[node] + weight);
    }
    return 2 + end - first;
  });
  narrow(END);
  meter.release(least.byteLength + most.byteLength);
  return { weights, low, high, isOpenBelow };
}

/** An upper bound on the edges that the graph would need if the sum went into it instead. */
export function* edgesWithoutWindows(graph: Graph, windows: Windows, meter: Meter): Work<number> {
  const totals = yield* arrivalsOf(graph, meter, (node) => widthOf(windows, node));
  let edges = 0;
  yield* downwards(graph, meter, (node, first, end) => {
    edges += totals[node] * (end - first);
    return 1 / 4;
  });
  meter.release(totals.byteLength);
  return edges;
}

/** A graph, and the totals that each node may be reached with if one sum was kept out of it. */
export interface Paths {
  readonly graph: Graph;
  readonly windows?: Windows;
}
