// Checks of the arguments that library functions and specs share.
import { badInput, type InputPath, quoted } from "./errors.js";

/** A rank or a number of tuples: a bigint, or a number that is a safe integer. */
export type Rank = bigint | number;

export function requireWhole(value: number, name: string, minimum = 0): number {
  if (Number.isSafeInteger(value) && value >= minimum) return value;
  const found = typeof value === "bigint" ? `the bigint ${quoted(value)}` : quoted(value);
  throw badInput(`expected a whole number of ${minimum} or more, found ${found}`, [name]);
}

export function wholeRank(value: Rank, path: InputPath): bigint {
  if ((typeof value === "bigint" || Number.isSafeInteger(value)) && value >= 0) return BigInt(value);
  const advice = Number.isInteger(value) && value > 0 ? ", which may have been rounded; pass a bigint" : "";
  throw badInput(`expected a whole number of 0 or more, found ${quoted(value)}${advice}`, path);
}

/** A rank that may count from the end. */
export function signedRank(value: Rank, path: InputPath): bigint {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return BigInt(value);
  const advice = Number.isInteger(value) ? ", which may have been rounded; pass a bigint" : "";
  throw badInput(`expected a whole number, found ${quoted(value)}${advice}`, path);
}

export function requireText(value: string, name: string): string {
  if (typeof value === "string") return value;
  throw badInput(`expected a string, found ${quoted(value)}`, [name]);
}

/** A number seeds as its digits do: 7 and "7" give the same order. */
export function seedText(seed: string | number): string {
  if (typeof seed === "string" || typeof seed === "number") return String(seed);
  throw badInput(`expected a string or a number, found ${quoted(seed)}`, ["seed"]);
}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal.addEventListener !== "function")
    throw badInput(`expected an AbortSignal, found ${quoted(signal)}`, ["signal"]);
}

export function unknownName(name: string, known: readonly string[]): string {
  return `there is no ${quoted(name)} here; the choices are ${known.join(", ")}`;
}

/** The keys that are given. As in a spec, null means left out. */
export function givenKeys<Given extends object>(
  given: Given | undefined,
  known: readonly (keyof Given & string)[],
  path: InputPath,
): (keyof Given & string)[] {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw badInput(`expected an object, found ${quoted(given)}; its keys may be ${known.join(", ")}`, path);
  const unknown = Object.keys(given).find((key) => !(known as readonly string[]).includes(key));
  if (unknown !== undefined) throw badInput(unknownName(unknown, known), path);
  return known.filter((key) => given[key] != null);
}

/** The options that are given. An option that was ignored would give a wrong answer, so it is refused. */
export function knownOptions<Options extends object>(
  options: Options | undefined,
  known: readonly (keyof Options & string)[],
  name = "options",
): Partial<Options> {
  const given: Partial<Options> = {};
  if (options == null) return given;
  for (const key of givenKeys(options, known, [name])) given[key] = options[key];
  return given;
}
