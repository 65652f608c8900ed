// Finds the matrix in a GitHub Actions workflow, or in a part cut from one.

import { type InputPath, quoted } from "../../core/ground/errors.js";
import { isPlainObject } from "../../core/ground/values.js";
import { partAt } from "../../files/citation.js";
import { mistakeAt } from "../failure.js";
import { withModelFormats } from "./model-formats.js";

/** Such as ["jobs", "test", "strategy", "matrix"]. Undefined for any other kind of file, such as a spec. */
export function findMatrix(data: unknown, name: string, job: string | undefined): InputPath | undefined {
  if (!isPlainObject(data)) return undefined;
  const jobs = isPlainObject(data.jobs) ? data.jobs : data;
  const found = Object.keys(jobs).filter((key) => partAt(jobs, [key, "strategy", "matrix"]) !== undefined);
  if (jobs !== data || found.length > 0)
    return [...(jobs === data ? [] : ["jobs"]), pickJob(found, job, name), "strategy", "matrix"];
  if (job !== undefined) throw mistakeAt("--job", `${name} has no jobs`);
  const inStrategy = partAt(data, ["strategy", "matrix"]);
  // Azure Pipelines has such a block too, with an object for each job.
  if (isPlainObject(inStrategy) && Object.values(inStrategy).every(isPlainObject)) return undefined;
  if (inStrategy !== undefined) return ["strategy", "matrix"];
  if ("matrix" in data && !Array.isArray(data.matrix)) return ["matrix"];
  return isBareMatrix(data) ? [] : undefined;
}

/** `found` are the jobs of the file `name` that have a matrix, and `job` is what --job says. */
export function pickJob(found: readonly string[], job: string | undefined, name: string): string {
  if (found.length === 0) throw mistakeAt(name, withModelFormats("no job in this file has a matrix"));
  const chosen = job ?? (found.length === 1 ? found[0] : undefined);
  if (chosen !== undefined && found.includes(chosen)) return chosen;
  throw mistakeAt(name, `the jobs with a matrix are ${found.map(quoted).join(", ")}; pick one with --job`);
}

/** A spec has one key, and only a chain's value is a list. One list alone is more likely a slip in a spec. */
function isBareMatrix(data: Record<string, unknown>): boolean {
  const values = Object.values(data);
  return values.every(Array.isArray) && !("chain" in data) && (values.length > 1 || "include" in data);
}
