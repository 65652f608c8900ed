// Turns a Boolean formula into conflicts, one for each case in which it fails (its negation in disjunctive normal
// form). `browser != "safari" || os == "mac"` fails in one case, so it costs what one exclude does.

import { boundedSumOf } from "../../../expressions/bounded-sum.js";
import type { Cells } from "../../../expressions/cells.js";
import { type Comparison, isComparison } from "../../../expressions/compact.js";
import { numberOf } from "../../../expressions/datum.js";
import { operate } from "../../../expressions/operators.js";
import type { Ratio } from "../../../expressions/ratio.js";
import { valueAtCell } from "../../../expressions/residual.js";
import {
  type Accumulator,
  isBoolean,
  isOpen,
  type Lookup,
  leavesOf,
  type Operation,
  type Term,
} from "../../../expressions/term.js";
import { minBig } from "../../../ground/math/bigint.js";
import type { Work } from "../../../ground/work.js";
import { LabelSet } from "../../../labels/label-set.js";
import type { Condition } from "../conflicts.js";
import type { ItemReader } from "../item-reader.js";

/** A formula in disjunctive normal form: it is true if all the conditions of some case are met. */
export type Cases = readonly (readonly Condition[])[];

const NEVER: Cases = [];
const ALWAYS: Cases = [[]];
/** The number of cases can grow exponentially. Past this, and twice the formula's size, a machine is cheaper. */
const FEW_CASES = 16;

/** Null if the formula has a part that no conflict can express, or too many cases. */
export function* failingCasesOf(term: Term, reader: ItemReader): Work<Cases | null> {
  return yield* new Expansion(reader, Math.max(FEW_CASES, 2 * term.size)).cases(term, false);
}

class Expansion {
  private readonly known = [new Map<Term, Cases | null>(), new Map<Term, Cases | null>()];

  constructor(
    private readonly reader: ItemReader,
    private readonly most: number,
  ) {}

  /** The cases in which the term is true or, without `isTrue`, anything else. */
  *cases(term: Term, isTrue: boolean): Work<Cases | null> {
    if (term.kind === "constant" || term.kind === "accumulator")
      return (term.value === true) === isTrue ? ALWAYS : NEVER;
    if (term.kind === "lookup") return yield* this.ofLookup(term, isTrue);
    const known = this.known[Number(isTrue)];
    if (!known.has(term)) known.set(term, yield* this.ofOperation(term, isTrue));
    return known.get(term) ?? null;
  }

  private *ofOperation(term: Operation, isTrue: boolean): Work<Cases | null> {
    const { operator, operands } = term;
    const [first, second, third] = operands;
    if (operator === "not") return yield* this.cases(first, !isTrue);
    if (operator === "if") return yield* this.ofChoice(first, [second, isTrue], [third, isTrue]);
    if (operator === "equal" && operands.every(isBoolean))
      return yield* this.ofChoice(first, [second, isTrue], [second, !isTrue]);
    if (operator !== "and" && operator !== "or")
      return isComparison(term) ? yield* this.ofAggregate(term, isTrue) : null;
    const parts: Cases[] = [];
    for (const operand of operands) {
      const cases = yield* this.cases(operand, isTrue);
      if (!cases) return null;
      parts.push(cases);
    }
    return (operator === "and") === isTrue ? this.allOf(parts) : this.anyOf(parts);
  }

  private *ofChoice(test: Term, ...branches: [Term, boolean][]): Work<Cases | null> {
    const alternatives: (Cases | null)[] = [];
    for (const [i, branch] of branches.entries())
      alternatives.push(this.allOf([yield* this.cases(test, i === 0), yield* this.cases(...branch)]));
    return this.anyOf(alternatives);
  }

  private anyOf(parts: readonly (Cases | null)[]): Cases | null {
    const cases = parts.includes(null) ? null : (parts as Cases[]).flat();
    return cases && cases.length <= this.most ? cases : null;
  }

