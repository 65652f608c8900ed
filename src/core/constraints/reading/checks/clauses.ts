// Boolean formulas as conflicts: each way for a check to fail (its negation in disjunctive normal form)
// is one. `browser != "safari" || os == "mac"` fails in one way, so it costs what one exclude does.

import { boundedSumOf } from "../../../expressions/bounded-sum.js";
import type { Cells } from "../../../expressions/cells.js";
import { type Comparison, isComparison } from "../../../expressions/compact.js";
import { numberOf } from "../../../expressions/datum.js";
import { operate } from "../../../expressions/operators.js";
import type { Ratio } from "../../../expressions/ratio.js";
import { valueAtCell } from "../../../expressions/residual.js";
import {
  isBoolean,
  isOpen,
  type Lookup,
  leavesOf,
  type Operation,
  type Tally,
  type Term,
} from "../../../expressions/term.js";
import { minBig } from "../../../ground/math/bigint.js";
import type { Work } from "../../../ground/work.js";
import { LabelSet } from "../../../labels/label-set.js";
import type { Condition } from "../conflicts.js";
import type { ItemReader } from "../item-reader.js";

/** Alternatives, in each of which all conditions are met. */
export type Ways = readonly (readonly Condition[])[];

const NEVER: Ways = [];
const ALWAYS: Ways = [[]];
/** Multiplying out can take exponential room. Past this, or twice the formula, a machine is cheaper. */
const FEW_WAYS = 16;

/** Null if the formula has a part that is no condition, or too many ways. */
export function* waysToFail(term: Term, reader: ItemReader): Work<Ways | null> {
  return yield* new Expansion(reader, Math.max(FEW_WAYS, 2 * term.size)).ways(term, false);
}

class Expansion {
  private readonly known = [new Map<Term, Ways | null>(), new Map<Term, Ways | null>()];

  constructor(
    private readonly reader: ItemReader,
    private readonly most: number,
  ) {}

  /** The ways for the term to be true, or else to be anything but true. */
  *ways(term: Term, isTrue: boolean): Work<Ways | null> {
    if (term.kind === "constant" || term.kind === "tally")
      return (term.value === true) === isTrue ? ALWAYS : NEVER;
    if (term.kind === "lookup") return yield* this.ofLookup(term, isTrue);
    const known = this.known[Number(isTrue)];
    if (!known.has(term)) known.set(term, yield* this.ofOperation(term, isTrue));
    return known.get(term) ?? null;
  }

  private *ofOperation(term: Operation, isTrue: boolean): Work<Ways | null> {
    const { operator, operands } = term;
    const [first, second, third] = operands;
    if (operator === "not") return yield* this.ways(first, !isTrue);
    if (operator === "if") return yield* this.ofChoice(first, [second, isTrue], [third, isTrue]);
    if (operator === "equal" && operands.every(isBoolean))
      return yield* this.ofChoice(first, [second, isTrue], [second, !isTrue]);
    if (operator !== "and" && operator !== "or")
      return isComparison(term) ? yield* this.ofAggregate(term, isTrue) : null;
    const parts: Ways[] = [];
    for (const operand of operands) {
      const ways = yield* this.ways(operand, isTrue);
      if (!ways) return null;
      parts.push(ways);
    }
    return (operator === "and") === isTrue ? this.allOf(parts) : this.anyOf(parts);
  }

  private *ofChoice(test: Term, ...branches: [Term, boolean][]): Work<Ways | null> {
    const alternatives: (Ways | null)[] = [];
    for (const [i, branch] of branches.entries())
      alternatives.push(this.allOf([yield* this.ways(test, i === 0), yield* this.ways(...branch)]));
    return this.anyOf(alternatives);
  }

  private anyOf(parts: readonly (Ways | null)[]): Ways | null {
    const ways = parts.includes(null) ? null : (parts as Ways[]).flat();
    return ways && ways.length <= this.most ? ways : null;
  }

  private allOf(parts: readonly (Ways | null)[]): Ways | null {
    if (parts.includes(null)) return null;
    const count = parts.reduce((product, part) => product * (part as Ways).length, 1);
    if (!(count <= this.most)) return null;
    return Array.from({ length: count }, (_, index) => {
      const way: Condition[] = [];
      let rest = index;
      for (const part of parts as Ways[]) {
        for (const condition of part[rest % part.length]) way.push(condition);
        rest = Math.floor(rest / part.length);
      }
      this.reader.meter.hold(8 * way.length);
      return way;
    });
  }

  private *ofLookup({ cells, skip, results, otherwise }: Lookup, isTrue: boolean): Work<Ways | null> {
    const { alphabet, meter } = this.reader;
    const fits = (cell: number): boolean => (results[cell] === true) === isTrue;
    if (meter.due(10 + cells.length)) yield;
    // A column always holds one of its labels, so wanting some is refusing the others.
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

  /** Some of these labels comes, or none does. */
  private ofLabels(labels: readonly number[], isWanted: boolean, position: number | null = null): Ways {
    if (labels.length === 0) return isWanted ? NEVER : ALWAYS;
    return [[{ labels: LabelSet.of(labels, this.reader.meter), isWanted, position }]];
  }

  /** `count(x) > 0`, `count(x) == 0` and `max(x) < 5` only ask whether some value is of a sort. */
  private *ofAggregate(term: Comparison, isTrue: boolean): Work<Ways | null> {
    const extreme = term.operands.find(
      (side): side is Tally => side.kind === "tally" && (side.fold === "min" || side.fold === "max"),
    );
    if (extreme) return this.ofExtreme(term, extreme, isTrue);
    if (!leavesOf(term).some(({ kind }) => kind === "tally")) return null;
    const sum = yield* boundedSumOf(term, this.reader.meter);
    const lightest = sum?.weights.reduce(minBig, 1n << 64n) ?? 0n;
    if (!sum || lightest <= 0n) return null;
    const { labels, min, max } = sum;
    if (max === null)
      return min !== null && min > 0n && min <= lightest ? this.ofLabels(labels, isTrue) : null;
    return (min ?? 0n) <= 0n && max >= 0n && max < lightest ? this.ofLabels(labels, !isTrue) : null;
  }

  /** The greatest value fits if some value does, and no greater one fails to. */
  private ofExtreme(
    { operator, operands }: Comparison,
    { cells, body, fold }: Tally,
    isTrue: boolean,
  ): Ways | null {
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
