import type { Meter } from "../meter.js";
import type { Work } from "../work.js";
import { sortedBy } from "./sort.js";

/** What sorting costs for each entry, in the units of `due`. */
const SORTING_COST = 50;

export function byAmount(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The indexes of these amounts, lowest first. */
export function* ascendingOrder(amounts: readonly bigint[], meter: Meter): Work<number[]> {
  if (meter.due(SORTING_COST * amounts.length)) yield;
  return yield* sortedBy([...amounts.keys()], (a, b) => byAmount(amounts[a], amounts[b]));
}
