import { sortedBy } from "../../math/sort.js";
import type { Work } from "../../work.js";
import type { Problem } from "../path-family.js";
import { inDoubles, isSmall } from "../reading/totals.js";
import { RuledFamily } from "../ruled-family.js";
import { TUNING } from "../tuning.js";
import { Ring } from "./ring.js";
import { Scale } from "./scale.js";
import { CELLS_PER_COST, SumTable } from "./sum-table.js";
import { SummedPermutations } from "./summed-permutations.js";

/** In the units of `due`: about a third of a second for the slowest seek, and under half that for most. */
const MOST_SEEK_COST = 30_000_000;
/** Each seek copies the table. */
const MOST_CELLS = 1 << 22;
const LONGEST = 200;

/** Null unless the one rule is a sum, pools would be large, and a table of totals is small enough. */
export function* summedPermutations({
  alphabet,
  caps,
  constraints,
  meter,
}: Problem): Work<RuledFamily | null> {
  const { totals, steps, conflicts, maxEach, maxRun } = constraints;
  const { maxSize, size: items } = alphabet;
  const isAlone = totals.length === 1 && steps.length + conflicts.length === 0;
  if (alphabet.isProduct || !isAlone || !isSmall(totals[0]) || maxRun.times < maxSize) return null;
  if (maxSize > LONGEST || (maxEach.times < maxSize && alphabet.lists[0].kinds().length < items)) return null;
  const scale = Scale.of(inDoubles(totals[0]), alphabet);
  if (multisets(new Set(scale.weights).size, maxSize) <= TUNING.smallGraph) return null;

  const copies = caps.map((cap) => Math.min(cap, maxEach.times, maxSize));
  const width = scale.widthFor(maxSize);
  const ring = new Ring(copies, maxSize);
  const primes = ring.moduli.length;
  const cells = (maxSize + 1) * width * primes;
  const allCopies = copies.reduce((sum, cap) => sum + cap, 0);
  const buildCost = (allCopies * cells) / CELLS_PER_COST + items * primes * maxSize;
  // Tables shrink in length, width and primes as a seek goes along.
  const seekCost = (buildCost / items + items * primes * (25 + maxSize)) * (maxSize / 3);
  if (cells > MOST_CELLS || seekCost > MOST_SEEK_COST || !meter.affords(4 * cells, buildCost)) return null;

  meter.hold(4 * cells);
  if (meter.due(buildCost)) yield;
  const table = yield* SumTable.of(scale.weights, copies, {
    longest: maxSize,
    width,
    moduli: ring.moduli,
  });
  const { weights } = scale;
  const lightestFirst = Int32Array.from(
    yield* sortedBy([...weights.keys()], (a, b) => weights[a] - weights[b]),
  );
  const walker = new SummedPermutations(table, scale, ring, copies, alphabet, lightestFirst);
  return yield* RuledFamily.of(walker, alphabet, meter);
}

function multisets(kinds: number, size: number): number {
  let ways = 1;
  for (let i = 1; i <= size; i++) ways *= (kinds + i - 1) / i;
  return ways;
}
