// Sum and occurs both bound a total of weights. Weights are made as small as they can be, since the
// number of totals is what a sum costs: 4.99, 5.99 and 7.99 become 0, 1 and 3.
import type { InputPath } from "../../ground/errors.js";
import { bitLength, costOf, greatestDivisor, maxBig, minBig } from "../../ground/math/bigint.js";
import type { Decimal } from "../../ground/math/decimal.js";
import type { Culprit } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { ItemList } from "../../spaces/items.js";
import type { Rule } from "../rule.js";
import { type Limits, limitsOf, measured } from "./bounds.js";
import type { Amounts, ItemReader } from "./item-reader.js";

export interface Total<Weights = readonly bigint[], Amount = bigint> {
  readonly kind: "total";
  readonly culprit: Culprit;
  /** For each label. */
  readonly weights: Weights;
  readonly min: Amount;
  readonly max: Amount;
  /** No total is further from 0. */
  readonly reach: Amount;
  /** It has more possible totals than a count of positions would: true of prices, false of quotas. */
  readonly isFine: boolean;
}

/** A total whose arithmetic is exact in doubles. */
export type SmallTotal = Total<Float64Array, number>;

export const SUM_ADVICE =
  "This sum can reach too many different totals. Round its values to a coarser unit, tighten its bounds, or use fewer items or a smaller size.";
export const QUOTA_ADVICE =
  "This rule multiplies the states by the counts that it must tell apart. Use fewer such rules, lower bounds or a smaller size.";

export function* readSum(rule: NonNullable<Rule["sum"]>, path: InputPath, reader: ItemReader): Work<Total> {
  const limits = limitsOf(rule, path);
  const named = rule.columns?.map((name, i) => reader.column(name, [...path, "columns", i]));
  const view = { columns: named ? [...new Set(named)] : reader.alphabet.columns, field: rule.field, path };
  const culprit = { path: path.slice(0, -1), advice: () => SUM_ADVICE };
  return yield* totalOf(yield* reader.amounts(view), limits, culprit, reader);
}

export function* readOccurs(
  rule: NonNullable<Rule["occurs"]>,
  path: InputPath,
  reader: ItemReader,
): Work<Total> {
  const { alphabet, meter } = reader;
  const limits = limitsOf(rule, path);
  meter.hold(32 * alphabet.size);
  const units = new Array<bigint>(alphabet.size).fill(0n);
  const values = (yield* ItemList.of(rule.of)).kinds().map(([first]) => rule.of[first]);
  yield* reader.matches(
    { columns: alphabet.columns, field: rule.field, path },
    values,
    (label) => units[label]++,
  );
  const culprit = { path: path.slice(0, -1), advice: () => QUOTA_ADVICE };
  return yield* totalOf({ units, scale: 0 }, limits, culprit, reader);
}

/** Rewrites the amounts in place. */
export function* totalOf(
  { units: weights, scale }: Amounts,
  limits: Limits<Decimal>,
  culprit: Culprit,
  { alphabet, meter }: ItemReader,
): Work<Total> {
  const { starts, minSize, maxSize } = alphabet;
  const times = BigInt(alphabet.isProduct ? 1 : maxSize);
  let [offset, unit, reach] = [0n, 0n, 0n];
  for (const list of alphabet.everyList) {
    // Taking each list's least weight off shifts all totals alike only if all tuples have one size.
    let base = minSize === maxSize ? (weights[starts[list]] ?? 0n) : 0n;
    for (let label = starts[list]; minSize === maxSize && label < starts[list + 1]; label++) {
      base = minBig(base, weights[label]);
      if (meter.due(3)) yield;
    }
    let largest = 0n;
    for (let label = starts[list]; label < starts[list + 1]; label++) {
      weights[label] -= base;
      const magnitude = maxBig(weights[label], -weights[label]);
      largest = maxBig(largest, magnitude);
      unit = greatestDivisor(magnitude, unit);
      if (meter.due(4 * costOf(magnitude))) yield;
    }
    offset += times * base;
    reach += times * largest;
  }
  unit ||= 1n;
  for (let label = 0; unit > 1n && label < weights.length; label++) {
    weights[label] /= unit;
    if (meter.due(2 * costOf(reach))) yield;
  }
  reach /= unit;
  return {
    kind: "total",
    culprit,
    weights,
    reach,
    isFine: reach > maxSize,
    ...measured(limits, { scale, offset, unit, reach }),
  };
}

/** Leaves room to add a bound to a total. */
const SMALL_BITS = 50;

export function isSmall({ reach }: Total): boolean {
  return bitLength(reach) <= SMALL_BITS;
}

/** Exact for a small total. Any other is rounded, so that all tuples of up to `longest` items that passed still do. */
export function inDoubles(total: Total, longest = 0): SmallTotal {
  const dropped = BigInt(Math.max(0, bitLength(total.reach) - SMALL_BITS));
  const rounded = (amount: bigint): number => Number(amount >> dropped);
  const slack = dropped > 0n ? longest : 0;
  const weights = new Float64Array(total.weights.length);
  for (let label = 0; label < weights.length; label++) weights[label] = rounded(total.weights[label]);
  const { min, max, reach } = total;
  return { ...total, weights, min: rounded(min) - slack, max: rounded(max), reach: rounded(reach) + slack };
}
