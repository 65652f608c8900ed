// The rows that a design's search starts from: random tuples that all differ, or what algebra knows.
import { keyOf } from "../../ground/values.js";
import { due, type Work } from "../../ground/work.js";
import type { RowFamily } from "../../ruled/rows/family.js";
import { SampleReader } from "../../spaces/reading/sample.js";

/** Where items are equal, many ranks hold one tuple. After this many draws for each row, there are taken to be no more. */
const DRAWS_PER_ROW = 50;
const SPARE_DRAWS = 20_000;

export interface Start {
  /** The rows to begin with, and other ones for a fresh attempt. */
  readonly first: readonly Int32Array[];
  readonly sample: readonly Int32Array[];
  /** This many rows, at the start of both, stay as they are. */
  readonly fixed: number;
  /** The rows from this one on must all differ. */
  readonly differFrom: number;
}

export function* startOf(
  family: RowFamily,
  wish: { count: number; given: readonly Int32Array[]; seed: string; strength: number; hasShares: boolean },
): Work<Start> {
  const { count, given, seed, strength, hasShares } = wish;
  const sample = yield* sampleOf(family, count, given, seed);
  const different = sample.length;
  if (different === count && BigInt(count) !== family.source.count) {
    const first = hasShares ? null : yield* patternOf(family, sample, given.length, strength);
    return { first: first ?? sample, sample, fixed: given.length, differFrom: 0 };
  }
  // Every tuple comes. Whole copies of them all are even, unless rules or shares favour some values.
  while (sample.length < count) sample.push(sample[sample.length - different]);
  const isSkewed = hasShares || family.hasRules;
  const fixed = isSkewed ? different : count - (count % different);
  return { first: sample, sample, fixed, differFrom: isSkewed ? count : fixed };
}

/** Rows, of which each new one must differ from all before it. */
class DifferentRows {
  readonly rows: Int32Array[] = [];
  private readonly keys = new Set<string>();

  constructor(private readonly family: RowFamily) {}

  *add(row: Int32Array, isForced = false): Work<void> {
    const { size } = this.keys;
    // The same groups may have other numbers in another row, so they are compared as tuples.
    this.keys.add(this.family.matrix ? row.join() : keyOf(this.family.tupleOf(row).values));
    if (isForced || this.keys.size > size) this.rows.push(row);
    if (due(100 * row.length)) yield;
  }
}

/** `given`, and then random tuples, up to `count` rows. Fewer means that these are all the tuples. */
export function* sampleOf(
  family: RowFamily,
  count: number,
  given: readonly Int32Array[],
  seed: string,
): Work<Int32Array[]> {
  const found = new DifferentRows(family);
  for (const row of given) yield* found.add(row, true);
  const reader = new SampleReader(family.source, DRAWS_PER_ROW * count + SPARE_DRAWS, seed);
  while (found.rows.length < count) {
    const [row] = yield* reader.read(1, ({ values, layout }) => family.rowOf(values, layout));
    if (!row) break;
    yield* found.add(row);
  }
  return found.rows;
}

/** The sample, with valid rows of the family's pattern in place of those after the first `fixed`; or null. */
function* patternOf(
  family: RowFamily,
  sample: readonly Int32Array[],
  fixed: number,
  strength: number,
): Work<Int32Array[] | null> {
  const found = new DifferentRows(family);
  const { rows } = found;
  for (const row of sample.slice(0, fixed)) yield* found.add(row, true);
  // Each further copy of the pattern begins with another tuple. Under rules, few of its rows may be left.
  let offered = 0;
  for (let copy = 0; rows.length < sample.length && offered < 2 * sample.length; copy++) {
    const before = offered;
    for (const row of yield* family.pattern(sample[copy && rows.length], sample.length, strength)) {
      if (rows.length === sample.length) break;
      offered++;
      if (yield* family.admits(row)) yield* found.add(row);
    }
    if (offered === before) break;
  }
  if (rows.length === fixed) return null;
  for (const row of sample.slice(fixed)) if (rows.length < sample.length) yield* found.add(row);
  return rows;
}
