import type { Ratio } from "../../../expressions/ratio.js";
import { formatDecimal } from "../../../ground/math/decimal.js";

const SIGNIFICANT_DIGITS = 20;

/** Every digit where the decimal ends; otherwise 20 significant digits, rounded to the nearest. */
export function decimalOf({ numerator, denominator }: Ratio): string {
  const magnitude = numerator < 0n ? -numerator : numerator;
  const scaled = (scale: number): [top: bigint, bottom: bigint] =>
    scale < 0
      ? [magnitude, denominator * 10n ** BigInt(-scale)]
      : [magnitude * 10n ** BigInt(scale), denominator];
  // A denominator of twos and fives divides the power of ten that has as many zeros as it has bits.
  let scale = denominator.toString(2).length - 1;
  if (10n ** BigInt(scale) % denominator !== 0n) {
    scale = SIGNIFICANT_DIGITS - (String(magnitude).length - String(denominator).length);
    const [top, bottom] = scaled(scale);
    if (String(top / bottom).length > SIGNIFICANT_DIGITS) scale--;
  }
  const [top, bottom] = scaled(scale);
  const units = ((2n * top + bottom) / (2n * bottom)) * (numerator < 0n ? -1n : 1n);
  return formatDecimal(scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale });
}
