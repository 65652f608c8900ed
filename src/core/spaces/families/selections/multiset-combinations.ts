// Combinations of a multiset, counted by a generating polynomial. A seek divides the kinds out of
// it one by one: kinds × k bigint additions.

import type { Budget } from "../../../ground/budget.js";
import { multisetCounts, passCost, removeKind } from "../../../ground/math/multiset-counts.js";
import { due, type Work } from "../../../ground/work.js";
import { Chooser } from "../../chooser.js";
import type { Scheme } from "./by-size.js";
import { combinationTails } from "./combination-tails.js";
import { MultisetCombinationCursor, poolOfKinds } from "./multiset-combination-cursor.js";
import { combinationUnranker } from "./unrankers.js";

export function* multisetCombinationScheme(caps: Int32Array, maxSize: number, budget: Budget): Work<Scheme> {
  const allWays = yield* multisetCounts(caps, maxSize, budget);
  const { pool, ends } = poolOfKinds(caps);

  /** Decides how many of each kind the tuple has, and offers the most first. */
  function* descend(size: number, chooser: Chooser, given?: Int32Array): Work<Int32Array> {
    const indexes = new Int32Array(size);
    const ways = allWays.slice(0, size + 1);
    for (let kind = 0, left = size; left > 0; kind++) {
      removeKind(ways, caps[kind]);
      let times = Math.min(caps[kind], left);
      while (times > 0 && !chooser.takes(ways[left - times], given?.[size - left + times - 1] === kind))
        times--;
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
    unrank: (rank, size) => descend(size, new Chooser(rank)),
    *rank(indexes) {
      const chooser = new Chooser();
      yield* descend(indexes.length, chooser, indexes);
      return chooser.rank;
    },
    cursorAt: (indexes) => new MultisetCombinationCursor(indexes, pool, ends),
    tails: combinationTails,
    unranker: combinationUnranker,
  };
}
