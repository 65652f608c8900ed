// Lists the tuples of a search, each as it is found.

import type { Finds } from "../../core/engines/tree/finds.js";
import { isTooComplex } from "../../core/ground/errors.js";
import { finish, type Work } from "../../core/ground/work.js";
import { type Answer, searchOf } from "../../core/questions/search/index.js";
import { FindsReader } from "../../core/questions/search/reader.js";
import { pacedRows } from "../../core/spaces/reading/stream.js";
import { tableColumnsOf } from "../../core/spaces/source.js";
import { questionOf } from "../../spec/question.js";
import { type OpenSearch, openSearch } from "../../spec/search.js";
import { explainByOption, explained, report } from "../failure.js";
import { LOCAL_LIMITS, type Plan, reportNotes } from "../open-space.js";
import { describeDuration, ProgressLine } from "../output/progress.js";
import { writeRows } from "../output/write-rows.js";
import { type Flags, scoresIn } from "../questions.js";
import { scoredRows } from "./scored-rows.js";

/** With `fallBack`, the search stands in for a listing whose count failed: on the whole budget, or on a little. */
export async function runSearch(
  plan: Plan,
  given: Flags,
  fallBack?: { readonly cannotCount: boolean },
): Promise<void> {
  const flags: Flags = plan.gap ? { limit: 1n, ...given, minimize: plan.gap } : given;
  const { maxStates, quiet, from = 0n, limit } = flags;
  let progress = new ProgressLine(!quiet);
  const onSlice = (): void => progress.update((seconds) => `searching · ${describeDuration(seconds)}`);
  async function* answersOf(finds: Finds<Answer>): AsyncGenerator<Answer> {
    const wanted = limit === undefined ? Number.POSITIVE_INFINITY : Number(from + limit);
    const reader = new FindsReader(finds, wanted, Number(from));
    for await (const answer of pacedRows(reader, { size: 256, eager: true, onSlice })) {
      progress.clear();
      progress = new ProgressLine(!quiet);
      if (plan.gap) noteUnevenSizes(answer.values as unknown[][], flags);
      yield answer;
    }
    if (reader.nextRank > 0n || limit === 0n || flags.maxUses === 0) return;
    if (scoresIn(flags).length > 0) report("no tuple passes the rules and has a number for its score");
    (await import("../why/index.js")).reportWhyEmpty(plan, flags);
  }
  try {
    const open = finish(openSearch(plan.spec, [], { ...LOCAL_LIMITS, maxStates }, plan));
    reportNotes(plan, open.notes);
    if (fallBack && open.subspaces.some(({ uncounted }) => uncounted)) report(noteOnFallingBack(flags));
    const answers = answersOf(finish(findsOf(open, plan, flags, fallBack?.cannotCount ?? false)));
    const allNamed = open.shapes.every((shape) => shape.allNamed);
    const columns = tableColumnsOf({
      ...open.shapes[0],
      allNamed,
      namings: open.shapes.flatMap(({ namings }) => namings),
    });
    await (scoresIn(flags).length > 0
      ? writeRows(...scoredRows(answers, columns, flags))
      : writeRows({ rows: answers, columns }, flags));
  } catch (error) {
    throw explained(error, (path, reason) => {
      const option = ["maximize", "minimize", "maxShared", "maxUses"].find((name) => name === path[0]);
      if (option) return explainByOption([plan.gap && option === "minimize" ? "balance" : option], reason);
      return path.length === 0 && isTooComplex(error) ? reason : plan.explain(path, reason);
    });
  } finally {
    progress.clear();
  }
}

function* findsOf(
  { subspaces }: OpenSearch,
  { numerals }: Plan,
  flags: Flags,
  cannotCount: boolean,
): Work<Finds<Answer>> {
  const { shuffle: seed, from, limit, maxStates } = flags;
  const { objective, ...rest } = yield* questionOf({ ...flags, seed: null }, limit, LOCAL_LIMITS, from);
  const question = { ...rest, seed, objective: objective && { ...objective, numerals } };
  return yield* searchOf(subspaces, question, { maxStates, cannotCount });
}

/** `--balance` evens out totals alone, so with `--groups 2` it may set two strong players against five weak ones. */
function noteUnevenSizes(groups: readonly unknown[][], flags: Flags): void {
  const sizes = groups.map(({ length }) => length);
  const mean = sizes.reduce((a, b) => a + b, 0) / sizes.length;
  const areSizesGiven = ["size", "sizes", "minSize", "maxSize"].some((name) => name in flags);
  if (areSizesGiven || flags.limit !== 1n || sizes.every((size) => Math.abs(size - mean) < 1)) return;
  report(
    `these groups differ in size; for even ones, add --min-size ${Math.floor(mean)} --max-size ${Math.ceil(mean)}`,
  );
}

function noteOnFallingBack({ shuffle }: Flags): string {
  const draws = shuffle === undefined ? "" : "; the draws are varied, but not all equally likely";
  return `this is too costly to count, so searching instead (--search goes straight to that)${draws}`;
}
