// Recognises a score that asks for even groups: `max(within(it, x)) - min(within(it, x))` to minimize, or
// either half of it, where x adds up over a group's members.

import { bind } from "../../../expressions/bind.js";
import { ZERO } from "../../../expressions/ratio.js";
import type { Expression, Syntax } from "../../../expressions/syntax.js";
import { Vocabulary } from "../../../expressions/vocabulary.js";
import { EverywayError } from "../../../ground/errors.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import type { Evenness } from "../../../ruled/groups/search/even-tree.js";
import { formOf, upperLine } from "./form.js";

export type Spread = Pick<Evenness, "weights" | "isExact" | "bound"> & { readonly grain: number };

/** Null for any other score. Higher is better, and `group` is the alphabet of one group. */
export function* spreadOf(score: Expression, group: Alphabet, meter: Meter): Work<Spread | null> {
  const ends = endsOf(score.root, 1);
  const [highs, lows] = [-1, 1].map((sign) => ends.filter((end) => end?.sign === sign).length);
  if (ends.includes(null) || highs > 1 || lows > 1) return null;
  const forms = [];
  for (const end of ends) {
    try {
      const total = yield* bind({ ...score, root: end?.total as Syntax }, new Vocabulary(group, meter), []);
      forms.push(yield* formOf(total, group, meter));
    } catch (error) {
      // The interpreter gives the error, or else the meaning, as it does to a name that `within` inherits.
      if (error instanceof EverywayError && error.code === "BAD_USER_INPUT") return null;
      throw error;
    }
  }
  const [form, other = form] = forms;
  if (!form || !other || form.stride > 0 || form.reach * group.size > 2 ** 52 * group.maxSize) return null;
  const [first, second] = [form, other].map(({ constant, unit, values }) => `${constant} ${unit} ${values}`);
  if (first !== second) return null;
  const start = highs === lows ? ZERO : highs > 0 ? form.constant.negated() : form.constant;
  const line = upperLine(start, form.unit, form.isExact ? 0 : group.maxSize);
  return {
    weights: form.values,
    isExact: form.isExact,
    grain: form.isExact ? form.unit.toNumber() : 0,
    bound: (high, low) => line(lows * low - highs * high),
  };
}

/** The terms of a sum: each a `min` that is added or a `max` that is subtracted, and null for any other. */
function endsOf(node: Syntax, sign: number): ({ sign: number; total: Syntax } | null)[] {
  if (node.kind === "operation" && (node.operator === "add" || node.operator === "negate"))
    return node.operands.flatMap((operand) => endsOf(operand, node.operator === "add" ? sign : -sign));
  if (node.kind !== "aggregate" || node.aggregate !== (sign > 0 ? "min" : "max")) return [null];
  const [within] = node.operands;
  if (within.kind !== "within") return [null];
  const [list, total] = within.operands;
  return [list.kind === "name" && list.name === "it" ? { sign, total } : null];
}
