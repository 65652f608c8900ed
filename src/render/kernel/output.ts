import type { Work } from "../../core/ground/work.js";
import { CHUNK_MS, type RenderedChunk } from "../chunk.js";
import type { Kernel } from "./kernel.js";
import { Texts } from "./texts.js";

const RUN_WORDS = 4;

/** Queues runs for the kernel (a run is one head with a range of tails, and makes a line with each), and hands out the lines that it makes of them as chunks. */
export class Output {
  readonly texts: Texts;
  private readonly words: Int32Array;
  /** Places in `words`. */
  private readonly totals: number;
  private queueEnd: number;
  private deadline = Date.now() + CHUNK_MS;

  constructor(
    private readonly kernel: Kernel,
    private readonly chunkBytes: number,
  ) {
    this.texts = new Texts(kernel);
    this.words = kernel.words;
    this.totals = kernel.TOTALS / 4;
    this.queueEnd = kernel.QUEUE / 4;
    this.words.fill(0, this.totals, this.totals + 2);
  }

  /** How many runs may be queued before they are stamped. */
  get mostRuns(): number {
    return this.kernel.MOST_RUNS;
  }

  get mostPieces(): number {
    return this.kernel.MOST_PIECES;
  }

  /** Whether the kernel has room for a line of this many texts and bytes. */
  fits(texts: number, bytes: number): boolean {
    return texts <= this.kernel.MOST_PIECES && bytes <= this.kernel.MOST_LINE_BYTES;
  }

  /**
   * Queues a run's head, whose text at each position is `firsts[position] + indexes[position]`. The positions
   * before `kept` are as in the run before. `queueTails` must follow.
   */
  queueHead(firsts: Int32Array, indexes: Int32Array, kept: number, length: number): number {
    const { words, queueEnd: run } = this;
    words[run] = kept;
    words[run + 1] = length;
    let end = run + RUN_WORDS;
    for (let position = kept; position < length; position++)
      words[end++] = firsts[position] + indexes[position];
    this.queueEnd = end;
    return run;
  }

  /** Gives that head the texts from `first` up to but not including `end`, a line for each. */
  queueTails(run: number, first: number, end: number): void {
    this.words[run + 2] = first;
    this.words[run + 3] = end;
  }

  /** Empties the queue, and hands out each chunk that fills or has waited long enough. */
  *stamp(longestTail: number): Generator<RenderedChunk> {
    const { kernel, chunkBytes } = this;
    const end = 4 * this.queueEnd;
    this.queueEnd = kernel.QUEUE / 4;
    for (let run = kernel.QUEUE; run < end; ) {
      run = kernel.stamp(run, end, chunkBytes, longestTail);
      if (this.words[this.totals] >= chunkBytes || Date.now() >= this.deadline) yield* this.cut();
    }
  }

  *flush(): Generator<RenderedChunk> {
    if (this.words[this.totals] > 0) yield* this.cut();
  }

  /** Runs slow work, such as a seek, with chunks on time meanwhile. */
  *during<T>(work: Work<T>): Generator<RenderedChunk, T> {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      if (Date.now() >= this.deadline) yield* this.cut();
    }
  }

  /** Time spent by the reader does not count against the next chunk. */
  private *cut(): Generator<RenderedChunk> {
    const { words, totals } = this;
    const { bytes, LINES } = this.kernel;
    yield { bytes: bytes.subarray(LINES, LINES + words[totals]), tuples: words[totals + 1] };
    words[totals] = 0;
    words[totals + 1] = 0;
    this.deadline = Date.now() + CHUNK_MS;
  }
}
