import { sleepUntil } from "../core/ground/scheduler.js";

/** Timers are coarse and late, so this much lost time is made up for. A longer pause earns no burst. */
const CATCH_UP_MS = 50;

/** Spaces tuples out where they are consumed, so the pace holds across windows and reconnections. */
export class Pace {
  private dueAt: number | undefined;

  constructor(private readonly perSecond: number) {}

  /** The same tuples, each when it is due; without a pace, all at once. */
  async *lists<Tuple>(tuples: Tuple[], signal: AbortSignal): AsyncGenerator<Tuple[]> {
    if (this.perSecond === Infinity) return yield tuples;
    for (const tuple of tuples) {
      await this.turn(signal);
      yield [tuple];
    }
  }

  private async turn(signal: AbortSignal): Promise<void> {
    const dueAt = this.dueAt ?? performance.now();
    await sleepUntil(dueAt, signal);
    this.dueAt = Math.max(dueAt, performance.now() - CATCH_UP_MS) + 1000 / this.perSecond;
  }
}
