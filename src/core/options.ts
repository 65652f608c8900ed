// Checks of the arguments that library functions and specs share.
import { badInput, type InputPath, quoted } from "./errors.js";

/** A rank or a number of tuples: a bigint, or a number that is a safe integer. */
export type Rank = bigint | number;

/** Undefined where the option was left out. */
export function wholeNumber(value: number, name: string, minimum?: number): number;
export function wholeNumber(value: number | undefined, name: string, minimum?: number): number | undefined;
export function wholeNumber(value: number | undefined, name: string, minimum = 0): number | undefined {
  if (value === undefined || (Number.isSafeInteger(value) && value >= minimum)) return value;
  throw badInput(`expected a whole number of ${minimum} or more, found ${quoted(value)}`, [name]);
}

export function wholeRank(value: Rank, path: InputPath): bigint {
  if ((typeof value === "bigint" || Number.isSafeInteger(value)) && value >= 0) return BigInt(value);
  const advice = Number.isInteger(value) && value > 0 ? ", which may have been rounded; pass a bigint" : "";
  throw badInput(`expected a whole number of 0 or more, found ${quoted(value)}${advice}`, path);
}

export function requireText(value: string, name: string): string {
  if (typeof value === "string") return value;
  throw badInput(`expected a string, found ${quoted(value)}`, [name]);
}
