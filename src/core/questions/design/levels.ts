// Puts whole rows into a local search, which is also how their interactions are counted.
import type { Interactions } from "../../engines/local/interactions.js";
import { LocalSearch } from "../../engines/local/search.js";
import { Ledger, Tally } from "../../engines/local/tally.js";
import { Mixer } from "../../ground/math/mixer.js";
import type { Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";

/** The interactions of one strength. */
export interface Level {
  readonly strength: number;
  readonly interactions: Interactions;
  /** A 1 for each that some tuple holds, as far as is known. */
  readonly marks: Uint8Array;
  /** Those that no tuple was found to hold, though they could not be ruled out. They are not marked. */
  readonly doubtful: number[];
}

/** The tallies have no goal yet, so they only count. The cost of it is left in the ledger. */
export function* tallied(
  rows: readonly Int32Array[],
  levels: readonly Level[],
  family: RowFamily,
  random = new Mixer(),
): Work<LocalSearch> {
  const ledger = new Ledger(family.width);
  const tallies = levels.map(
    ({ interactions }) => new Tally(interactions, new Int32Array(interactions.count), ledger),
  );
  const search = new LocalSearch(rows.length, tallies, ledger, random, (own) => family.movesIn(own));
  let cost = 0;
  for (const [row, symbols] of rows.entries()) cost += yield* search.fill(row, symbols);
  ledger.cost = cost;
  return search;
}