  private allOf(parts: readonly (Cases | null)[]): Cases | null {
    if (parts.includes(null)) return null;
    const count = parts.reduce((product, part) => product * (part as Cases).length, 1);
    if (!(count <= this.most)) return null;
    return Array.from({ length: count }, (_, index) => {
      const conditions: Condition[] = [];
      let rest = index;
      for (const part of parts as Cases[]) {
        for (const condition of part[rest % part.length]) conditions.push(condition);
        rest = Math.floor(rest / part.length);
      }
      this.reader.meter.hold(8 * conditions.length);
      return conditions;
    });
  }

  private *ofLookup({ cells, skip, results, otherwise }: Lookup, isTrue: boolean): Work<Cases | null> {
    const { alphabet, meter } = this.reader;
    const fits = (cell: number): boolean => (results[cell] === true) === isTrue;
    if (meter.due(10 + cells.length)) yield;
    // A column always holds one of its labels, so "is one of these" can be said as "is none of the others".
    if (cells.list !== null) {
      const refused = labelsWhere(cells, (cell) => !fits(cell));
      return refused.length === cells.length ? NEVER : this.ofLabels(refused, false);
    }
    if (alphabet.isProduct || cells.length < alphabet.size) return null;
    const isWanted = (otherwise === true) !== isTrue;
    return this.ofLabels(
      labelsWhere(cells, (cell) => fits(cell) === isWanted),
      isWanted,
      skip,
    );
  }

  /** The case that the tuple holds one of these labels or, without `isWanted`, none. */
  private ofLabels(labels: readonly number[], isWanted: boolean, position: number | null = null): Cases {
    if (labels.length === 0) return isWanted ? NEVER : ALWAYS;
    return [[{ labels: LabelSet.of(labels, this.reader.meter), isWanted, position }]];
  }

  /** `count(x) > 0`, `count(x) == 0` and `max(x) < 5` only ask whether the tuple holds one of certain labels. */
  private *ofAggregate(term: Comparison, isTrue: boolean): Work<Cases | null> {
    const extreme = term.operands.find(
      (side): side is Accumulator =>
        side.kind === "accumulator" && (side.fold === "min" || side.fold === "max"),
    );
    if (extreme) return this.ofExtreme(term, extreme, isTrue);
    if (!leavesOf(term).some(({ kind }) => kind === "accumulator")) return null;
    const sum = yield* boundedSumOf(term, this.reader.meter);
    const lightest = sum?.weights.reduce(minBig, 1n << 64n) ?? 0n;
    if (!sum || lightest <= 0n) return null;
    const { labels, min, max } = sum;
    if (max === null)
      return min !== null && min > 0n && min <= lightest ? this.ofLabels(labels, isTrue) : null;
    return (min ?? 0n) <= 0n && max >= 0n && max < lightest ? this.ofLabels(labels, !isTrue) : null;
  }

  /** `max(x) == 5` holds if some x is 5 and none is greater. Other comparisons, and `min`, go likewise. */
  private ofExtreme(
    { operator, operands }: Comparison,
    { cells, body, fold }: Accumulator,
    isTrue: boolean,
  ): Cases | null {
    if (isOpen(body) || !operands.some(({ kind }) => kind === "constant")) return null;
    const numbers = cells.values.map((_, cell) => numberOf(valueAtCell(body, cell)));
    if (numbers.includes(null)) return null;
    const fits = numbers.map((number) =>
      operate(
        operator,
        operands.map((side) => (side.kind === "constant" ? side.value : number)),
      ),
    );
    const fitting = numbers[fits.indexOf(true)];
    const side = fold === "max" ? 1 : -1;
    const spoils = (cell: number) =>
      !fits[cell] && !!fitting && (numbers[cell] as Ratio).compare(fitting) === side;
    const parts = [
      this.ofLabels(
        labelsWhere(cells, (cell) => fits[cell] === true),
        isTrue,
      ),
      this.ofLabels(labelsWhere(cells, spoils), !isTrue),
    ];
    return isTrue ? this.allOf(parts) : this.anyOf(parts);
  }
}

function labelsWhere({ labels }: Cells, holds: (cell: number) => boolean): number[] {
  const chosen: number[] = [];
  for (let cell = 0; cell < labels.length; cell++) if (holds(cell)) chosen.push(labels[cell]);
  return chosen;
}
