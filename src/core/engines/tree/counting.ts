// The ways to count a problem by searching through all of it, and what each is likely to take.

import type { Base } from "../../constraints/base.js";
import { allOf } from "../../constraints/plain-test.js";
import type { Problem } from "../../constraints/problem.js";
import { testOf } from "../../constraints/problem.js";
import { TUNING } from "../../constraints/tuning.js";
import { Budget, COST_PER_STATE } from "../../ground/budget.js";
import { sortedBy } from "../../ground/math/sort.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { due, unlessTooComplex } from "../../ground/work.js";
import type { Indexes } from "../../spaces/pruned/backtracker.js";
import { Checkpoints } from "../../spaces/pruned/checkpoints.js";
import { inPublicOrder, PrunedFamily } from "../../spaces/pruned/pruned-family.js";
import { depthFirst } from "./depth-first.js";
import type { Branches } from "./estimate.js";
import { estimatedWork } from "./estimate.js";
import { PlainBranches, plainSearch } from "./plain-search.js";
import { Solver } from "./solver.js";
import { TightestFirst } from "./tightest-first.js";

export interface SearchCount {
  /** About how many states it will spend. */
  readonly states: number;
  /** The states that the diagram may take before this search begins. */
  readonly diagramStates: number;
  /** Its own budget, so that a search that fails has taken nothing from the diagram. */
  readonly budget: Budget;
  readonly work: Work<PrunedFamily>;
}

/** An estimate can be too high, so a search is tried unless it is this many times past the budget. */
const DOUBT = 6;

/** With more items over all positions, propagation is too slow to visit enough of them. */
const MOST_ITEMS = 2 ** 14;

const QUICK_STATES = 100_000;

const advice = (): string => "";

/** Gives the searches that may fit the budget, the cheapest first. */
export function* searchCounts(problem: Problem, maxStates: number): Work<SearchCount[]> {
  const meter = (): Meter => new Meter(new Budget({ maxStates }));
  const propagated =
    TUNING.propagates === false ? null : yield* unlessTooComplex(byPropagation(problem, meter()));
  const isQuick = propagated !== null && (TUNING.propagates || propagated.states < QUICK_STATES);
  return [propagated, yield* unlessTooComplex(byPlainSearch(problem, isQuick, meter()))]
    .filter((count): count is SearchCount => count !== null && Number.isFinite(count.states))
    .sort((a, b) => a.states - b.states);
}

/** As a fallback it is not estimated, which could take longer than the quick search before it. */
function* byPlainSearch(problem: Problem, isFallback: boolean, meter: Meter): Work<SearchCount> {
  const { budget } = meter;
  const search = plainSearch(problem.base, yield* testOf(problem, meter));
  budget.keptBytes += meter.held;
  const states = isFallback
    ? Number.MAX_SAFE_INTEGER
    : yield* statesToSearch(new PlainBranches(search), meter);
  // A plain search's steps are priced low, so that some 50 million tuples fit the default budget.
  return { states, diagramStates: 1.5 * states, budget, work: PrunedFamily.of(search, budget, advice) };
}

function* byPropagation(problem: Problem, meter: Meter): Work<SearchCount | null> {
  const solver = yield* Solver.of(problem, MOST_ITEMS, meter);
  if (!solver) return null;
  const tree = yield* TightestFirst.of(solver, problem.base, meter);
  const states = yield* statesToSearch(tree, meter);
  return {
    states,
    diagramStates: states / 4,
    budget: meter.budget,
    work: sortedFamily(tree, problem.base, meter),
  };
}

/** This tree meets the tuples out of order, so all of them are kept and then sorted. Each is then a checkpoint. */
function* sortedFamily(tree: TightestFirst, base: Base, meter: Meter): Work<PrunedFamily> {
  const { budget } = meter;
  const found: Indexes[] = [];
  let paid = Math.floor(tree.spent / COST_PER_STATE);
  const pay = (): void => {
    const owed = Math.floor(tree.spent / COST_PER_STATE) - paid;
    paid += owed;
    budget.pay(owed, advice);
  };
  for (const leaf of depthFirst(tree)) {
    if (leaf) {
      meter.hold(250 + 4 * base.alphabet.maxSize);
      found.push({ indexes: leaf.indexes(), length: base.alphabet.maxSize });
    } else yield;
    pay();
  }
  pay();
  const search = plainSearch(base, allOf([]));
  const checkpoints = new Checkpoints(search.stock, Number.POSITIVE_INFINITY);
  for (const [rank, tuple] of (yield* sortedBy(found, inPublicOrder)).entries()) {
    checkpoints.offer(tuple, rank, Number.POSITIVE_INFINITY);
    if (due(tuple.length)) yield;
  }
  const family = new PrunedFamily(search, checkpoints, found.length);
  budget.keptBytes += checkpoints.bytes;
  return family;
}

function* statesToSearch(tree: Branches, meter: Meter): Work<number> {
  const limit = Math.min(Number.MAX_SAFE_INTEGER, DOUBT * meter.spare * COST_PER_STATE);
  return (yield* estimatedWork(tree, limit, meter)) / COST_PER_STATE;
}
