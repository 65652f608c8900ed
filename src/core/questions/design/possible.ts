// Which interactions some tuple holds. A graph or a list of all tuples tells exactly. Otherwise an interaction is
// possible if a random tuple holds it or is one move away from it, and impossible if its family can show that.
import { due, type Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import { possibleInteractions } from "../../ruled/rows/possible.js";
import { Walk } from "../../spaces/reading/walk.js";
import { type Level, tallied } from "./levels.js";
import { sampleOf } from "./start.js";

/** A space is listed if it has no more cells than this. Without rules, only the tiniest can hold a surprise. */
const LISTED_CELLS = 400_000;
const LISTED_PLAIN_CELLS = 100;
const SAMPLES = 24;
/** The work, in the ledger's units, after which the remaining interactions are taken to be possible. */
const MOST_WORK = 2e8;
/** So many failed proofs take about as long. */
const MOST_DOUBTS = 300;

/** Fills in the levels' marks. Returns whether all is certain, but for their doubtful interactions. */
export function* markPossible(levels: readonly Level[], family: RowFamily): Work<boolean> {
  const { source, matrix, width, hasRules } = family;
  if (matrix) {
    for (const { interactions, marks } of levels)
      marks.set(yield* possibleInteractions(matrix.rows, interactions));
    return true;
  }
  const count = Number(source.count);
  const isListed = count * width <= (hasRules ? LISTED_CELLS : LISTED_PLAIN_CELLS);
  const rows = isListed
    ? yield* new Walk(source, { from: 0n, limit: source.count }).read(count, (cursor) =>
        family.rowOf(cursor.values, cursor.layout),
      )
    : yield* sampleOf(family, hasRules ? SAMPLES : 0, [], "");
  const search = yield* tallied(rows, levels, family);
  if (!isListed) search.live.push(...rows.keys());
  let spent = 0;
  for (const [index, { strength, interactions, marks, doubtful }] of levels.entries()) {
    const tally = search.tallies[index];
    const symbols = new Int32Array(interactions.strength);
    for (let interaction = 0; interaction < marks.length; interaction++) {
      const cost = search.takeCost();
      spent += cost;
      if (due(10 + (cost >> 1))) yield;
      marks[interaction] = Math.sign(tally.countOf(interaction));
      if (isListed || marks[interaction]) continue;
      interactions.decode(interaction, symbols);
      if (hasRules && (spent > MOST_WORK || search.reaches(tally, [...symbols]))) marks[interaction] = 1;
      else if (doubtful.length >= MOST_DOUBTS && family.kind === "groups") doubtful.push(interaction);
      else if (family.rulesOut(strength, symbols)) continue;
      else if (hasRules) doubtful.push(interaction);
      else marks[interaction] = 1;
    }
  }
  return spent <= MOST_WORK;
}
