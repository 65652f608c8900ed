// Applies one rule to a graph: a node of the result is an old node together with a state of the rule.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Draft } from "./draft.js";
import { bytesOfGraph, type Graph, NOWHERE } from "./graph.js";

export { FAILED } from "./draft.js";
/** The state of a rule that can no longer fail. */
export const PASSED = Number.POSITIVE_INFINITY;

/** A rule as a state machine over one graph. A tuple passes if it reaches END in any state but FAILED. */
export interface Machine {
  /** What the latest `follow` cost, in the units of `due`. */
  readonly cost: number;
  start(root: number): number;
  /** Follows an old edge in this state, and adds the resulting edge to the draft unless the rule fails. */
  follow(state: number, label: number, target: number, draft: Draft): void;
  /** A shortcut: the range of a node's edges that can pass in this state. The others are not tried. */
  edgesWorthTrying?(node: number, state: number): readonly [first: number, end: number];
}

/** The meter is left holding the new graph in place of the old one. The machine's memory is released. */
export function* refine(graph: Graph, machineFor: Work<Machine>, meter: Meter): Work<Graph> {
  const heldBeside = meter.held - bytesOfGraph(graph);
  const draft = yield* explore(graph, yield* machineFor, meter);
  const refined = yield* draft.reduced(graph.roots.length);
  meter.release(meter.held - heldBeside - bytesOfGraph(refined));
  return { ...refined, levels: graph.levels };
}

function* explore(graph: Graph, machine: Machine, meter: Meter): Work<Draft> {
  const { nodes, firstEdge, labels, targets, roots } = graph;
  const draft = new Draft(nodes, meter);
  for (let size = 0; size < roots.length; size++) {
    if (roots[size] !== NOWHERE) draft.add(size, roots[size], machine.start(roots[size]));
    if (meter.due(machine.cost)) yield;
  }
  for (let node = nodes - 1; node > 0; node--) {
    const found = yield* draft.gather(node);
    for (let i = 0; i < found; i++) {
      const state = draft.states[i];
      const run = state === PASSED ? undefined : machine.edgesWorthTrying?.(node, state);
      const end = run ? run[1] : firstEdge[node + 1];
      draft.beginNode();
      for (let edge = run ? run[0] : firstEdge[node]; edge < end; edge++) {
        if (state === PASSED) draft.add(labels[edge], targets[edge], PASSED);
        else machine.follow(state, labels[edge], targets[edge], draft);
        if (meter.due(state === PASSED ? 2 : machine.cost)) yield;
      }
    }
    if (meter.due(10)) yield;
  }
  return draft;
}
