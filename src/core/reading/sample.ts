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
  const wanted = Math.min(size, Number(source.count));
  const nextOriginal = shuffle.originalRanks(0n);
  const indexed = shuffle.indexed();
  const cursor = indexed && wanted > 0 ? yield* indexed.open(0n) : null;
  const cost = shuffle.cost + (source.shape.maxBytes >>> 1);
  while (rows.length < wanted) {
    const rank = nextOriginal();
    rows.push(take(cursor ?? (yield* source.open(rank)), rank));
    cursor?.next();
    if (due(cost)) yield;
  }
  return rows;
}
