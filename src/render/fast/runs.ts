// Most lines differ from their neighbours only near the end. A run is one prefix followed by each of
// a range of ready-made tails, and costs a few machine words for each line.
import type { Output } from "../bytes/output.js";
import type { RenderedChunk } from "../chunk.js";

/** Keeps the prefix and the tails of a workspace up to date. */
export interface Runs {
  /** The tails still to be written after this prefix. */
  from: number;
  readonly to: number;
  /** Moves on to the next run, which exists. */
  advance(): void;
}

const RUNS_BETWEEN_CLOCKS = 64;
/** Keeps the counts in the inner loop small integers. */
const MOST_AT_ONCE = 2 ** 28;

export function* stampedChunks(runs: Runs, lines: number, out: Output): Generator<RenderedChunk> {
  for (let left = lines; left > 0; ) {
    left -= writeSome(runs, Math.min(left, MOST_AT_ONCE) | 0, out);
    if (out.isDue) yield* out.cut();
  }
}

function writeSome(runs: Runs, most: number, out: Output): number {
  let left = most;
  for (let turn = 0; turn < RUNS_BETWEEN_CLOCKS && left > 0 && !out.isFull; turn++) {
    if (runs.from === runs.to) runs.advance();
    const { from } = runs;
    runs.from = out.write(from, Math.min(runs.to, from + left));
    left -= runs.from - from;
  }
  return most - left;
}
