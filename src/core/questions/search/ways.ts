// A question has several ways to its answer, the cheap ones first. One that gives up hands over to the next.

import type { Finds, Found } from "../../engines/tree/finds.js";
import { isTooComplex } from "../../ground/errors.js";
import { gaveUp, type SearchLimits, SearchMeter } from "./search-meter.js";

/** Null where it would do no better than the way before it. */
type Way<Result> = () => Finds<Result> | null;

/** A search with small tables, and then with large ones. */
export function attempts<Result>(
  search: (meter: SearchMeter) => Finds<Result>,
  limits: SearchLimits,
  parts = 1,
): Way<Result>[] {
  let isWorthIt = true;
  return [false, true].map((isThorough) => () => {
    const meter = new SearchMeter(limits, isThorough, Math.max(1, parts));
    if (!isWorthIt) return null;
    return (function* () {
      try {
        yield* meter.patiently(search(meter));
      } finally {
        isWorthIt = meter.wasCut || meter.hasOtherWay;
      }
    })();
  });
}

/** Counting is tried briefly before the searches and in full after them, so search answers wherever a count does. */
export function betweenCounts(
  counted: (maxStates: number) => Finds<Found>,
  briefly: number,
  searches: Way<Found>[],
  limits: SearchLimits,
): Way<Found>[] {
  if (limits.cannotCount) return searches;
  return [() => counted(briefly), ...searches, () => counted(limits.maxStates)];
}

/** If all ways give the same order, one can take over in the middle; otherwise only before the first tuple. */
export function* firstToFinish<Result>(ways: readonly Way<Result>[], haveOneOrder: boolean): Finds<Result> {
  let sent = 0;
  for (const way of ways) {
    const finds = way();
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
