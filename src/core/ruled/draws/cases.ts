// Splits a draw's rules into cases that are plain boards. "If Ann draws Ben, Cy draws Di" is two: one where
// both of those happen, and one where Ann may not draw Ben. They are read off the rules' own graph, built as if
// a person could be drawn any number of times: a case is a route through its nodes.

import { sequenceGraph } from "../../graph/base-graphs.js";
import { positionsOf, upwards } from "../../graph/evaluators.js";
import { END, type Graph, NOWHERE } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Board } from "./board.js";

/** The graph in which each giver takes any receiver that the board allows, even one who is drawn already. */
export function* boardGraph({ size, barred }: Board, alphabet: Alphabet, meter: Meter): Work<Graph> {
  const firstLabels = alphabet.firstLabels();
  const everyone = new Int32Array(size).map((_, person) => person);
  const positions: Int32Array[] = [];
  meter.hold(4 * size * size);
  for (let giver = 0; giver < size; giver++) {
    const allowed = everyone.filter((receiver) => barred[giver * size + receiver] === 0);
    positions.push(allowed.map((receiver) => firstLabels[giver] + receiver));
    if (meter.due(10 + 2 * size)) yield;
  }
  meter.release(4 * size * size);
  return yield* sequenceGraph(positions, size, meter);
}

/** The barred cells of each case; null if there are more cases than `most`. */
export function* casesOf(graph: Graph, size: number, most: number, meter: Meter): Work<Uint8Array[] | null> {
  const { nodes, firstEdge, labels, targets, roots } = graph;
  const targetsOf = (node: number): number[] => [
    ...new Set(targets.subarray(firstEdge[node], firstEdge[node + 1])),
  ];
  if (roots[0] === NOWHERE) return [];
  const routes = [1];
  for (let node = 1; node < nodes; node++) {
    routes.push(targetsOf(node).reduce((sum, target) => sum + routes[target], 0));
    if (routes[node] > most) return null;
    if (meter.due(20 + 3 * size)) yield;
  }

  meter.hold(routes[roots[0]] * size * size);
  const cases: Uint8Array[] = [];
  const open = [{ node: roots[0], giver: 0, barred: new Uint8Array(size * size).fill(1) }];
  for (let route = open.pop(); route; route = open.pop()) {
    const { node, giver } = route;
    if (node === END) cases.push(route.barred);
    const next = node === END ? [] : targetsOf(node);
    for (const [i, target] of next.entries()) {
      const barred = i + 1 < next.length ? route.barred.slice() : route.barred;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
        if (targets[edge] === target) barred[giver * size + (labels[edge] % size)] = 0;
      open.push({ node: target, giver: giver + 1, barred });
      if (meter.due(20 + 4 * size)) yield;
    }
  }
  return cases;
}

/** The union of all the cases: a cell is barred only if every case bars it. */
export function* widestCase(graph: Graph, size: number, meter: Meter): Work<Uint8Array> {
  meter.hold(size * size);
  const barred = new Uint8Array(size * size).fill(1);
  const givers = positionsOf(graph, size);
  yield* upwards(graph, meter, (node, first, end) => {
    for (let edge = first; edge < end; edge++) barred[givers[node] * size + (graph.labels[edge] % size)] = 0;
    return 5 + size;
  });
  return barred;
}
