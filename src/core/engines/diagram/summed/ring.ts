// Turns the residues in a `SumTable` back into counts. A table holds each count of sequences divided by the
// factorial of their length, which is smaller and so needs fewer primes: 6 orders of "abc" are kept as 1.
// Where items have copies that can be a fraction (3 orders of "aab" are 1/2), so a multiplier makes it whole
// first.
import { bitLength, minBig } from "../../../ground/math/bigint.js";
import { Modulus, primesFor, reduced } from "./residues.js";

export class Ring {
  readonly moduli: readonly Modulus[];
  /** Each of these has an entry for each length. */
  readonly primes: number[] = [];
  private readonly factorials = [1n];
  private readonly multipliers: bigint[];
  private readonly multiplierResidues: number[][];

  /** No item has more copies than `longest`. */
  constructor(copies: Int32Array, longest: number) {
    const { factorials } = this;
    for (let length = 1; length <= longest; length++)
      factorials.push(factorials[length - 1] * BigInt(length));
    const ofCopies = copies.reduce((all, times) => minBig(all * factorials[times], factorials[longest]), 1n);
    this.multipliers = factorials.map((factorial) => minBig(factorial, ofCopies));
    for (const [length, factorial] of factorials.entries()) {
      const saved = bitLength(factorial / this.multipliers[length]) - 1;
      this.primes.push(
        Math.max(this.primes.at(-1) ?? 1, primesFor(length * Math.log2(copies.length) - saved)),
      );
    }
    this.moduli = Modulus.list(this.primes[longest], longest);
    this.multiplierResidues = this.multipliers.map((multiplier) =>
      this.moduli.map(({ prime }) => Number(multiplier % BigInt(prime))),
    );
  }

  /** The number of sequences of this length, from a table's residue by each modulus. */
  sequences(length: number, residue: (m: number) => number): bigint {
    let whole = 0n;
    for (let m = 0; m < this.primes[length]; m++) {
      const modulus = this.moduli[m];
      whole = modulus.extended(
        whole,
        reduced(residue(m) * this.multiplierResidues[length][m], modulus.prime),
      );
    }
    return (whole * this.factorials[length]) / this.multipliers[length];
  }
}
