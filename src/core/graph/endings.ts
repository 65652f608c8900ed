// Meet in the middle, for a sum of few items with scattered values. A node with fewer ways to finish than to
// arrive lists the totals that it can still add, its endings. If those are 5 and 90 and the limit is 100, all
// sums from 11 to 95 allow just the first, so they are one state. 2^n states become about 2^(n/2).

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { arrivalsOf, upwards } from "./evaluators.js";
import { END, type Graph, weightOf } from "./graph.js";
import type { Extremes } from "./longest-paths.js";

/**
 * A node lists its endings if it has at most this many for each way to arrive, since an ending costs far less
 * than a state.
 */
const ENDINGS_PER_ARRIVAL = 4;
const MOST_ENDINGS = 1 << 22;

export interface Endings {
  /** A node's totals, ascending, run from its entry here up to the next node's. It may have no list. */
  readonly starts: Int32Array;
  readonly totals: Float64Array;
}

export function* endingsOf(
  graph: Graph,
  weights: Float64Array,
  ahead: Extremes,
  meter: Meter,
): Work<Endings> {
  const { nodes, firstEdge, labels, targets } = graph;
  const lengths = yield* lengthsWorthListing(graph, ahead, meter);
  const totals = meter.doubles(lengths.reduce((sum, length) => sum + length));
  const merged = meter.doubles(lengths.reduce((most, length) => Math.max(most, length)));
  const starts = meter.ints(nodes + 1);
  starts[END + 1] = 1;
  for (let node = 1; node < nodes; node++) {
    const start = starts[node];
    let end = start;
    for (let edge = firstEdge[node]; lengths[node] > 0 && edge < firstEdge[node + 1]; edge++) {
      const weight = weightOf(labels[edge], weights);
      const otherEnd = starts[targets[edge] + 1];
      let length = 0;
      for (let own = start, other = starts[targets[edge]]; own < end || other < otherEnd; ) {
        const known = own < end ? totals[own] : Number.POSITIVE_INFINITY;
        const added = other < otherEnd ? totals[other] + weight : Number.POSITIVE_INFINITY;
        merged[length++] = Math.min(known, added);
        if (known <= added) own++;
        if (added <= known) other++;
        if (meter.due(1)) yield;
      }
      for (end = start; end < start + length; end++) totals[end] = merged[end - start];
    }
    starts[node + 1] = end;
    if (meter.due(1)) yield;
  }
  return { starts, totals };
}

/** For each node, an upper bound on the length of its list; 0 if it gets none. */
function* lengthsWorthListing(graph: Graph, { least, most }: Extremes, meter: Meter): Work<Int32Array> {
  const arrivals = yield* arrivalsOf(graph, meter);
  const lengths = meter.ints(graph.nodes);
  lengths[END] = 1;
  let room = MOST_ENDINGS;
  yield* upwards(graph, meter, (node, first, end) => {
    let paths = 0;
    for (let edge = first; edge < end; edge++)
      paths += lengths[graph.targets[edge]] || Number.POSITIVE_INFINITY;
    const length = Number.isFinite(paths) ? Math.min(paths, most[node] - least[node] + 1) : paths;
    if (length <= Math.min(room, ENDINGS_PER_ARRIVAL * arrivals[node])) lengths[node] = length;
    room -= lengths[node];
    return 1 + end - first;
  });
  meter.release(arrivals.byteLength);
  return lengths;
}
