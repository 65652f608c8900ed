// The path for any source of item indexes, rules and shuffles included. It lists the family's own runs
// where it offers them. Otherwise it steps through every tuple, and a run is as many as differ only by
// counting up in their last position.
import type { Family, IndexCursor } from "../../core/spaces/family.js";
import type { Span } from "../../core/spaces/reading/walk.js";
import type { RenderedChunk } from "../chunk.js";
import { FamilyRuns } from "./family-runs.js";
import type { Path, Setting } from "./path.js";
import type { Pieces } from "./pieces.js";

export class IndexPath implements Path {
  private readonly firstTail: number;
  private runsLength = -1;
  private familyRuns: FamilyRuns | null = null;

  /** `lines` is how many it should plan for. */
  constructor(
    private readonly family: Family,
    private readonly pieces: Pieces,
    private readonly lines: number,
    private readonly setting: Setting,
  ) {
    this.firstTail = setting.out.texts.count;
  }

  *chunks({ from, limit }: Span): Generator<RenderedChunk, number> {
    const { family, pieces, setting } = this;
    const { out } = setting;
    const cursor = yield* out.during(family.open(from));
    if (cursor.length !== this.runsLength) {
      out.texts.dropFrom(this.firstTail);
      this.runsLength = cursor.length;
      this.familyRuns = FamilyRuns.of(family, cursor.length, pieces, this.lines, setting);
    }
    setting.tuning.onPath?.(this.familyRuns ? "runs" : "indexes");
    const runs = this.familyRuns?.startAt(cursor.indexes) ?? new SteppedRuns(cursor, pieces, setting);
    for (let left = Number(limit) | 0; left > 0; ) {
      left -= runs.queue(left);
      yield* out.stamp(runs.longestTail);
    }
    return Number(limit);
  }
}

class SteppedRuns {
  readonly longestTail: number;
  /** How many positions of the last head the cursor's tuple still has. */
  private kept = 0;

  constructor(
    private readonly cursor: IndexCursor,
    private readonly pieces: Pieces,
    private readonly setting: Setting,
  ) {
    this.longestTail = pieces.longestLast;
  }

  /** Queues the next runs, and returns how many lines they have: no more than `most`. */
  queue(most: number): number {
    const { cursor } = this;
    const { indexes } = cursor;
    const { inner, lastByLength } = this.pieces;
    const { out } = this.setting;
    let { kept } = this;
    let left = most;
    for (let runs = out.mostRuns; runs > 0 && left > 0; runs--) {
      const { length } = cursor;
      const last = length === 0 ? 0 : length - 1;
      const run = out.queueHead(inner, indexes, Math.min(kept, last), last);
      const first = length === 0 ? 0 : indexes[last];
      let end = first;
      if (cursor.countUp && length > 0) {
        cursor.countUp();
        end = Math.min(indexes[last], first + left - 1);
        left -= end - first;
      }
      do {
        end++;
        // A step past the end of the span might be slow, and would be of no use.
        if (--left === 0) break;
        kept = cursor.next();
      } while (kept === length - 1 && indexes[last] === end && cursor.length === length);
      out.queueTails(run, lastByLength[length] + first, lastByLength[length] + end);
      if (kept > last) kept = last;
    }
    this.kept = kept;
    return most - left;
  }
}
