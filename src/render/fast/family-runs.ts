// Lists the runs that a family offers. Only heads are stepped; each list of tails is rendered when its key
// first comes up, and kept.
import { runsOf } from "../../core/spaces/families/runs-of.js";
import type { Family, IndexCursor, Runs } from "../../core/spaces/family.js";
import { HEADROOM, type Setting } from "./path.js";
import type { Pieces } from "./pieces.js";

/** The numbers of a list's first text, and of the one after its last. */
interface TextRange {
  readonly first: number;
  readonly end: number;
}

/** What a tail's address takes, and an entry of the map. */
const ADDRESS_BYTES = 4;
const ENTRY_BYTES = 100;
/** A short tail takes as long to make as a long one, so the estimate counts each as at least this many bytes. */
const LEAST_TAIL_BYTES = 40;

export class FamilyRuns {
  readonly longestTail: number;
  private readonly known = new Map<number, TextRange>();
  private readonly firstTail: number;
  /** For each position of a tail, the number of its first item's text. */
  private readonly tailPieces: Int32Array;
  private heads!: IndexCursor;
  private kept = 0;
  /** How many tails of the current head come before the span. */
  private skipped = 0;
  private isFull = false;

  private constructor(
    private readonly runs: Runs,
    length: number,
    private readonly pieces: Pieces,
    private readonly setting: Setting,
  ) {
    const { headLength } = runs;
    this.longestTail = pieces.longestFrom(headLength, length);
    this.firstTail = setting.out.texts.count;
    this.tailPieces = Int32Array.of(
      ...pieces.inner.slice(headLength, length - 1),
      pieces.lastByLength[length],
    );
  }

  /** Null where the family has no runs whose tails fit the table and would pay in this many lines. */
  static of(
    family: Family,
    length: number,
    pieces: Pieces,
    lines: number,
    setting: Setting,
  ): FamilyRuns | null {
    const { tableBytes, minReuse } = setting.tuning;
    const runs = runsOf(family, length, (tails, tailLength) => {
      const bytes = tails * (ADDRESS_BYTES + pieces.longestFrom(length - tailLength, length));
      return bytes <= tableBytes && tails * LEAST_TAIL_BYTES <= tableBytes && tails * minReuse <= lines;
    });
    return runs ? new FamilyRuns(runs, length, pieces, setting) : null;
  }

  startAt(tuple: Int32Array): this {
    const { runs } = this;
    this.heads = runs.headsFrom(tuple.slice(0, runs.headLength));
    this.kept = 0;
    this.skipped = 0;
    const tails = runs.tailsAfter(tuple);
    const wanted = tuple.subarray(runs.headLength, runs.headLength + tails.length);
    for (; wanted.some((index, place) => index !== tails.indexes[place]); tails.next()) this.skipped++;
    return this;
  }

  /** Queues the next runs, and returns how many lines they have: no more than `most`. */
  queue(most: number): number {
    const { runs, heads, known } = this;
    const { out } = this.setting;
    // The queue is empty here, so no run still needs the old tails.
    if (this.isFull) this.forget();
    let left = most;
    for (let room = out.mostRuns; room > 0 && left > 0 && !this.isFull; room--) {
      const key = runs.keyOf(heads.indexes);
      const tails = known.get(key) ?? this.remember(key);
      const first = tails.first + this.skipped;
      const lines = Math.min(left, tails.end - first);
      const run = out.queueHead(this.pieces.inner, heads.indexes, this.kept, runs.headLength);
      out.queueTails(run, first, first + lines);
      left -= lines;
      this.skipped = 0;
      this.kept = heads.next();
    }
    return most - left;
  }

  private remember(key: number): TextRange {
    const { out, tuning } = this.setting;
    const first = out.texts.count;
    const cursor = this.runs.tailsAfter(this.heads.indexes);
    do out.texts.join(this.tailPieces, cursor.indexes);
    while (cursor.next() >= 0);
    const tails = { first, end: out.texts.count };
    this.known.set(key, tails);
    const bytes = out.texts.bytesFrom(this.firstTail) + ENTRY_BYTES * this.known.size;
    this.isFull = bytes > HEADROOM * tuning.tableBytes;
    return tails;
  }

  private forget(): void {
    this.known.clear();
    this.setting.out.texts.dropFrom(this.firstTail);
    this.isFull = false;
  }
}
