// The words for an input of the wrong shape.
import { badInput, type EverywayError, type InputPath, quoted } from "../core/ground/errors.js";

export function requireOneOf(names: readonly string[], given: readonly string[]): void {
  if (given.length === 1) return;
  throw badInput(
    `give exactly one of ${names.join(", ")}; found ${given.length === 0 ? "none" : given.join(" and ")}`,
  );
}

/** `expected` reads as "a list". */
export function mismatch(expected: string, given: unknown, path: InputPath = []): EverywayError {
  if (given === undefined) return badInput(`expected ${expected}, but it is missing`, path);
  return badInput(
    `expected ${expected}, found ${typeof given === "bigint" ? "the bigint " : ""}${quoted(given)}`,
    path,
  );
}
