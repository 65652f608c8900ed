import { due, type Work } from "../work.js";

export const minBig = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const maxBig = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Euclid's algorithm. The result is never negative. */
export function greatestDivisor(first: bigint, second: bigint): bigint {
  let a = first;
  for (let b = second; b !== 0n; ) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

/** The number of binary digits of a value that is not negative; none for zero. */
export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

const ONE_WORD = 2n ** 64n;

/** About what one linear operation on this value costs, in the units of `due`. */
export function costOf(value: bigint): number {
  if (value < ONE_WORD) return 5;
  let words = 2;
  // Truncating to a width that already holds the value is free, unlike printing it.
  while (BigInt.asUintN(words * 64, value) !== value) words *= 2;
  return 5 + words;
}

/** About the memory that a bigint in an array takes. */
export function bytesOf(value: bigint): number {
  return 24 + 8 * (costOf(value) - 4);
}

/** Multiplies in pairs, so that the operands stay of like size. */
export function* productOf(factors: readonly (bigint | number)[]): Work<bigint> {
  let level = factors.map((factor) => BigInt(factor));
  while (level.length > 1) {
    const next: bigint[] = [];
    for (let i = 0; i < level.length; i += 2) {
      next.push(i + 1 < level.length ? level[i] * level[i + 1] : level[i]);
      if (due(8 * costOf(level[i]))) yield;
    }
    level = next;
  }
  return level[0] ?? 1n;
}

/** n × (n − 1) × …, with k factors. */
export function* fallingFactorial(n: number, k: number): Work<bigint> {
  return k > n ? 0n : yield* productOf(Array.from({ length: k }, (_, i) => n - i));
}

export function* binomial(n: number, k: number): Work<bigint> {
  if (k < 0 || k > n) return 0n;
  const fewer = Math.min(k, n - k);
  return (yield* fallingFactorial(n, fewer)) / (yield* fallingFactorial(fewer, fewer));
}

/** The last index whose entry is at most `value`, in an ascending list that starts at or below it. */
export function lastIndexAtMost(ascending: readonly bigint[], value: bigint): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high; ) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
