// One line on a terminal's stderr, redrawn in place.

import { grouped } from "../../core/ground/errors.js";
import { writeStderr } from "../failure.js";
import { isTerminal } from "./terminal.js";

/** Shorter work shows nothing. */
const SECONDS_BEFORE_FIRST = 0.5;
const SECONDS_BETWEEN = 0.2;
const CLEAR_LINE = "\r\x1b[K";

export class ProgressLine {
  private readonly start = process.uptime();
  private nextDraw: number;
  private isShown = false;

  constructor(wanted: boolean) {
    this.nextDraw = wanted ? this.start + SECONDS_BEFORE_FIRST : Number.POSITIVE_INFINITY;
  }

  /** Cheap to call often: `describe` runs only when a redraw is due. */
  update(describe: (seconds: number) => string): void {
    const now = process.uptime();
    if (now < this.nextDraw) return;
    this.nextDraw = now + SECONDS_BETWEEN;
    if (!isTerminal(2)) return;
    this.isShown = true;
    // A line that wraps could not be redrawn.
    const width = (process.stderr.columns || 80) - 1;
    writeStderr(CLEAR_LINE + describe(now - this.start).slice(0, width));
  }

  clear(): void {
    if (this.isShown) writeStderr(CLEAR_LINE);
    this.isShown = false;
  }
}

/** Such as "12% · 1,200 of 10,000 · 300/s · 29 s left". */
export function describeProgress(done: bigint, total: bigint, seconds: number): string {
  const amount = `${total === 0n ? 100n : (done * 100n) / total}% · ${grouped(done)} of ${grouped(total)}`;
  if (done === 0n) return amount;
  const rate = Number(done) / seconds;
  return `${amount} · ${describeRate(rate)}/s · ${describeDuration(Number(total - done) / rate)} left`;
}

function describeRate(rate: number): string {
  if (rate >= 1e6) return `${(rate / 1e6).toFixed(1)}M`;
  return rate >= 10 ? grouped(Math.round(rate)) : rate.toPrecision(2);
}

const [MINUTE, HOUR, DAY, YEAR] = [60, 3600, 86_400, 31_557_600];

export function describeDuration(seconds: number): string {
  if (seconds < 2 * MINUTE) return `${Math.ceil(seconds)} s`;
  if (seconds < 2 * HOUR) return `${Math.round(seconds / MINUTE)} min`;
  if (seconds < 2 * DAY) return `${Math.round(seconds / HOUR)} h`;
  if (seconds < 2 * YEAR) return `${Math.round(seconds / DAY)} days`;
  return seconds < 1000 * YEAR ? `${Math.round(seconds / YEAR)} years` : "over 1,000 years";
}
