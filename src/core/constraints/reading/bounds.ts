// A rule's min, max and equals, as whole numbers of the units that its values are counted in.
import { badInput, type InputPath } from "../../ground/errors.js";
import { maxBig, minBig } from "../../ground/math/bigint.js";
import { type Decimal, type DecimalInput, requireDecimal } from "../../ground/math/decimal.js";
import type { Bounds } from "../rule.js";

export interface Limits<Amount> {
  readonly lower: readonly Amount[];
  readonly upper: readonly Amount[];
}

export function limitsOf(rule: Bounds<DecimalInput>, path: InputPath): Limits<Decimal> {
  const read = (...keys: ("min" | "max" | "equals")[]): Decimal[] =>
    keys.filter((key) => rule[key] !== undefined).map((key) => requireDecimal(rule[key], [...path, key]));
  const limits = { lower: read("min", "equals"), upper: read("max", "equals") };
  if (limits.lower.length + limits.upper.length > 0) return limits;
  throw badInput("this rule has no bound; give min, max or equals", path);
}

/**
 * How amounts become small whole numbers: `(amount × 10^scale − offset) / unit`. With scale 2, offset 499
 * and unit 100, the price 7.99 is 3. None is further from 0 than `reach`.
 */
export interface Measure {
  readonly scale: number;
  readonly offset: bigint;
  readonly unit: bigint;
  readonly reach: bigint;
}

/** The bounds in that measure. A min is rounded up and a max down, and one far out of reach is pulled in. */
export function measured({ lower, upper }: Limits<Decimal>, measure: Measure): { min: bigint; max: bigint } {
  const { scale, offset, unit, reach } = measure;
  const inUnits = (bound: Decimal, sign: bigint): bigint => {
    const finer = 10n ** BigInt(bound.scale);
    const exact = bound.units * 10n ** BigInt(scale) - offset * finer;
    return sign * maxBig(-reach - 1n, floorOf(sign * exact, unit * finer));
  };
  return {
    min: lower.map((bound) => inUnits(bound, -1n)).reduce(maxBig, -reach),
    max: upper.map((bound) => inUnits(bound, 1n)).reduce(minBig, reach),
  };
}

function floorOf(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}
