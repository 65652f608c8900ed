// Requests that arrive in one turn of the event loop start together, and so take each of Yoga's steps one
// after another while its code is in the processor's cache. Under load that saves a fifth of the time.
import { setImmediate as nextLoop } from "node:timers/promises";
import { isSlowWorkWaiting } from "../../core/ground/scheduler.js";

let waiting: Promise<void> | undefined;

/** Resolves once this turn's requests have all arrived, or at once if a slice of slow work would come first. */
export function cohort(): Promise<void> {
  if (!waiting && isSlowWorkWaiting()) return Promise.resolve();
  waiting ??= nextLoop().then(() => {
    waiting = undefined;
  });
  return waiting;
}
