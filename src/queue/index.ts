// `everyway/queue`. Everything exported here is a promise to keep, so add to it deliberately.
import { badInput, quoted } from "../core/ground/errors.js";
import { cooperate } from "../core/ground/scheduler.js";
import type { Value } from "../core/ground/values.js";
import { Space } from "../core/spaces/reading/space.js";
import { limitsOf } from "../spec/limits.js";
import { openSpec } from "../spec/open.js";
import type { Spec } from "../spec/types.js";
import { requirePeers } from "./peers.js";
import { runSweep } from "./sweep.js";
import type { RangeHandler, SweepOptions, SweepResult, WorkOptions, WorkResult } from "./types.js";
import { type Assignment, runWorker } from "./work.js";

export type {
  FailedRange,
  RangeHandler,
  SweepOptions,
  SweepProgress,
  SweepRange,
  SweepResult,
  WorkOptions,
  WorkResult,
} from "./types.js";

requirePeers();

/** Starts or continues a sweep of the spec's space, and resolves once workers have ended it. */
export async function sweep(spec: Spec, options: SweepOptions): Promise<SweepResult> {
  const opening = openSpec(spec, limitsOf(options.limits));
  return runSweep(await cooperate(opening, { signal: options.signal }), options);
}

/** Calls the handler for ranges of the queue's sweep, and resolves when that sweep ends. */
export async function work(handler: RangeHandler, options: WorkOptions): Promise<WorkResult> {
  if (typeof handler !== "function")
    throw badInput(`expected a function, found ${quoted(handler)}`, ["handler"]);
  const take = async ({ source, range, signal }: Assignment): Promise<void> => {
    const { from, limit } = range;
    if (limit > 0n)
      await handler({ ...range, tuples: Space.of<Value[]>(source).slice({ from, limit }), signal });
  };
  return runWorker({ description: "a handler", take }, options);
}
