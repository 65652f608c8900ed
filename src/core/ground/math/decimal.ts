// Exact decimals: the number 0.1 means one tenth.
import { badInput, type InputPath, limitExceeded, quoted } from "../errors.js";

/** A number, or a decimal string such as "19.99" or "1e-3". */
export type DecimalInput = number | bigint | string;

/** `units / 10^scale`, with the smallest scale that is not negative. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

/** Enough for every double, written out. */
export const DEFAULT_MAX_DECIMAL_DIGITS = 400;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Null for a value that is no decimal. One with too many digits, written out, is an error. */
export function readDecimal(
  value: unknown,
  path: InputPath = [],
  maxDigits = DEFAULT_MAX_DECIMAL_DIGITS,
): Decimal | null {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") return null;
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(String(value)) ?? [];
  const digits = whole + fraction;
  if (digits === "") return null;
  const first = digits.search(/[1-9]/);
  if (first < 0) return { units: 0n, scale: 0 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const scale = end - whole.length - Number(exponent);
  if (Math.max(end - first, end - first - scale, scale) > maxDigits) {
    throw limitExceeded(
      "maxDecimalDigits",
      maxDigits,
      `${quoted(value)} has too many digits when written out`,
      path,
    );
  }
  const units = BigInt(sign + digits.slice(first, end));
  return scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale };
}

export function requireDecimal(value: unknown, path: InputPath, maxDigits?: number): Decimal {
  const decimal = readDecimal(value, path, maxDigits);
  if (decimal) return decimal;
  throw badInput(`expected a number or a decimal string such as "19.99", found ${quoted(value)}`, path);
}

/** The decimal in units of `10^-scale`; `scale` is at least its own. */
export function unitsAt(decimal: Decimal, scale: number): bigint {
  return decimal.units * 10n ** BigInt(scale - decimal.scale);
}

/** Without an exponent or trailing zeros. */
export function formatDecimal({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${end > point ? `.${digits.slice(point, end)}` : ""}`;
}
