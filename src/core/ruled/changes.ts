// Estimates how many positions change from one tuple to the next, which is what a sieve pays for. An odometer
// with ten digits in each place changes 1.11 on average.
import type { Selection } from "../spaces/families/selections/by-size.js";

export function changesInGrid(radices: readonly number[]): number {
  return radices.reduce((changes, radix) => 1 + changes / radix, 0);
}

export function changesInSelection({ ordered, caps, minSize, maxSize }: Selection): number {
  const items = caps.length;
  const repeats = caps.every((cap) => cap >= maxSize);
  if (items < 2 || !(repeats || caps.every((cap) => cap === 1))) return maxSize;
  if (ordered) return Math.min(maxSize, repeats || maxSize < items - 1 ? 2 : Math.E);
  if (repeats) return Math.min(maxSize, 1 + maxSize / items);
  return Math.min(maxSize, (minSize < maxSize ? 2 : 1) + minSize / (items - minSize + 1));
}
