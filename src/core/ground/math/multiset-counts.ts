// How many sub-multisets there are of each size: the coefficients of the product, over all kinds,
// of 1 + x + … + x^cap. A kind is added or removed in one pass, so no table over kinds is kept.
import type { Budget } from "../budget.js";
import { due, type Work } from "../work.js";
import { bytesOf, costOf } from "./bigint.js";

export const MULTISET_ADVICE = (): string =>
  "Choosing many from a large multiset is costly: choose fewer, or count equal items by position (distinct: false).";

/** Entry j is the number of ways to take j items, for j up to `degree`. */
export function* multisetCounts(caps: ArrayLike<number>, degree: number, budget: Budget): Work<bigint[]> {
  const repeated = Array.from(caps).filter((cap) => cap > 1);
  const singles = caps.length - repeated.length;
  budget.spend(repeated.length * (degree + 1), MULTISET_ADVICE);
  const ways = [1n];
  for (let j = 1; j <= degree; j++) {
    ways.push((ways[j - 1] * BigInt(Math.max(0, singles - j + 1))) / BigInt(j));
    if (due(4 * costOf(ways[j]))) yield;
  }
  for (const cap of repeated) {
    for (let j = degree; j > cap; j--) ways[j] -= ways[j - cap - 1];
    accumulate(ways);
    if (due(passCost(ways))) yield;
  }
  budget.keepTable(
    ways.reduce((bytes, count) => bytes + bytesOf(count), 0),
    MULTISET_ADVICE,
  );
  return ways;
}

/** Turns "exactly j" into "at most j". `removeKind` works on both. */
export function accumulate(ways: bigint[]): void {
  for (let j = 1; j < ways.length; j++) ways[j] += ways[j - 1];
}

export function removeKind(ways: bigint[], cap: number): void {
  for (let j = ways.length - 1; j > 0; j--) ways[j] -= ways[j - 1];
  for (let j = cap + 1; j < ways.length; j++) ways[j] += ways[j - cap - 1];
}

export function passCost(ways: readonly bigint[]): number {
  return 2 * ways.length * costOf(ways[ways.length >> 1]);
}
