import type { Work } from "../work.js";
import type { Meter } from "./meter.js";

/** The indexes of these amounts, lowest first. A merge sort, because the built-in one cannot pause. */
export function* ascendingOrder(amounts: readonly bigint[], meter: Meter): Work<Int32Array> {
  const { length } = amounts;
  let from: Int32Array = meter.ints(length).map((_, index) => index);
  let to = meter.ints(length);
  for (let run = 1; run < length; run *= 2) {
    for (let start = 0; start < length; start += 2 * run) {
      const middle = Math.min(start + run, length);
      const end = Math.min(middle + run, length);
      for (let left = start, right = middle, i = start; i < end; i++) {
        const takesLeft = right === end || (left < middle && amounts[from[left]] <= amounts[from[right]]);
        to[i] = from[takesLeft ? left++ : right++];
        if (meter.due(3)) yield;
      }
    }
    [from, to] = [to, from];
  }
  meter.release(to.byteLength);
  return from;
}
