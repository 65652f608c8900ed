// Bounds the value of a term when only the start of a tuple is known. If `sum(price)` is 7 so far, and two more
// items of 1 to 5 will come, it ends between 9 and 17. A forecast lists its measures: tables with a weight for
// each label, such as the price. Its caller says how little and how much the rest of the tuple can add to each.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { type Levels, levelOf } from "../labels/levels.js";
import type { Cells } from "./cells.js";
import { type Datum, keyOfDatum, NAN, numberOf } from "./datum.js";
import { isArithmetic, operate } from "./operators.js";
import type { Ratio } from "./ratio.js";
import { valueAtCell } from "./residual.js";
import { rewriting } from "./rewriting.js";
import {
  ANYTHING,
  either,
  NO_NUMBER,
  productOf,
  type Span,
  spanOfOperation,
  spanOfRatio,
  widened,
} from "./span.js";
import { type Accumulator, isOpen, type Lookup, leavesOf, type Term } from "./term.js";

/** The least and the most that the rest of a tuple can add to `Forecast.weights[measure]`. */
export interface Ahead {
  least(measure: number): number;
  most(measure: number): number;
  /** In a graph, the lowest level whose labels can still come. Other callers leave it out. */
  readonly horizon?: number;
}

/** What is known of the body of an accumulator. */
interface Body {
  /** The range of the body's values over all cells. */
  readonly span: Span;
  /** The measure that holds its values, or their logarithms for a product, and how far doubles may round its total. */
  readonly total?: { readonly measure: number; readonly error: number };
}

export class Forecast {
  /** The measures. Each has a weight for every label. */
  readonly weights: Float64Array[] = [];
  /** For each set of cells, the measure that counts them. */
  private readonly counts = new Map<Cells, number>();
  private readonly bodies = new Map<Term, Body>();
  private readonly tables = new Map<readonly Datum[], Span>();

  /** For the body of each `distinct`, the highest level at which each key can come. */
  private readonly lastLevels = new Map<Term, Map<string, number>>();

  /** The forecast serves this term and all its residuals. `levels` is the order in which a graph meets the labels. */
  static *of(
    term: Term,
    alphabet: { size: number; maxSize: number },
    meter: Meter,
    levels: Levels = null,
  ): Work<Forecast> {
    const forecast = new Forecast();
    const measure = (cells: Cells, weightOf: (cell: number) => number): number => {
      const weights = meter.doubles(alphabet.size);
      for (let cell = 0; cell < cells.length; cell++) weights[cells.labels[cell]] += weightOf(cell);
      return forecast.weights.push(weights) - 1;
    };
    for (const leaf of leavesOf(term)) {
      const { cells } = leaf;
      if (cells.list === null && !forecast.counts.has(cells))
        forecast.counts.set(
          cells,
          measure(cells, () => 1),
        );
      if (meter.due(20 + 3 * cells.length)) yield;
      if (leaf.kind === "lookup" || isOpen(leaf.body)) continue;
      if (leaf.fold === "distinct") {
        if (leaf.body.kind !== "constant")
          forecast.lastLevels.set(leaf.body, yield* lastLevelsOf(leaf, levels, meter));
        continue;
      }
      const near: number[] = [];
      let [span, isWhole] = [{ ...NO_NUMBER, mayBeNaN: false }, leaf.fold === "add"];
      for (let cell = 0; cell < cells.length; cell++) {
        const number = numberOf(valueAtCell(leaf.body, cell));
        span = either(span, spanOfRatio(number));
        isWhole &&= number?.denominator === 1n;
        near.push(leaf.fold === "multiply" ? Math.log(number?.toNumber() ?? 0) : (number?.toNumber() ?? 0));
        if (meter.due(20 * leaf.body.size)) yield;
      }
      const reach = near.reduce((sum, weight) => sum + Math.abs(weight), 0) * alphabet.maxSize;
      const error =
        isWhole && reach <= Number.MAX_SAFE_INTEGER
          ? 0
          : reach * 1e-9 + (leaf.fold === "add" ? 1e-290 : 1e-9);
      const addsUp =
        reach < 1e300 && (leaf.fold === "add" || (leaf.fold === "multiply" && span.low > 1e-280));
      forecast.bodies.set(
        leaf.body,
        addsUp ? { span, total: { measure: measure(cells, (cell) => near[cell]), error } } : { span },
      );
    }
    return forecast;
  }

