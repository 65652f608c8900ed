// The graph of a product's rules, in the form that suits local search.
import { graphOf } from "../../engines/diagram/choose.js";
import { graphOfParts } from "../../engines/diagram/parts/compile.js";
import { type Graph, PART, SKIP } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Model } from "../model.js";
import { withLabelledDecisions } from "./decisions.js";

export interface RuleGraph extends Graph {
  /** A 1 for each node, and for each label, that is part of some tuple. */
  readonly isReached: Uint8Array;
  readonly isUsed: Uint8Array;
}

/** What a try at splitting the rules into parts may cost. */
const STATES_FOR_PARTS = 1_000_000;

export function* ruleGraphOf(model: Model, meter: Meter): Work<RuleGraph> {
  return yield* withReach(yield* graphFor(model, meter), model.problem.base.alphabet.size, meter);
}

export function* withReach(graph: Graph, labelCount: number, meter: Meter): Work<RuleGraph> {
  const { nodes, firstEdge, labels, targets, roots } = graph;
  const [isReached, isUsed] = [new Uint8Array(nodes), new Uint8Array(labelCount)];
  isReached[roots[0]] = 1;
  for (let node = roots[0]; node > 0; node--) {
    for (let edge = firstEdge[node]; isReached[node] && edge < firstEdge[node + 1]; edge++) {
      isReached[targets[edge]] = 1;
      if (labels[edge] >= 0) isUsed[labels[edge]] = 1;
    }
    if (meter.due(1 + firstEdge[node + 1] - firstEdge[node])) yield;
  }
  return { ...graph, isReached, isUsed };
}

/** Independent parts suit local search best, since a changed cell then concerns few others. */
function* graphFor({ problem, diagram }: Model, meter: Meter): Work<Graph> {
  const known = diagram?.paths?.windows ? undefined : diagram?.paths?.graph;
  const hasParts = (graph: Graph): boolean => graph.labels.includes(PART) || graph.labels.includes(SKIP);
  const maySplit =
    !(known && hasParts(known)) && problem.constraints.every(({ kind }) => kind === "conflict");
  const graph =
    (maySplit
      ? yield* meter.within(Math.min(STATES_FOR_PARTS, meter.spare / 4), graphOfParts(problem, meter))
      : null) ??
    known ??
    (yield* graphOf(problem, meter, { windows: false })).graph;
  return hasParts(graph) ? yield* withLabelledDecisions(graph, problem.base.alphabet.starts, meter) : graph;
}
