// Makes a cover smaller by local search: drop the row that is missed least, then move until all is covered again,
// and repeat.
import { EMPTY } from "../../engines/local/row-graph.js";
import { LocalSearch } from "../../engines/local/search.js";
import { Ledger, Tally } from "../../engines/local/tally.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import type { Matrix } from "../../ruled/rows/matrix.js";
import { copyInto, type Layer } from "./layers.js";

export interface Shrinking {
  readonly matrix: Matrix;
  readonly layers: readonly Layer[];
  /** The cover begins with a row for each of these. It stays, and only cells that are EMPTY here may change. */
  readonly pinned: readonly Int32Array[];
  /** Stop on reaching this many rows. */
  readonly fewest: number;
  /** Or after this much work in all, in the ledger's units. It is counted and not timed, so every machine stops alike. */
  readonly work: number;
  /** Or after this much without a smaller cover. */
  readonly patience: number;
  readonly random: Mixer;
  /** Hears of each smaller cover. */
  readonly keep: (cover: Int32Array[]) => void;
  /** Hears of the share of the work that is spent. */
  readonly report: (share: number) => void;
}

export function* shrink(cover: readonly Int32Array[], job: Shrinking): Work<void> {
  const { matrix, pinned, fewest, work } = job;
  const width = matrix.rows.columns;
  const losses = new Float64Array(cover.length * width);
  const ledger = new Ledger(width, losses);
  const tallies: Tally[] = [];
  for (const { interactions, marks } of job.layers)
    tallies.push(new Tally(interactions, yield* copyInto(new Int32Array(marks.length), marks), ledger));
  const search = new LocalSearch(cover.length, tallies, ledger, job.random, (own) => matrix.movesIn(own));
  const { live, cells } = search;
  for (const [row, symbols] of cover.entries()) {
    yield* search.fill(row, symbols);
    live.push(row);
    for (const [column, symbol] of pinned[row]?.entries() ?? [])
      if (symbol !== EMPTY) search.pin(row * width + column);
  }

  // A kept row is never written to, so a smaller cover shares the rows that have not changed.
  const kept = [...cover];
  const changed = new Set<number>();
  for (let spent = 0; live.length > fewest && spent < work; ) {
    const deadline = Math.min(work, spent + job.patience);
    const [dropped] = live.splice(yield* leastMissed(live, pinned.length, losses, width), 1);
    spent += 2 * cells.length + (yield* search.fill(dropped, null));
    while (search.faults > 0 && spent < deadline) {
      search.step();
      if (search.made.length > 0) changed.add((search.made[0] / width) | 0);
      const cost = search.takeCost();
      spent += cost;
      if (!due(cost >> 1)) continue;
      job.report(Math.min(1, spent / work));
      yield;
    }
    if (search.faults > 0) return;
    for (const row of changed) kept[row] = cells.slice(row * width, (row + 1) * width);
    changed.clear();
    job.keep(live.map((row) => kept[row]));
  }
}

/** Its place in `live`, from `from` on. */
function* leastMissed(
  live: readonly number[],
  from: number,
  losses: Float64Array,
  width: number,
): Work<number> {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let place = from; place < live.length; place++) {
    let loss = 0;
    for (let column = 0; column < width; column++) loss += losses[live[place] * width + column];
    if (loss < least) [best, least] = [place, loss];
    if (due(2 + (width >> 2))) yield;
  }
  return best;
}
