// Permutations with repetition: the k-digit numbers in base n.
import { productOf } from "../../../ground/math/bigint.js";
import { fromDigits, smallDigits, toDigits } from "../../../ground/math/mixed-radix.js";
import { Odometer } from "../grid.js";
import type { Scheme } from "./by-size.js";

export function powerScheme(items: number, maxSize: number): Scheme {
  const radices = new Int32Array(maxSize).fill(items);
  return {
    *count(size, previous) {
      return previous === undefined
        ? yield* productOf(new Array(size).fill(items))
        : previous * BigInt(items);
    },
    unrank: (rank, size) => toDigits(rank, size === maxSize ? radices : radices.subarray(0, size)),
    rank: (indexes) => fromDigits(indexes, radices),
    cursorAt: (indexes) => new Odometer(indexes, radices),
    unranker: () => (rank, size, _count, into) => smallDigits(rank, radices, size, into),
  };
}
