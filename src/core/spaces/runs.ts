import type { Affords } from "./family.js";

/** The length of the longest tails that there is room for and that leave a head, or 0. `tailsOf` is asked for 1, 2, 3, … in turn. */
export function longestTail(
  length: number,
  affords: Affords,
  tailsOf: (tailLength: number) => number,
): number {
  let tailLength = 0;
  while (tailLength + 1 < length && affords(tailsOf(tailLength + 1), tailLength + 1)) tailLength++;
  return tailLength;
}

/** A run that is found by a seek. That suits long runs, and sources that have no item indexes. */
export interface Run {
  /** The values that all its tuples start with. For a pattern, one value: the text that they start with. */
  readonly head: readonly unknown[];
  /** Runs of one source with the same key, as a Map compares them, have the same tails. */
  readonly key: unknown;
  readonly size: bigint;
  /** How many of its tuples come before the rank that was asked for. */
  readonly offset: bigint;
}
