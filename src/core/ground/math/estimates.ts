// Estimates that let a family refuse work that is too large.
import type { Budget } from "../budget.js";
import { COST_PER_STATE } from "../budget.js";
import { bitLength } from "./bigint.js";

/** Spends the budget on work that takes time and no memory to speak of. `cost` is in the units of `due`. */
export function spendTime(budget: Budget, cost: number, advice: () => string): void {
  budget.pay(Math.ceil(cost / COST_PER_STATE), advice);
}

/** The memory of a bigint of this many bits in an array. */
export function bytesForBits(bits: number): number {
  return 32 + bits / 8;
}

/** An upper bound on the bits of C(n, k). */
export function binomialBits(n: number, k: number): number {
  const fewer = Math.min(k, n - k);
  return fewer <= 0 ? 1 : Math.min(n, fewer * Math.log2((Math.E * n) / fewer));
}

/** At this rate the longest tuple allowed by default has a rank within the default `maxRankDigits`. */
const BITS_PER_POSITION = 19;

/** A shape's `maxLength`. It also bounds the digits of ranks, so a position with very many values counts as several. */
export function positionsFor(length: number, count: bigint): number {
  return Math.max(length, Math.ceil(bitLength(count) / BITS_PER_POSITION));
}
