import { knownOptions } from "../core/ground/arguments.js";
import { type BudgetLimits, DEFAULT_MAX_STATES } from "../core/ground/budget.js";
import { badInput, quoted } from "../core/ground/errors.js";
import { DEFAULT_MAX_DECIMAL_DIGITS } from "../core/ground/math/decimal.js";

/** What one spec may ask for. Ids count as the specs they hold. */
export interface SpecLimits extends BudgetLimits {
  /** Items in one list, and characters in one pattern. */
  readonly maxItems: number;
  /** Items in all lists together, ranges written out. */
  readonly maxTotalItems: number;
  /** Spaces, factors, symbols, rules and the rules' matches. */
  readonly maxParts: number;
  /** Spaces within spaces. */
  readonly maxSpecDepth: number;
  /** Lists and objects within one item. */
  readonly maxValueDepth: number;
  /** The JSON of one tuple. */
  readonly maxTupleBytes: number;
  readonly maxRankDigits: number;
  /** Digits of a decimal when written without an exponent. */
  readonly maxDecimalDigits: number;
  /** The JSON of all ids in a spec, once inflated. */
  readonly maxIdBytes: number;
  /**
   * Keys in one object, and values within one item. Only a server sets these: an item is compared and
   * written without a pause, during which other clients wait.
   * @internal
   */
  readonly maxObjectKeys?: number;
  /** @internal */
  readonly maxItemValues?: number;
}

export const DEFAULT_SPEC_LIMITS: SpecLimits = {
  maxItems: 100_000,
  maxTotalItems: 500_000,
  maxParts: 250_000,
  maxTupleLength: 10_000,
  maxTupleBytes: 4 * 2 ** 20,
  maxSpecDepth: 32,
  maxValueDepth: 32,
  // The permutations of 10,000 of 100,000 items have ranks of 50,000 digits.
  maxRankDigits: 60_000,
  maxDecimalDigits: DEFAULT_MAX_DECIMAL_DIGITS,
  maxIdBytes: 8 * 2 ** 20,
  maxStates: DEFAULT_MAX_STATES,
};

/** The defaults, with a caller's changes. */
export function limitsOf(limits: Partial<SpecLimits> | undefined): SpecLimits {
  const given = knownOptions(limits, Object.keys(DEFAULT_SPEC_LIMITS) as (keyof SpecLimits)[], "limits");
  for (const [name, limit] of Object.entries(given)) {
    if (typeof limit !== "number" || !(limit >= 0))
      throw badInput(`expected a number of 0 or more, found ${quoted(limit)}`, ["limits", name]);
  }
  return { ...DEFAULT_SPEC_LIMITS, ...given };
}
