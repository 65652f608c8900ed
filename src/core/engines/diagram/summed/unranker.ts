// Seeks in doubles among permutations of different items with a sum. A table has, for each size and total, the
// number of sets of unused items that weigh at most that. A seek takes each item that it places out of a copy.
import { charge } from "../../../ground/work.js";
import { MOST_SMALL_RANKS, type SizeUnranker } from "../../../spaces/family.js";
import type { Scale } from "./scale.js";

/** Filling the table cannot pause, and takes a millisecond or two at this many additions. */
const MOST_ADDITIONS = 2 ** 20;

/** Null where the table would be large, or its counts inexact. */
export function summedUnranker(scale: Scale, maxSize: number): SizeUnranker | null {
  const weights = Int32Array.from(scale.weights, (weight) => Math.min(weight, scale.highest + 1));
  const width = scale.widthFor(maxSize);
  const cells = maxSize * width;
  if (weights.length * cells > MOST_ADDITIONS) return null;
  const whole = new Float64Array(cells).fill(1, 0, width);
  for (const weight of weights)
    for (let row = cells - width; row > 0; row -= width)
      for (let cell = row + weight; cell < row + width; cell++) whole[cell] += whole[cell - width - weight];
  if (whole.some((sets) => sets > MOST_SMALL_RANKS)) return null;
  const table = whole.slice();
  const isUsed = new Uint8Array(weights.length);
  const factorials = [1];
  for (let size = 1; size < maxSize; size++) factorials.push(size * factorials[size - 1]);

  /** The sets without one more item are all of them, less those that hold it and a smaller set without it. */
  function setsWithout(weight: number, size: number, most: number): number {
    let sets = 0;
    for (
      let fewer = size, total = most, sign = 1;
      fewer >= 0 && total >= 0;
      fewer--, total -= weight, sign = -sign
    )
      sets += sign * table[fewer * width + Math.min(total, width - 1)];
    return sets;
  }

  return (rank, size, _count, into) => {
    table.set(whole);
    isUsed.fill(0);
    let [min, max, rest] = [scale.min(size), scale.max(size), rank];
    for (let later = size - 1, item = 0; later >= 0; item++) {
      if (isUsed[item]) continue;
      const weight = weights[item];
      const sets = setsWithout(weight, later, max - weight) - setsWithout(weight, later, min - weight - 1);
      if (rest >= sets * factorials[later]) {
        rest -= sets * factorials[later];
        continue;
      }
      into[size - 1 - later] = item;
      isUsed[item] = 1;
      min -= weight;
      max -= weight;
      const totals = Math.min(width, max + 1);
      for (let row = width; row < later * width; row += width)
        for (let cell = row + weight; cell < row + totals; cell++)
          table[cell] -= table[cell - width - weight];
      later--;
      item = -1;
    }
    charge((size * cells) >> 4);
  };
}
