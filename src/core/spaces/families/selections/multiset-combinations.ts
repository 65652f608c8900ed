// Combinations of a multiset, counted by a generating polynomial. A seek divides the kinds out of
// it one by one: kinds × k bigint additions.
import type { Budget } from "../../../ground/budget.js";
import { multisetCounts, passCost, removeKind } from "../../../ground/math/multiset-counts.js";
import { due, type Work } from "../../../ground/work.js";
import { fillLowest, type Scheme, totalOf } from "./by-size.js";
import { combinationTails } from "./combination-tails.js";
import { MultisetCombinationCursor } from "./multiset-combination-cursor.js";
import { combinationUnranker } from "./unrankers.js";

export function* multisetCombinationScheme(caps: Int32Array, maxSize: number, budget: Budget): Work<Scheme> {
  const allWays = yield* multisetCounts(caps, maxSize, budget);
  const pool = fillLowest(new Int32Array(totalOf(caps)), caps);
  const endOfKind = new Int32Array(caps.length);
  for (const [place, kind] of pool.entries()) endOfKind[kind] = place + 1;

  /** Offers each number of each kind, the most first, with the ways to finish, until one is taken. */
  function* descend(
    size: number,
    takes: (kind: number, lastPosition: number, ways: bigint) => boolean,
  ): Work<Int32Array> {
    const indexes = new Int32Array(size);
    const ways = allWays.slice(0, size + 1);
    for (let kind = 0, left = size; left > 0; kind++) {
      removeKind(ways, caps[kind]);
      let times = Math.min(caps[kind], left);
      while (times > 0 && !takes(kind, size - left + times - 1, ways[left - times])) times--;
      if (times > 0) {
        indexes.fill(kind, size - left, size - left + times);
        left -= times;
        ways.length = left + 1;
      }
      if (due(passCost(ways))) yield;
    }
    return indexes;
  }

  return {
    *count(size) {
      return allWays[size];
    },
    unrank(rank, size) {
      let rest = rank;
      return descend(size, (_kind, _lastPosition, ways) => {
        if (rest < ways) return true;
        rest -= ways;
        return false;
      });
    },
    *rank(indexes) {
      let rank = 0n;
      yield* descend(indexes.length, (kind, lastPosition, ways) => {
        if (indexes[lastPosition] === kind) return true;
        rank += ways;
        return false;
      });
      return rank;
    },
    cursorAt: (indexes) => new MultisetCombinationCursor(indexes, pool, endOfKind),
    tails: combinationTails,
    unranker: combinationUnranker,
  };
}
