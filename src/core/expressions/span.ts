// Interval arithmetic in doubles. Every result is rounded outwards, so the exact value is always inside.
import type { Operator } from "./operators.js";
import type { Ratio } from "./ratio.js";

/** The numbers that a term can still give. If it can give none, `low` is above `high`. */
export interface Span {
  readonly low: number;
  readonly high: number;
  /** It may also give something that is no number. */
  readonly mayBeNaN: boolean;
}

export const ANYTHING: Span = { low: -Infinity, high: Infinity, mayBeNaN: true };
export const NO_NUMBER: Span = { low: Infinity, high: -Infinity, mayBeNaN: true };

const isEmpty = ({ low, high }: Span): boolean => low > high;
const isWhole = ({ low, high }: Span): boolean => Number.isSafeInteger(low) && Number.isSafeInteger(high);

/** Widens a span enough to cover a few roundings, overflow and underflow. */
export function widened(low: number, high: number, mayBeNaN: boolean): Span {
  const below = Math.min(low, Number.MAX_VALUE);
  const above = Math.max(high, -Number.MAX_VALUE);
  return {
    low: Number.isNaN(low) ? -Infinity : below - Math.abs(below) * 1e-14 - 1e-290,
    high: Number.isNaN(high) ? Infinity : above + Math.abs(above) * 1e-14 + 1e-290,
    mayBeNaN,
  };
}

export function spanOfRatio(ratio: Ratio | null): Span {
  if (!ratio) return NO_NUMBER;
  const near = ratio.toNumber();
  if (ratio.denominator === 1n && Number.isSafeInteger(near))
    return { low: near, high: near, mayBeNaN: false };
  return widened(near, near, false);
}

export function either(a: Span, b: Span): Span {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high), mayBeNaN: a.mayBeNaN || b.mayBeNaN };
}

/** Sums and products of small whole numbers are exact, which lets `count() <= 3` be decided at 3. */
function resultOf(a: Span, b: Span, low: number, high: number): Span {
  if (isEmpty(a) || isEmpty(b)) return NO_NUMBER;
  const span = { low, high, mayBeNaN: a.mayBeNaN || b.mayBeNaN };
  return isWhole(a) && isWhole(b) && isWhole(span) ? span : widened(low, high, span.mayBeNaN);
}

export function sumOf(a: Span, b: Span): Span {
  return resultOf(a, b, a.low + b.low, a.high + b.high);
}

export function productOf(a: Span, b: Span): Span {
  const [p, q, r, s] = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  return resultOf(a, b, Math.min(p, q, r, s), Math.max(p, q, r, s));
}

/** The span of an arithmetic operation on operands within these. */
export function spanOfOperation(operator: Operator, operands: readonly Span[]): Span {
  if (operands.some(isEmpty)) return NO_NUMBER;
  const { low, high, mayBeNaN } = operands[0];
  switch (operator) {
    case "add":
      return operands.reduce(sumOf);
    case "multiply":
      return operands.reduce(productOf);
    case "min":
    case "max":
      return operands.reduce((a, b) => ({
        low: Math[operator](a.low, b.low),
        high: Math[operator](a.high, b.high),
        mayBeNaN: a.mayBeNaN || b.mayBeNaN,
      }));
    case "floor":
      return { low: Math.floor(low), high: Math.floor(high), mayBeNaN };
    case "negate":
      return { low: -high, high: -low, mayBeNaN };
    case "abs":
      return { low: Math.max(0, low, -high), high: Math.max(-low, high), mayBeNaN };
    case "invert":
      return low > 0 || high < 0 ? widened(1 / high, 1 / low, mayBeNaN) : ANYTHING;
    case "remainder": {
      const divisor = operands[1];
      const most = Math.max(-divisor.low, divisor.high);
      return {
        low: Math.max(Math.min(low, 0), -most),
        high: Math.min(Math.max(high, 0), most),
        mayBeNaN: mayBeNaN || divisor.mayBeNaN || (divisor.low <= 0 && divisor.high >= 0),
      };
    }
    default:
      return ANYTHING;
  }
}

/** The outcome of a comparison of numbers, if all within these spans give the same. */
export function verdictOf(operator: "equal" | "less" | "atMost", a: Span, b: Span): boolean | null {
  if (isEmpty(a) || isEmpty(b) || a.low > b.high) return false;
  const areNumbers = !a.mayBeNaN && !b.mayBeNaN;
  if (operator === "atMost") return areNumbers && a.high <= b.low ? true : null;
  if (operator === "less") return a.low === b.high ? false : areNumbers && a.high < b.low ? true : null;
  return a.high < b.low ? false : areNumbers && a.low === b.high && a.high === b.low ? true : null;
}
