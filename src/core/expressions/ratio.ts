// Exact fractions, so that 0.1 + 0.2 == 0.3 and 1 / 3 * 3 == 1.
import { limitExceeded } from "../ground/errors.js";
import { bitLength, costOf, greatestDivisor } from "../ground/math/bigint.js";
import type { Decimal } from "../ground/math/decimal.js";

/** Reducing a fraction takes time in the square of its length, and cannot be paused. */
const MAX_DIGITS = 3000;
const WORD = 2n ** 64n;
let tooLarge: bigint | undefined;

/** A ratio is kept in lowest terms, with a positive denominator. */
export class Ratio {
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint, denominator = 1n): Ratio {
    if (numerator > WORD || numerator < -WORD || denominator > WORD) checkSize(numerator, denominator);
    if (denominator === 1n) return new Ratio(numerator, 1n);
    const divisor = greatestDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return new Ratio(numerator / divisor, denominator / divisor);
  }

  static ofDecimal({ units, scale }: Decimal): Ratio {
    return Ratio.of(units, 10n ** BigInt(scale));
  }

  plus({ numerator, denominator }: Ratio): Ratio {
    if (denominator === this.denominator) return Ratio.of(this.numerator + numerator, denominator);
    return Ratio.of(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  times({ numerator, denominator }: Ratio): Ratio {
    return Ratio.of(this.numerator * numerator, this.denominator * denominator);
  }

  negated(): Ratio {
    return new Ratio(-this.numerator, this.denominator);
  }

  /** This ratio must not be 0. */
  inverted(): Ratio {
    const { numerator, denominator } = this;
    return numerator < 0n ? new Ratio(-denominator, -numerator) : new Ratio(denominator, numerator);
  }

  /** The divisor must not be 0. The result has the sign of this ratio, as in JavaScript. */
  remainder({ numerator, denominator }: Ratio): Ratio {
    return Ratio.of(
      (this.numerator * denominator) % (numerator * this.denominator),
      this.denominator * denominator,
    );
  }

  /** -1, 0 or 1, as for sorting. */
  compare({ numerator, denominator }: Ratio): number {
    const alike = denominator === this.denominator;
    const left = alike ? this.numerator : this.numerator * denominator;
    const right = alike ? numerator : numerator * this.denominator;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  floor(): bigint {
    return this.numerator / this.denominator - (this.numerator % this.denominator < 0n ? 1n : 0n);
  }

  /** The nearest double, give or take a few units in the last place. */
  toNumber(): number {
    const { numerator, denominator } = this;
    const [above, below] = [Number(numerator), Number(denominator)];
    if (Number.isFinite(above) && Number.isFinite(below)) return above / below;
    const shift = bitLength(denominator) - bitLength(numerator < 0n ? -numerator : numerator) + 64;
    return (Number((numerator << BigInt(shift)) / denominator) / 2 ** 64) * 2 ** (63 - shift) * 2;
  }

  /** About how long an operation on this ratio takes, in the units of `due`. */
  get cost(): number {
    const words = costOf(this.numerator < 0n ? -this.numerator : this.numerator);
    return this.denominator === 1n ? 2 * words : words * costOf(this.denominator) * (words > 5 ? 8 : 1);
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export const ratioOfCount = (count: number): Ratio => Ratio.of(BigInt(count));

export const ZERO = Ratio.of(0n);
export const ONE = Ratio.of(1n);

function checkSize(numerator: bigint, denominator: bigint): void {
  tooLarge ??= 10n ** BigInt(MAX_DIGITS);
  if (numerator < tooLarge && -numerator < tooLarge && denominator < tooLarge) return;
  throw limitExceeded("maxExpressionDigits", MAX_DIGITS, "an expression gives a number with too many digits");
}
