// The graph of combinations or subsets, read as a product with a column for each item: label 2i says that item i is
// in, and 2i + 1 that it is out. Their own graph has a root for each size, and no edge for most items that are out.
import { graphOf } from "../../engines/diagram/choose.js";
import { GraphBuilder } from "../../graph/builder.js";
import { END, NOWHERE } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { levelOf } from "../../labels/levels.js";
import type { Model } from "../model.js";
import { type RuleGraph, withReach } from "./rule-graph.js";

export function* selectionGraphOf({ problem }: Model, meter: Meter): Work<RuleGraph> {
  const { graph } = yield* graphOf(problem, meter, { windows: false });
  const { firstEdge, labels, targets, roots, levels } = graph;
  const items = [...problem.base.alphabet.lists[0].values.keys()];
  items.sort((a, b) => levelOf(a, levels) - levelOf(b, levels));

  // A new node stands for all the old ones that the same choices lead to, as in the subset construction.
  let sets = [[...roots].filter((root) => root !== NOWHERE)];
  /** For each item and each of its sets, the places in the next item's sets that "in" and "out" lead to. */
  const steps: number[][][] = [];
  for (const item of items) {
    const [next, places] = [[] as number[][], new Map<string, number>()];
    const placeOf = (nodes: number[]): number => {
      const set = [...new Set(nodes)].sort((a, b) => a - b);
      if (set.length > 0 && !places.has(`${set}`)) places.set(`${set}`, next.push(set) - 1);
      return places.get(`${set}`) ?? NOWHERE;
    };
    const step: number[][] = [];
    for (const set of sets) {
      const [taken, skipped]: number[][] = [[], []];
      for (const node of set) {
        if (node === END || labels[firstEdge[node]] !== item) skipped.push(node);
        else {
          taken.push(targets[firstEdge[node]]);
          if (firstEdge[node + 1] > firstEdge[node] + 1) skipped.push(targets[firstEdge[node] + 1]);
        }
      }
      meter.hold(100);
      step.push([placeOf(taken), placeOf(skipped)]);
      if (meter.due(60 + 30 * set.length)) yield;
    }
    steps.push(step);
    sets = next;
  }

  const capacity = steps.reduce((sum, { length }) => sum + length, 0);
  const builder = new GraphBuilder(capacity, 2 * capacity, meter);
  let below = [END];
  for (let level = items.length - 1; level >= 0; level--) {
    const nodes: number[] = [];
    for (const step of steps[level]) {
      for (const [isOut, place] of step.entries())
        builder.edge(2 * items[level] + isOut, below[place] ?? NOWHERE);
      nodes.push(builder.node());
      if (meter.due(20)) yield;
    }
    below = nodes;
  }
  return yield* withReach(yield* builder.finish(Int32Array.from(below)), 2 * items.length, meter);
}
