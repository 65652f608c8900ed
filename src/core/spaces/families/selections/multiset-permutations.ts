// Permutations of part of a multiset, counted by exponential generating functions. A seek lowers
// one cap for each position: k² bigint operations, times the sum of the different caps.

import type { Budget } from "../../../ground/budget.js";
import { costOf } from "../../../ground/math/bigint.js";
import { convolve, wordCounts } from "../../../ground/math/word-counts.js";
import { due, type Work } from "../../../ground/work.js";
import { Chooser } from "../../chooser.js";
import { anagramScheme } from "./anagrams.js";
import { type Scheme, totalOf } from "./by-size.js";

export function* multisetPermutationScheme(caps: Int32Array, maxSize: number, budget: Budget): Work<Scheme> {
  const words = yield* wordCounts(caps, maxSize, budget);
  const whole = anagramScheme(caps);
  const total = totalOf(caps);
  return {
    *count(size) {
      return words[size];
    },
    unrank: (rank, size, count) =>
      size === total ? whole.unrank(rank, size, count) : descend(words, caps, size, new Chooser(rank)),
    *rank(indexes, count) {
      if (indexes.length === total) return yield* whole.rank(indexes, count);
      const chooser = new Chooser();
      yield* descend(words, caps, indexes.length, chooser, indexes);
      return chooser.rank;
    },
    cursorAt: whole.cursorAt,
  };
}

/** Decides the kind at each position. A word is an ordered selection, and `allWords` counts those of each size. */
function* descend(
  allWords: readonly bigint[],
  caps: Int32Array,
  size: number,
  chooser: Chooser,
  given?: Int32Array,
): Work<Int32Array> {
  const indexes = new Int32Array(size);
  const left = caps.slice();
  let words = allWords;
  for (let position = 0; position < size; position++) {
    const after = size - position - 1;
    const cost = costOf(words[after]);
    // Kinds with equal caps leave equal counts behind.
    const waysByCap = new Map<number, bigint>();
    let lastLowered = words;
    let lastCap = 0;
    for (let kind = 0; ; kind++) {
      const cap = Math.min(left[kind], after + 1);
      if (cap === 0) continue;
      let ways = waysByCap.get(cap);
      if (ways === undefined) {
        [lastLowered, lastCap] = [yield* lowerCap(words, cap, after), cap];
        ways = lastLowered[after];
        waysByCap.set(cap, ways);
      }
      if (chooser.takes(ways, kind === given?.[position])) {
        words = cap === lastCap ? lastLowered : yield* lowerCap(words, cap, after);
        indexes[position] = kind;
        left[kind]--;
        break;
      }
      if (due(cost)) yield;
    }
  }
  return indexes;
}

/** The counts up to `degree` without the words that use one letter exactly `cap` times. */
function* lowerCap(words: readonly bigint[], cap: number, degree: number): Work<readonly bigint[]> {
  if (cap > degree) return words;
  const others = yield* convolve(words, cap, degree - cap, true);
  const lowered = words.slice(0, degree + 1);
  for (let length = cap, places = 1n; length <= degree; length++) {
    lowered[length] -= places * others[length - cap];
    places = (places * BigInt(length + 1)) / BigInt(length + 1 - cap);
    if (due(4 * costOf(lowered[length]))) yield;
  }
  return lowered;
}
