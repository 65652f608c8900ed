// Combinations of k of n different items, by the combinatorial number system. A seek walks one
// binomial down from C(n, k), or searches where k is small beside n. A step is constant on average.

import { binomial, costOf } from "../../../ground/math/bigint.js";
import { due, type Work } from "../../../ground/work.js";
import type { IndexCursor } from "../../family.js";
import { DONE } from "../../source.js";
import type { Scheme } from "./by-size.js";
import { combinationTails } from "./combination-tails.js";
import { combinationUnranker } from "./unrankers.js";

export function combinationScheme(items: number): Scheme {
  return {
    *count(size, previous) {
      if (previous === undefined) return yield* binomial(items, size);
      return (previous * BigInt(items - size + 1)) / BigInt(size);
    },
    unrank: (rank, size, count) => unrankCombination(items, rank, size, count),
    rank: (indexes, count) => rankCombination(items, indexes, count),
    cursorAt: (indexes) => new RisingCursor(indexes, items, 1),
    tails: combinationTails,
    unranker: combinationUnranker,
  };
}

/** With repetition: adding its position to each index gives a plain combination of n + k − 1. */
export function repeatedCombinationScheme(items: number): Scheme {
  return {
    *count(size, previous) {
      if (size === 0) return 1n;
      if (previous === undefined) return yield* binomial(items + size - 1, size);
      return (previous * BigInt(items + size - 1)) / BigInt(size);
    },
    *unrank(rank, size, count) {
      const spread = yield* unrankCombination(items + size - 1, rank, size, count);
      return spread.map((index, position) => index - position);
    },
    rank(indexes, count) {
      const spread = indexes.map((index, position) => index + position);
      return rankCombination(items + indexes.length - 1, spread, count);
    },
    cursorAt: (indexes) => new RisingCursor(indexes, items, 0),
    tails: combinationTails,
    unranker: combinationUnranker,
  };
}

/** `count` is C(items, size). */
export function* unrankCombination(
  items: number,
  rank: bigint,
  size: number,
  count: bigint,
): Work<Int32Array> {
  const indexes = new Int32Array(size);
  const cost = 4 * costOf(count);
  let fromEnd = count - 1n - rank;
  // Throughout, ways is C(above, left).
  let ways = count;
  let above = items;
  for (let left = size; left > 0; left--) {
    if (searchIsCheaper(above, left)) {
      let low = left - 1;
      for (let high = above; low < high; ) {
        const middle = (low + high + 1) >>> 1;
        if (smallBinomial(middle, left) <= fromEnd) low = middle;
        else high = middle - 1;
        if (due(cost * left)) yield;
      }
      [above, ways] = [low, smallBinomial(low, left)];
    }
    while (ways > fromEnd) {
      ways = (ways * BigInt(above - left)) / BigInt(above--);
      if (due(cost)) yield;
    }
    indexes[size - left] = items - 1 - above;
    fromEnd -= ways;
    if (left > 1) ways = (ways * BigInt(left)) / BigInt(above--);
    if (due(cost)) yield;
  }
  return indexes;
}

/** `indexes` ascend, and `count` is C(items, their number). */
export function* rankCombination(items: number, indexes: ArrayLike<number>, count: bigint): Work<bigint> {
  const cost = 4 * costOf(count);
  let rank = count - 1n;
  let ways = count;
  let above = items;
  for (let left = indexes.length; left > 0; left--) {
    const target = items - 1 - indexes[indexes.length - left];
    if (searchIsCheaper(above, left)) [above, ways] = [target, smallBinomial(target, left)];
    while (above > target) {
      ways = (ways * BigInt(above - left)) / BigInt(above--);
      if (due(cost)) yield;
    }
    rank -= ways;
    if (left > 1) ways = (ways * BigInt(left)) / BigInt(above--);
    if (due(cost)) yield;
  }
  return rank;
}

/** Walking takes about above / left steps; searching, about 16 binomials of `left` steps each. */
function searchIsCheaper(above: number, left: number): boolean {
  return above > 16 * left * left;
}

function smallBinomial(n: number, k: number): bigint {
  let ways = 1n;
  for (let i = 0; i < k; i++) ways = (ways * BigInt(n - i)) / BigInt(i + 1);
  return ways;
}

/** Each index is at least `gap` above the one before. */
class RisingCursor implements IndexCursor {
  readonly length: number;

  constructor(
    readonly indexes: Int32Array,
    private readonly items: number,
    private readonly gap: number,
  ) {
    this.length = indexes.length;
  }

  next(): number {
    const { indexes, length, gap } = this;
    for (let position = length - 1, highest = this.items - 1; position >= 0; position--, highest -= gap) {
      if (indexes[position] < highest) {
        let index = ++indexes[position];
        for (let later = position + 1; later < length; later++) {
          index += gap;
          indexes[later] = index;
        }
        return position;
      }
    }
    return DONE;
  }

  countUp(): void {
    this.indexes[this.length - 1] = this.items - 1;
  }
}
