// Some rules make a diagram larger than the space that they narrow. Where testing every tuple is within
// the budget, that much is set aside, and the diagram is given up if it grows costly. So a small space
// is answered whatever its rules.

import type { Base } from "../../../constraints/base.js";
import type { Problem } from "../../../constraints/problem.js";
import { testOf } from "../../../constraints/problem.js";
import { Budget, COST_PER_STATE } from "../../../ground/budget.js";
import { isTooComplex } from "../../../ground/errors.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Family } from "../../../spaces/family.js";
import { Checker } from "./checker.js";
import { SievedFamily } from "./sieved-family.js";

/** The most of what is left of the budget that goes to a sieve, and to counting the space without rules. */
const SIEVE_SHARE = 0.9;
const PLAIN_SHARE = 1 / 64;
const MOST_PLAIN_STATES = 250_000;
const MOST_TUPLES = 2 ** 31 - 64;

export interface Sieve {
  /** What building it would spend. */
  readonly states: number;
  build(): Work<SievedFamily>;
}

/** Null where testing every tuple is beyond the budget. */
export function* sieveFor(problem: Problem, meter: Meter): Work<Sieve | null> {
  const { base } = problem;
  const plain = yield* cheapPlain(base, meter.budget, Math.min(MOST_PLAIN_STATES, meter.spare * PLAIN_SHARE));
  const count = Number(plain?.family.count ?? 0n);
  const costPerTuple = (ofPush: number): number => 1 + base.changes * (1 + ofPush);
  const statesFor = (ofPush: number): number => Math.ceil((count * costPerTuple(ofPush)) / COST_PER_STATE);
  const fits = (ofPush: number): boolean => statesFor(ofPush) <= meter.spare * SIEVE_SHARE;
  if (!plain || count === 0 || count > MOST_TUPLES || !fits(0)) return null;
  const test = yield* testOf(problem, meter);
  if (!fits(test.cost)) return null;
  const states = statesFor(test.cost);
  return {
    states,
    build() {
      meter.budget.spend(states, () => "");
      return SievedFamily.of(
        plain.family,
        plain.bytes,
        new Checker(test.start(), base.alphabet.firstLabels()),
        costPerTuple(test.cost),
      );
    },
  };
}

/** Null where counting it would need more than this many states. */
function* cheapPlain(
  base: Base,
  budget: Budget,
  maxStates: number,
): Work<{ family: Family; bytes: number } | null> {
  const own = new Budget({ maxStates: Math.floor(maxStates) });
  try {
    return { family: yield* base.plain(own), bytes: own.keptBytes };
  } catch (error) {
    if (isTooComplex(error)) return null;
    throw error;
  } finally {
    budget.states += Math.min(own.states, own.limits.maxStates);
  }
}
