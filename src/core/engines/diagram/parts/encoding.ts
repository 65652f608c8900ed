// Any product problem as clauses. A constraint other than a conflict is built into a layered graph of its
// own, and a hidden variable for each layer says which node the tuple is at (a Tseitin encoding). The
// columns decide the hidden variables, so those change no count.

import type { Base } from "../../../constraints/base.js";
import {
  addConflict,
  costOfAdding,
  formulaOfColumns,
} from "../../../constraints/clauses/conflict-clauses.js";
import { type Formula, type FormulaBuilder, negated } from "../../../constraints/clauses/formula.js";
import type { Constraint, Problem } from "../../../constraints/problem.js";
import { constrained } from "../../../constraints/problem.js";
import { scopeOf } from "../../../constraints/scopes.js";
import { sequenceGraph } from "../../../graph/base-graphs.js";
import { type Graph, NOWHERE } from "../../../graph/graph.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";

export function* formulaOf({ base, constraints }: Problem, meter: Meter): Work<Formula> {
  const builder = formulaOfColumns(base.alphabet, meter);
  for (const constraint of constraints) {
    if (constraint.kind === "conflict") {
      if (meter.due(costOfAdding(constraint))) yield;
      if (addConflict(constraint, base.alphabet, builder)) continue;
    }
    yield* addAnyConstraint(constraint, base, builder, meter);
  }
  return yield* builder.finish();
}

function* addAnyConstraint(
  constraint: Constraint,
  base: Base,
  builder: FormulaBuilder,
  meter: Meter,
): Work<void> {
  const { alphabet } = base;
  const scope = new Set(yield* scopeOf(constraint, base, meter));
  // The constraint does not read the other columns, so one item is enough for each of them.
  const columns = alphabet.everyList.map((list) =>
    scope.has(list) ? alphabet.labelsOf(list) : Int32Array.of(alphabet.starts[list]),
  );
  const whole = yield* sequenceGraph(columns, columns.length, meter);
  const graph = yield* constrained(whole, { base, constraints: [constraint] }, meter);
  if (graph.roots[0] === NOWHERE) return builder.addClause([]);

  // Each node of the current layer, with the literal that says that the tuple is there.
  let layer = new Map([[graph.roots[0], builder.literal(builder.addVariable(1), [0])]]);
  for (const list of alphabet.everyList) {
    layer = scope.has(list)
      ? yield* addLayer(graph, layer, list, alphabet.starts[list], builder, meter)
      : new Map([...layer].map(([node, literal]) => [graph.targets[graph.firstEdge[node]], literal]));
    if (meter.due(10 * layer.size)) yield;
  }
}

/** Ties one column to the layer before it, and returns the layer after it. */
function* addLayer(
  { firstEdge, labels, targets }: Graph,
  layer: ReadonlyMap<number, number>,
  column: number,
  firstLabel: number,
  builder: FormulaBuilder,
  meter: Meter,
): Work<Map<number, number>> {
  const reached = new Set<number>();
  for (const node of layer.keys())
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) reached.add(targets[edge]);
  const hidden = builder.addVariable(reached.size);
  const next = new Map([...reached].map((node, index) => [node, builder.literal(hidden, [index])]));
  for (const [node, isThere] of layer) {
    const allowed: number[] = [];
    const indexesByTarget = new Map<number, number[]>();
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      const indexes = indexesByTarget.get(targets[edge]) ?? [];
      indexesByTarget.set(targets[edge], indexes);
      indexes.push(labels[edge] - firstLabel);
      allowed.push(labels[edge] - firstLabel);
      if (meter.due(40)) yield;
    }
    builder.addClause([negated(isThere), builder.literal(column, allowed)]);
    for (const [target, indexes] of indexesByTarget)
      builder.addClause([
        negated(isThere),
        negated(builder.literal(column, indexes)),
        next.get(target) as number,
      ]);
  }
  return next;
}
