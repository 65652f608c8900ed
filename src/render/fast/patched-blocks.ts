// The path for grids. All runs have the same tails, so a run is rendered once as a block, and the
// next is the same block with the changed bytes of its prefix patched: mostly one byte a line.
// Prefixes of different lengths each have a block of their own.
import { ByteBuffer, WORD } from "../bytes/byte-buffer.js";
import { stamp, stampedBytes } from "../bytes/stamp.js";
import type { TextTable } from "../bytes/text-table.js";
import type { RenderedChunk } from "../chunk.js";
import type { Runs } from "./runs.js";
import { longestOf, type Split, type Task } from "./splits/split.js";

/** All blocks together take at most as much as this many of the largest. */
const MOST_BLOCKS = 16;

export function suitsPatching({ prefixLength, tails }: Split, { pieces, tuning }: Task): boolean {
  const prefixPieces = pieces.slice(0, prefixLength);
  const longest = longestOf(prefixPieces);
  const shortest = prefixPieces.reduce((sum, table) => sum + table.shortest, 0);
  const blockBytes = (prefixBytes: number): number => tails.buffer.length + tails.count * prefixBytes;
  return (
    blockBytes(shortest) >= tuning.minBlockBytes &&
    blockBytes(longest) <= tuning.maxBlockBytes &&
    blockBytes(longest) * (longest - shortest + 1) <= MOST_BLOCKS * tuning.maxBlockBytes
  );
}

export function* patchedChunks(runs: Runs, lines: number): Generator<RenderedChunk> {
  const blocks = new Map<number, Block>();
  for (let left = lines; ; runs.advance()) {
    const { prefix, from } = runs;
    const block = blocks.get(prefix.length);
    if (block) block.patch(prefix);
    else blocks.set(prefix.length, new Block(prefix, runs.tails));
    const tuples = Math.min(left, runs.to - from);
    yield { bytes: (blocks.get(prefix.length) as Block).lines(from, from + tuples), tuples };
    left -= tuples;
    if (left === 0) return;
  }
}

class Block {
  private readonly buffer = new ByteBuffer();
  /** Where each line starts, and where the last one ends. */
  private readonly starts: Int32Array;
  /** The length of every line, or 0 where they differ. */
  private readonly stride: number;

  constructor(prefix: ByteBuffer, tails: TextTable) {
    this.buffer.reserve(stampedBytes(prefix, tails, 0, tails.count));
    stamp(this.buffer, prefix, tails, 0, tails.count);
    this.starts = tails.offsets
      .slice(0, tails.count + 1)
      .map((offset, line) => offset + line * prefix.length);
    this.stride = tails.shortest === tails.longest ? prefix.length + tails.longest : 0;
  }

  lines(from: number, to: number): Uint8Array {
    return this.buffer.bytes.subarray(this.starts[from], this.starts[to]);
  }

  /** The prefix is as long as the one that the block has. Each write is the widest that stays inside it. */
  patch({ bytes, view, length }: ByteBuffer): void {
    const { buffer, starts, stride } = this;
    for (let at = 0; at < length; at++) {
      if (buffer.bytes[at] === bytes[at]) continue;
      if (length >= WORD) {
        const start = Math.min(at, length - WORD);
        patchWords(buffer.view, starts, start, view.getFloat64(start, true));
      } else if (length >= 4 && stride === 0) {
        const start = Math.min(at, length - 4);
        patchHalfWords(buffer.view, starts, start, view.getInt32(start, true));
      } else if (stride === 0) patchBytes(buffer.bytes, starts, at, bytes[at]);
      else patchColumn(buffer.bytes, at, stride, buffer.length, bytes[at]);
    }
  }
}

function patchWords(view: DataView, starts: Int32Array, at: number, word: number): void {
  for (let line = 0, lines = starts.length - 1; line < lines; line++) {
    view.setFloat64((starts[line] + at) | 0, word, true);
  }
}

function patchHalfWords(view: DataView, starts: Int32Array, at: number, half: number): void {
  for (let line = 0, lines = starts.length - 1; line < lines; line++) {
    view.setInt32((starts[line] + at) | 0, half, true);
  }
}

function patchBytes(bytes: Uint8Array, starts: Int32Array, at: number, byte: number): void {
  for (let line = 0, lines = starts.length - 1; line < lines; line++) bytes[(starts[line] + at) | 0] = byte;
}

/** Unrolled, since the loop's own checks cost more than its one write. */
function patchColumn(bytes: Uint8Array, first: number, stride: number, end: number, byte: number): void {
  let at = first;
  for (const lastFour = end - 3 * stride; at < lastFour; at = (at + stride) | 0) {
    bytes[at] = byte;
    at = (at + stride) | 0;
    bytes[at] = byte;
    at = (at + stride) | 0;
    bytes[at] = byte;
    at = (at + stride) | 0;
    bytes[at] = byte;
  }
  for (; at < end; at += stride) bytes[at] = byte;
}
