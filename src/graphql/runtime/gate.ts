// Twenty large tasks that take turns all hold their memory at once; one after another, they would not.
// So a slow task waits here while it lacks room, and while the heap is over half full, only the oldest runs.
import { getHeapStatistics } from "node:v8";

function isHeapCrowded(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit / 2;
}

export interface Waiter {
  /** Never true of the oldest in the line, so there is no deadlock. */
  readonly lacksRoom: boolean;
}

export class Gate {
  /** The slow tasks, the oldest first. */
  private readonly line = new Set<Waiter>();
  private readonly asleep = new Map<() => void, Waiter>();

  constructor(private readonly isCrowded: () => boolean = isHeapCrowded) {}

  joinAtBack(task: Waiter): void {
    this.line.delete(task);
    this.line.add(task);
  }

  /** Resolves when the task may run another slice, or has left. */
  pass(task: Waiter): Promise<void> {
    this.line.add(task);
    return new Promise((wake) => {
      this.asleep.set(wake, task);
      this.wakeThoseThatMayRun();
    });
  }

  leave(task: Waiter): void {
    if (this.line.delete(task)) this.wakeThoseThatMayRun();
  }

  private wakeThoseThatMayRun(): void {
    const [oldest] = this.line;
    const isCrowded = this.line.size > 1 && this.isCrowded();
    for (const [wake, task] of this.asleep) {
      if (task !== oldest && this.line.has(task) && (isCrowded || task.lacksRoom)) continue;
      this.asleep.delete(wake);
      wake();
    }
  }
}
