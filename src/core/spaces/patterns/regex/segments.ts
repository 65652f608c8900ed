// Cuts the code points wherever some set of the expression starts or ends. All code points of one
// segment then lead to the same state, so the automaton never looks at them one by one.
import type { Budget } from "../../../ground/budget.js";
import { due, type Work } from "../../../ground/work.js";
import type { CodePoints } from "./code-points.js";

export interface Segments {
  /** Segment i runs from bound i up to bound i + 1. */
  readonly bounds: Int32Array;
  readonly bySet: ReadonlyMap<CodePoints, readonly number[]>;
}

export function* segmentsOf(sets: ReadonlySet<CodePoints>, budget: Budget): Work<Segments> {
  const cuts = new Set<number>();
  for (const set of sets) {
    for (const bound of set) cuts.add(bound);
    if (due(5 * set.length)) yield;
  }
  const bounds = Int32Array.from(cuts).sort();
  const indexes = new Map<number, number>();
  for (const bound of bounds) {
    indexes.set(bound, indexes.size);
    if (due(10)) yield;
  }

  const bySet = new Map<CodePoints, number[]>();
  for (const set of sets) {
    const segments: number[] = [];
    for (let i = 0; i < set.length; i += 2) {
      const first = indexes.get(set[i]) ?? 0;
      const end = indexes.get(set[i + 1]) ?? 0;
      budget.spend(end - first, () => "Use fewer different character classes.");
      for (let segment = first; segment < end; segment++) segments.push(segment);
      if (due(10 + end - first)) yield;
    }
    bySet.set(set, segments);
  }
  return { bounds, bySet };
}
