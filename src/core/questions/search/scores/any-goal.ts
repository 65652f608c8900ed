// Bounds any score: it puts the labels so far into the score's term, and applies interval arithmetic to the rest.
import { compacted } from "../../../expressions/compact.js";
import { numberOf } from "../../../expressions/datum.js";
import { type Ahead, Forecast } from "../../../expressions/forecast.js";
import { after, valueAtCell, valueAtEnd } from "../../../expressions/residual.js";
import { settled } from "../../../expressions/settle.js";
import { isOpen, type Term } from "../../../expressions/term.js";
import { greatestDivisor } from "../../../ground/math/bigint.js";
import { charge, due, type Work } from "../../../ground/work.js";
import type { Cap } from "../bounds/caps.js";
import { PricedGauge } from "../bounds/prices.js";
import { type Guide, negated, plainWeights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import type { Goal } from "./goal.js";

export function* anyGoal(given: Term, caps: readonly Cap[], guide: Guide, meter: SearchMeter): Work<Goal> {
  const term = yield* compacted(given, meter);
  const forecast = yield* Forecast.of(term, guide.base.alphabet, meter);
  const [ups, downs]: PricedGauge[][] = [[], []];
  for (const weights of forecast.weights.map(plainWeights)) {
    ups.push(yield* PricedGauge.of(weights, caps, guide, meter));
    downs.push(yield* PricedGauge.of(negated(weights), caps, guide, meter));
  }
  const ahead: Ahead = {
    least: (measure) => 0 - downs[measure].ahead(),
    most: (measure) => ups[measure].ahead(),
  };
  const hasConditions = reads(term, "if");
  /** For each length of the tuple so far, the term with those labels put in. */
  const rests = [term];
  return {
    grain: yield* grainOf(term),
    score() {
      charge(20 * rests[guide.length].size);
      return numberOf(valueAtEnd(rests[guide.length]));
    },
    slowBound(step) {
      const { length } = guide;
      if (step >= 0) rests[length] = after(rests[length - 1], step);
      const rest = rests[length];
      charge((step >= 0 ? 20 : 6) * rest.size);
      if (ups.length > 0 && ups[0].ahead() === Number.NEGATIVE_INFINITY) return Number.NEGATIVE_INFINITY;
      return forecast.spanOf(hasConditions ? settled(rest, forecast, ahead) : rest, ahead).high;
    },
  };
}

function reads(term: Term, operator: string): boolean {
  return (
    term.kind === "operation" &&
    (term.operator === operator || term.operands.some((part) => reads(part, operator)))
  );
}

/** No two values of the term are closer than this; 0 where that is not known. */
export function* grainOf(term: Term): Work<number> {
  const denominator = yield* denominatorOf(term);
  return denominator === 0n ? 0 : 1 / Number(denominator);
}

/** Beyond this, scores are closer together than doubles can tell. */
const LARGEST_DENOMINATOR = 2n ** 50n;

/** A number that makes every value of the term whole: 100 for prices in cents. 0 if none is known. */
function* denominatorOf(term: Term): Work<bigint> {
  const capped = (denominator: bigint): bigint => (denominator > LARGEST_DENOMINATOR ? 0n : denominator);
  const common = (a: bigint, b: bigint): bigint =>
    a === 0n || b === 0n ? 0n : capped((a / greatestDivisor(a, b)) * b);
  if (term.kind === "constant") return capped(numberOf(term.value)?.denominator ?? 1n);
  if (term.kind === "operation") {
    if (["invert", "field", "evaluate"].includes(term.operator)) return 0n;
    let all = 1n;
    for (const operand of term.operands.slice(term.operator === "if" ? 1 : 0)) {
      const own = yield* denominatorOf(operand);
      all = term.operator === "multiply" ? capped(all * own) : common(all, own);
    }
    return all;
  }
  if (term.kind === "accumulator" && term.fold === "distinct") return 1n;
  const body = term.kind === "accumulator" ? term.body : term;
  if (term.kind === "accumulator" && isOpen(body)) return 0n;
  let all = numberOf(term.kind === "accumulator" ? term.value : term.otherwise)?.denominator ?? 1n;
  for (let cell = 0; cell < term.cells.length; cell++) {
    all = common(all, numberOf(valueAtCell(body, cell))?.denominator ?? 1n);
    if (due(20 * body.size)) yield;
  }
  if (term.kind === "lookup" || term.fold !== "multiply" || all === 1n) return all;
  return 0n;
}
