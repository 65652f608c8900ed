// The public types of `everyway/queue`. None of them needs BullMQ's or ioredis's.
import type { Rank } from "../core/ground/arguments.js";
import type { Value } from "../core/ground/values.js";
import type { Space } from "../core/spaces/reading/space.js";
import type { SpecLimits } from "../spec/limits.js";

export interface QueueOptions {
  /** Such as `redis://:password@host:6379/0`, or `rediss://` for TLS. */
  readonly redis: string;
  /** Joins workers to a sweep; a queue holds one sweep at a time. "default" by default. */
  readonly queue?: string;
  /** Aborting it stops the call, which throws its reason. Nothing is lost. */
  readonly signal?: AbortSignal;
  /** Told, a line at a time, what a person watching would want to know, such as that Redis is away. */
  readonly onNotice?: (message: string) => void;
}

export interface SweepOptions extends QueueOptions {
  /** The number of tuples in a range. */
  readonly chunk: Rank;
  /** How often a range is tried before it has failed for good: 3 by default. */
  readonly attempts?: number;
  /** The sweep stops once this many ranges have failed for good: 100 by default. */
  readonly maxFailures?: number;
  /** Forgets what the queue holds, and starts from the first range. */
  readonly fresh?: boolean;
  /** As for `fromSpec`. */
  readonly limits?: Partial<SpecLimits>;
  readonly onProgress?: (progress: SweepProgress) => void;
}

export interface SweepProgress {
  /** All ranges. */
  readonly ranges: bigint;
  readonly done: bigint;
  readonly running: number;
  readonly failed: number;
}

export interface FailedRange {
  readonly index: bigint;
  readonly from: bigint;
  readonly limit: bigint;
  readonly reason: string;
}

export interface SweepResult {
  /** Whether every range is done. */
  readonly finished: boolean;
  /** All ranges. */
  readonly ranges: bigint;
  readonly done: bigint;
  /** In rank order. */
  readonly failed: readonly FailedRange[];
}

export interface WorkOptions extends QueueOptions {
  /** Ranges in hand at once: 1 by default. */
  readonly concurrency?: number;
  /** How long a worker that has died keeps its ranges: 15,000 by default. */
  readonly leaseMs?: number;
  /** How long to wait for a sweep to be under way: without end by default. */
  readonly waitMs?: number;
}

export interface WorkResult {
  /** Whether the whole sweep is finished. */
  readonly finished: boolean;
  /** The ranges that this worker did. */
  readonly done: number;
}

export interface SweepRange {
  /** Counts the ranges from 0. */
  readonly index: bigint;
  /** The rank of the first tuple in the whole space. */
  readonly from: bigint;
  /** The number of tuples. */
  readonly limit: bigint;
  readonly tuples: Space<Value[]>;
  /** Aborted when the worker stops. The range then goes back to the queue, whatever the handler does. */
  readonly signal: AbortSignal;
}

/** Throwing fails the range. A range may run twice, even at the same time. */
export type RangeHandler = (range: SweepRange) => unknown;
