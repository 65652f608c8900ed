import { badInput, grouped, limitExceeded } from "../ground/errors.js";
import {
  type Decimal,
  type DecimalInput,
  formatDecimal,
  readDecimal,
  requireDecimal,
  unitsAt,
} from "../ground/math/decimal.js";
import { charge, due, type Work } from "../ground/work.js";

export interface Range {
  readonly from: DecimalInput;
  readonly to: DecimalInput;
  readonly step?: DecimalInput;
  /** In place of `step`: each number is the one before it times this. */
  readonly times?: DecimalInput;
}

interface Steps {
  readonly first: bigint;
  readonly stride: bigint;
  readonly scale: number;
  readonly count: number;
}

/** Measures a range without listing it. It is empty if the step leads away from `to`. */
function rangeSteps({ from, to, step = 1 }: Range, maxItems: number): Steps {
  const decimals = [
    requireDecimal(from, ["from"]),
    requireDecimal(to, ["to"]),
    requireDecimal(step, ["step"]),
  ];
  const scale = Math.max(...decimals.map((decimal) => decimal.scale));
  const [first, last, stride] = decimals.map((decimal) => unitsAt(decimal, scale));
  if (stride === 0n) throw badInput("a step of 0 never arrives; use a positive or a negative one", ["step"]);
  const count = (last - first) * stride < 0n ? 0n : (last - first) / stride + 1n;
  if (count > maxItems) throw limitExceeded("maxItems", maxItems, `${grouped(count)} items in a range`);
  return { first, stride, scale, count: Number(count) };
}

export function rangeLength(range: Range, maxItems: number): number {
  return range.times === undefined ? rangeSteps(range, maxItems).count : geometricValues(range).length;
}

/** The numbers from `from` to `to`, both included, in exact steps. */
export function* rangeValues(range: Range, maxItems: number): Work<number[]> {
  if (range.times !== undefined) return geometricValues(range);
  const { first, stride, scale, count } = rangeSteps(range, maxItems);
  const values: number[] = [];
  for (let units = first; values.length < count; units += stride) {
    values.push(exactNumber(formatDecimal({ units, scale })));
    if (due(40 + scale)) yield;
  }
  return values;
}

/** Never many: after some hundreds of multiplications no JSON number can hold the result. */
function geometricValues(range: Range): number[] {
  if (formatDecimal(requireDecimal(range.step ?? 1, ["step"])) !== "1")
    throw badInput("give step or times, not both");
  const [first, last, factor] = (["from", "to", "times"] as const).map((key) => {
    const decimal = requireDecimal(range[key], [key]);
    if (decimal.units > 0n) return decimal;
    throw badInput(`a range with times needs numbers above 0, found ${formatDecimal(decimal)}`, [key]);
  });
  const direction = compare(factor, { units: 1n, scale: 0 });
  if (direction === 0)
    throw badInput("times 1 never arrives; use more than 1, or less to count down", ["times"]);
  const values: number[] = [];
  for (let value = first; compare(value, last) !== direction; ) {
    values.push(exactNumber(formatDecimal(value)));
    // Read back, it has no trailing zeros, which would otherwise pile up.
    const { units, scale } = requireDecimal(values.at(-1), []);
    value = { units: units * factor.units, scale: scale + factor.scale };
    charge(200 + 4 * scale);
  }
  return values;
}

function compare(a: Decimal, b: Decimal): number {
  const scale = Math.max(a.scale, b.scale);
  return Math.sign(Number(unitsAt(a, scale) - unitsAt(b, scale)));
}

/** A double gives back any decimal of this many digits. */
const SAFE_DIGITS = 15;

function exactNumber(text: string): number {
  const number = Number(text);
  if (text.length <= SAFE_DIGITS) return number;
  const readBack = readDecimal(number);
  if (readBack && formatDecimal(readBack) === text) return number;
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  throw badInput(`${shown} has more digits than a JSON number keeps; list such values as strings in items`);
}
