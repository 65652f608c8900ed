// Rules as the library takes them, with values of any type.

import type { Expression } from "../expressions/syntax.js";
import type { InputPath } from "../ground/errors.js";
import type { DecimalInput } from "../ground/math/decimal.js";

/** Bounds include their ends, and all that are given must hold. At least one is given. */
export interface Bounds<Bound> {
  /** Read this field of object items. */
  readonly field?: string;
  readonly min?: Bound;
  readonly max?: Bound;
  readonly equals?: Bound;
}

/** Looks at one column or position (from 0), or with neither at the whole tuple. */
export interface Match {
  readonly column?: string;
  readonly position?: number;
  /** Read this field of object items. */
  readonly field?: string;
  /** Met when some value looked at is listed. */
  readonly in?: readonly unknown[];
  /** Met when no value looked at is listed. */
  readonly notIn?: readonly unknown[];
}

/** Exactly one of these is given. */
export interface Rule {
  /** Keeps the tuples for which this expression is true, as in `depth * width <= 200`. */
  readonly check?: string;
  /** Bounds the total of all values, or of these columns of a product. */
  readonly sum?: Bounds<DecimalInput> & { readonly columns?: readonly string[] };
  /** Bounds each value minus the one before it. */
  readonly step?: Bounds<DecimalInput>;
  /** Bounds how many positions hold one of these values. */
  readonly occurs?: Bounds<number> & { readonly of: readonly unknown[] };
  /** No value comes more often; 1 means all different. */
  readonly maxEach?: number;
  /** No value comes more often in a row. */
  readonly maxRun?: number;
  /** Drops the tuples that meet all of these. */
  readonly exclude?: readonly Match[];
  /** A tuple that meets all of `if` must meet all of `then`. */
  readonly require?: { readonly if: readonly Match[]; readonly then: readonly Match[] };
}

/** A rule on its way to the core, where a check must come with its parser: see src/check/rules.ts. */
export type GivenRule = Omit<Rule, "check"> & { readonly check?: string | ((path: InputPath) => Expression) };

export interface RuleOptions {
  /** Keeps the tuples that pass all of these, in the same order, ranked afresh from 0. */
  readonly where?: readonly GivenRule[];
}
