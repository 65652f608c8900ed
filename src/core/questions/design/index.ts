// A design: a given number of tuples that are even as a whole, such as rounds in which nobody meets twice. Algebra or
// chance gives the first rows, and local search evens out how often they hold each interaction.
import { type Goal, MAX_ROWS } from "../../engines/local/tally.js";
import { requireWhole } from "../../ground/arguments.js";
import { badInput, grouped, limitExceeded } from "../../ground/errors.js";
import { Mixer } from "../../ground/math/mixer.js";
import { due, type Work } from "../../ground/work.js";
import type { Tuple } from "../../labels/columns.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import { checked, type RowsRequest } from "../cover/request.js";
import { RowsMeter } from "../cover/rows-meter.js";
import { type Balance, type Spread, spreadOf, summaryOf } from "./balance.js";
import { evenOut } from "./even-out.js";
import { goalOf, quotasOf, type Share } from "./goals.js";
import { type Level, tallied } from "./levels.js";
import { markPossible } from "./possible.js";
import { startOf } from "./start.js";

export interface DesignRequest extends RowsRequest<Design> {
  readonly rows: number;
  readonly shares?: readonly Share[];
  readonly maxStates: number;
}

export interface Design {
  readonly tuples: Tuple[];
  readonly balance: Balance[];
  /** The balance in plain words. */
  readonly summary: string;
  readonly notes: string[];
}

/** Each has a mark, a goal, a count and a weight in two tallies, and often an entry among the faults. */
const BYTES_PER_INTERACTION = 48;
/** The rows are tallied several times, and the search changes each of them. */
const READS_PER_INTERACTION = 50;

const IN_DOUBT =
  "the rules may keep some of the missing interactions out of every tuple; that is too costly to tell, so they count";
const SHARES_MISSED = "no rows were found that meet the shares, keep the rules and do not repeat a tuple";

export function* designOf(family: RowFamily, request: DesignRequest): Work<Design> {
  const { strengths, width, matrix } = family;
  const count = requireWhole(request.rows, "rows", 1);
  if (count > MAX_ROWS)
    throw limitExceeded("maxDesignRows", MAX_ROWS, `${grouped(count)} rows in a design`, ["rows"]);
  const { strength, include, seed, effort, onMisfit, onProgress, onBetter } = checked(
    request,
    strengths.most,
    strengths.why,
  );
  if (strength < strengths.least && strengths.least <= strengths.most)
    throw badInput("every item is in every row of groups, so expected 2 or more, found 1", ["strength"]);
  const notes: string[] = [];
  const quotas = quotasOf(request.shares ?? [], family, (text) => notes.push(text));

  const job = (amount: string): string => `evening out ${amount} interactions in ${grouped(count)} rows`;
  const meter = new RowsMeter(request.maxStates, job, "Use a lower strength, or fewer rows or items.");
  meter.holdRows(count, width);
  const levels: Level[] = [];
  // The columns with shares have a level of their own, the lowest, so that other columns give way to them.
  const hidden = quotas?.columns ? 1 : 0;
  for (let next = strengths.least - hidden; next <= strength; next++) {
    const own = Math.max(1, next);
    const interactions = family.interactionsOf(own, next === 0 ? quotas?.columns : undefined);
    meter.holdInteractions(interactions.count, BYTES_PER_INTERACTION);
    meter.expectReads(READS_PER_INTERACTION * count * family.perRow(interactions));
    if (matrix) meter.expectPasses(matrix, interactions);
    levels.push({ strength: own, interactions, marks: new Uint8Array(interactions.count), doubtful: [] });
  }

  const given: Int32Array[] = [];
  for (const [index, one] of include.entries()) {
    const row = yield* family.read(one);
    if (typeof row === "string") onMisfit(index, row);
    else given.push(row);
    if (due(100 * width)) yield;
  }
  if (given.length > count)
    throw badInput(`these ${given.length} rows count among the design's, which has only ${count}`, [
      "include",
    ]);
  const isCertain = yield* markPossible(levels, family);

  const start = yield* startOf(family, { count, given, seed, strength, hasShares: quotas !== null });
  const { first } = start;
  const goals: Goal[] = [];
  const { tallies } = yield* tallied(first, levels, family);
  for (const [i, level] of levels.entries())
    goals.push(yield* goalOf(level, tallies[i], family, quotas?.weights));

  function* resultOf(rows: readonly Int32Array[]): Work<Design> {
    const { tallies } = yield* tallied(rows, levels, family);
    const spreads: Spread[] = [];
    for (const [i, level] of levels.entries()) spreads.push(yield* spreadOf(level, tallies[i], goals[i]));
    const tuples: Tuple[] = [];
    for (const row of rows) {
      tuples.push(family.tupleOf(row));
      if (due(30 * width)) yield;
    }
    const isInDoubt = levels.some(
      ({ doubtful }, i) => (doubtful.length > 0 || !isCertain) && spreads[i].balance.missing > 0,
    );
    const missed = quotas ? spreads[0].uneven : null;
    const shown = spreads.slice(hidden);
    return {
      tuples,
      balance: shown.map(({ balance }) => balance),
      summary: summaryOf(shown, family, missed),
      notes: [...notes, ...(isInDoubt ? [IN_DOUBT] : []), ...(missed ? [SHARES_MISSED] : [])],
    };
  }

  let best: readonly Int32Array[] = first;
  const keep = (rows: readonly Int32Array[]): void => {
    best = rows;
    onBetter(() => resultOf([...best]));
  };
  keep(first);
  const random = new Mixer().absorbText(seed);
  const report = (share: number): void => onProgress(count, share);
  if (start.fixed < count) yield* evenOut({ ...start, family, levels, goals, effort, random, keep, report });
  return yield* resultOf(best);
}
