// Takes a counted space apart. Slices and reverses pass down to the spaces beneath as a stretch of ranks,
// and a chain gives its parts in turn.

import { EverywayError } from "../../ground/errors.js";
import { maxBig, minBig } from "../../ground/math/bigint.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Model } from "../../ruled/model.js";
import { modelOfSource, ownModelOf } from "../../ruled/source-model.js";
import { Chain } from "../../spaces/combinators/chain.js";
import { Reverse } from "../../spaces/combinators/reverse.js";
import { Slice } from "../../spaces/combinators/slice.js";
import type { Source } from "../../spaces/source.js";

/** The ranks from `from` up to but not including `end`, perhaps from the last to the first. */
export interface Stretch {
  readonly from: bigint;
  readonly end: bigint;
  readonly backwards: boolean;
}

/** A stretch of a space that is no slice, reverse or chain. */
export interface Piece extends Stretch {
  readonly source: Source;
  /** Turns a rank in `source` into one in the space that was taken apart. */
  rankInWhole(rank: bigint): bigint;
}

/** In the order in which their tuples come. */
export function piecesOf(whole: Source, backwards: boolean): Piece[] {
  return split({ source: whole, from: 0n, end: whole.count, backwards, rankInWhole: (rank) => rank });
}

function split(piece: Piece): Piece[] {
  const { source, from, end, backwards } = piece;
  const inner = (source: Source, stretch: Partial<Stretch>, outward: (rank: bigint) => bigint): Piece[] =>
    split({ ...piece, ...stretch, source, rankInWhole: (rank) => piece.rankInWhole(outward(rank)) });
  const { count } = source;
  if (source instanceof Slice)
    return inner(
      source.whole,
      { from: source.from + from, end: source.from + end },
      (rank) => rank - source.from,
    );
  if (source instanceof Reverse) {
    const mirrored = { from: count - end, end: count - from, backwards: !backwards };
    return inner(source.forwards, mirrored, (rank) => count - 1n - rank);
  }
  if (!(source instanceof Chain) || count === 0n) return [piece];
  const pieces = source.parts.map((part, i) => {
    const start = source.starts[i];
    const clamped = (rank: bigint): bigint => maxBig(0n, minBig(rank - start, part.count));
    return inner(part, { from: clamped(from), end: clamped(end) }, (rank) => start + rank);
  });
  return (backwards ? pieces.reverse() : pieces).flat();
}

/** Null for a space that takes no rules, and where the factors are too large to list. */
export function* affordableModelOf(source: Source, meter: Meter): Work<Model | null> {
  try {
    return (
      ownModelOf(source) ?? (yield* meter.within(Math.max(1, meter.spare / 2), modelOfSource(source, meter)))
    );
  } catch (error) {
    if (error instanceof EverywayError) return null;
    throw error;
  }
}
