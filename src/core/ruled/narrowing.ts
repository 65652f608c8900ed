// Tightens a selection before any graph is built. The lightest and the heaviest selection of each size
// show which sizes a total rules out, and which totals cannot fail.

import type { Problem } from "../constraints/problem.js";
import { type Constraint, ofKind } from "../constraints/problem.js";
import type { Total } from "../constraints/reading/totals.js";
import { ascendingOrder } from "../ground/math/amounts.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { type Selection, totalOf } from "../spaces/families/selections/by-size.js";
import type { SelectionBase } from "./bases.js";

/** The base of the result has `minSize` above `maxSize` if no size is left. */
export function* narrowed(base: SelectionBase, all: readonly Constraint[], meter: Meter): Work<Problem> {
  const { selection, totals } = yield* withinTotals(base.selection, ofKind(all, "total"), meter);
  const binding = new Set<Constraint>(totals);
  const constraints = all.filter((constraint) => constraint.kind !== "total" || binding.has(constraint));
  const most = ofKind(all, "repeat").reduce((least, { times }) => Math.min(least, times), selection.maxSize);
  if (selection.ordered || most === selection.maxSize) return { base: base.with(selection), constraints };

  // In a combination the copies of one item come in a row, so both repeat limits just lower its cap.
  const caps = selection.caps.map((cap) => Math.max(1, Math.min(cap, most)));
  const maxSize = most === 0 ? 0 : Math.min(selection.maxSize, totalOf(caps));
  const [list] = base.alphabet.lists;
  const hasEqualItems = list.kinds().length < list.length;
  return {
    base: base.with({ ...selection, caps, maxSize }),
    constraints: hasEqualItems ? constraints : constraints.filter(({ kind }) => kind !== "repeat"),
  };
}

function* withinTotals(
  given: Selection,
  totals: readonly Total[],
  meter: Meter,
): Work<{ selection: Selection; totals: Total[] }> {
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
