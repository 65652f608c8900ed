// The ways to count a problem by searching through all of it, and what each is likely to take.

import type { Problem } from "../../constraints/problem.js";
import { testOf } from "../../constraints/problem.js";
import { Budget, COST_PER_STATE } from "../../ground/budget.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { unlessTooComplex } from "../../ground/work.js";
import { PrunedFamily } from "../../spaces/pruned/pruned-family.js";
import type { Branches } from "./estimate.js";
import { estimatedWork } from "./estimate.js";
import { PlainBranches, plainSearch } from "./plain-search.js";

export interface SearchCount {
  /** About how many states it will spend. */
  readonly states: number;
  /** Its own budget, so that a search that fails has taken nothing from the diagram. */
  readonly budget: Budget;
  readonly work: Work<PrunedFamily>;
}

/** An estimate can be too high, so a search is tried unless it is this many times past the budget. */
const DOUBT = 6;

const advice = (): string => "";

/** Those that may fit the budget, the cheapest first. */
export function* searchCounts(problem: Problem, maxStates: number): Work<SearchCount[]> {
  const counts = [yield* unlessTooComplex(byPlainSearch(problem, new Meter(new Budget({ maxStates }))))];
  return counts
    .filter((count): count is SearchCount => count !== null && Number.isFinite(count.states))
    .sort((a, b) => a.states - b.states);
}

function* byPlainSearch(problem: Problem, meter: Meter): Work<SearchCount> {
  const { budget } = meter;
  const search = plainSearch(problem.base, yield* testOf(problem, meter));
  budget.keptBytes += meter.held;
  const states = yield* statesToSearch(new PlainBranches(search), meter);
  return { states, budget, work: PrunedFamily.of(search, budget, advice) };
}

function* statesToSearch(tree: Branches, meter: Meter): Work<number> {
  const limit = Math.min(Number.MAX_SAFE_INTEGER, DOUBT * meter.spare * COST_PER_STATE);
  return (yield* estimatedWork(tree, limit, meter)) / COST_PER_STATE;
}
