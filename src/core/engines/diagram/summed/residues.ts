// A residue number system: counts of any size are kept as their remainders modulo several primes, each small
// enough for exact products in doubles. The Chinese remainder theorem gives the count back.

const PRIME_LIMIT = 2 ** 26;
/** Each prime adds a little over this many bits to the largest count that can be kept. */
const BITS_PER_PRIME = 25.9;

/**
 * The remainder, from 0, of a value between minus and plus the square of the prime. Several times faster than
 * `%`.
 */
export function reduced(value: number, prime: number): number {
  return value - Math.floor(value / prime) * prime;
}

export function primesFor(bits: number): number {
  return Math.floor(bits / BITS_PER_PRIME) + 1;
}

export class Modulus {
  /** 1/0!, 1/1!, 1/2! and so on modulo the prime, up to the length of the longest tuple. */
  readonly inverseFactorials = [1];
  private readonly quotients = new Map<number, number[]>();
  private readonly inverseOfEarlier: number;

  /** `earlier` is the product of the primes before this one. */
  constructor(
    readonly prime: number,
    private readonly earlier: bigint,
    longest: number,
  ) {
    for (let i = 1; i <= longest; i++)
      this.inverseFactorials.push(reduced(this.inverseFactorials[i - 1] * this.inverseOf(i), prime));
    this.inverseOfEarlier = this.inverseOf(Number(earlier % BigInt(prime)));
  }

  static list(length: number, longest: number): Modulus[] {
    const moduli: Modulus[] = [];
    for (let odd = PRIME_LIMIT - 1, earlier = 1n; moduli.length < length; odd -= 2) {
      if (!isOddPrime(odd)) continue;
      moduli.push(new Modulus(odd, earlier, longest));
      earlier *= BigInt(odd);
    }
    return moduli;
  }

  /** One step of Garner's algorithm: the number that is `known` by the earlier primes and `residue` by this one. */
  extended(known: bigint, residue: number): bigint {
    const gap = residue - Number(known % BigInt(this.prime));
    return known + this.earlier * BigInt(reduced(gap * this.inverseOfEarlier, this.prime));
  }

  /** The series E(copies − 1) / E(copies), where E(c) is 1 + y + y²/2! + … + y^c/c!. */
  oneCopyFewer(copies: number): readonly number[] {
    const { prime, inverseFactorials } = this;
    const series = this.quotients.get(copies) ?? [];
    for (let t = series.length; t < inverseFactorials.length; t++) {
      series[t] = t < copies ? inverseFactorials[t] : 0;
      for (let i = 1; i <= Math.min(copies, t); i++)
        series[t] = reduced(series[t] - inverseFactorials[i] * series[t - i], prime);
    }
    this.quotients.set(copies, series);
    return series;
  }

  /** By Fermat's little theorem. */
  private inverseOf(value: number): number {
    const { prime } = this;
    let inverse = 1;
    for (let power = value, exponent = prime - 2; exponent > 0; exponent >>= 1) {
      if (exponent & 1) inverse = reduced(inverse * power, prime);
      power = reduced(power * power, prime);
    }
    return inverse;
  }
}

function isOddPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}