  /** How many of a leaf's cells can still come. */
  countAhead({ cells }: Lookup | Accumulator, ahead: Ahead): Span {
    const measure = this.counts.get(cells);
    if (measure === undefined) return { low: 1, high: 1, mayBeNaN: false };
    return { low: ahead.least(measure), high: ahead.most(measure), mayBeNaN: false };
  }

  /** The values that `distinct` has seen and that can come again. The others need not be remembered. */
  stillRelevant({ body, seen }: Accumulator, { horizon = 0 }: Ahead): readonly string[] {
    const lastLevels = this.lastLevels.get(body);
    const kept =
      lastLevels && horizon > 0 ? seen.filter((key) => (lastLevels.get(key) ?? horizon) >= horizon) : seen;
    return kept.length < seen.length ? kept : seen;
  }

  /** The numbers that the term can still give; a decimal string counts as its number. */
  spanOf(term: Term, ahead: Ahead): Span {
    rewriting.cost += 6;
    if (term.kind === "constant") return spanOfRatio(numberOf(term.value));
    if (term.kind === "accumulator") return this.spanOfAccumulator(term, ahead);
    if (term.kind === "lookup") {
      const span = this.spanOfTable(term.results);
      return this.countAhead(term, ahead).low > term.skip
        ? span
        : either(span, spanOfRatio(numberOf(term.otherwise)));
    }
    const { operator, operands } = term;
    if (operator === "if") return either(this.spanOf(operands[1], ahead), this.spanOf(operands[2], ahead));
    if (operator === "distinct" || operator === "mostRepeats") {
      const known = operands.flatMap((operand) => (operand.kind === "constant" ? [operand.value] : []));
      const soFar = operator === "distinct" ? known.length : (operate(operator, known) as Ratio).toNumber();
      return { low: Math.max(1, soFar), high: soFar + operands.length - known.length, mayBeNaN: false };
    }
    if (!isArithmetic(operator)) return ANYTHING;
    return spanOfOperation(
      operator,
      operands.map((operand) => this.spanOf(operand, ahead)),
    );
  }

  private spanOfTable(results: readonly Datum[]): Span {
    let span = this.tables.get(results);
    if (!span) {
      span = results.map((result) => spanOfRatio(numberOf(result))).reduce(either);
      this.tables.set(results, span);
    }
    return span;
  }

  private spanOfAccumulator(term: Accumulator, ahead: Ahead): Span {
    const { fold, value } = term;
    if (value === NAN) return NO_NUMBER;
    const soFar = spanOfRatio(value as Ratio | null);
    const count = this.countAhead(term, ahead);
    if (fold === "distinct") {
      const low = Math.max(soFar.low, Math.min(1, count.low));
      return { low, high: soFar.high + count.high + term.waiting.length, mayBeNaN: false };
    }
    const body = this.bodies.get(term.body);
    if (!body || body.span.mayBeNaN) return ANYTHING;
    const { span, total } = body;
    if (fold === "min" || fold === "max") {
      if (value === null) return { ...span, mayBeNaN: count.low === 0 };
      const { low, high } = either(soFar, span);
      return fold === "min" ? { ...soFar, low } : { ...soFar, high };
    }
    if (!total) return { ...ANYTHING, mayBeNaN: false };
    const [low, high] = [ahead.least(total.measure) - total.error, ahead.most(total.measure) + total.error];
    if (fold === "multiply") return productOf(soFar, widened(Math.exp(low), Math.exp(high), false));
    return spanOfOperation(fold satisfies "add", [soFar, { low, high, mayBeNaN: false }]);
  }
}

function* lastLevelsOf(
  { cells, body }: Accumulator,
  levels: Levels,
  meter: Meter,
): Work<Map<string, number>> {
  const last = new Map<string, number>();
  for (let cell = 0; cell < cells.length; cell++) {
    const key = keyOfDatum(valueAtCell(body, cell));
    last.set(key, Math.max(last.get(key) ?? 0, levelOf(cells.labels[cell], levels)));
    if (meter.due(20 + key.length)) yield;
  }
  meter.hold(100 * last.size);
  return last;
}
