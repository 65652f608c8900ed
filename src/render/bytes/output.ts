import type { Work } from "../../core/work.js";
import { CHUNK_MS, type RenderedChunk } from "../chunk.js";
import { ByteBuffer } from "./byte-buffer.js";
import { stamp, stampedBytes } from "./stamp.js";
import type { TextTable } from "./text-table.js";

/** Gathers lines into chunks, in one buffer that is used again and again. */
export class Output {
  private readonly buffer = new ByteBuffer();
  private tuples = 0;
  private deadline = Date.now() + CHUNK_MS;

  constructor(private readonly chunkBytes: number) {}

  get isFull(): boolean {
    return this.buffer.length >= this.chunkBytes;
  }

  /** Whether a chunk should be taken. It reads the clock, so ask only every few lines. */
  get isDue(): boolean {
    return this.isFull || Date.now() >= this.deadline;
  }

  /** Adds a line for each tail from `from` up to `to`, or until it is full. Returns the first tail left out. */
  write(prefix: ByteBuffer, tails: TextTable, from: number, to: number): number {
    const { buffer } = this;
    const room = this.chunkBytes - buffer.length;
    let end = to;
    if (stampedBytes(prefix, tails, from, to) > room) {
      end = Math.min(to, from + 1 + (Math.max(0, room / (prefix.length + tails.longest)) | 0));
    }
    buffer.reserve(stampedBytes(prefix, tails, from, end));
    stamp(buffer, prefix, tails, from, end);
    this.tuples += end - from;
    return end;
  }

  /** Hands out the lines so far. Time spent by the reader does not count against the next chunk. */
  *cut(): Generator<RenderedChunk> {
    const { buffer, tuples } = this;
    yield { bytes: buffer.bytes.subarray(0, buffer.length), tuples };
    buffer.length = 0;
    this.tuples = 0;
    this.deadline = Date.now() + CHUNK_MS;
  }

  *flush(): Generator<RenderedChunk> {
    if (this.tuples > 0) yield* this.cut();
  }

  /** Runs a slow seek, with chunks on time meanwhile. */
  *during<T>(work: Work<T>): Generator<RenderedChunk, T> {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      if (this.isDue) yield* this.cut();
    }
  }
}
