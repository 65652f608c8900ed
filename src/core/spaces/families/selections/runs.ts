// The runs of permutations and combinations. `caps` says how often each index may be used.
import type { Affords, Runs } from "../../family.js";
import { longestTail } from "../../runs.js";
import { ArrangementCursor } from "./arrangement-cursor.js";
import { fillLowest, totalOf } from "./by-size.js";
import { MultisetCombinationCursor, poolOfKinds } from "./multiset-combination-cursor.js";

/**
 * The renderer need not keep the tails of every head. It is enough to keep those of the heads that differ in their
 * last six positions: six items have 720 orders, so each list of tails is used about that often before it is dropped.
 */
const WINDOW = 6;

/** A permutation's tails depend only on which items its head has used up. */
export function arrangementRuns(caps: Int32Array, length: number, affords: Affords): Runs | null {
  // The key counts the uses of each index, as the digits of a mixed-radix number.
  const weights: number[] = [];
  let keys = 1;
  for (const cap of caps) {
    weights.push(keys);
    keys *= cap + 1;
    if (keys > Number.MAX_SAFE_INTEGER) return null;
  }
  const total = totalOf(caps);
  let orders = 1;
  const tailLength = longestTail(length, affords, (tail) => {
    const left = total - length + tail;
    const window = Math.min(WINDOW, length - tail);
    orders *= Math.min(caps.length, left);
    return orders * Math.min(keys, choose(Math.min(left, caps.length - 1) + window, window));
  });
  if (tailLength === 0) return null;
  const headLength = length - tailLength;
  return {
    headLength,
    headsFrom: (head) => new ArrangementCursor(head, caps, total),
    tailsAfter(head) {
      const left = caps.slice();
      for (let position = 0; position < headLength; position++) left[head[position]]--;
      return new ArrangementCursor(fillLowest(new Int32Array(tailLength), left), left, total - headLength);
    },
    keyOf(head) {
      let key = 0;
      for (let position = 0; position < headLength; position++) key += weights[head[position]];
      return key;
    },
  };
}

/** A combination's tails draw from the items after its head's last: from "aabbc", the head "ab" leaves "bc". */
export function combinationRuns(caps: Int32Array, length: number, affords: Affords): Runs | null {
  const usable = caps.map((cap) => Math.min(cap, length));
  const total = totalOf(usable);
  const spare = Math.min(total - length, caps.length - 1);
  const copies = usable.reduce((most, cap) => Math.max(most, cap), 1);
  const tailLength = longestTail(
    length,
    affords,
    (tail) => choose(spare + tail + 1, tail + 1) * Math.min(copies, tail + 1),
  );
  if (tailLength === 0) return null;
  const headLength = length - tailLength;
  const { pool, ends } = poolOfKinds(usable);

  /** Where in the pool the first tail starts. Copies beyond what one tail can use make no difference. */
  function placeAfter(head: Int32Array): number {
    const last = head[headLength - 1];
    let used = 1;
    while (used < headLength && head[headLength - 1 - used] === last) used++;
    return ends[last] - Math.min(tailLength, usable[last] - used);
  }
  return {
    headLength,
    headsFrom: (head) => new MultisetCombinationCursor(head, pool.subarray(0, -tailLength), ends),
    tailsAfter(head) {
      const place = placeAfter(head);
      return new MultisetCombinationCursor(pool.slice(place, place + tailLength), pool, ends);
    },
    keyOf: placeAfter,
  };
}

/** About C(n, k), to estimate the size of a table. */
function choose(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}
