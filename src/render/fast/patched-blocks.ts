// The path for grids. All runs have the same tails, so a run is rendered once as a block, and the
// next is the same block with the changed bytes of its prefix patched: mostly one write a line.
// Prefixes of different lengths each have a block of their own.
import { WORD } from "../bytes/byte-buffer.js";
import type { Workspace } from "../bytes/workspace.js";
import type { RenderedChunk } from "../chunk.js";
import type { Runs } from "./runs.js";
import { longestOf, type Split, type Task } from "./splits/split.js";

/** All blocks together take at most as much as this many of the largest. */
const MOST_BLOCKS = 16;

export function suitsPatching({ prefixLength }: Split, { pieces, tails, tuning }: Task): boolean {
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

/** The workspace has no lines before, and none after. */
export function* patchedChunks(runs: Runs, count: number, workspace: Workspace): Generator<RenderedChunk> {
  const { lines, prefix, tails } = workspace;
  const blockStarts = new Map<number, number>();
  for (let left = count; left > 0; ) {
    if (left < count) runs.advance();
    let start = blockStarts.get(prefix.length);
    if (start === undefined) {
      start = lines.length;
      blockStarts.set(prefix.length, start);
      workspace.stamp(0, tails.count);
    } else patch(workspace, start);
    const tuples = Math.min(left, runs.to - runs.from);
    const [begin, end] = [workspace.bytesOf(0, runs.from), workspace.bytesOf(0, runs.from + tuples)];
    yield { bytes: lines.bytes.subarray(start + begin, start + end), tuples };
    left -= tuples;
  }
  lines.length = 0;
}

/** The block's first line shows which bytes differ. */
function patch({ lines, prefix, tails, patchers }: Workspace, start: number): void {
  const { length } = prefix;
  const differs = (at: number): boolean => at < length && lines.bytes[start + at] !== prefix.bytes[at];
  for (let at = 0; at < length; at++) {
    if (!differs(at)) continue;
    if (tails.shortest === tails.longest && (length < WORD || !differs(at + 1))) {
      patchers.column(start + at, at, length + tails.longest, tails.count);
    } else if (length >= WORD) {
      const inside = Math.min(at, length - WORD);
      patchers.word(start + inside, inside, length, tails.count);
    } else patchers.byte(start + at, at, length, tails.count);
  }
}
