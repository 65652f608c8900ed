// What each operator gives. `a - b` is `a + negate(b)` and `a / b` is `a * invert(b)`, so that the known
// operands of a long sum or product can be folded into one, in whatever order they become known.
import { hasField } from "../ground/values.js";
import {
  areEqual,
  Compound,
  type Datum,
  datumOf,
  keyOfDatum,
  NAN,
  numberOf,
  orderOf,
  positionOf,
  Text,
} from "./datum.js";
import { ONE, Ratio, ZERO } from "./ratio.js";

type Meaning = (operands: readonly Datum[]) => Datum;

const CONDITIONS = {
  not: ([a]) => a !== true,
  and: (operands) => operands.every((operand) => operand === true),
  or: (operands) => operands.includes(true),
  equal: ([a, b]) => areEqual(a, b),
  less: ([a, b]) => orderOf(a, b) < 0,
  atMost: ([a, b]) => orderOf(a, b) <= 0,
  /** `a in [1, 2, b]` has the operands a, [1, 2] and b. */
  in: ([a, list, ...others]) =>
    (list instanceof Compound && list.includes(a)) || others.some((b) => areEqual(a, b)),
} satisfies Record<string, Meaning>;

function onNumbers(meaning: (operands: readonly Ratio[]) => Datum): Meaning {
  return (operands) => {
    const numbers = operands.map(numberOf);
    return numbers.includes(null) ? NAN : meaning(numbers as Ratio[]);
  };
}

function folding(step: (a: Ratio, b: Ratio) => Ratio, ofNothing?: Ratio): Meaning {
  return onNumbers((operands) => (operands.length > 0 ? operands.reduce(step) : ofNothing));
}

const ARITHMETIC = {
  add: folding((a, b) => a.plus(b), ZERO),
  multiply: folding((a, b) => a.times(b), ONE),
  min: folding((a, b) => (b.compare(a) < 0 ? b : a)),
  max: folding((a, b) => (b.compare(a) > 0 ? b : a)),
  negate: onNumbers(([a]) => a.negated()),
  invert: onNumbers(([a]) => (a.numerator === 0n ? NAN : a.inverted())),
  abs: onNumbers(([a]) => (a.numerator < 0n ? a.negated() : a)),
  floor: onNumbers(([a]) => Ratio.of(a.floor())),
  remainder: onNumbers(([a, b]) => (b.numerator === 0n ? NAN : a.remainder(b))),
};

const MEANINGS = {
  ...CONDITIONS,
  ...ARITHMETIC,
  distinct: (operands) => Ratio.of(BigInt(new Set(operands.map(keyOfDatum)).size)),
  /** How often the most frequent operand comes. It has no syntax; see binding/parts.ts. */
  mostRepeats: (operands) => {
    const times = new Map<string, number>();
    for (const key of operands.map(keyOfDatum)) times.set(key, (times.get(key) ?? 0) + 1);
    return Ratio.of(BigInt([...times.values()].reduce((a, b) => Math.max(a, b), 0)));
  },
  if: ([test, yes, no]) => (test === true ? yes : no),
  /** `$[x]`, where x depends on the tuple. The operands are x, the tuple's length and its slots. */
  at: ([x, length, ...values]) => {
    const position = positionOf(x);
    return position === null ? NAN : values[position < 0 ? position + (positionOf(length) ?? 0) : position];
  },
  field: ([of, name]) => {
    const field = name instanceof Text ? name.value : name instanceof Ratio ? `${name.toNumber()}` : null;
    return of instanceof Compound && field !== null
      ? datumOf(memberOf(of.value, field), of.numerals, field)
      : NAN;
  },
  split: ([text, separator]) =>
    text instanceof Text && separator instanceof Text
      ? new Compound(
          (separator.value ? text.value.split(separator.value) : [...text.value]).map((part) => part.trim()),
        )
      : NAN,
  /** The first operand holds a function of the others. See binding/deferred.ts. */
  evaluate: ([procedure, ...operands]) => ((procedure as Compound).value as Meaning)(operands),
} satisfies Record<string, Meaning>;

export type Operator = keyof typeof MEANINGS;

export function operate(operator: Operator, operands: readonly Datum[]): Datum {
  return MEANINGS[operator](operands);
}

export function hasDatumField(datum: Datum, name: string): boolean {
  return datum instanceof Compound && memberOf(datum.value, name) !== undefined;
}

/** Whether the operator gives true or false. */
export function isCondition(operator: Operator): boolean {
  return operator in CONDITIONS;
}

/** Whether the operator needs numbers. It then gives a number, or NAN if an operand is none. */
export function isArithmetic(operator: Operator): boolean {
  return operator in ARITHMETIC;
}

/** A field of an object, or a member of a list by its index; undefined if there is none. */
function memberOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) return /^\d+$/.test(name) ? value[Number(name)] : undefined;
  return typeof value === "object" && value !== null && hasField(value, name)
    ? (value as Record<string, unknown>)[name]
    : undefined;
}

export function isOperator(name: string): name is Operator {
  return Object.hasOwn(MEANINGS, name);
}
