// Budgets and meters announce memory here before it is allocated, so that a server can count what
// any engine holds while it runs.

/** It may throw, which ends the work. */
export type MemoryListener = (bytes: number) => void;

let listener: MemoryListener | undefined;

export function announceMemory(bytes: number): void {
  listener?.(bytes);
}

/** Returns the listener that this one replaces. Put that back before other work runs. */
export function listenToMemory(next: MemoryListener | undefined): MemoryListener | undefined {
  const previous = listener;
  listener = next;
  return previous;
}
