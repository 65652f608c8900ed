import type { Work } from "../../core/ground/work.js";
import { type Explain, explained, report } from "../failure.js";
import { describeDuration, ProgressLine } from "./progress.js";

interface FinishOptions {
  readonly quiet?: boolean;
  /** Such as "counting". */
  stage(): string;
  /** Said once, if the work takes more than two seconds. */
  readonly whenSlow?: string;
  readonly explain: Explain;
}

const SLOW_SECONDS = 2;

/** Runs work to its end with a line of progress. */
export function finishShowing<Result>(
  work: Work<Result>,
  { quiet, stage, whenSlow, explain }: FinishOptions,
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
    throw explained(error, explain);
  } finally {
    progress.clear();
  }
}
