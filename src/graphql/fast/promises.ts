// The promises that a response is waiting for. They run side by side, as in graphql-js, so a DataLoader
// gets the keys of a whole page at once.
import type { Work } from "../../core/ground/work.js";
import type { Operation } from "../runtime/operation.js";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/** Writes a promise's value. `read` returns that, or throws its error. */
export type Resume = (read: () => unknown) => Work<void>;

export class Promises {
  /** How many have not yet been resumed. */
  private count = 0;
  private ready: Work<void>[] = [];
  private wake = (): void => {};

  constructor(private readonly operation: Operation) {}

  add(promise: PromiseLike<unknown>, resume: Resume): void {
    const settle = (read: () => unknown): void => {
      this.ready.push(resume(read));
      this.wake();
    };
    this.count++;
    Promise.resolve(promise).then(
      (value) => settle(() => value),
      (error) =>
        settle(() => {
          throw error;
        }),
    );
  }

  /** Resumes each as it settles, and those that this adds, until none is left or the operation is cancelled. */
  async drain(): Promise<void> {
    const { signal } = this.operation;
    const wake = (): void => this.wake();
    signal.addEventListener("abort", wake);
    try {
      while (this.count > 0) {
        if (this.ready.length === 0 && !signal.aborted) {
          await new Promise<void>((resolve) => {
            this.wake = resolve;
          });
        }
        await this.operation.enqueue(this.resumeReady());
      }
    } finally {
      signal.removeEventListener("abort", wake);
    }
  }

  private *resumeReady(): Work<void> {
    for (const work of this.ready.splice(0)) {
      yield* work;
      this.count--;
    }
  }
}
