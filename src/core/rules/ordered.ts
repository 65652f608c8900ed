// Permutations and products with rules: a graph with an edge for each item at each position, or for
// each pool of items where it matters which have been used.
import { grouped } from "../errors.js";
import type { Work } from "../work.js";
import type { Alphabet, Trait } from "./alphabet.js";
import { Counts } from "./counting/counts.js";
import { planCounts } from "./counting/plan.js";
import { sequenceGraph } from "./graph/bases.js";
import type { Graph } from "./graph/graph.js";
import { refine } from "./graph/refine.js";
import type { Culprit, Meter } from "./meter.js";
import { familyOfPaths, type Problem, pathFamily } from "./path-family.js";
import { PoolWalker } from "./pooled/pool-walker.js";
import { type Pools, poolsOf } from "./pooled/pools.js";
import { UsageMachine } from "./pooled/usage.js";
import type { Constraints } from "./reading/constraints.js";
import { RuledFamily } from "./ruled-family.js";
import { constrained } from "./stages.js";
import { steppedSequences } from "./stepped/step-walker.js";
import { summedPermutations } from "./summed/index.js";
import { TUNING } from "./tuning.js";

export function* orderedFamily(problem: Problem): Work<RuledFamily> {
  const { alphabet, caps, constraints, meter } = problem;
  const { maxEach, maxRun, totals } = constraints;
  const { isProduct, maxSize } = alphabet;
  const countsUses = maxEach.times < maxSize || (!isProduct && caps.some((cap) => cap < maxSize));
  const isLarge = !isProduct && alphabet.size * maxSize > TUNING.smallGraph;
  if (countsUses) return (yield* summedPermutations(problem)) ?? (yield* pooledFamily(problem));
  const stepped = yield* steppedSequences(problem);
  if (stepped) return stepped;
  // Pools keep every total in the graph, which can be far larger than windows.
  const hasFineTotal = totals.some(({ isFine }) => isFine);
  if (!hasFineTotal && (isLarge || maxRun.times < maxSize)) return yield* pooledFamily(problem);
  const base = yield* baseGraph(alphabet, () => true, meter);
  return yield* pathFamily(base, { ...problem, caps: caps.map(() => (isProduct ? 1 : maxSize)) }, true);
}

function* pooledFamily({ alphabet, caps, constraints, meter }: Problem): Work<RuledFamily> {
  const maxRun = constraints.maxRun.times;
  const supply = { ...(yield* alphabet.equalities(meter)), caps, maxEach: constraints.maxEach.times, maxRun };
  const pools = yield* poolsOf(alphabet, supply, traitsOf(constraints), meter);
  const base = yield* baseGraph(alphabet, (label) => pools.leaders[label] === label, meter);
  const unlimited = yield* constrained(base, constraints, meter);

  meter.blame(culpritOfPools(constraints, pools, alphabet));
  const usage = new UsageMachine(pools, maxRun, alphabet.maxSize, meter);
  const graph = yield* refine(unlimited, ready(usage), meter);
  const moves = yield* usage.allMoves();
  if (pools.pools.length === pools.values && pools.copies.every((copies) => copies === 1)) {
    // Each move is one item, so the quicker walker will do.
    const { labels } = graph;
    for (let edge = 0; edge < labels.length; edge++) {
      labels[edge] = moves.leaders[labels[edge]];
      if (meter.due(1)) yield;
    }
    return yield* familyOfPaths(graph, undefined, alphabet, meter);
  }
  const counts = yield* Counts.of(yield* planCounts({ graph, multiples: moves.multiples }, meter), meter);
  return yield* RuledFamily.of(new PoolWalker(counts, alphabet, pools, moves), alphabet, meter);
}

function* ready<Result>(result: Result): Work<Result> {
  return result;
}

function baseGraph(alphabet: Alphabet, hasEdge: (label: number) => boolean, meter: Meter): Work<Graph> {
  const lists = alphabet.everyList.map((list) => alphabet.labelsOf(list).filter(hasEdge));
  return sequenceGraph(
    alphabet.isProduct ? lists : new Array(alphabet.maxSize).fill(lists[0]),
    alphabet.minSize,
    meter,
  );
}

function traitsOf({ totals, steps, conflicts }: Constraints): Trait[] {
  return [
    ...totals.map(({ weights }) => ({ first: 0, values: weights })),
    ...steps.map(({ levels }) => ({ first: 0, values: levels })),
    ...new Set(conflicts.flatMap(({ conditions }) => conditions.map(({ labels }) => labels))),
  ];
}

/** A sum or a step tells the most items apart, and so makes the most pools. */
function culpritOfPools(
  constraints: Constraints,
  { pools }: Pools,
  { isProduct, maxSize }: Alphabet,
): Culprit {
  const { maxEach, maxRun, totals, steps, conflicts } = constraints;
  const kinds = `${grouped(pools.length)} kinds of item`;
  const limit = [maxEach, maxRun].find(({ times }) => times < maxSize);
  if (limit && (isProduct || limit === maxEach)) {
    const advice = `This rule has to remember how each of ${kinds} has been used. Use fewer different values, or fewer positions.`;
    return { path: limit.path, advice: () => advice };
  }
  const widest = totals.find(({ isFine }) => isFine);
  const { path } = (widest ?? steps[0] ?? totals[0])?.culprit ?? conflicts[0] ?? maxRun;
  const advice = `The rules, this one above all, tell ${kinds} apart, and a permutation has to remember which it has used. Use combinations if order does not matter, or repeat, fewer items or a smaller size.`;
  return { path, advice: () => advice };
}
