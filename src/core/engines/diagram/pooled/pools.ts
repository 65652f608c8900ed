// Values that every rule treats alike form a pool: under "no heart first", the 13 hearts and the 39 other
// cards. A graph needs edges for only one value of each pool, its leader, and has to know how many of its
// values are used, but not which.

import { Interner } from "../../../graph/interner.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet, Equalities, Trait } from "../../../labels/alphabet.js";

export interface Pool {
  /** The number of values. */
  size: number;
  /**
   * How often each value may be used. Infinite where no tuple could pass the limit, so that uses need no
   * counting.
   */
  readonly capacity: number;
  /** Items do not repeat, so each use of a value takes up one of its equal items. */
  readonly depletes: boolean;
  /** A value could come too often in a row. */
  readonly runs: boolean;
  /** The last list that holds values of this pool. */
  readonly lastList: number;
}

interface Census {
  /** For each label: its list, and how many items there equal it. */
  readonly listOfLabel: Int32Array;
  readonly copies: Int32Array;
  /** For each value: the last list that holds it, and how often a tuple could. */
  readonly lastList: Int32Array;
  readonly available: Float64Array;
}

export interface Pools extends Equalities, Pick<Census, "listOfLabel" | "copies"> {
  readonly pools: readonly Pool[];
  readonly poolOfLabel: Int32Array;
  /** For each label, the first of its pool in its list. */
  readonly leaders: Int32Array;
}

export interface Supply extends Equalities {
  /** For each label, how often it can be used. */
  readonly caps: Int32Array;
  readonly maxEach: number;
  readonly maxRun: number;
}

/** About what a pool takes on the heap. */
export const BYTES_PER_POOL = 96;

export function* poolsOf(
  alphabet: Alphabet,
  supply: Supply,
  traits: readonly Trait[],
  meter: Meter,
): Work<Pools> {
  const { valueOfLabel, values, caps } = supply;
  const census = yield* censusOf(alphabet, supply, meter);
  const { listOfLabel, copies } = census;
  const own = [copies, caps].map((counts) => ({ first: 0, values: counts }));
  const { marks, size } = yield* marksOf([...own, ...traits], supply, listOfLabel, meter);

  const pools: Pool[] = [];
  const poolOfMark = meter.ints(size).fill(-1);
  const poolOfLabel = meter.ints(alphabet.size);
  const leaders = meter.ints(alphabet.size);
  const latest = meter.ints(values).fill(-1);
  for (let label = 0, seen = 0; label < alphabet.size; label++) {
    const value = valueOfLabel[label];
    if (poolOfMark[marks[value]] < 0) {
      meter.hold(BYTES_PER_POOL);
      poolOfMark[marks[value]] = pools.push(emptyPool(label, alphabet, supply, census)) - 1;
    }
    const pool = poolOfMark[marks[value]];
    if (value === seen) pools[pool].size++;
    seen = Math.max(seen, value + 1);
    const follows = latest[pool] >= alphabet.starts[listOfLabel[label]];
    leaders[label] = follows ? leaders[latest[pool]] : label;
    poolOfLabel[label] = pool;
    latest[pool] = label;
    if (meter.due(10)) yield;
  }
  return { pools, valueOfLabel, values, poolOfLabel, listOfLabel, copies, leaders };
}

function emptyPool(label: number, { isProduct, maxSize }: Alphabet, supply: Supply, census: Census): Pool {
  const value = supply.valueOfLabel[label];
  const most = Math.min(census.available[value], supply.maxEach, maxSize);
  const depletes = !isProduct && supply.caps[label] === 1 && maxSize > 1;
  const isCounted = depletes || most < (isProduct ? census.available[value] : maxSize);
  const capacity = isCounted ? most : Number.POSITIVE_INFINITY;
  return { size: 0, capacity, depletes, runs: supply.maxRun < most, lastList: census.lastList[value] };
}

function* censusOf(alphabet: Alphabet, { valueOfLabel, values, caps }: Supply, meter: Meter): Work<Census> {
  const listOfLabel = meter.ints(alphabet.size);
  const copies = meter.ints(alphabet.size);
  const lastList = meter.ints(values);
  const available = meter.doubles(values);
  for (const list of alphabet.everyList) {
    const first = alphabet.starts[list];
    for (const equals of alphabet.lists[list].kinds()) {
      const value = valueOfLabel[first + equals[0]];
      for (const index of equals) copies[first + index] = equals.length;
      available[value] += alphabet.isProduct ? 1 : equals.length * caps[equals[0]];
      lastList[value] = list;
      if (meter.due(5 + equals.length)) yield;
    }
    listOfLabel.fill(list, first, alphabet.starts[list + 1]);
  }
  return { listOfLabel, copies, lastList, available };
}

/**
 * For each value, a mark below `size`. Two values have the same mark exactly when no trait tells them apart
 * in any list.
 */
function* marksOf(
  traits: readonly Trait[],
  { valueOfLabel, values }: Equalities,
  listOfLabel: Int32Array,
  meter: Meter,
): Work<{ marks: Int32Array; size: number }> {
  const marks = meter.ints(values).fill(-1);
  const interner = new Interner(meter);
  const history = new Int32Array(4);
  for (const [index, trait] of traits.entries()) {
    const readings = new Map<number | string, number>();
    for (let i = 0; i < trait.values.length; i++) {
      const seen = trait.values[i];
      if (meter.due(seen ? 30 : 1)) yield;
      if (!seen) continue;
      // A map hashes only the lowest word of a bigint.
      const reading = typeof seen === "bigint" ? seen.toString(32) : seen;
      if (!readings.has(reading)) readings.set(reading, readings.size);
      const label = trait.first + i;
      history.set([marks[valueOfLabel[label]], index, listOfLabel[label], readings.get(reading) ?? 0]);
      marks[valueOfLabel[label]] = interner.numberOf(history, history.length);
    }
  }
  return { marks, size: interner.size };
}
