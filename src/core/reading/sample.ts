import { Shuffle } from "../combinators/shuffle.js";
import type { Cursor, Source } from "../source.js";
import { due, type Work } from "../work.js";

/** The first `size` tuples of the shuffle with this seed; `take` gets each one's rank in the source. */
export function* sample<Row>(
  source: Source,
  size: number,
  seed: string,
  take: (cursor: Cursor, rank: bigint) => Row,
): Work<Row[]> {
  const shuffle = new Shuffle(source, seed);
  const rows: Row[] = [];
  while (rows.length < size && rows.length < source.count) {
    const rank = shuffle.originalRank(BigInt(rows.length));
    rows.push(take(yield* source.open(rank), rank));
    if (due(shuffle.cost + (source.shape.maxBytes >>> 1))) yield;
  }
  return rows;
}
