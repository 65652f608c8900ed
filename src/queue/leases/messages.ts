// What passes between a worker's main thread and the thread that holds its leases.
import type { JobData } from "../ranges.js";

export interface ThreadSettings {
  readonly redis: string;
  readonly prefix: string;
  readonly jobQueue: string;
  readonly concurrency: number;
  readonly leaseMs: number;
  readonly reconnectMs: number;
}

/** A range that is returned costs no attempt. */
export type Outcome = { kind: "done" } | { kind: "returned" } | { kind: "failed"; reason: string };

export type FromThread = { type: "job"; token: string; data: JobData } | { type: "notice"; message: string };

export type ToThread = { type: "outcome"; token: string; outcome: Outcome } | { type: "close" };
