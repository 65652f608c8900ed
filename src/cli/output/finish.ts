import { EverywayError, type InputPath, markedUncountable } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import { report } from "../failure.js";
import { withMaxStatesFlag } from "../flags.js";
import { describeDuration, ProgressLine } from "./progress.js";

export interface Showing {
  readonly quiet?: boolean;
  /** Such as "counting". */
  stage(): string;
  /** Said once, if the work takes more than two seconds. */
  readonly whenSlow?: string;
  /** Words a refusal. */
  explain(path: InputPath, reason: string): string;
}

const SLOW_SECONDS = 2;

/** Runs work to its end with a line of progress. */
export function finishShowing<Result>(
  work: Work<Result>,
  { quiet, stage, whenSlow, explain }: Showing,
): Result {
  let slowAt = whenSlow && !quiet ? process.uptime() + SLOW_SECONDS : Number.POSITIVE_INFINITY;
  const progress = new ProgressLine(!quiet);
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      if (whenSlow && process.uptime() > slowAt) {
        progress.clear();
        report(whenSlow);
        slowAt = Number.POSITIVE_INFINITY;
      }
      progress.update((seconds) => `${stage()} · ${describeDuration(seconds)}`);
    }
  } catch (error) {
    if (!(error instanceof EverywayError)) throw error;
    const explained = new EverywayError(error.code, explain(error.path, withMaxStatesFlag(error.reason)));
    throw error.uncountable ? markedUncountable(explained, error.uncountable) : explained;
  } finally {
    progress.clear();
  }
}
