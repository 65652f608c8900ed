import { setImmediate as nextLoop } from "node:timers/promises";

let last: Promise<void> = Promise.resolve();

/**
 * A second line, beside that of `nextTurn`, for operations that have only just begun: one whose first
 * slice met a garbage collection need not wait behind every stream. It too wakes one for each turn of the loop.
 */
export function earlyTurn(): Promise<void> {
  last = last.then(() => nextLoop());
  return last;
}
