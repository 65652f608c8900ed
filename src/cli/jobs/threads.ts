// The other jobs, as the main thread sees them.
import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { RenderedChunk } from "../../render/index.js";
import type { Job, JobSettings, Recipe } from "./job.js";

export class Threads {
  readonly ready: (Job & { readonly worker: Worker })[] = [];
  private readonly workers: Worker[] = [];
  private failure: Error | undefined;
  private onNews: (() => void) | undefined;

  /** Threads that have a core of their own start now, so that they build the space while the main thread does. */
  constructor(
    readonly jobs: number,
    private readonly recipe: Recipe,
  ) {
    this.startUpTo(Math.min(jobs, availableParallelism()));
  }

  begin(settings: JobSettings): void {
    this.startUpTo(this.jobs);
    for (const worker of this.workers) worker.postMessage(settings);
  }

  /** Takes in the threads' messages, after waiting at most this long for one. Throws if a thread has failed. */
  async news(milliseconds: number): Promise<void> {
    if (milliseconds === 0) await nextTurn();
    else {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.onNews = resolve;
        timer = setTimeout(resolve, milliseconds);
      });
      clearTimeout(timer);
    }
    if (this.failure) throw this.failure;
  }

  end(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private startUpTo(jobs: number): void {
    while (this.workers.length < jobs - 1) {
      const worker = new Worker(new URL("./cli-job.js", import.meta.url), { workerData: this.recipe });
      const thread = { worker, inHand: 0, finished: [] as RenderedChunk[] };
      worker.on("message", (chunk: RenderedChunk | null) => {
        if (chunk) thread.finished.push(chunk);
        else this.ready.push(thread);
        this.onNews?.();
      });
      worker.on("error", ({ message }) => {
        this.failure ??= new Error(`a job failed: ${message}; try fewer --jobs`);
      });
      this.workers.push(worker);
    }
  }
}
