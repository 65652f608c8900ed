import { readDecimal } from "../core/ground/math/decimal.js";

/** Every integer of this many digits is exact as a double. */
export const SAFE_DIGITS = 15;

/** Whether an integer, read as a double and printed again, would come back as another. */
export function wouldRound(digits: string): boolean {
  if (digits.length <= SAFE_DIGITS) return false;
  const number = Number(digits);
  return !Number.isFinite(number) || readDecimal(number)?.units !== BigInt(digits);
}
