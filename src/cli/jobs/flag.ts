import type { Command } from "commander";
import { badInput } from "../../core/ground/errors.js";
import { boundedFlag } from "../flags.js";

const MOST_JOBS = 256;

export function addJobsFlag(command: Command): Command {
  return command.option(
    "--jobs <n>",
    "list on this many threads; the output is the same (1)",
    boundedFlag(1, MOST_JOBS),
  );
}

/** For output that is not a range of a space's ranks. */
export function refuseJobs({ jobs = 1 }: { readonly jobs?: number }): void {
  if (jobs > 1)
    throw badInput("--jobs shares out a listing; a search, a cover and --options run on one thread");
}
