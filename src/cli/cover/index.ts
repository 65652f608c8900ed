// --cover, --design and --rounds: each puts a few of the space's tuples in place of the space.

import { grouped } from "../../core/ground/errors.js";
import { finish } from "../../core/ground/work.js";
import { type Cover, type CoverRequest, coverOf, matrixToCover } from "../../core/questions/cover/index.js";
import type { Matrix } from "../../core/ruled/rows/matrix.js";
import type { Source } from "../../core/spaces/source.js";
import { KnownWords } from "../../files/typed-words.js";
import { fingerprintOf } from "../../spec/fingerprint.js";
import { report } from "../failure.js";
import { openPlan, type Plan } from "../open-space.js";
import { isTerminal } from "../output/terminal.js";
import type { Flags } from "../questions.js";
import { quickReasons } from "../why/index.js";
import { designRows } from "./design.js";
import { includedRows } from "./included.js";
import { type Listed, listedSource } from "./listed-source.js";
import { RowsRun } from "./run.js";

const MOST_UNHELD_SHOWN = 20;
/** After this long, the values that are left go without their reasons. */
const REASONS_MS = 2000;

export async function openRows(
  plan: Plan,
  flags: Flags,
): Promise<{ source: Source; fingerprint: string; isText?: boolean }> {
  const { source } = openPlan(plan, flags);
  const { tuples, shape, isText } = await (flags.cover ? coverRows : designRows)(
    source,
    new RowsRun(plan, flags),
  );
  return {
    source: listedSource(tuples, shape),
    isText,
    fingerprint: finish(fingerprintOf(JSON.stringify(tuples.map(({ values }) => values)))),
  };
}

async function coverRows(source: Source, run: RowsRun): Promise<Listed> {
  const { plan, flags } = run;
  const limits = { maxStates: flags.maxStates };
  const matrix = await run.finish<Matrix>(() => matrixToCover(source, limits));
  const names = new KnownWords(matrix.columns.flatMap(({ name }) => name ?? []));
  const stronger = [...(plan.stronger ?? []), ...(flags.stronger ?? [])].map(({ columns, strength }) => ({
    columns: columns.map((name) => names.meantBy(name)[0] ?? name),
    strength,
  }));
  const cover = (of: Matrix, more: CoverRequest): Promise<Cover> =>
    run.finish((request) => coverOf(of, { ...request, stronger, ...more }));
  const rows = await includedRows(source, matrix, run, reportMisfit);
  let include = rows.map(({ cells }) => cells);
  let included: bigint | undefined;

  // A row with one of PICT's invalid (~) values tests only that it is refused. So the valid values get a cover of
  // their own first, and the whole cover begins with its rows.
  if (plan.validSpec) {
    if (include.length > 0) ({ included } = await cover(matrix, { include, onMisfit() {}, effort: 0 }));
    const validSource = openPlan({ ...plan, spec: plan.validSpec }, flags).source;
    const valid = await run.finish<Matrix>(() => matrixToCover(validSource, limits));
    const misfits = new Set<number>();
    const { tuples } = await cover(valid, { include, onMisfit: (index) => misfits.add(index) });
    const found = tuples.map(({ values }) => values).reverse();
    include = include.map((cells, index) => (misfits.has(index) ? cells : (found.pop() ?? cells)));
    include = include.concat(found.reverse());
  }
  const result = await cover(matrix, {
    include,
    onMisfit: (index, reason) => reportMisfit(rows[index].place, reason),
  });
  reportUnheld(matrix, result, run);
  if (flags.include !== undefined) {
    const held = rows.length === 0 ? 0n : (included ?? result.included);
    report(`the rows of --include hold ${grouped(held)} of ${grouped(result.interactions)} interactions`);
  }
  if (source.count === 0n) report("the space has no tuples, so the cover has none");
  else if (!flags.quiet && isTerminal(2)) report(summaryOf(result));
  return { tuples: result.tuples, shape: source.shape };
}

/** The cover has a note for each of `matrix.unheld`. */
function reportUnheld({ unheld }: Matrix, { notes }: Cover, { plan, flags }: RowsRun): void {
  const deadline = performance.now() + REASONS_MS;
  for (const [i, { column, position, value }] of unheld.slice(0, MOST_UNHELD_SHOWN).entries()) {
    const place = column !== null ? { column } : position !== null ? { position } : {};
    const isAsked = !flags.quiet && performance.now() < deadline;
    const reasons = (isAsked && quickReasons(plan, [{ ...place, in: [value] }], flags)) || [];
    report(reasons.length > 0 ? `${notes[i]}; it is ruled out by:` : notes[i]);
    for (const reason of reasons) report(reason);
  }
  const more = notes.length - MOST_UNHELD_SHOWN;
  if (more > 0)
    report(`the same goes for ${grouped(more)} more values; --options lists them, with a count of 0`);
}

function reportMisfit(place: string, reason: string): void {
  report(`${place}: this row no longer fits, and is left out: ${reason}`);
}

function summaryOf({ tuples, interactions, lowerBound }: Cover): string {
  const bound = tuples.length === lowerBound ? "fewer" : `fewer than ${grouped(lowerBound)}`;
  return `${grouped(tuples.length)} rows cover all ${grouped(interactions)} interactions; no cover has ${bound}`;
}
