// A search makes several attempts, the cheap ones first. One that gives up hands over to the next.

import type { Finds, Found } from "../../engines/tree/finds.js";
import { isTooComplex } from "../../ground/errors.js";
import { keyOf } from "../../ground/values.js";
import { gaveUp, type SearchLimits, SearchMeter } from "./search-meter.js";

export interface Answer extends Found {
  readonly score?: string;
}

/** Starts a search. It returns null if it would do no better than the attempt before it. */
type Attempt<Result> = () => Finds<Result> | null;

/** Two attempts: one with small tables, and then one with large tables if any was left out. */
export function quickThenThorough<Result>(
  search: (meter: SearchMeter) => Finds<Result>,
  limits: SearchLimits,
  subspaces = 1,
): Attempt<Result>[] {
  let isWorthIt = true;
  return [false, true].map((isThorough) => () => {
    const meter = new SearchMeter(limits, isThorough, Math.max(1, subspaces));
    if (!isWorthIt) return null;
    return (function* () {
      try {
        yield* meter.patiently(search(meter));
      } finally {
        isWorthIt = meter.wasCut || meter.hasOtherEngine;
      }
    })();
  });
}

/** Counting is tried briefly before the searches and in full after them, so search answers wherever a count does. */
export function betweenCounts(
  counted: (maxStates: number) => Finds<Found>,
  briefly: number,
  searches: Attempt<Found>[],
  limits: SearchLimits,
): Attempt<Found>[] {
  if (limits.cannotCount) return searches;
  return [() => counted(briefly), ...searches, () => counted(limits.maxStates)];
}

/** If all attempts give the same order, one can take over in the middle; otherwise only before the first tuple. */
export function* firstToFinish<Result>(
  attempts: readonly Attempt<Result>[],
  haveOneOrder: boolean,
): Finds<Result> {
  let sent = 0;
  for (const attempt of attempts) {
    const finds = attempt();
    try {
      let toSkip = sent;
      for (const found of finds ?? []) {
        if (found !== undefined && toSkip-- > 0) continue;
        if (found !== undefined) sent++;
        yield found;
      }
      if (finds) return;
    } catch (error) {
      if (!isTooComplex(error)) throw error;
      if (sent > 0 && !haveOneOrder) break;
    }
  }
  throw gaveUp(sent);
}

/** What one search gave, so that a search in another order can take over and pass those tuples by. */
export class GivenTuples {
  count = 0;
  private readonly copies = new Map<string, number>();

  /** Returns about how many bytes that takes. */
  add({ values, layout }: Found): number {
    const key = keyOf([values, layout.names]);
    this.copies.set(key, (this.copies.get(key) ?? 0) + 1);
    this.count++;
    return 80 + key.length;
  }

  /** True once for each time that the tuple was added. */
  takeOut({ values, layout }: Found): boolean {
    const key = keyOf([values, layout.names]);
    const copies = this.copies.get(key);
    if (copies) this.copies.set(key, copies - 1);
    return Boolean(copies);
  }
}
