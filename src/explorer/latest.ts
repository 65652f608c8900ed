import { type Problem, problemOf } from "./problem.js";

/** Runs one task at a time. Starting another aborts the last, so a stale answer never lands. */
export class Latest {
  /** Why the last task failed. */
  problem: Problem | undefined;
  private controller: AbortController | undefined;

  constructor(private readonly redraw: () => void) {}

  get busy(): boolean {
    return this.controller !== undefined;
  }

  async run(task: (signal: AbortSignal) => Promise<void>, onError?: (error: unknown) => void): Promise<void> {
    this.abort();
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.redraw();
    try {
      await task(signal);
    } catch (error) {
      if (!signal.aborted) {
        this.problem = problemOf(error);
        onError?.(error);
      }
    }
    if (!signal.aborted) this.controller = undefined;
    this.redraw();
  }

  abort(): void {
    this.problem = undefined;
    this.controller?.abort();
    this.controller = undefined;
  }
}
