// Gives a score the best bounds that its form allows: a sum, its distance from a target, a quotient,
// a sum over pairs of positions, or any other.
import { numberOf } from "../../../expressions/datum.js";
import { ONE, type Ratio, ZERO } from "../../../expressions/ratio.js";
import { simplified } from "../../../expressions/simplify.js";
import { constant, isOperation, type Term } from "../../../expressions/term.js";
import type { Work } from "../../../ground/work.js";
import type { Cap } from "../bounds/caps.js";
import type { Guide } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { anyGoal } from "./any-goal.js";
import { distanceGoal } from "./distance-goal.js";
import { type Form, formOf, scaledParts } from "./form.js";
import type { Goal } from "./goal.js";
import { pairsGoal } from "./pairs-goal.js";
import { quotientGoal } from "./quotient-goal.js";
import { sumGoal } from "./sum-goal.js";

/** `caps` are the limits on totals that the guide's graph does not enforce. */
export function* goalOf(term: Term, caps: readonly Cap[], guide: Guide, meter: SearchMeter): Work<Goal> {
  const read = (part: Term): Work<Form | null> =>
    meter.optional(formOf(part, guide.base.alphabet, meter), meter.spare);
  const sum = yield* read(term);
  if (sum) return yield* sumGoal(sum, caps, guide, meter);
  const { factor, offset, core } = peeled(term);
  const distance = isOperation(core, "abs") && factor.numerator < 0n && (yield* read(core.operands[0]));
  if (distance) return yield* distanceGoal(distance, factor, offset, guide, meter);
  const quotient = quotientOf(core, factor);
  const [top, bottom] = quotient ? [yield* read(quotient[0]), yield* read(quotient[1])] : [];
  if (top?.isExact && bottom?.isExact && top.stride + bottom.stride === 0)
    return yield* quotientGoal(top, bottom, offset, caps, guide, meter);
  const pairs = yield* pairsGoal(term, guide, meter);
  return pairs ?? (yield* anyGoal(term, caps, guide, meter));
}

/** Splits `factor × term` into a numerator and a denominator; null if the term is no division. */
function quotientOf(term: Term, factor: Ratio): [Term, Term] | null {
  if (!isOperation(term, "multiply")) return null;
  const divisor = term.operands.find((operand) => isOperation(operand, "invert"));
  if (!divisor || !isOperation(divisor, "invert")) return null;
  const others = term.operands.toSpliced(term.operands.indexOf(divisor), 1);
  return [simplified("multiply", [constant(factor), ...others]), divisor.operands[0]];
}

/** Writes the term as `offset + factor × core`: `7 - 2 * abs(x)` has the core `abs(x)`. */
function peeled(term: Term, factor = ONE, offset = ZERO): { factor: Ratio; offset: Ratio; core: Term } {
  const inner = scaledParts(term);
  const open = inner?.parts.filter((part) => part.kind !== "constant" || !numberOf(part.value)) ?? [];
  if (!inner || open.length !== 1) return { factor, offset, core: term };
  const scaled = factor.times(inner.factor);
  const known = inner.parts.reduce(
    (sum, part) =>
      part !== open[0] && part.kind === "constant" ? sum.plus(numberOf(part.value) as Ratio) : sum,
    ZERO,
  );
  return peeled(open[0], scaled, offset.plus(scaled.times(known)));
}
