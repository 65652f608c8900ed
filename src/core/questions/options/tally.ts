// Counts for each label, in one pass up a graph and one pass down. The ways through an edge are the ways to
// arrive at it times the ways to finish after it. (This is how a polynomial is differentiated in reverse mode.)

import type { Paths } from "../../engines/diagram/counting/windows.js";
import { waysOf } from "../../engines/diagram/recounting/ways.js";
import { END, type Graph, NOWHERE, PART } from "../../graph/graph.js";
import { costOf } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Tally } from "./result.js";
import { tallyInWindows } from "./window-tally.js";

/** `isAllowed` has a 1 or a 0 for each label. The graph has at most `most` tuples. */
export function* tallyOf(
  { graph, windows }: Paths,
  isAllowed: Uint8Array,
  most: bigint,
  meter: Meter,
): Work<Tally> {
  if (windows) return yield* tallyInWindows(graph, windows, isAllowed, most, meter);
  const { nodes, firstEdge, labels, targets, roots } = graph;
  const ways = yield* waysOf(graph, meter, isAllowed);
  const arrivals = new Array<bigint>(nodes).fill(0n);
  const byLabel = new Array<bigint>(isAllowed.length).fill(0n);
  const cost = costOf(most);
  meter.hold(8 * cost * byLabel.length);
  let count = 0n;
  for (const root of roots) {
    if (root === NOWHERE) continue;
    arrivals[root]++;
    count += ways[root];
  }
  for (let node = nodes - 1; node > END; node--) {
    const arriving = arrivals[node];
    if (arriving === 0n) continue;
    arrivals[node] = 0n;
    if (labels[firstEdge[node]] === PART) {
      shareAmongParts(graph, node, arriving, ways, arrivals);
      if (meter.due(cost * (firstEdge[node + 1] - firstEdge[node]))) yield;
      continue;
    }
    const end = firstEdge[node + 1];
    for (let edge = firstEdge[node], latest = NOWHERE, through = 0n; edge < end; edge++) {
      const label = labels[edge];
      const target = targets[edge];
      if (label < 0 || isAllowed[label]) arrivals[target] += arriving;
      if (label < 0) continue;
      if (target !== latest) through = arriving * ways[target];
      latest = target;
      const next = firstEdge[target];
      const isRepeated = target !== END && labels[next] === label;
      byLabel[label] += isRepeated ? through - arriving * ways[targets[next]] : through;
    }
    if (meter.due(cost * (end - firstEdge[node]))) yield;
  }
  return { count, byLabel };
}

/** Each part is arrived at once for each way through the others. */
function shareAmongParts(
  { firstEdge, targets }: Graph,
  node: number,
  arriving: bigint,
  ways: readonly bigint[],
  arrivals: bigint[],
): void {
  const parts = targets.subarray(firstEdge[node], firstEdge[node + 1]);
  if (ways[node] !== 0n) {
    const whole = arriving * ways[node];
    for (const part of parts) arrivals[part] += ways[part] === 1n ? whole : whole / ways[part];
    return;
  }
  // A part without ways leaves none for the others, but one of its own labels may yet be the one to allow.
  const [blocked, another] = parts.filter((part) => ways[part] === 0n);
  if (another !== undefined) return;
  let others = arriving;
  for (const part of parts) if (ways[part] > 1n) others *= ways[part];
  arrivals[blocked] += others;
}
