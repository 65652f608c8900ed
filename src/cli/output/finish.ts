import { EverywayError, type InputPath, markedUncountable } from "../../core/ground/errors.js";
import type { Work } from "../../core/ground/work.js";
import { withMaxStatesFlag } from "../flags.js";
import { describeDuration, ProgressLine } from "./progress.js";

export interface Showing {
  readonly quiet?: boolean;
  /** Such as "counting". */
  stage(): string;
  /** Words a refusal. */
  explain(path: InputPath, reason: string): string;
}

/** Runs work to its end with a line of progress. */
export function finishShowing<Result>(work: Work<Result>, { quiet, stage, explain }: Showing): Result {
  const progress = new ProgressLine(!quiet);
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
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
