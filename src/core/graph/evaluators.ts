// An evaluator works out one number for each node of a graph, in one pass, as in TdZdd. Edges lead to lower
// nodes, so a pass upwards finds each node's targets done, and a pass downwards all that leads to it.
import { costOf } from "../ground/math/bigint.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { levelOf } from "../labels/levels.js";
import { END, type Graph, NOWHERE, PART } from "./graph.js";

/** Gets a node whose edges run from `first` up to `end`, and returns its cost in the units of `due`. */
type Visit = (node: number, first: number, end: number) => number;

/** Visits each node but END, the lowest first. */
export function* upwards({ nodes, firstEdge }: Graph, meter: Meter, visit: Visit): Work<void> {
  for (let node = END + 1; node < nodes; node++)
    if (meter.due(visit(node, firstEdge[node], firstEdge[node + 1]))) yield;
}

export function* downwards({ nodes, firstEdge }: Graph, meter: Meter, visit: Visit): Work<void> {
  for (let node = nodes - 1; node > END; node--)
    if (meter.due(visit(node, firstEdge[node], firstEdge[node + 1]))) yield;
}

/** As `upwards`, for work on one edge that is so long that it must be able to pause between edges. */
export function* edgesUpwards(
  { nodes, firstEdge, labels, targets }: Graph,
  meter: Meter,
  visit: (node: number, label: number, target: number) => number,
): Work<void> {
  for (let node = END + 1; node < nodes; node++)
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
      if (meter.due(visit(node, labels[edge], targets[edge]))) yield;
}

/** Each node's ways: choices add, and parts multiply. With `isAllowed`, only labels with a 1 there may be used. */
export function* waysOf(graph: Graph, meter: Meter, isAllowed?: Uint8Array): Work<bigint[]> {
  const { labels, targets } = graph;
  const ways = [1n];
  yield* upwards(graph, meter, (_, first, end) => {
    const hasParts = labels[first] === PART;
    let count = hasParts ? 1n : 0n;
    for (let edge = first; edge < end; edge++) {
      const after = ways[targets[edge]];
      if (hasParts) count = after === 1n ? count : count * after;
      else if (labels[edge] < 0 || !isAllowed || isAllowed[labels[edge]]) count += after;
    }
    ways.push(count);
    const cost = costOf(count);
    meter.hold(8 * cost - 8);
    return cost + (end - first) * (hasParts ? 2 : cost);
  });
  return ways;
}

/** For each node, about how many paths lead to it from a root. `mostAt` caps that, where paths merge into fewer states. */
export function* arrivalsOf(
  graph: Graph,
  meter: Meter,
  mostAt?: (node: number) => number,
): Work<Float64Array> {
  const arrivals = meter.doubles(graph.nodes);
  for (const root of graph.roots) if (root !== NOWHERE) arrivals[root] = 1;
  yield* downwards(graph, meter, (node, first, end) => {
    if (mostAt) arrivals[node] = Math.min(arrivals[node], mostAt(node));
    for (let edge = first; edge < end; edge++) arrivals[graph.targets[edge]] += arrivals[node];
    return 1 + end - first;
  });
  return arrivals;
}

/** For each node of a layered graph whose tuples all have this size, the position that it fills. */
export function positionsOf({ nodes, firstEdge, targets }: Graph, size: number): Int32Array {
  const positions = new Int32Array(nodes).fill(size);
  for (let node = END + 1; node < nodes; node++) positions[node] = positions[targets[firstEdge[node]]] - 1;
  return positions;
}

export interface Outlook {
  /** For each node, the lowest level still to come. What a rule knows about lower ones can be forgotten. */
  readonly horizon: Int32Array;
  /** For each node, how many items are still to come. */
  readonly remaining: Int32Array;
}

export function* outlookOf(graph: Graph, meter: Meter): Work<Outlook> {
  const { nodes, labels, targets, levels } = graph;
  const [horizon, remaining] = [meter.ints(nodes), meter.ints(nodes)];
  horizon[END] = 2 ** 31 - 1;
  yield* upwards(graph, meter, (node, first, end) => {
    let lowest = levelOf(labels[first], levels);
    for (let edge = first; edge < end; edge++) lowest = Math.min(lowest, horizon[targets[edge]]);
    horizon[node] = lowest;
    remaining[node] = remaining[targets[first]] + 1;
    return 1 + end - first;
  });
  return { horizon, remaining };
}
