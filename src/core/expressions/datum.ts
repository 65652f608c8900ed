// The values that expressions compute with, and how they compare.
import { quoted } from "../ground/errors.js";
import { readDecimal } from "../ground/math/decimal.js";
import { byCodePoint } from "../ground/math/sort.js";
import { type Numerals, numeralOf } from "../ground/numerals.js";
import { keyOf } from "../ground/values.js";
import { Ratio } from "./ratio.js";

/** The result of what has no value, such as a missing field, 1 / 0 or "red" + 1. It equals nothing, not even itself. */
export const NAN = undefined;

export type Datum = Ratio | Text | Compound | boolean | null | typeof NAN;

export class Text {
  private read: Ratio | null | undefined;

  /** `numeral` is "4.50" where the value is a spreadsheet's "4,50". */
  constructor(
    readonly value: string,
    private readonly numeral = value,
  ) {}

  /** Null for a word. It is read only when needed, since a product code such as "1e999" is refused as a number. */
  get number(): Ratio | null {
    if (this.read === undefined) this.read = ratioOf(this.numeral);
    return this.read;
  }
}

/** A list or an object, or any other item that the library is given, such as a date. */
export class Compound {
  private knownKey: string | undefined;
  private members: DatumSet | undefined;

  constructor(
    readonly value: unknown,
    readonly numerals?: Numerals,
  ) {}

  get key(): string {
    this.knownKey ??= keyOf(this.value);
    return this.knownKey;
  }

  /** Whether this is a list with a member that equals the datum. */
  includes(datum: Datum): boolean {
    if (!Array.isArray(this.value)) return false;
    this.members ??= new DatumSet(this.value.map((member) => datumOf(member)));
    return this.members.has(datum);
  }
}

/** A set whose members are compared as `areEqual` does, so one that holds "3.10" has the number 3.1. */
export class DatumSet {
  private readonly keys: Set<string>;
  private readonly hasNumbers: boolean;
  /** The members as numbers, decimal strings included. */
  private numbers: Set<string> | undefined;

  constructor(private readonly members: readonly Datum[]) {
    this.keys = new Set(members.map(keyOfDatum));
    this.hasNumbers = members.some((member) => member instanceof Ratio);
  }

  has(datum: Datum): boolean {
    if (this.keys.has(keyOfDatum(datum))) return datum !== NAN;
    if (datum instanceof Text) return this.hasNumbers && !!datum.number && this.keys.has(`${datum.number}`);
    if (!(datum instanceof Ratio)) return false;
    this.numbers ??= new Set(this.members.map((member) => `${numberOf(member)}`));
    return this.numbers.has(`${datum}`);
  }
}

function ratioOf(value: string | number): Ratio | null {
  if (Number.isSafeInteger(value)) return Ratio.of(BigInt(value));
  const decimal = readDecimal(value);
  return decimal && Ratio.ofDecimal(decimal);
}

export function datumOf(value: unknown, numerals?: Numerals, field?: string): Datum {
  if (typeof value === "string") return new Text(value, numeralOf(value, numerals, field));
  if (typeof value === "number") return ratioOf(value) ?? NAN;
  if (typeof value === "bigint") return Ratio.of(value);
  if (typeof value === "boolean" || value === null || value === undefined) return value;
  return value instanceof Ratio ? value : new Compound(value, field === undefined ? numerals : undefined);
}

export function isList(datum: Datum): datum is Compound & { value: unknown[] } {
  return datum instanceof Compound && Array.isArray(datum.value);
}

/** Null for what is neither a number nor a decimal string. */
export function numberOf(datum: Datum): Ratio | null {
  return datum instanceof Ratio ? datum : datum instanceof Text ? datum.number : null;
}

/** Null for what is no whole number. */
export function positionOf(datum: Datum): number | null {
  const number = numberOf(datum);
  return number?.denominator === 1n ? number.toNumber() : null;
}

/** Tells values apart as `distinct` and `every` do: 1 and "1" differ, and all that are missing are one. */
export function keyOfDatum(datum: Datum): string {
  if (datum instanceof Text) return JSON.stringify(datum.value);
  return datum instanceof Compound ? datum.key : String(datum);
}

/** 3.1 equals "3.10", but "3.1" does not. */
export function areEqual(a: Datum, b: Datum): boolean {
  if (a instanceof Ratio || b instanceof Ratio) return orderOf(a, b) === 0;
  if (a instanceof Text) return b instanceof Text && a.value === b.value;
  if (a instanceof Compound) return b instanceof Compound && a.key === b.key;
  return a !== NAN && a === b;
}

/** Negative if `a` comes first, and NaN where the two have no order. */
export function orderOf(a: Datum, b: Datum): number {
  const [x, y] = [numberOf(a), numberOf(b)];
  if (x && y) return x.compare(y);
  return a instanceof Text && b instanceof Text ? byCodePoint(a.value, b.value) : Number.NaN;
}

/** About how long it takes to compute such a result, in the units of `due`. */
export function costOfDatum(datum: Datum): number {
  return datum instanceof Ratio ? datum.cost : 5;
}

/** The JavaScript value, for a message. A number may be rounded. */
export function plainValueOf(datum: Datum): unknown {
  if (datum instanceof Ratio) return datum.toNumber();
  return datum instanceof Text || datum instanceof Compound ? datum.value : datum;
}

export function shown(datum: Datum): string {
  return datum === NAN ? "nothing" : quoted(plainValueOf(datum));
}
