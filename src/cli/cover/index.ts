// --cover: puts a cover of the space in place of the space.
import { grouped } from "../../core/ground/errors.js";
import { finish, type Work } from "../../core/ground/work.js";
import { type Cover, type CoverRequest, coverOf, matrixToCover } from "../../core/questions/cover/index.js";
import type { Matrix } from "../../core/ruled/rows/matrix.js";
import type { Source } from "../../core/spaces/source.js";
import { fingerprintOf } from "../../spec/fingerprint.js";
import { report } from "../failure.js";
import { readTextFile, reportRemark } from "../files/text-file.js";
import { LOCAL_LIMITS, type OpenFlags, openPlan, type Plan } from "../open-space.js";
import { finishShowing } from "../output/finish.js";
import type { FormatFlags } from "../output/format-flags.js";
import { isTerminal } from "../output/terminal.js";
import type { CoverFlags } from "./flags.js";
import { IncludeFile } from "./include-file.js";
import { listedSource } from "./listed-source.js";

type Flags = CoverFlags & OpenFlags & FormatFlags & { readonly encoding?: string };

export async function openCover(plan: Plan, flags: Flags): Promise<{ source: Source; fingerprint: string }> {
  const { source } = openPlan(plan, flags);
  const run = new CoverRun(flags);
  const matrix = run.matrixOf(source);
  const rows = await includedRows(matrix, plan, flags);
  let include = rows.map(({ cells }) => cells);

  // A test stops at its first invalid value, so rows without one must cover the valid values by themselves.
  if (plan.validSpec) {
    const valid = run.matrixOf(openPlan({ ...plan, spec: plan.validSpec }, flags).source);
    const misfits = new Set<number>();
    const { tuples } = run.coverOf(valid, { include, onMisfit: (index) => misfits.add(index) });
    const found = tuples.map(({ values }) => values).reverse();
    include = include.map((cells, index) => (misfits.has(index) ? cells : (found.pop() ?? cells)));
    include = include.concat(found.reverse());
  }
  const onMisfit = (index: number, reason: string): void => reportMisfit(rows[index].place, reason);
  const cover = run.coverOf(matrix, { include, onMisfit });
  if (source.count === 0n) report("the space has no tuples, so the cover has none");
  else if (!flags.quiet && isTerminal(2)) report(summaryOf(cover));
  return {
    source: listedSource(cover.tuples, source.shape),
    fingerprint: finish(fingerprintOf(JSON.stringify(cover.tuples.map(({ values }) => values)))),
  };
}

async function includedRows(
  matrix: Matrix,
  plan: Plan,
  flags: Flags,
): Promise<{ place: string; cells: readonly unknown[] }[]> {
  if (flags.include === undefined) return [];
  const file = await readTextFile(flags.include, flags.encoding);
  const { source, columns } = matrix;
  if (source.count === 0n) return [];
  const separator = flags.separator ?? source.shape.layout?.separator ?? " ";
  const showing = { ...plan, field: plan.field ?? flags.field, separator };
  return new IncludeFile(file, columns, showing, reportRemark).rows().flatMap(({ place, cells }) => {
    if (typeof cells !== "string") return [{ place, cells }];
    reportMisfit(place, cells);
    return [];
  });
}

function reportMisfit(place: string, reason: string): void {
  report(`${place}: this row no longer fits, and is left out: ${reason}`);
}

function summaryOf({ tuples, interactions, lowerBound }: Cover): string {
  const bound = tuples.length === lowerBound ? "fewer" : `fewer than ${grouped(lowerBound)}`;
  return `${grouped(tuples.length)} rows cover all ${grouped(interactions)} interactions; no cover has ${bound}`;
}

/** Runs the work with a line of progress, and words its refusals with flags. */
class CoverRun {
  private stage = "reading the rules";

  constructor(private readonly flags: Flags) {}

  matrixOf(source: Source): Matrix {
    return this.finish(matrixToCover(source, { maxStates: this.flags.maxStates ?? LOCAL_LIMITS.maxStates }));
  }

  coverOf(matrix: Matrix, request: CoverRequest): Cover {
    const { cover, effort, seed } = this.flags;
    this.stage = "finding interactions";
    const onProgress = (rows: number, share: number | null): void => {
      this.stage =
        share === null
          ? `covering · ${rows} rows so far`
          : `shrinking · ${rows} rows · ${Math.floor(100 * share)}%`;
    };
    const strength = typeof cover === "number" ? cover : undefined;
    return this.finish(coverOf(matrix, { ...request, strength, effort, seed, onProgress }));
  }

  private finish<Result>(work: Work<Result>): Result {
    return finishShowing(work, {
      quiet: this.flags.quiet,
      stage: () => this.stage,
      explain: (_, reason) => `--cover: ${reason}`,
    });
  }
}
