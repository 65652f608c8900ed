// Where many tuples hold equal values, the rank of the first can only be searched for. This file bounds that search.
import { Budget, COST_PER_STATE } from "../ground/budget.js";
import { EverywayError, grouped } from "../ground/errors.js";
import { Meter } from "../ground/meter.js";

/** For a search that counts its steps, such as the leaps between the factors of a zip. */
export const MAX_SEARCH_STEPS = 20_000;
/** For a search that meters its work: a second or two. */
const MAX_SEARCH_STATES = 150_000_000 / COST_PER_STATE;

export function rankSearchMeter(advice: string): Meter {
  const reason = `these values can be read in too many ways to find their rank. ${advice}`;
  return new Meter(
    new Budget({ maxStates: MAX_SEARCH_STATES }, () => new EverywayError("TOO_COMPLEX", reason, ["values"])),
  );
}

export function searchTooLong(where: string): EverywayError {
  return new EverywayError(
    "TOO_COMPLEX",
    `these values occur many times in ${where}, and ${grouped(MAX_SEARCH_STEPS)} steps did not find the first. ` +
      "Remove equal items, or ask the inner space for its rank.",
    ["values"],
  );
}
