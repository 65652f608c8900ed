// Counts for each label, in one pass up a graph and one pass down. The ways through an edge are the ways to
// arrive at it times the ways to finish after it. (This is how a polynomial is differentiated in reverse mode.)

import type { Paths } from "../../engines/diagram/counting/windows.js";
import { downwards, waysOf } from "../../graph/evaluators.js";
import { END, NOWHERE, PART } from "../../graph/graph.js";
import { costOf } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { LabelCounts } from "./result.js";
import { labelCountsInWindows } from "./window-counts.js";

/** `isAllowed` has a 1 or a 0 for each label. The graph has at most `most` tuples. */
export function* labelCountsOf(
  { graph, windows }: Paths,
  isAllowed: Uint8Array,
  most: bigint,
  meter: Meter,
): Work<LabelCounts> {
  if (windows) return yield* labelCountsInWindows(graph, windows, isAllowed, most, meter);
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
  yield* downwards(graph, meter, (node, first, end) => {
    const arriving = arrivals[node];
    if (arriving === 0n) return 0;
    arrivals[node] = 0n;
    if (labels[first] === PART) {
      shareAmongParts(targets.subarray(first, end), arriving, ways[node], ways, arrivals);
      return cost * (end - first);
    }
    for (let edge = first, latest = NOWHERE, through = 0n; edge < end; edge++) {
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
    return cost * (end - first);
  });
  return { count, byLabel };
}

/** A tuple arrives at each part once for every way to finish all the other parts. */
function shareAmongParts(
  parts: Int32Array,
  arriving: bigint,
  waysOfAll: bigint,
  ways: readonly bigint[],
  arrivals: bigint[],
): void {
  if (waysOfAll !== 0n) {
    const whole = arriving * waysOfAll;
    for (const part of parts) arrivals[part] += ways[part] === 1n ? whole : whole / ways[part];
    return;
  }
  // A part with no ways leaves none for the others. It still gets arrivals, since allowing one of its own labels could
  // give it ways.
  const [blocked, another] = parts.filter((part) => ways[part] === 0n);
  if (another !== undefined) return;
  let others = arriving;
  for (const part of parts) if (ways[part] > 1n) others *= ways[part];
  arrivals[blocked] += others;
}
