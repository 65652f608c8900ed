// Some rules make a graph larger than the space that they narrow. Where testing every tuple is within
// the budget, that much is set aside, and the graph is given up if it grows costly. So a small space
// is answered whatever its rules.
import { Budget } from "../../budget.js";
import { EverywayError } from "../../errors.js";
import type { Family } from "../../family.js";
import { costOf } from "../../math/bigint.js";
import type { Work } from "../../work.js";
import { COST_PER_STATE } from "../meter.js";
import type { Problem } from "../path-family.js";
import { isSmall } from "../reading/totals.js";
import { TUNING } from "../tuning.js";
import { Checker } from "./checker.js";
import { ConflictIndex } from "./conflict-index.js";
import { SievedFamily } from "./sieved-family.js";

/** The most of what is left of the budget that goes to a sieve, and to counting the space without rules. */
const SIEVE_SHARE = 0.9;
const PLAIN_SHARE = 1 / 64;
const MOST_PLAIN_STATES = 250_000;
const MOST_TUPLES = 2 ** 31 - 64;

export type SizedFamily = Family & { readonly bytes: number };

export interface Ways {
  readonly graph: Work<SizedFamily>;
  readonly plain: (budget: Budget) => Work<Family>;
  /** On average, a step of the plain family changes at most this many positions. */
  readonly changes: number;
}

export function* graphOrSieve(problem: Problem, ways: Ways, budget: Budget): Work<SizedFamily> {
  const { alphabet, constraints, meter } = problem;
  const spare = (): number => budget.limits.maxStates - budget.states;
  const plain = yield* cheapPlain(ways, budget, Math.min(MOST_PLAIN_STATES, spare() * PLAIN_SHARE));
  const count = Number(plain?.family.count ?? 0n);
  const statesFor = (cost: number): number => Math.ceil((count * cost) / COST_PER_STATE);
  const fits = (cost: number): boolean => statesFor(cost) <= spare() * SIEVE_SHARE;
  if (!plain || count === 0 || count > MOST_TUPLES || !fits(costPerTuple(problem, ways, 0)))
    return yield* ways.graph;

  const conflicts = yield* ConflictIndex.of(problem);
  const bindsRepeats = Math.min(constraints.maxEach.times, constraints.maxRun.times) < alphabet.maxSize;
  const equalities = bindsRepeats ? yield* alphabet.equalities(meter) : null;
  const cost = costPerTuple(problem, ways, conflicts.mostMentions);
  if (!fits(cost)) return yield* ways.graph;

  const states = statesFor(cost);
  const graph = yield* meter.within(Math.min(spare() - states, TUNING.graphStates(states)), ways.graph);
  if (graph) return graph;
  budget.spend(states, () => "");
  return yield* SievedFamily.of(plain.family, plain.bytes, new Checker(problem, conflicts, equalities), cost);
}

/** Null where counting it would need more than this many states. */
function* cheapPlain(
  { plain }: Ways,
  budget: Budget,
  maxStates: number,
): Work<{ family: Family; bytes: number } | null> {
  const own = new Budget({ maxStates: Math.floor(maxStates) });
  try {
    return { family: yield* plain(own), bytes: own.keptBytes };
  } catch (error) {
    if (error instanceof EverywayError && error.code === "TOO_COMPLEX") return null;
    throw error;
  } finally {
    budget.states += Math.min(own.states, own.limits.maxStates);
  }
}

/** In the units of `due`. */
function costPerTuple({ constraints }: Problem, { changes }: Ways, mentions: number): number {
  const { totals, steps } = constraints;
  const ofWide = totals.reduce((sum, total) => sum + (isSmall(total) ? 0 : costOf(total.reach)), 0);
  return 1 + changes * (1 + (totals.length + steps.length + mentions) / 2) + ((changes + 1) * ofWide) / 2;
}
