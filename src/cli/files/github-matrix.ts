// A GitHub Actions matrix as a spec. GitHub forms the product, drops what `exclude` matches, and then
// applies each entry of `include` in turn.
import { grouped, quoted } from "../../core/ground/errors.js";
import { isPlainObject, keyOf } from "../../core/ground/values.js";
import { type Cite, citingRules } from "../../files/citation.js";
import { mistakeAt, report } from "../failure.js";

type Job = ReadonlyMap<string, unknown>;
type Axis = readonly [name: string, values: readonly unknown[]];

/** With `include` the jobs are written out one by one. GitHub itself stops at 256. */
const MAX_LISTED_JOBS = 100_000;

/** `citeInMatrix` takes a path in the matrix, such as ["exclude", 0]. */
export function readGithubMatrix(
  matrix: unknown,
  place: string,
  citeInMatrix: Cite,
): { spec: object; cite?: Cite } {
  refuseExpression(matrix, place);
  if (!isPlainObject(matrix)) throw mistakeAt(place, `expected names with lists, found ${quoted(matrix)}`);
  const { include, exclude, ...lists } = matrix;
  const axes = Object.entries(lists).map(([name, values]): Axis => {
    refuseExpression(values, `${place}.${name}`);
    if (Array.isArray(values) && values.length > 0) return [name, values];
    throw mistakeAt(`${place}.${name}`, `expected a list of one value or more, found ${quoted(values)}`);
  });
  const included = entriesOf(include, `${place}.include`);
  const excluded = entriesOf(exclude, `${place}.exclude`).flatMap((entry, index) => {
    const matches = matchesOf(entry, axes, `${place}.exclude[${index}]`);
    const [name] = matches.find(([, values]) => values.length === 0) ?? [];
    if (name === undefined) return [{ index, matches }];
    const reason = `this entry excludes nothing, since ${quoted(name)} has no value ${quoted(entry.get(name))}`;
    report(`${citeInMatrix(["exclude", index])?.place ?? place}: ${reason}`);
    return [];
  });
  if (axes.length === 0 && included.length === 0) throw mistakeAt(place, "the matrix is empty");
  if (included.length === 0) {
    const where = excluded.map(({ matches }) => ({
      exclude: matches.map(([column, values]) => ({ column, in: values })),
    }));
    return {
      spec: { product: { factors: factorsOf(axes), ...(where.length > 0 && { where }) } },
      cite: citingRules((i) => excluded[i] && citeInMatrix(["exclude", excluded[i].index])),
    };
  }
  const isExcluded = (job: Job): boolean =>
    excluded.some(({ matches }) => matches.every(([name, values]) => values.includes(job.get(name))));
  const jobs = withIncluded(
    jobsOf(axes, place).filter((job) => !isExcluded(job)),
    included,
  );
  const chain = jobs.map((job) => ({
    product: { factors: factorsOf([...job].map(([name, value]) => [name, [value]])) },
  }));
  return { spec: { chain } };
}

const factorsOf = (axes: readonly Axis[]): object[] => axes.map(([name, items]) => ({ name, items }));

function refuseExpression(value: unknown, place: string): void {
  if (typeof value === "string" && value.includes("${{"))
    throw mistakeAt(place, `${quoted(value)} is known only while the workflow runs; write its value out`);
}

function entriesOf(list: unknown, place: string): Job[] {
  refuseExpression(list, place);
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) throw mistakeAt(place, `expected a list, found ${quoted(list)}`);
  return list.map((entry, i) => {
    refuseExpression(entry, `${place}[${i}]`);
    if (isPlainObject(entry) && Object.keys(entry).length > 0) return new Map(Object.entries(entry));
    throw mistakeAt(`${place}[${i}]`, `expected names with values, found ${quoted(entry)}`);
  });
}

/** For each name in an entry of `exclude`, the values of that list which it matches. */
function matchesOf(entry: Job, axes: readonly Axis[], place: string): Axis[] {
  return [...entry].map(([name, wanted]) => {
    refuseExpression(wanted, `${place}.${name}`);
    const values = axes.find((axis) => axis[0] === name)?.[1];
    if (!values) throw mistakeAt(place, `the matrix has no list named ${quoted(name)}`);
    return [name, values.filter((value) => matches(wanted, value))];
  });
}

/** An object matches in part. As in GitHub's expressions, 20 equals "20", and letter case is ignored. */
function matches(wanted: unknown, value: unknown): boolean {
  if (typeof wanted === "object" && wanted !== null) {
    if (typeof value !== "object" || value === null) return false;
    const parts = new Map(Object.entries(value));
    return Object.entries(wanted).every(([key, part]) => matches(part, parts.get(key)));
  }
  if (typeof wanted === "string" && typeof value === "string")
    return wanted.toLowerCase() === value.toLowerCase();
  const kinds = [typeof wanted, typeof value].sort().join();
  return kinds === "number,string" ? Number(wanted) === Number(value) : keyOf(wanted) === keyOf(value);
}

function jobsOf(axes: readonly Axis[], place: string): Job[] {
  if (axes.reduce((count, [, values]) => count * values.length, 1) > MAX_LISTED_JOBS)
    throw mistakeAt(place, `with include, a matrix may have up to ${grouped(MAX_LISTED_JOBS)} combinations`);
  let jobs: Job[] = axes.length > 0 ? [new Map()] : [];
  for (const [name, values] of axes)
    jobs = jobs.flatMap((job) => values.map((value) => new Map(job).set(name, value)));
  return jobs;
}

/** An entry extends every job whose original values it leaves alone. If there is none, it is a job of its own. */
function withIncluded(originals: readonly Job[], included: readonly Job[]): Job[] {
  const extended = originals.map((job) => new Map(job));
  const added = included.filter((entry) => {
    let isUsed = false;
    for (const [i, original] of originals.entries()) {
      if ([...entry].some(([name, value]) => original.has(name) && !matches(value, original.get(name))))
        continue;
      for (const [name, value] of entry) if (!original.has(name)) extended[i].set(name, value);
      isUsed = true;
    }
    return !isUsed;
  });
  return [...extended, ...added];
}
