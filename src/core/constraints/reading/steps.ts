// A step rule as a table: with the different values sorted, those that may follow each one are a range.
// For 1, 2, 4, 8 and a step from 1 to 3, 1 may be followed by 2 to 4.
import type { InputPath } from "../../ground/errors.js";
import { ascendingOrder } from "../../ground/math/amounts.js";
import type { Culprit } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Rule } from "../rule.js";
import { limitsOf, measured } from "./bounds.js";
import type { ItemReader } from "./item-reader.js";

export interface Step {
  readonly kind: "step";
  readonly culprit: Culprit;
  /** For each label, the place of its value among the different values, lowest first. */
  readonly levels: Int32Array;
  /** For each level, the lowest and the highest that may follow it. */
  readonly lowestNext: Int32Array;
  readonly highestNext: Int32Array;
}

const ADVICE =
  "This step rule allows too many different pairs of neighbours. Bound it closely on both sides, or use fewer values or a smaller size.";

export function* readStep(rule: NonNullable<Rule["step"]>, path: InputPath, reader: ItemReader): Work<Step> {
  const { alphabet, meter } = reader;
  const limits = limitsOf(rule, path);
  const view = { columns: alphabet.columns, field: rule.field, path };
  const { units, scale } = yield* reader.amounts(view);
  const levels = meter.ints(units.length);
  const values: bigint[] = [];
  for (const label of yield* ascendingOrder(units, meter)) {
    if (values.at(-1) !== units[label]) values.push(units[label]);
    levels[label] = values.length - 1;
    if (meter.due(5)) yield;
  }

  const reach = values.length > 0 ? values[values.length - 1] - values[0] : 0n;
  const { min, max } = measured(limits, { scale, offset: 0n, unit: 1n, reach });
  const lowestNext = meter.ints(values.length);
  const highestNext = meter.ints(values.length);
  for (let level = 0, low = 0, high = -1; level < values.length; level++) {
    const [least, most] = [values[level] + min, values[level] + max];
    while (low < values.length && values[low] < least) low++;
    while (high + 1 < values.length && values[high + 1] <= most) high++;
    lowestNext[level] = low;
    highestNext[level] = high;
    if (meter.due(20)) yield;
  }
  return {
    kind: "step",
    culprit: { path: path.slice(0, -1), advice: () => ADVICE },
    levels,
    lowestNext,
    highestNext,
  };
}
