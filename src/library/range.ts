import { knownOptions } from "../core/ground/arguments.js";
import { badInput } from "../core/ground/errors.js";
import type { DecimalInput } from "../core/ground/math/decimal.js";
import { isPlainObject } from "../core/ground/values.js";
import { finish } from "../core/ground/work.js";
import { rangeValues } from "../core/spaces/range.js";
import { MAX_ITEMS } from "./limits.js";

/**
 * The numbers from `from` to `to`, both included, in exact steps: `range(0, 0.3, 0.1)` ends on 0.3.
 * With `times`, each is a multiple of the one before: `range(0.001, 1, { times: 10 })`.
 */
export function range(
  from: DecimalInput,
  to: DecimalInput,
  step: DecimalInput | { readonly times: DecimalInput } = 1,
): number[] {
  if (!isPlainObject(step)) return finish(rangeValues({ from, to, step: step as DecimalInput }, MAX_ITEMS));
  const { times } = knownOptions(step, ["times"]);
  if (times === undefined) throw badInput("expected a step, or { times: 10 }", ["step"]);
  return finish(rangeValues({ from, to, times }, MAX_ITEMS));
}
