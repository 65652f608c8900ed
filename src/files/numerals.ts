// What becomes of a number's spelling when it is read as a double.
import { type Decimal, readDecimal } from "../core/ground/math/decimal.js";

/** Null for what is no decimal, and for one too long to be of use. */
export function decimalOf(value: unknown): Decimal | null {
  try {
    return readDecimal(value);
  } catch {
    return null;
  }
}

function isSameNumber(a: unknown, b: unknown): boolean {
  const [first, second] = [decimalOf(a), decimalOf(b)];
  return first !== null && first.units === second?.units && first.scale === second.scale;
}

/** True of 3.10 and 1e3; false of 0.1234567890123456789, and of digits past 2^53. */
export function isExact(numeral: string): boolean {
  if (/^[+-]?\d+$/.test(numeral)) return Number.isSafeInteger(Number(numeral));
  return isSameNumber(numeral, Number(numeral));
}

/** True of 20 and 3.1; false of 3.10, 007 and 1e3. */
export function printsAsTyped(numeral: string): boolean {
  return String(Number(numeral)) === numeral && isExact(numeral);
}
