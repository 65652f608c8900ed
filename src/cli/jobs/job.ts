// What each job does, on the main thread or another: it renders a range of ranks into a buffer.

import type { Work } from "../../core/ground/work.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import type { FastLines } from "../../render/fast/index.js";
import type { RenderedChunk, RenderOptions } from "../../render/index.js";
import type { Plan } from "../open-space.js";

/** Threads share no objects, so each builds the space again from this. */
export interface Recipe extends Pick<Plan, "spec" | "numerals"> {
  readonly maxStates: number;
}

export interface JobSettings {
  readonly shuffle: string | undefined;
  readonly options: RenderOptions;
  /** Of the whole listing. */
  readonly lines: number;
}

export interface Job {
  /** Ranges that it has been given, and that are not written yet. */
  inHand: number;
  /** Those of them that it has finished, oldest first. */
  readonly finished: RenderedChunk[];
}

/** How many ranges a job may have that are not written yet. This is what bounds the memory. */
export const RANGES_IN_HAND = 3;

/** Buffers that are used in turn, and that the main thread can read without a copy. */
export class RangeBuffers {
  private readonly buffers = Array.from({ length: RANGES_IN_HAND }, (): Buffer => Buffer.alloc(0));
  private turn = 0;

  *render(lines: FastLines, range: Span): Work<RenderedChunk> {
    const { buffers } = this;
    const turn = this.turn++ % RANGES_IN_HAND;
    let length = 0;
    for (const { bytes } of lines.chunks(range)) {
      if (length + bytes.length > buffers[turn].length) {
        const larger = Buffer.from(new SharedArrayBuffer(2 * (length + bytes.length)));
        larger.set(buffers[turn].subarray(0, length));
        buffers[turn] = larger;
      }
      // `set` and `copy` write to shared memory a byte or a word at a time; `fill` is a plain memcpy.
      if (bytes.length > 0) buffers[turn].fill(bytes, length, length + bytes.length);
      length += bytes.length;
      yield;
    }
    return { bytes: buffers[turn].subarray(0, length), tuples: Number(range.limit) };
  }
}
