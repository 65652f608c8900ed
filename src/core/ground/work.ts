// Slow computations are generators that yield now and then. The library runs them to the end;
// a server runs them a slice at a time, and drops them when nobody waits.
import { type InputPath, isTooComplex, prefixed } from "./errors.js";

export type Work<T> = Generator<void, T, void>;

/** About half a millisecond. */
export const COST_BETWEEN_YIELDS = 50_000;
let costSinceYield = 0;

/**
 * Records work done, in units of roughly 10 ns (a few array reads, or one 64-bit word of a bigint
 * operation). Use as `if (due(cost)) yield;`.
 */
export function due(cost: number): boolean {
  costSinceYield += cost;
  if (costSinceYield < COST_BETWEEN_YIELDS) return false;
  costSinceYield = 0;
  return true;
}

/** Records work done where no yield is possible, as in a cursor's step. The next `due` sees it. */
export function charge(cost: number): void {
  costSinceYield += cost;
}

/**
 * Exchanges the cost since the last yield for another. A task that keeps a count of its own in this way yields at
 * the same points whatever runs between its slices.
 */
export function swapCost(cost: number): number {
  const before = costSinceYield;
  costSinceYield = cost;
  return before;
}

/** A result that takes no work, where `Work` is asked for. */
export function* ready<T>(result: T): Work<T> {
  return result;
}

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** The result if it comes without a yield; otherwise the work is dropped. */
export function attempt<T>(work: Work<T>): T | undefined {
  const before = swapCost(0);
  const step = work.next();
  costSinceYield += before;
  return step.done ? step.value : undefined;
}

/** Runs work on a part of the input, so that its errors carry the whole path. */
export function* within<T>(path: InputPath, work: Work<T>): Work<T> {
  try {
    return yield* work;
  } catch (error) {
    throw prefixed(path, error);
  }
}

export function* unlessTooComplex<Result>(work: Work<Result>): Work<Result | null> {
  try {
    return yield* work;
  } catch (error) {
    if (isTooComplex(error)) return null;
    throw error;
  }
}
