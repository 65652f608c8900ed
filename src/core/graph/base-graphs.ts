// The graphs of spaces without rules.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { type Levels, levelOf } from "../labels/levels.js";
import type { Selection } from "../spaces/families/selections/by-size.js";
import { GraphBuilder } from "./builder.js";
import { END, type Graph, NOWHERE, SKIP } from "./graph.js";

/**
 * The graph in which each position takes any of its labels. A shorter tuple starts further down the same nodes, so
 * with several sizes every position must have the same labels.
 */
export function* sequenceGraph(positions: readonly Int32Array[], minSize: number, meter: Meter): Work<Graph> {
  const edges = positions.reduce((sum, labels) => sum + labels.length, 0);
  const builder = new GraphBuilder(positions.length, edges, meter);
  const bySize = meter.ints(positions.length + 1);
  for (let size = 1; size <= positions.length; size++) {
    const labels = positions[positions.length - size];
    for (const label of labels) builder.edge(label, bySize[size - 1]);
    bySize[size] = builder.node();
    if (meter.due(10 + labels.length)) yield;
  }
  return yield* builder.finish(bySize.subarray(minSize));
}

/**
 * The graph of combinations, which takes or skips each item in turn. A node stands for an item, its copies left, and
 * how many items are still to take.
 */
export function* choiceGraph(
  { caps, minSize, maxSize }: Selection,
  levels: Levels,
  meter: Meter,
): Work<Graph> {
  const itemAt = new Int32Array(caps.length);
  for (let item = 0; item < caps.length; item++) itemAt[levelOf(item, levels)] = item;
  let before = caps.reduce((sum, cap) => sum + cap, 0);
  const capacity = nodesNeeded(caps, before, minSize, maxSize);
  const builder = new GraphBuilder(capacity, 2 * capacity, meter);
  // A row holds one item's nodes, indexed by how many items are still to take.
  const rows = [0, 1, 2].map(() => meter.ints(maxSize + 1).fill(NOWHERE, END + 1));
  let [skipped] = rows;
  for (let level = caps.length - 1, after = 0; level >= 0; after += caps[itemAt[level--]]) {
    const item = itemAt[level];
    const isEndless = caps[item] >= maxSize;
    before -= caps[item];
    let taken = skipped;
    for (let left = isEndless ? caps[item] : 1; left <= caps[item]; left++) {
      const row = rows.filter((other) => other !== skipped && other !== taken)[0];
      const fewest = isEndless ? 1 : Math.max(1, minSize - before - caps[item] + left);
      for (let size = fewest; size <= Math.min(maxSize, after + left); size++) {
        builder.edge(item, (isEndless ? row : taken)[size - 1]);
        builder.edge(SKIP, skipped[size]);
        row[size] = builder.node();
        if (meter.due(10)) yield;
      }
      taken = row;
    }
    skipped = taken;
  }
  return { ...(yield* builder.finish(skipped.subarray(minSize))), levels };
}

function nodesNeeded(caps: Int32Array, items: number, minSize: number, maxSize: number): number {
  const sizes = Math.min(maxSize, Math.max(0, items - minSize) + 1);
  return caps.reduce((sum, cap) => sum + (cap >= maxSize ? maxSize : cap * sizes), 0);
}
