// Makes rows more even by local search, one strength after another. A move at a higher strength may unsettle a lower
// one, which is then mended first. A search that stalls begins afresh, from the best rows or from random ones.
import type { Goal } from "../../engines/local/tally.js";
import type { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import { type Level, tallied } from "./levels.js";
import type { Start } from "./start.js";

export interface Evening extends Start {
  readonly family: RowFamily;
  readonly levels: readonly Level[];
  readonly goals: readonly Goal[];
  readonly effort: number;
  readonly random: Mixer;
  /** Hears of better rows. It must copy the list to keep it; the rows never change. */
  readonly keep: (rows: readonly Int32Array[]) => void;
  /** Hears of the share of the work that is spent. */
  readonly report: (share: number) => void;
}

/** The work for each strength at effort 1, in the ledger's units. */
const WORK = 2e8;
/** Strength 1 gets more, since meeting quotas may change every cell. */
const WORK_PER_CELL = 2000;
/** Without better rows, the search gives up after this much work for each interaction. */
const PATIENCE = 1e6;
/** The first attempt ends after this many steps for each interaction without progress. Each later one gets one more. */
const STALL = 4;
/** What a fault weighs at first, and how many times more it weighs at each lower strength. */
const WEIGHT = 4;
const LOWER = 2;
/** A move at the highest strength may not add weight. Faults grow heavier, so a move soon pays. */
const CEILING = 1;

export function* evenOut(job: Evening): Work<void> {
  const { family, levels, goals, first, sample, fixed, effort } = job;
  const { width } = family;
  let best = [...first];
  /** The unevenness of the best rows at each level that has been searched. */
  const record: number[] = [];

  for (const [top, { strength, marks }] of levels.entries()) {
    const work = effort * (WORK + (strength === 1 ? WORK_PER_CELL * first.length * width : 0));
    const isLast = top === levels.length - 1;
    const patience = Math.min(work, effort * PATIENCE * marks.length) / (isLast ? 1 : 8);
    let [spent, improvedAt] = [0, 0];
    const goesOn = (): boolean => record[top] !== 0 && spent < work && spent < improvedAt + patience;
    for (let attempt = 0; goesOn(); attempt++) {
      const rows = attempt % 2 === 0 ? [...best] : [...sample];
      const search = yield* tallied(rows, levels.slice(0, top + 1), family, job.random);
      const { tallies, cells } = search;
      for (const [i, tally] of tallies.entries())
        yield* tally.aimAt(goals[i], levels[i].marks, WEIGHT * LOWER ** (top - i));
      for (const row of rows.keys()) {
        if (row >= fixed) search.live.push(row);
        if (row >= job.differFrom) search.keepDistinct(row);
      }
      record[top] ??= tallies[top].unevenness;
      const alone = tallies.map((tally) => [tally]);
      const changed = new Set<number>();
      let lowest = Number.POSITIVE_INFINITY;
      for (let stalled = 0; goesOn() && stalled < (STALL + attempt) * marks.length; stalled++) {
        // The lowest level that differs from the record decides whether these rows are better or worse.
        let level = 0;
        while (level < top && tallies[level].unevenness === record[level]) level++;
        const { unevenness } = tallies[level];
        if (unevenness < record[level]) {
          for (const row of changed) rows[row] = cells.slice(row * width, (row + 1) * width);
          changed.clear();
          for (const [i, tally] of tallies.entries()) record[i] = tally.unevenness;
          [best, improvedAt] = [rows, spent];
          job.keep(best);
          continue;
        }
        if (level === top && unevenness < lowest) [lowest, stalled] = [unevenness, 0];
        search.step(alone[level], level < top ? Number.POSITIVE_INFINITY : CEILING);
        for (let i = 0; i < search.made.length; i += 2) changed.add((search.made[i] / width) | 0);
        const cost = search.takeCost();
        spent += cost;
        if (!due(cost >> 1)) continue;
        job.report((top + Math.min(1, spent / work)) / levels.length);
        yield;
      }
    }
  }
}
