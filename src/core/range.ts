import { badInput, grouped, limitExceeded } from "./errors.js";
import { type DecimalInput, formatDecimal, readDecimal, requireDecimal, unitsAt } from "./math/decimal.js";
import { due, type Work } from "./work.js";

export interface Range {
  readonly from: DecimalInput;
  readonly to: DecimalInput;
  readonly step?: DecimalInput;
}

interface Steps {
  readonly first: bigint;
  readonly stride: bigint;
  readonly scale: number;
  readonly count: number;
}

/** Measures a range without listing it. It is empty if the step leads away from `to`. */
export function rangeSteps({ from, to, step = 1 }: Range, maxItems: number): Steps {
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

/** The numbers from `from` to `to`, both included, in exact steps. */
export function* rangeValues(range: Range, maxItems: number): Work<number[]> {
  const { first, stride, scale, count } = rangeSteps(range, maxItems);
  const values: number[] = [];
  for (let units = first; values.length < count; units += stride) {
    values.push(exactNumber(formatDecimal({ units, scale })));
    if (due(40 + scale)) yield;
  }
  return values;
}

/** A double gives back any decimal of this many digits. */
const SAFE_DIGITS = 15;

function exactNumber(text: string): number {
  const number = Number(text);
  if (text.length <= SAFE_DIGITS) return number;
  const readBack = readDecimal(number);
  if (readBack && formatDecimal(readBack) === text) return number;
  throw badInput(`${text} has more digits than a JSON number keeps; list such values as strings in items`);
}
