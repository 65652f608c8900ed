// Where many tuples hold equal values, the rank of the first can only be searched for. This file bounds that search.
import { Budget, COST_PER_STATE } from "../ground/budget.js";
import { EverywayError, grouped } from "../ground/errors.js";
import { Meter } from "../ground/meter.js";

/** For a search that counts its steps, such as the leaps between the factors of a zip. */
export const MAX_SEARCH_STEPS = 20_000;
/** For a search that meters its work, in the units of `due`: a second or two. */
const MAX_SEARCH_COST = 150_000_000;

export function rankSearchMeter(advice: string): Meter {
  const reason = `these values can be read in too many ways to find their rank. ${advice}`;
  return new Meter(
    new Budget(
      { maxStates: MAX_SEARCH_COST / COST_PER_STATE },
      () => new EverywayError("TOO_COMPLEX", reason, ["values"]),
    ),
  );
}

export function searchTooLong(where: string, steps = MAX_SEARCH_STEPS): EverywayError {
  return new EverywayError(
    "TOO_COMPLEX",
    `these values occur many times in ${where}, and ${grouped(steps)} steps did not find the first. ` +
      "Remove equal items, or ask the inner space for its rank.",
    ["values"],
  );
}
