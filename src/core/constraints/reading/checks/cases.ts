// Turns a check on a few short columns, such as `from != to`, into conflicts. It tries each value of one
// column after another (Shannon expansion), and values that leave the same residual share a conflict.
import { keyOfTerm } from "../../../expressions/key.js";
import { after, valueAtEnd } from "../../../expressions/residual.js";
import { leavesOf, type Term } from "../../../expressions/term.js";
import type { Work } from "../../../ground/work.js";
import type { Alphabet } from "../../../labels/alphabet.js";
import { LabelSet } from "../../../labels/label-set.js";
import { COST_PER_NODE } from "../../machines/check.js";
import type { Condition } from "../conflicts.js";
import type { ItemReader } from "../item-reader.js";
import type { Cases } from "./clauses.js";

const MOST_TRIED = 400;
const MOST_CASES = 24;

/** The columns that a term reads, if it reads nothing else and they have few combinations. */
export function fewColumnsOf(term: Term, { lists }: Alphabet): number[] | null {
  const columns = [...new Set(leavesOf(term).map(({ cells }) => cells.list))];
  const combinations = columns.reduce(
    (all: number, list) => all * (list === null ? Infinity : lists[list].length),
    1,
  );
  return combinations <= MOST_TRIED && columns.length <= 8 ? (columns as number[]) : null;
}

/** The cases in which the term is not true. Null if there are too many. */
export function* failingCasesByTrial(
  term: Term,
  columns: readonly number[],
  reader: ItemReader,
): Work<Cases | null> {
  if (term.kind === "constant" || columns.length === 0) return valueAtEnd(term) === true ? [] : [[]];
  const { alphabet, meter } = reader;
  const labels = [...alphabet.labelsOf(columns[0])];
  const rests = labels.map((label) => after(term, label));
  const keys = rests.map(keyOfTerm);
  if (meter.due(2 * COST_PER_NODE * term.size * labels.length)) yield;
  const cases: (readonly Condition[])[] = [];
  for (const key of new Set(keys)) {
    const later = yield* failingCasesByTrial(rests[keys.indexOf(key)], columns.slice(1), reader);
    if (!later || cases.length + later.length > MOST_CASES) return null;
    if (later.length === 0) continue;
    const others = labels.filter((_, i) => keys[i] !== key);
    const here =
      others.length > 0 ? [{ labels: LabelSet.of(others, meter), isWanted: false, position: null }] : [];
    for (const conditions of later) cases.push([...here, ...conditions]);
  }
  return cases;
}
