// A rule's min, max and equals, as whole numbers of the units that its values are counted in.
import { badInput, type InputPath } from "../../errors.js";
import { maxBig, minBig } from "../../math/bigint.js";
import { type Decimal, type DecimalInput, requireDecimal } from "../../math/decimal.js";
import { givenKeys } from "../../options.js";
import type { Bounds } from "../rule.js";

export const BOUND_KEYS = ["min", "max", "equals"] as const;

export interface Limits<Amount> {
  readonly lower: readonly Amount[];
  readonly upper: readonly Amount[];
}

/** `others` are the rule's keys beside its field and bounds. */
export function limitsOf<Given extends Bounds<DecimalInput>>(
  rule: Given,
  others: readonly (keyof Given & string)[],
  path: InputPath,
): Limits<Decimal> {
  const given = givenKeys(rule, ["field", ...others, ...BOUND_KEYS], path);
  const read = (...keys: (typeof BOUND_KEYS)[number][]): Decimal[] =>
    keys.filter((key) => given.includes(key)).map((key) => requireDecimal(rule[key], [...path, key]));
  const limits = { lower: read("min", "equals"), upper: read("max", "equals") };
  if (limits.lower.length + limits.upper.length > 0) return limits;
  throw badInput("this rule has no bound; give min, max or equals", path);
}

/** Counts amounts as `(amount × 10^scale − offset) / unit`, none of which is further from 0 than `reach`. */
export interface Measure {
  readonly scale: number;
  readonly offset: bigint;
  readonly unit: bigint;
  readonly reach: bigint;
}

/** Rounded inwards, and brought to within one of the reach. */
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
