// Chooses the guide for a problem: the graph of as many of its constraints as there is room for.

import type { Base } from "../../../constraints/base.js";
import type { Problem } from "../../../constraints/problem.js";
import { constrained, footprintOf, hasOnlyClauses, ofKind } from "../../../constraints/problem.js";
import type { Total } from "../../../constraints/reading/totals.js";
import { scopeOf } from "../../../constraints/scopes.js";
import { graphOf } from "../../../engines/diagram/choose.js";
import { LOCAL_SCOPE } from "../../../engines/diagram/orders.js";
import { sequenceGraph } from "../../../graph/base-graphs.js";
import type { Graph } from "../../../graph/graph.js";
import { due, type Work } from "../../../ground/work.js";
import { sidesOf } from "../bounds/caps.js";
import type { SearchMeter } from "../search-meter.js";
import { Guide } from "./guide.js";
import { PartsGuide } from "./parts-guide.js";
import { PathGuide } from "./path-guide.js";

type Constraints = Problem["constraints"];

export interface Relaxation {
  readonly guide: Guide;
  /** The constraints that the guide does not keep to. */
  readonly loose: Constraints;
}

/** The graph without rules may take more than other tables, since all of them rest on it. */
const ROOM_FOR_BASE = 6;
/** So many tries may fail before the constraints that are left stay loose untried. */
const MOST_FAILURES = 4;
/** A quota that can get a price joins only a graph that has room to grow this many times. */
const PRICED_GROWTH = 128;

/**
 * Takes a layered graph if it can. If that leaves out several rules on a few columns of a product, it tries a graph of
 * independent parts. Such a graph prunes only through gauges, so it is built only for a score or a total.
 */
export function* relaxationOf(problem: Problem, hasScore: boolean, meter: SearchMeter): Work<Relaxation> {
  const layered = yield* layeredRelaxation(problem, hasScore, meter);
  const { base, constraints } = problem;
  const { loose } = layered;
  if (base.kind !== "product" || loose.length === 0 || !(hasScore || ofKind(loose, "total").length > 0))
    return layered;
  const local = new Set<Constraints[number]>();
  for (const constraint of constraints) {
    if (footprintOf(constraint).isClause || (yield* scopeOf(constraint, base, meter)).length <= LOCAL_SCOPE)
      local.add(constraint);
  }
  // A lone sum or check is as costly in parts as it was in layers.
  if (loose.filter((constraint) => local.has(constraint)).length < 2 || base.alphabet.isEmpty) return layered;
  const guide = yield* meter.optional(
    partsGuide({ base, constraints: [...local] }, meter),
    ROOM_FOR_BASE * meter.room,
  );
  // A gauge may be left out for lack of room, so every constraint keeps its plain test.
  return guide ? { guide, loose: constraints } : layered;
}

function* partsGuide(problem: Problem, meter: SearchMeter): Work<Guide> {
  const { graph } = yield* graphOf(problem, meter, { windows: false });
  return yield* PartsGuide.of(problem.base, graph, meter);
}

function* layeredRelaxation(problem: Problem, hasScore: boolean, meter: SearchMeter): Work<Relaxation> {
  const { base, constraints } = problem;
  const bare = new Guide(base, meter);
  let graph = base.alphabet.isEmpty ? null : yield* baseGraph(base, bare.countsUses, meter);
  if (!graph) return { guide: bare, loose: constraints };
  const loose: Constraints[] = [];
  const spareAtEnd = meter.spare - meter.room;
  const batches = yield* batchesOf(problem, meter);
  // Under a score, a total with one side, as in "at least 2", gets a price. That bounds nearly as well as a large graph.
  const priced = new Set<Constraints>();
  for (const batch of hasScore ? batches : []) {
    if (batch[0].kind === "total" && sidesOf(batch[0], 1).length < 2) priced.add(batch);
    if (due(8 * base.alphabet.size)) yield;
  }
  let left = batches.length - priced.size;
  for (const batch of batches) {
    const growth = growthOf(batch, priced.has(batch) ? PRICED_GROWTH : Math.min(32, left--));
    const isHopeless: boolean = loose.length >= MOST_FAILURES || graph.nodes * growth > meter.room;
    const room: number = isHopeless ? 0 : (meter.spare - spareAtEnd) / 2;
    const refined: Graph | null = yield* meter.optional(
      constrained(graph, { base, constraints: batch }, meter),
      room,
    );
    if (!refined) loose.push(batch);
    graph = refined ?? graph;
  }
  return { guide: new PathGuide(base, meter, graph), loose: loose.flat() };
}

/** A low guess at what a graph must have room to grow by for this batch to be worth a try. */
function growthOf([first]: Constraints, unlessFine: number): number {
  return first.kind === "total" && first.isFine ? Math.min(32, Number(first.reach)) : unlessFine;
}

/** A graph that remembers which items are used is large, so at first any item may come at any position. */
function* baseGraph(base: Base, countsUses: boolean, meter: SearchMeter): Work<Graph | null> {
  const { alphabet, kind } = base;
  const room = ROOM_FOR_BASE * meter.room;
  if (!countsUses && kind !== "custom") return yield* meter.optional(base.graph(null, meter), room);
  const exact = yield* meter.optional(base.graph(null, meter), meter.isThorough ? meter.room : 0);
  const lists = alphabet.everyList.map((list) => alphabet.labelsOf(list));
  const positions = alphabet.isProduct ? lists : new Array(alphabet.maxSize).fill(lists[0]);
  return exact ?? (yield* meter.optional(sequenceGraph(positions, alphabet.minSize, meter), room));
}

/**
 * Quotas go first, the widest before those on a few items; then each other kind as a whole. Fine sums go
 * last, since they are the most costly in a graph and the best served by bounds outside it.
 */
function* batchesOf({ base, constraints }: Problem, meter: SearchMeter): Work<Constraints[]> {
  const totals = ofKind(constraints, "total");
  const quotas: { total: Total; scope: number }[] = [];
  for (const total of totals)
    if (!total.isFine) quotas.push({ total, scope: (yield* scopeOf(total, base, meter)).length });
  const kinds = new Set(constraints.map(({ kind }) => kind).filter((kind) => kind !== "total"));
  return [
    ...quotas.sort((a, b) => b.scope - a.scope).map(({ total }) => [total]),
    ...[...kinds].map((kind) => ofKind(constraints, kind)),
    ...totals.filter(({ isFine }) => isFine).map((total) => [total]),
  ];
}

/** A product's clauses prune by propagation, so a first attempt at its first tuples needs no graph of them. */
export function unguided(problem: Problem, meter: SearchMeter): Relaxation | null {
  const { base, constraints } = problem;
  if (meter.isThorough || base.kind !== "product" || !hasOnlyClauses(problem)) return null;
  meter.wasCut = true;
  return { guide: new Guide(base, meter), loose: constraints };
}
