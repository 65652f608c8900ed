/** Timers are coarse and late, so this much lost time is made up for. A longer pause earns no burst. */
const CATCH_UP_MS = 50;
const LONGEST_NAP_MS = 60_000;

/** Spaces tuples out where they are consumed, so the pace holds across windows and reconnections. */
export class Pace {
  private dueAt: number | undefined;

  constructor(private readonly perSecond: number) {}

  /** Resolves when the next tuple is due. */
  async turn(signal: AbortSignal): Promise<void> {
    const dueAt = this.dueAt ?? performance.now();
    while (performance.now() < dueAt && !signal.aborted) await nap(dueAt - performance.now(), signal);
    signal.throwIfAborted();
    this.dueAt = Math.max(dueAt, performance.now() - CATCH_UP_MS) + 1000 / this.perSecond;
  }
}

function nap(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, Math.min(Math.ceil(milliseconds), LONGEST_NAP_MS));
    signal.addEventListener("abort", finish);
    function finish(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", finish);
      resolve();
    }
  });
}
