// Options for spaces that were counted without a graph of their items.

import type { Problem } from "../../constraints/problem.js";
import { readsOrder, traitsOf } from "../../constraints/problem.js";
import { poolsOf } from "../../engines/diagram/pooled/pools.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Model } from "../../ruled/model.js";
import type { Family } from "../../spaces/family.js";
import { PrunedFamily } from "../../spaces/pruned/pruned-family.js";
import { DONE } from "../../spaces/source.js";

/** These choose between methods that give the same answer. */
export const OPTIONS_TUNING = {
  /** Up to here, listing the tuples is quicker than counting again for each value. */
  fewTuples: 50_000n,
  /** With more kinds of label than this, building a graph is tried in place of one count for each. */
  mostRecounts: 500,
};

/** The tuples of a space that was counted one by one can be listed too. */
export function isListable({ family }: Model): boolean {
  return family.count <= OPTIONS_TUNING.fewTuples || family instanceof PrunedFamily;
}

/** Calls `visit` on each tuple in turn. */
export function* forEachTuple(
  family: Family,
  visit: (indexes: Int32Array, length: number) => void,
  meter: Meter,
): Work<void> {
  if (family.count === 0n) return;
  const cursor = yield* family.open(0n);
  do {
    visit(cursor.indexes, cursor.length);
    if (meter.due(1 + cursor.length / 2)) yield;
  } while (cursor.next() !== DONE);
}

/**
 * For each label, the first in its list that neither the rules nor `marks` can tell from it. Such labels have
 * equal counts, so one is counted for all: under "all different", one number of a thousand.
 */
export function* leadersOf(
  { base, constraints }: Problem,
  marks: Uint8Array | null,
  meter: Meter,
): Work<Int32Array> {
  const { alphabet, caps, kind } = base;
  // In a combination, an item's place in the list decides its position.
  if (kind === "unordered" && constraints.some(readsOrder)) return alphabet.labelsOf(0);
  const traits = constraints.flatMap((one) => (one.kind === "repeat" ? [] : traitsOf(one, base)));
  if (marks) traits.push({ first: 0, values: marks });
  const unlimited = { maxEach: Number.POSITIVE_INFINITY, maxRun: Number.POSITIVE_INFINITY };
  const supply = { ...(yield* alphabet.equalities(meter)), caps, ...unlimited };
  return (yield* poolsOf(alphabet, supply, traits, meter)).leaders;
}
