import { badInput, grouped, type InputPath, limitExceeded, quoted } from "../core/ground/errors.js";

/** An integer of any size, from a decimal string, a bigint or a safe integer. */
function readInteger(value: unknown, path: InputPath, maxDigits: number): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw badInput(`${value} is too large to be exact as a number; quote it as a string of digits`, path);
  }
  if (typeof value !== "string" || !/^-?\d+$/.test(value)) {
    throw badInput(
      `expected a whole number, as digits in a string or as a number, found ${quoted(value)}`,
      path,
    );
  }
  if (value.length > maxDigits) {
    throw limitExceeded("maxRankDigits", maxDigits, `${grouped(value.length)} digits in a number`, path);
  }
  return BigInt(value);
}

/** A rank or a number of tuples. */
export function readRank(value: unknown, path: InputPath, maxDigits: number): bigint {
  const rank = readInteger(value, path, maxDigits);
  if (rank < 0n) throw badInput(`expected a whole number of 0 or more, found ${quoted(rank)}`, path);
  return rank;
}
