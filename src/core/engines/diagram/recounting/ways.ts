// The number of ways to finish from each node of a graph without windows: choices add, and parts multiply.

import { type Graph, PART } from "../../../graph/graph.js";
import { costOf } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";

/** With `isAllowed`, only the labels that have a 1 there may be used. */
export function* waysOf(
  { nodes, firstEdge, labels, targets }: Graph,
  meter: Meter,
  isAllowed?: Uint8Array,
): Work<bigint[]> {
  const ways = [1n];
  for (let node = 1; node < nodes; node++) {
    const first = firstEdge[node];
    const end = firstEdge[node + 1];
    const isJoint = labels[first] === PART;
    let count = isJoint ? 1n : 0n;
    for (let edge = first; edge < end; edge++) {
      const after = ways[targets[edge]];
      if (isJoint) count = after === 1n ? count : count * after;
      else if (labels[edge] < 0 || !isAllowed || isAllowed[labels[edge]]) count += after;
    }
    ways.push(count);
    const cost = costOf(count);
    meter.hold(8 * cost - 8);
    if (meter.due(cost + (end - first) * (isJoint ? 2 : cost))) yield;
  }
  return ways;
}
