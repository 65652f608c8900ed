// Permutations of k of n different items. A rank is a Lehmer code: a seek is one base conversion
// and k binary searches.
import { fallingFactorial } from "../../../ground/math/bigint.js";
import { fromDigits, toDigits } from "../../../ground/math/mixed-radix.js";
import { due } from "../../../ground/work.js";
import { ArrangementCursor } from "./arrangement-cursor.js";
import type { Scheme } from "./by-size.js";
import { permutationUnranker } from "./unrankers.js";

export function permutationScheme(caps: Int32Array): Scheme {
  const items = caps.length;
  const radices = (size: number): number[] => {
    const falling: number[] = [];
    for (let i = 0; i < size; i++) falling.push(items - i);
    return falling;
  };
  return {
    *count(size, previous) {
      return previous === undefined
        ? yield* fallingFactorial(items, size)
        : previous * BigInt(items - size + 1);
    },
    *unrank(rank, size) {
      const indexes = yield* toDigits(rank, radices(size));
      const taken: number[] = [];
      for (let position = 0; position < size; position++) {
        const digit = indexes[position];
        const below = firstWhere(position, (i) => taken[i] - i > digit);
        indexes[position] = digit + below;
        insert(taken, below, digit + below);
        if (due(10 + (position >> 3))) yield;
      }
      return indexes;
    },
    *rank(indexes) {
      const digits: number[] = [];
      const taken: number[] = [];
      for (const index of indexes) {
        const below = firstWhere(taken.length, (i) => taken[i] > index);
        digits.push(index - below);
        insert(taken, below, index);
        if (due(10 + (taken.length >> 3))) yield;
      }
      return yield* fromDigits(digits, radices(indexes.length));
    },
    cursorAt: (indexes) => new ArrangementCursor(indexes, caps, items),
    unranker: permutationUnranker,
  };
}

/** Binary search: the first of 0 … length − 1 that passes, where all later ones pass too; or else `length`. */
function firstWhere(length: number, passes: (i: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function insert(list: number[], at: number, value: number): void {
  for (let i = list.length; i > at; i--) list[i] = list[i - 1];
  list[at] = value;
}
