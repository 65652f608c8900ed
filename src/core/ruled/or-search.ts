import { EverywayError, isTooComplex, markedUncountable } from "../ground/errors.js";
import type { Work } from "../ground/work.js";

const SEARCH_ADVICE = " Or search (tupleSearch, search() or --search), which finds tuples without a count.";

/** Runs the count of a space that can also be searched, so that its refusal says so. */
export function* orSearch<Result>(count: Work<Result>): Work<Result> {
  try {
    return yield* count;
  } catch (error) {
    if (!isTooComplex(error) || error.uncountable) throw error;
    const { code, reason, path, limit } = error;
    throw markedUncountable(new EverywayError(code, reason + SEARCH_ADVICE, path, limit), reason);
  }
}
