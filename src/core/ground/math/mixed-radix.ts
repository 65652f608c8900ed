import { due, type Work } from "../work.js";
import { costOf } from "./bigint.js";

/** Digits are taken in runs whose product a double holds exactly: one bigint division for each run. */
export function* toDigits(value: bigint, radices: ArrayLike<number>): Work<Int32Array> {
  const digits = new Int32Array(radices.length);
  const cost = 4 * costOf(value);
  let rest = value;
  for (let end = radices.length; end > 0 && rest > 0n; ) {
    let start = end;
    let run = 1;
    while (start > 0 && run * radices[start - 1] <= Number.MAX_SAFE_INTEGER) run *= radices[--start];
    const divisor = BigInt(run);
    const quotient = rest / divisor;
    let small = Number(rest - quotient * divisor);
    rest = quotient;
    while (end > start) {
      // `%` on doubles is a slow library call.
      const above = Math.floor(small / radices[--end]);
      digits[end] = small - above * radices[end];
      small = above;
    }
    if (due(cost)) yield;
  }
  return digits;
}

export function* fromDigits(digits: ArrayLike<number>, radices: ArrayLike<number>): Work<bigint> {
  let value = 0n;
  for (let i = 0; i < digits.length; ) {
    let run = 1;
    let small = 0;
    for (; i < digits.length && run * radices[i] <= Number.MAX_SAFE_INTEGER; i++) {
      run *= radices[i];
      small = small * radices[i] + digits[i];
    }
    value = value * BigInt(run) + BigInt(small);
    if (due(2 * costOf(value))) yield;
  }
  return value;
}

/** As `toDigits` for the first `length` radices, where the value is small enough to divide exactly as a double. */
export function smallDigits(value: number, radices: Int32Array, length: number, into: Int32Array): void {
  let position = length - 1;
  let rest = value;
  for (; rest > 0x7fffffff; position--) {
    const quotient = Math.floor(rest / radices[position]);
    into[position] = rest - quotient * radices[position];
    rest = quotient;
  }
  // Once it fits in 32 bits, the processor divides it as an integer, which is quicker.
  for (let word = rest | 0; position >= 0; position--) {
    const quotient = (word / radices[position]) | 0;
    into[position] = word - Math.imul(quotient, radices[position]);
    word = quotient;
  }
}
