// Takes jobs from one run's queue until it is closed. See thread.ts for why that needs a thread.
import { setMaxListeners } from "node:events";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import type { JobData } from "../ranges.js";
import type { FromThread, Outcome, ThreadSettings, ToThread } from "./messages.js";

/** For the last outcomes to reach Redis. If it is away, the leases run out instead. */
const CLOSE_MS = 3000;
const MOST_REASON_LENGTH = 500;

export interface JobTaker {
  take(job: JobData, signal: AbortSignal): Promise<void>;
  onOutcome(job: JobData, outcome: Outcome): void;
  onNotice(message: string): void;
}

export class Leases {
  /** Set if the thread has crashed. */
  failure: Error | undefined;
  private readonly thread: Worker;
  private readonly exited: Promise<unknown>;
  private readonly stop = new AbortController();
  private readonly inHand = new Set<Promise<void>>();

  constructor(
    settings: ThreadSettings,
    private readonly taker: JobTaker,
  ) {
    setMaxListeners(0, this.stop.signal);
    // The process's own flags, such as --input-type, may not suit a thread.
    this.thread = new Worker(new URL("./queue-thread.js", import.meta.url), {
      workerData: settings,
      execArgv: [],
    });
    this.exited = new Promise((resolve) => this.thread.once("exit", resolve));
    this.thread.on("message", (message: FromThread) => this.receive(message));
    this.thread.on("error", (error) => {
      this.failure = error;
    });
  }

  /** Tells the handlers to stop, waits for them, and returns their ranges to the queue. */
  async close(): Promise<void> {
    this.send({ type: "close" });
    this.stop.abort();
    await Promise.allSettled(this.inHand);
    const timer = setTimeout(() => this.thread.terminate(), CLOSE_MS);
    await this.exited;
    clearTimeout(timer);
  }

  private receive(message: FromThread): void {
    if (message.type === "notice") {
      if (!this.stop.signal.aborted) this.taker.onNotice(message.message);
      return;
    }
    const task = this.outcomeOf(message.data).then((outcome) => {
      this.inHand.delete(task);
      this.send({ type: "outcome", token: message.token, outcome });
      this.taker.onOutcome(message.data, outcome);
    });
    this.inHand.add(task);
  }

  private async outcomeOf(job: JobData): Promise<Outcome> {
    const { signal } = this.stop;
    try {
      signal.throwIfAborted();
      await this.taker.take(job, signal);
      // A handler that was told to stop may have returned early, without an error.
      signal.throwIfAborted();
      return { kind: "done" };
    } catch (error) {
      if (signal.aborted) return { kind: "returned" };
      const reason = error instanceof Error ? error.message || error.name : inspect(error);
      return { kind: "failed", reason: reason.slice(0, MOST_REASON_LENGTH) };
    }
  }

  private send(message: ToThread): void {
    this.thread.postMessage(message);
  }
}
