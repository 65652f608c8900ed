// New operations go ahead of slow ones, so that a small query does not wait behind fifty streams.
import { setImmediate as nextLoop } from "node:timers/promises";
import { SLICE_MS } from "../../core/ground/scheduler.js";

/** In one turn of the event loop, new operations start at once until they have taken this long. */
const STARTS_MS = 4 * SLICE_MS;

let startsMs = 0;
let last: Promise<void> = Promise.resolve();

function forgetStarts(): void {
  startsMs = 0;
}

export function mayStartAtOnce(): boolean {
  return startsMs <= STARTS_MS;
}

export function recordStart(milliseconds: number): void {
  if (startsMs === 0) setImmediate(forgetStarts);
  startsMs += milliseconds;
}

/** A second line, beside that of `nextTurn`, for an operation's first slices. It too wakes one for each turn of the loop. */
export function earlyTurn(): Promise<void> {
  last = last.then(() => nextLoop());
  return last;
}
