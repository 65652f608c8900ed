// A batch is a range of ranks. Its tuples are read only as a field lists them, straight into the
// response, so a stream holds none between events however large its batches are.
import { type Span, type Take, Walk } from "../../core/reading/walk.js";
import type { OpenSpace } from "../../spec/open.js";
import type { ReadMore } from "../runtime/task.js";
import { rowsAtOnce } from "./rows.js";

/** The walks of one stream, one for each list in its selection, each waiting where it stopped. */
export class Walks {
  private readonly parked = new Set<Walk>();

  constructor(
    readonly space: OpenSpace,
    private readonly end: bigint,
  ) {}

  resume(from: bigint): Walk {
    for (const walk of this.parked) {
      if (walk.nextRank > from) continue;
      this.parked.delete(walk);
      if (walk.nextRank === from) return walk;
    }
    return new Walk(this.space.source, { from, limit: this.end - from });
  }

  park(walk: Walk): void {
    this.parked.add(walk);
  }
}

export interface Batch extends Span {
  readonly walks: Walks;
}

export function readBatch<Entry>({ walks, from, limit }: Batch, take: Take<Entry>): ReadMore<Entry> {
  const walk = walks.resume(from);
  const atOnce = rowsAtOnce(walks.space.source);
  let left = Number(limit);
  return function* () {
    if (left === 0) return [];
    const entries = yield* walk.read(Math.min(left, atOnce), take);
    left -= entries.length;
    if (left === 0) walks.park(walk);
    return entries;
  };
}
