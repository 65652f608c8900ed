// What each aggregate means. The parser, the binder, the interpreter and the command all read this table.
import type { Operator } from "./operators.js";

/** An operator that takes any number of operands, in any order, so that it can take them one at a time. */
export type Fold = Extract<Operator, "add" | "multiply" | "min" | "max" | "distinct">;

/** Whether a value that comes again leaves the result as it is. */
export const IGNORES_REPEATS: Readonly<Record<Fold, boolean>> = {
  add: false,
  multiply: false,
  min: true,
  max: true,
  distinct: true,
};

export type Aggregate = "sum" | "product" | "min" | "max" | "mean" | "distinct" | "count";

interface Meaning {
  /** What it needs of each value. A condition is folded as 1 if it is true, and otherwise as 0. */
  readonly reads: "number" | "condition" | "anything";
  readonly fold: Fold;
  /** The result of the fold is divided by the number of values. */
  readonly isAveraged?: true;
}

export const AGGREGATES: Readonly<Record<Aggregate, Meaning>> = {
  sum: { reads: "number", fold: "add" },
  product: { reads: "number", fold: "multiply" },
  min: { reads: "number", fold: "min" },
  max: { reads: "number", fold: "max" },
  mean: { reads: "number", fold: "add", isAveraged: true },
  distinct: { reads: "anything", fold: "distinct" },
  count: { reads: "condition", fold: "add" },
};
