import { EverywayError, grouped } from "../errors.js";

/** Where equal tuples are scattered, the first can only be searched for. This bounds the search. */
export const MAX_SEARCH_STEPS = 20_000;

export function searchTooLong(where: string): EverywayError {
  return new EverywayError(
    "TOO_COMPLEX",
    `these values occur many times in ${where}, and ${grouped(MAX_SEARCH_STEPS)} steps did not find the first. ` +
      "Remove equal items, or ask the inner space for its rank.",
    ["values"],
  );
}
