import type { Work } from "../../core/work.js";
import { CHUNK_MS, type RenderedChunk } from "../chunk.js";
import type { Workspace } from "./workspace.js";

/** Gathers lines into chunks, in one buffer that is used again and again. */
export class Output {
  private tuples = 0;
  private deadline = Date.now() + CHUNK_MS;

  constructor(
    readonly workspace: Workspace,
    private readonly chunkBytes: number,
  ) {}

  get isFull(): boolean {
    return this.workspace.lines.length >= this.chunkBytes;
  }

  /** Whether a chunk should be taken. It reads the clock, so ask only every few lines. */
  get isDue(): boolean {
    return this.isFull || Date.now() >= this.deadline;
  }

  /**
   * Adds a line of the workspace's prefix and each of its tails from `from` up to `to`, or until it is
   * full. Returns the first tail left out.
   */
  write(from: number, to: number): number {
    const { workspace } = this;
    const room = this.chunkBytes - workspace.lines.length;
    let end = to;
    if (workspace.bytesOf(from, to) > room) {
      const longestLine = workspace.prefix.length + workspace.tails.longest;
      end = Math.min(to, from + 1 + (Math.max(0, room / longestLine) | 0));
    }
    workspace.stamp(from, end);
    this.tuples += end - from;
    return end;
  }

  /** Hands out the lines so far. Time spent by the reader does not count against the next chunk. */
  *cut(): Generator<RenderedChunk> {
    const { lines } = this.workspace;
    yield { bytes: lines.bytes.subarray(0, lines.length), tuples: this.tuples };
    lines.length = 0;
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
