// A sum that every group keeps to also bounds what one group may leave for the others. If 30 points of
// skill are left for three groups of 9 to 10, this group needs all 10.
import { charge } from "../../../ground/work.js";

export interface Quota {
  /** For each item. */
  readonly weights: Float64Array;
  /** The items, lightest first. */
  readonly order: Int32Array;
  readonly min: number;
  readonly max: number;
  /** The rules' own test already turns back as soon as a group is sure to break `min` or `max`. */
  readonly isTested: boolean;
}

export function quotaOf(weights: Float64Array, min: number, max: number, isTested: boolean): Quota {
  const order = new Int32Array(weights.length).map((_, item) => item).sort((a, b) => weights[a] - weights[b]);
  return { weights, order, min, max, isTested };
}

/** A quota's bounds for one group. */
export interface Share {
  readonly quota: Quota;
  readonly min: number;
  readonly max: number;
}

/** `fewest` and `most` bound the number of groups that come after this one. */
export function sharesOf(
  quotas: readonly Quota[],
  unused: readonly number[],
  fewest: number,
  most: number,
): Share[] {
  const shares: Share[] = [];
  for (const quota of quotas) {
    let left = 0;
    for (let i = 0; i < unused.length; i++) left += quota.weights[unused[i]];
    const min = Math.max(quota.min, left - Math.max(fewest * quota.max, most * quota.max));
    const max = Math.min(quota.max, left - Math.min(fewest * quota.min, most * quota.min));
    if (!quota.isTested || min > quota.min) shares.push({ quota, min, max });
  }
  charge((quotas.length * unused.length) >> 2);
  return shares;
}

/** Whether `needed` more unused items, all above `floor`, could bring this sum within the share. */
export function canMeet(
  { quota, min, max }: Share,
  sum: number,
  needed: number,
  floor: number,
  isUsed: Uint8Array,
): boolean {
  const [least, most] = reachOf(quota, needed, floor, isUsed);
  return sum + least <= max && sum + most >= min && min <= max;
}

/** The least and the most that `needed` unused items, all above `floor`, can weigh. */
export function reachOf(
  { weights, order }: Quota,
  needed: number,
  floor: number,
  isUsed: Uint8Array,
): [number, number] {
  let [least, most] = [0, 0];
  let [low, high] = [0, order.length - 1];
  for (let taken = 0; taken < needed; taken++) {
    while (order[low] <= floor || isUsed[order[low]]) low++;
    while (order[high] <= floor || isUsed[order[high]]) high--;
    least += weights[order[low++]];
    most += weights[order[high--]];
  }
  charge(2 + ((low + order.length - high) >> 2));
  return [least, most];
}
