import type { Work } from "./work.js";

/** How long one task may run before others get a turn. */
export const SLICE_MS = 2;

const waiting: (() => void)[] = [];
const later = (task: () => void): unknown =>
  typeof setImmediate === "function" ? setImmediate(task) : setTimeout(task, 0);

function wakeFirst(): void {
  waiting.shift()?.();
  if (waiting.length > 0) later(wakeFirst);
}

/**
 * Waits in one line with all other slow tasks. One is woken for each turn of the event loop, so a
 * new request waits for a single slice however many tasks there are, and the tasks advance evenly.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) later(wakeFirst);
  });
}

export function isSlowWorkWaiting(): boolean {
  return waiting.length > 0;
}

export interface CooperateOptions {
  readonly signal?: AbortSignal;
  /** Told the milliseconds that each slice took. Throwing ends the work. */
  readonly onSlice?: (milliseconds: number) => void;
  /** Awaited between slices: `nextTurn` by default. */
  readonly pause?: () => Promise<void>;
}

export function runSlice<T>(work: Work<T>, onSlice: CooperateOptions["onSlice"]): IteratorResult<void, T> {
  const start = performance.now();
  let step = work.next();
  while (!step.done && performance.now() - start < SLICE_MS) step = work.next();
  onSlice?.(performance.now() - start);
  return step;
}

/** Runs work a slice at a time. The first slice runs at once. */
export async function cooperate<T>(
  work: Work<T>,
  { signal, onSlice, pause = nextTurn }: CooperateOptions = {},
): Promise<T> {
  try {
    for (;;) {
      signal?.throwIfAborted();
      const step = runSlice(work, onSlice);
      if (step.done) return step.value;
      await pause();
    }
  } finally {
    // Lets abandoned work run its own `finally` blocks.
    work.return(undefined as T);
  }
}

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `time` is on the clock of `performance.now`. Aborting ends the wait with the signal's reason. */
export async function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  while (performance.now() < time && !signal.aborted) {
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      const timer = setTimeout(wake, Math.min(Math.ceil(time - performance.now()), LONGEST_TIMER_MS));
      signal.addEventListener("abort", wake);
    });
  }
  signal.throwIfAborted();
}
