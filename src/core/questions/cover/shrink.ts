// Makes a cover smaller by local search: drop the row that is missed least, then change cells until all is covered
// again, and repeat. An interaction grows heavier while it is uncovered, so the hard ones come to be served first.

import type { Interactions } from "../../engines/local/interactions.js";
import { EMPTY, type RowGraph } from "../../engines/local/row-graph.js";
import { Tally } from "../../engines/local/tally.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import { Mover } from "../../ruled/rows/column-moves.js";

export interface Shrinking {
  readonly rows: RowGraph;
  readonly interactions: Interactions;
  /** A 1 for each interaction that the rows must cover. */
  readonly needed: Uint8Array;
  /** The cover begins with a row for each of these. It stays, and only cells that are EMPTY here may change. */
  readonly pinned: readonly Int32Array[];
  /** Stop on reaching this many rows. */
  readonly fewest: number;
  /** Or after this much work in all, in the tally's units. It is counted and not timed, so every machine stops alike. */
  readonly work: number;
  /** Or after this much without a smaller cover. */
  readonly patience: number;
  readonly random: Mixer;
  readonly report: (rows: number, share: number) => void;
}

const COPIED_AT_ONCE = 1 << 16;

export function* shrink(cover: Int32Array[], job: Shrinking): Work<Int32Array[]> {
  const { rows, interactions, needed, pinned, fewest, work } = job;
  const { columns } = rows;
  const weights = new Int32Array(needed.length);
  for (let from = 0; from < needed.length; from += COPIED_AT_ONCE) {
    weights.set(needed.subarray(from, from + COPIED_AT_ONCE), from);
    if (due(Math.min(COPIED_AT_ONCE, needed.length))) yield;
  }
  const tally = new Tally(interactions, weights, cover.length);
  const mover = new Mover(rows, tally, interactions.strength, job.random);
  const live = [...cover.keys()];
  let [smallest, spent] = [cover.length, 0];

  function isDue(): boolean {
    const { cost } = tally;
    tally.cost = 0;
    spent += cost;
    if (!due(cost >> 1)) return false;
    job.report(smallest, Math.min(1, spent / work));
    return true;
  }

  for (const row of live) {
    for (let column = 0; column < columns; column++) {
      tally.set(row, column, cover[row][column]);
      if (row < pinned.length && pinned[row][column] !== EMPTY) mover.pin(row, column);
      if (isDue()) yield;
    }
  }
  spent = 0;
  const [kept, keptRows] = [tally.cells.slice(), [...live]];
  while (smallest > fewest && spent < work) {
    const deadline = Math.min(work, spent + job.patience);
    const [dropped] = live.splice(leastMissed(live, pinned.length, tally, columns), 1);
    for (let column = 0; column < columns; column++) {
      tally.set(dropped, column, EMPTY);
      if (isDue()) yield;
    }
    while (tally.uncovered > 0 && spent < deadline) {
      mover.step(live);
      if (isDue()) yield;
    }
    if (tally.uncovered > 0) break;
    smallest = live.length;
    kept.set(tally.cells);
    keptRows.splice(keptRows.indexOf(dropped), 1);
  }
  return keptRows.map((row) => kept.subarray(row * columns, (row + 1) * columns));
}

/** Its place in `live`, from `from` on. */
function leastMissed(live: readonly number[], from: number, tally: Tally, columns: number): number {
  let [best, least] = [0, Number.POSITIVE_INFINITY];
  for (let place = from; place < live.length; place++) {
    let loss = 0;
    for (let column = 0; column < columns; column++) loss += tally.losses[live[place] * columns + column];
    if (loss < least) [best, least] = [place, loss];
  }
  tally.cost += 2 * tally.cells.length;
  return best;
}
