import { due, type Work } from "../../ground/work.js";
import { Shuffle } from "../combinators/shuffle.js";
import type { Cursor, Source } from "../source.js";

/** Reads the first `size` tuples of the shuffle with this seed. */
export class SampleReader {
  private readonly shuffle: Shuffle;
  private readonly nextOriginal: () => bigint;
  private left: number;
  /** Where the shuffle can step in doubles. */
  private cursor: Cursor | undefined;

  constructor(
    private readonly source: Source,
    size: number,
    seed: string,
  ) {
    this.shuffle = new Shuffle(source, seed);
    this.nextOriginal = this.shuffle.originalRanks(0n);
    this.left = Math.min(size, Number(source.count));
  }

  /** Up to `most` more. `take` gets each one's rank in the source. */
  *read<Row>(most: number, take: (cursor: Cursor, rank: bigint) => Row): Work<Row[]> {
    const { source, shuffle } = this;
    const rows: Row[] = [];
    const indexed = shuffle.indexed();
    const cost = shuffle.cost + (source.shape.maxBytes >>> 1);
    for (; this.left > 0 && rows.length < most; this.left--) {
      const rank = this.nextOriginal();
      if (this.cursor) this.cursor.next();
      else if (indexed) this.cursor = yield* indexed.open(0n);
      rows.push(take(this.cursor ?? (yield* source.open(rank)), rank));
      if (due(cost)) yield;
    }
    return rows;
  }
}
