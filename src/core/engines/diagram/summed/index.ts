import { strictest } from "../../../constraints/kinds/repeat.js";
import type { Problem } from "../../../constraints/problem.js";
import { ofKind } from "../../../constraints/problem.js";
import { inDoubles, isSmall } from "../../../constraints/reading/totals.js";
import { TUNING } from "../../../constraints/tuning.js";
import { sortedBy } from "../../../ground/math/sort.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Diagram } from "../diagram.js";
import { Ring } from "./ring.js";
import { Scale } from "./scale.js";
import { CELLS_PER_COST, SumTable } from "./sum-table.js";
import { SummedPermutations } from "./summed-permutations.js";

/** In the units of `due`: about a third of a second for the slowest seek, and under half that for most. */
const MOST_SEEK_COST = 30_000_000;
/** The largest table allowed, since each seek copies it. */
const MOST_CELLS = 1 << 22;
const LONGEST = 200;

/** Null unless the one rule is a sum, pools would be large, and a table of totals is small enough. */
export function* summedPermutations({ base, constraints }: Problem, meter: Meter): Work<Diagram | null> {
  const { alphabet, caps } = base;
  const { maxSize, size: items } = alphabet;
  const maxEach = strictest(ofKind(constraints, "repeat"), false);
  const [total, ...others] = constraints.filter((one) => one.kind !== "repeat" || one.inARow);
  if (base.kind !== "ordered" || total?.kind !== "total" || others.length > 0 || !isSmall(total)) return null;
  if (maxSize > LONGEST || (maxEach.times < maxSize && alphabet.lists[0].kinds().length < items)) return null;
  const scale = Scale.of(inDoubles(total), alphabet);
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
  return new SummedPermutations(table, scale, ring, copies, alphabet, lightestFirst);
}

function multisets(kinds: number, size: number): number {
  let ways = 1;
  for (let i = 1; i <= size; i++) ways *= (kinds + i - 1) / i;
  return ways;
}
