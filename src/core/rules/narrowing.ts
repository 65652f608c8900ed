// Before any graph is built, the lightest and the heaviest selection of each size show which sizes
// a total rules out, and which totals cannot fail.
import type { Selection } from "../families/selections/by-size.js";
import type { Work } from "../work.js";
import type { Meter } from "./meter.js";
import type { Total } from "./reading/totals.js";
import { ascendingOrder } from "./sorting.js";

export interface Narrowed {
  /** With `minSize` above `maxSize` if no size is left. */
  readonly selection: Selection;
  readonly totals: Total[];
}

export function* narrowed(given: Selection, totals: readonly Total[], meter: Meter): Work<Narrowed> {
  let selection = given;
  const binding: Total[] = [];
  for (const total of totals) {
    const order = yield* ascendingOrder(total.weights, meter);
    const lightest = totalsInOrder(total, order, selection.caps);
    const heaviest = totalsInOrder(total, order.toReversed(), selection.caps);
    let [minSize, maxSize, canFail] = [selection.maxSize + 1, selection.maxSize, false];
    for (let size = 0; size <= selection.maxSize; size++) {
      const [least, most] = [lightest.next().value, heaviest.next().value];
      if (least === undefined || most === undefined) break;
      if (size >= selection.minSize) {
        if (least <= total.max && most >= total.min) [minSize, maxSize] = [Math.min(minSize, size), size];
        canFail ||= least < total.min || most > total.max;
      }
      if (meter.due(40)) yield;
    }
    selection = { ...selection, minSize, maxSize };
    if (canFail) binding.push(total);
  }
  return { selection, totals: binding };
}

/** The total of no items, of the first, of the first two, and so on. */
function* totalsInOrder(
  { weights }: Total,
  order: readonly number[],
  caps: Int32Array,
): Generator<bigint, undefined> {
  let sum = 0n;
  yield sum;
  for (const label of order) {
    for (let copy = 0; copy < caps[label]; copy++) {
      sum += weights[label];
      yield sum;
    }
  }
}
