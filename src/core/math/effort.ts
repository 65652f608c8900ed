// Estimates and meters that let a family refuse work that is too large.
import type { Budget } from "../budget.js";
import { EverywayError } from "../errors.js";
import { due } from "../work.js";
import { bitLength } from "./bigint.js";

/** Units of `due` that weigh as much as one state: the default budget is then two or three seconds. */
const COST_PER_STATE = 16;

/** Spends the budget on work that takes time and no memory to speak of. `cost` is in the units of `due`. */
export function spendTime(budget: Budget, cost: number, advice: () => string): void {
  budget.spend(Math.ceil(cost / COST_PER_STATE), advice);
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

/** In the units of `due`: a second or two. */
const LONGEST_SEARCH = 150_000_000;

/** Counts the work of a search for a rank among equal tuples, and ends one that takes too long. */
export class SearchMeter {
  private spent = 0;
  private unreported = 0;

  constructor(private readonly advice: string) {}

  /** For work done where no yield is possible. */
  add(cost: number): void {
    this.unreported += cost;
  }

  /** Use as `due` is used. */
  due(cost: number): boolean {
    const total = cost + this.unreported;
    this.unreported = 0;
    this.spent += total;
    if (this.spent <= LONGEST_SEARCH) return due(total);
    const reason = `these values can be read in too many ways to find their rank. ${this.advice}`;
    throw new EverywayError("TOO_COMPLEX", reason, ["values"]);
  }
}
