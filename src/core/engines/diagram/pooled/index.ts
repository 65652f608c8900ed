// Ordered tuples that must remember which items they have used. Items that the rules treat alike form a
// pool, and only the number used from each pool is remembered: "no heart first" needs 2 pools, not 52 cards.

import { type Repeat, strictest } from "../../../constraints/kinds/repeat.js";
import type { Problem } from "../../../constraints/problem.js";
import { constrained, ofKind, traitsOf } from "../../../constraints/problem.js";
import { sequenceGraph } from "../../../graph/base-graphs.js";
import type { Graph } from "../../../graph/graph.js";
import { refine } from "../../../graph/refine.js";
import { grouped } from "../../../ground/errors.js";
import type { Culprit, Meter } from "../../../ground/meter.js";
import { ready, type Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import { Counts } from "../counting/counts.js";
import { estimateCounts } from "../counting/estimate.js";
import { PathDiagram } from "../counting/path-diagram.js";
import type { Diagram } from "../diagram.js";
import { PoolDiagram } from "./pool-diagram.js";
import { type Pools, poolsOf } from "./pools.js";
import { UsageMachine } from "./usage.js";

export function* pooledDiagram({ base, constraints }: Problem, meter: Meter): Work<Diagram> {
  const { alphabet, caps } = base;
  const [maxEach, maxRun] = [false, true].map((inARow) => strictest(ofKind(constraints, "repeat"), inARow));
  const others = { base, constraints: constraints.filter(({ kind }) => kind !== "repeat") };
  const supply = {
    ...(yield* alphabet.equalities(meter)),
    caps,
    maxEach: maxEach.times,
    maxRun: maxRun.times,
  };
  const traits = new Set(others.constraints.flatMap((constraint) => traitsOf(constraint, base)));
  const pools = yield* poolsOf(alphabet, supply, [...traits], meter);
  const unlimited = yield* constrained(yield* graphOfLeaders(alphabet, pools, meter), others, meter);

  meter.blame(culpritOf(others, [maxEach, maxRun], pools));
  const usage = new UsageMachine(pools, maxRun.times, alphabet.maxSize, meter);
  const graph = yield* refine(unlimited, ready(usage), meter);
  const moves = yield* usage.allMoves();
  if (pools.pools.length === pools.values && pools.copies.every((copies) => copies === 1)) {
    // Each move is one item, so this is an ordinary graph, which is quicker to read.
    const { labels } = graph;
    for (let edge = 0; edge < labels.length; edge++) {
      labels[edge] = moves.leaders[labels[edge]];
      if (meter.due(1)) yield;
    }
    return yield* PathDiagram.of(
      yield* Counts.of(yield* estimateCounts({ graph }, meter), meter),
      alphabet,
      meter,
    );
  }
  const counts = yield* Counts.of(yield* estimateCounts({ graph, multiples: moves.multiples }, meter), meter);
  return new PoolDiagram(counts, alphabet, pools, moves);
}

/** The graph in which each position takes any pool. A pool is stood for by its leader, the first of its labels. */
function graphOfLeaders(alphabet: Alphabet, { leaders }: Pools, meter: Meter): Work<Graph> {
  const lists = alphabet.everyList.map((list) =>
    alphabet.labelsOf(list).filter((label) => leaders[label] === label),
  );
  return sequenceGraph(
    alphabet.isProduct ? lists : new Array(alphabet.maxSize).fill(lists[0]),
    alphabet.minSize,
    meter,
  );
}

/** Chooses the rule that a refusal names. A sum or a step tells the most items apart, and so makes the most pools. */
function culpritOf({ base, constraints }: Problem, limits: readonly Repeat[], { pools }: Pools): Culprit {
  const { isProduct, maxSize } = base.alphabet;
  const kinds = `${grouped(pools.length)} kinds of item`;
  const limit = limits.find(({ times }) => times < maxSize);
  if (limit && (isProduct || !limit.inARow)) {
    const advice = `This rule has to remember how each of ${kinds} has been used. Use fewer different values, or fewer positions.`;
    return { path: limit.culprit.path, advice: () => advice };
  }
  const fine = ofKind(constraints, "total").find(({ isFine }) => isFine);
  const { path } = (fine ?? ofKind(constraints, "step")[0] ?? constraints[0] ?? limits[1]).culprit;
  const advice = `The rules, this one above all, tell ${kinds} apart, and a permutation has to remember which it has used. Use combinations if order does not matter, or repeat, fewer items or a smaller size.`;
  return { path, advice: () => advice };
}
