// Finds a graph for a problem. The public order is the quickest to seek and step in, so it gets the first
// try; but the cost should follow the rules' structure, not the order in which things were listed.

import type { Problem } from "../../constraints/problem.js";
import { bundlesOf, footprintOf, readsOrder } from "../../constraints/problem.js";
import { scopeOf } from "../../constraints/scopes.js";
import { TUNING } from "../../constraints/tuning.js";
import type { Graph } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Levels } from "../../labels/levels.js";
import { narrowOrder, widthOf } from "./inner-order.js";
import { type Layered, layered } from "./layered.js";
import { graphOfParts } from "./parts/compile.js";

/** A rule on more columns than this, such as a sum, joins them all, so layers suit it better than parts. */
export const LOCAL_SCOPE = 12;

/** A product's graph of independent parts. */
export interface InParts {
  readonly form: "parts";
  readonly graph: Graph;
}

/**
 * Builds a graph, and calls `use` on it. If either passes its share of the budget, the next order is tried, because
 * counting a graph can cost more than building it.
 */
export function* inCheapestOrder<Result>(
  problem: Problem,
  mayUseWindows: boolean,
  use: (found: Layered | InParts) => Work<Result>,
  meter: Meter,
): Work<Result> {
  function* inLayers(levels: Levels): Work<Result> {
    return yield* use(yield* layered(problem, levels, mayUseWindows, meter));
  }
  function* inParts(): Work<Result> {
    return yield* use({ form: "parts", graph: yield* graphOfParts(problem, meter) });
  }

  const start = meter.mark();
  const survey = yield* meter.within(meter.spare / 4, surveyOf(problem, meter));
  const attempts = survey?.orders.map((order) => (order === "parts" ? inParts() : inLayers(order))) ?? [];
  if (survey && attempts.length > 0) {
    const ceiling = Math.min(meter.spare / 2, TUNING.publicStates(survey.excess));
    const first = leastStatesOf(problem) < ceiling ? yield* meter.within(ceiling, inLayers(null)) : null;
    if (first) return first;
    for (const [i, attempt] of attempts.entries()) {
      const result = yield* meter.within(meter.spare / (attempts.length - i), attempt);
      if (result) return result;
    }
  }
  // Whatever fits the budget in the public order must be counted, so that gets all of it.
  meter.rewind(start);
  return yield* inLayers(null);
}

/** A lower bound on the states that the public order needs: each pass over the graph takes a few for each column. */
function leastStatesOf({ base, constraints }: Problem): number {
  const passes = constraints.reduce((sum, constraint) => sum + footprintOf(constraint).passes, 0);
  return 3 * passes * base.alphabet.lists.length;
}

interface Survey {
  /** What to try beside the public order, the most promising first. An array is the levels of a layered graph. */
  readonly orders: readonly ("parts" | Int32Array)[];
  /** The width of the public order less that of the best order found. */
  readonly excess: number;
}

function* surveyOf({ base, constraints }: Problem, meter: Meter): Work<Survey> {
  const { kind, alphabet } = base;
  const none = { orders: [], excess: 0 };
  if (kind !== "product" && kind !== "unordered") return none;
  const scopes: number[][] = [];
  for (const constraint of kind === "unordered" ? constraints : [])
    for (const bundle of yield* bundlesOf(constraint, meter)) scopes.push(bundle);
  if (constraints.length + scopes.length < TUNING.leastExcess) return none;
  const size = alphabet.isProduct ? alphabet.lists.length : alphabet.size;
  const weights = scopes.map(() => 1);
  let isLocal = true;
  for (const constraint of constraints) {
    const scope = yield* scopeOf(constraint, base, meter);
    const { isClause, remembersValues } = footprintOf(constraint);
    isLocal &&= isClause || scope.length <= LOCAL_SCOPE;
    // A rule on nearly everything is open throughout, in any order.
    if (scope.length < 2 || scope.length > Math.max(LOCAL_SCOPE, 0.9 * size)) continue;
    scopes.push(scope);
    // An open conflict or quota about doubles the states. A check such as a < b has to remember a whole value.
    const values = remembersValues && alphabet.isProduct ? alphabet.lists[scope[0]].length : 2;
    weights.push(Math.ceil(Math.log2(values)));
  }
  const width = widthOf(scopes, weights, size, (member) => member);
  if (width < TUNING.leastExcess) return none;
  const parts = kind === "product" && TUNING.allowsParts ? (["parts"] as const) : [];
  if ((isLocal && parts.length > 0) || constraints.some(readsOrder)) return { orders: parts, excess: width };

  const places = yield* narrowOrder(scopes, size, meter);
  const excess = width - widthOf(scopes, weights, size, (member) => places[member]);
  if (excess < TUNING.leastExcess) return { orders: parts, excess };
  return {
    orders: [alphabet.isProduct ? levelsOfColumns(places, alphabet.starts) : places, ...parts],
    excess,
  };
}

/** Each column's labels stay together, and in their order. */
function levelsOfColumns(places: Int32Array, starts: Int32Array): Int32Array {
  const levels = new Int32Array(starts[places.length]);
  let level = 0;
  for (const column of [...places.keys()].sort((a, b) => places[a] - places[b]))
    for (let label = starts[column]; label < starts[column + 1]; label++) levels[label] = level++;
  return levels;
}
