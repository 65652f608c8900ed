import { maxBig, minBig } from "../../core/ground/math/bigint.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import type { RenderedChunk } from "../../render/index.js";

/** Enough to make a message between threads, and a seek, cheap beside it. */
const RANGE_BYTES = 2 ** 20;
/** A range stays within about this even where its lines turn out far longer than those before. */
const MOST_RANGE_BYTES = 2 ** 24;
const FIRST_LINES = 256;
/** Near the end ranges shrink, so that all jobs finish together. */
const LAST_RANGES_A_JOB = 4n;

/** Cuts a span into consecutive ranges. They start short, so that the first lines show at once. */
export class Ranges {
  private from: bigint;
  private readonly end: bigint;
  private readonly mostLines: number;
  private lines = FIRST_LINES;

  constructor(
    span: Span,
    private readonly jobs: number,
    mostLineBytes: number,
  ) {
    this.from = span.from;
    this.end = span.from + span.limit;
    this.mostLines = Math.ceil(MOST_RANGE_BYTES / mostLineBytes);
  }

  get isDone(): boolean {
    return this.from === this.end;
  }

  take(): Span {
    const left = this.end - this.from;
    const share = maxBig(BigInt(FIRST_LINES), left / (LAST_RANGES_A_JOB * BigInt(this.jobs)));
    const limit = minBig(minBig(left, share), BigInt(Math.min(this.lines, this.mostLines)));
    this.from += limit;
    return { from: this.from - limit, limit };
  }

  /** Sizes later ranges by the length of these lines. */
  learn({ bytes, tuples }: RenderedChunk): void {
    if (tuples > 0) this.lines = Math.min(2 * this.lines, Math.ceil((RANGE_BYTES * tuples) / bytes.length));
  }
}
