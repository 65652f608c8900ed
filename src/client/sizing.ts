import type { Settings } from "./options.js";

const MAX_BATCH = 1000;
const REGROWTH = 1.1;
const BATCH_BYTES = 2 ** 20;
export const WINDOW_BYTES = 8 * 2 ** 20;
/** Until a tuple has been seen, each may be megabytes long. */
const FIRST_WINDOW = 16;
/** A paced stream reads this far ahead, and reports progress this often. */
const PACED_WINDOW_SECONDS = 2;
const PACED_BATCH_SECONDS = 0.1;

/** How many tuples to ask for, given how large they have turned out and what the server allows. */
export class Sizing {
  private tupleBytes = WINDOW_BYTES / FIRST_WINDOW;
  private allowedBatch = MAX_BATCH;

  constructor(private readonly settings: Settings) {}

  get window(): number {
    const paced = Math.max(FIRST_WINDOW, this.settings.perSecond * PACED_WINDOW_SECONDS);
    return least(this.settings.window, paced, WINDOW_BYTES / this.tupleBytes);
  }

  get batch(): number {
    const paced = this.settings.perSecond * PACED_BATCH_SECONDS;
    return least(this.allowedBatch, this.window, paced, BATCH_BYTES / this.tupleBytes);
  }

  /** About the length of these tuples' JSON, judged by three of them. */
  weigh(tuples: readonly unknown[]): number {
    const samples = [0, tuples.length >> 1, tuples.length - 1];
    this.tupleBytes = Math.max(...samples.map((index) => JSON.stringify(tuples[index]).length));
    return this.tupleBytes * tuples.length;
  }

  /** After a batch of this size was refused. False if there is no smaller one. */
  shrink(refused: number): boolean {
    if (refused === 1) return false;
    this.allowedBatch = least(refused / 2);
    return true;
  }

  /** After a whole window has come, since a refusal may have been for a few tuples or a busy moment. */
  regrow(): void {
    this.allowedBatch = least(MAX_BATCH, Math.ceil(this.allowedBatch * REGROWTH));
  }
}

function least(...bounds: number[]): number {
  return Math.max(1, Math.floor(Math.min(...bounds)));
}
