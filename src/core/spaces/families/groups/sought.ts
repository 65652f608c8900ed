// The values whose rank is sought, as the items that could stand at each place of a split.

import { firstAbove } from "../../../ground/math/search.js";
import type { Meter } from "../../../ground/meter.js";
import { due, type Work } from "../../../ground/work.js";
import type { ItemList } from "../../items.js";
import type { Candidates } from "../../matching.js";
import { type GroupSizes, isComplete } from "./sizes.js";

export interface Sought {
  /** For each place, with the groups laid end to end. Places that seek equal values share one list. */
  readonly candidates: Candidates;
  readonly starts: number[];
  /** For each place, where its group ends. */
  readonly ends: Int32Array;
}

/** Null unless the values are lists of allowed sizes that hold each item once. */
export function* soughtOf(
  values: readonly unknown[],
  items: ItemList,
  sizes: GroupSizes,
): Work<Sought | null> {
  let left = sizes;
  const candidates: (readonly number[])[] = [];
  const starts = [0];
  const ends = new Int32Array(sizes.items);
  const uses = new Map<readonly number[], number>();
  for (const group of values) {
    if (!Array.isArray(group) || left.lowest(group.length) !== group.length) return null;
    left = left.after(group.length);
    const start = candidates.length;
    for (const value of group) {
      const equals = items.indexesOf(value);
      const used = uses.get(equals) ?? 0;
      if (used === equals.length) return null;
      uses.set(equals, used + 1);
      candidates.push(equals);
      if (due(50)) yield;
    }
    ends.fill(candidates.length, start, candidates.length);
    starts.push(candidates.length);
  }
  return isComplete(left) ? { candidates, starts, ends } : null;
}

export const NONE = -1;

/** The last of these items that comes before `limit` and is unused; or NONE. */
export function lastUnused(equals: readonly number[], limit: number, used: Uint8Array, meter: Meter): number {
  const top = firstAtLeast(equals, limit) - 1;
  let at = top;
  while (at >= 0 && used[equals[at]]) at--;
  meter.charge(5 + (top - at) / 2);
  return at < 0 ? NONE : equals[at];
}

export function firstAtLeast(ascending: readonly number[], index: number): number {
  return firstAbove(ascending, 0, ascending.length, index - 1);
}
