// In a compiled graph a decision is a choice among unlabelled branches, each of which has the decided column as one
// of its parts. This moves that column onto the edges, so that a row can follow its own symbol without trying the others:
// "(os = mac, A) or (os = linux, B)" becomes a node with the edges mac → A and linux → B.

import { PartBuilder } from "../../engines/diagram/parts/part-builder.js";
import { END, type Graph, PART, SKIP } from "../../graph/graph.js";
import { firstAbove } from "../../ground/math/search.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";

/** `starts` has the first label of each column. Some nodes of the result are unreachable. */
export function* withLabelledDecisions(graph: Graph, starts: Int32Array, meter: Meter): Work<Graph> {
  const { firstEdge, labels, targets, roots } = graph;
  const builder = new PartBuilder(meter);
  const copies = meter.ints(graph.nodes);
  const labelsOf = (node: number): number[] => [...labels.subarray(firstEdge[node], firstEdge[node + 1])];
  const targetsOf = (node: number): number[] => [...targets.subarray(firstEdge[node], firstEdge[node + 1])];
  const partsOf = (node: number): number[] => (labels[firstEdge[node]] === PART ? targetsOf(node) : [node]);
  const copyOf = (node: number): number => copies[node];
  let cost = 0;

  /** For each branch, its part for one column in which no two branches share a label. */
  function decidedIn(branches: readonly number[][]): number[] | undefined {
    const byColumn = new Map<number, number[]>();
    for (const part of branches.flat()) {
      const first = firstEdge[part];
      cost += 10;
      if (part === END || labels[first] < 0 || targets[first] !== END) continue;
      const column = firstAbove(starts, 0, starts.length, labels[first]);
      if (!byColumn.get(column)?.push(part)) byColumn.set(column, [part]);
    }
    return [...byColumn.values()].find((leaves) => {
      const all = leaves.length === branches.length ? leaves.flatMap(labelsOf) : [];
      cost += 10 * all.length;
      return all.length > 0 && new Set(all).size === all.length;
    });
  }

  for (let node = 1; node <= roots[0]; node++) {
    const next = targetsOf(node);
    const branches = labels[firstEdge[node]] === SKIP ? next.map(partsOf) : [];
    cost = 20 + 3 * next.length;
    const leaves = decidedIn(branches);
    if (leaves) {
      const edges = leaves.flatMap((leaf, i) => {
        const rest = builder.allOf(branches[i].filter((part) => part !== leaf).map(copyOf));
        return labelsOf(leaf).map((label) => [label, rest] as const);
      });
      copies[node] = builder.nodeWith(edges.sort(([a], [b]) => a - b));
    } else copies[node] = builder.nodeWith(labelsOf(node).map((label, i) => [label, copyOf(next[i])]));
    if (meter.due(cost)) yield;
  }
  return yield* builder.finish(copies[roots[0]]);
}
