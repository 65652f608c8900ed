// What `sweep` and `work` share. Every command loads this file, so the queue is imported only when they run.

import { type Command, Option } from "commander";
import type * as Queue from "../queue/commands.js";
import { explainByOption, explained, report } from "./failure.js";
import { Interruption } from "./output/interruption.js";

export type QueueModule = typeof Queue;

export interface QueueFlags {
  readonly redis: string;
  readonly queue?: string;
  readonly quiet?: boolean;
}

export function addQueueFlags(command: Command): Command {
  const redis = new Option("--redis <url>", "such as redis://:password@host:6379/0");
  return command
    .addOption(redis.env("EVERYWAY_REDIS").makeOptionMandatory())
    .option("--queue <name>", 'joins workers to a sweep ("default")');
}

export async function loadQueue(): Promise<QueueModule> {
  const queue = await import("../queue/commands.js");
  queue.requirePeers();
  return queue;
}

/** Runs `task` until it ends or a signal stops it, and words its refusals in terms of flags. */
export async function untilStopped(
  task: (signal: AbortSignal) => Promise<void>,
  farewell: string,
): Promise<void> {
  const stop = new AbortController();
  const interruption = new Interruption();
  interruption.onRequest = (): void => stop.abort();
  try {
    await task(stop.signal);
  } catch (error) {
    if (!interruption.requested)
      throw explained(error, (path, reason) => explainByOption(path, withFreshFlag(reason)));
    report(farewell);
    process.exitCode = interruption.exitCode;
  } finally {
    interruption.release();
  }
}

export function withFreshFlag(message: string): string {
  return message.replace("start fresh", "add --fresh").replace("the sweep fresh", "the sweep with --fresh");
}
