// Exclude and require both come down to conflicts: matches that no tuple may meet all of. A require
// is one conflict for each match of its `then`: all of `if`, and the opposite of that match.
import { badInput, type InputPath } from "../../ground/errors.js";
import type { Culprit } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Column } from "../../labels/columns.js";
import type { LabelSet } from "../../labels/label-set.js";
import type { Match, Rule } from "../rule.js";
import type { ItemReader } from "./item-reader.js";

/** A match, as a demand that some label of a set comes, or that none does. */
export interface Condition {
  readonly labels: LabelSet;
  readonly isWanted: boolean;
  /** Only this position of a selection counts. */
  readonly position: number | null;
}

export interface Conflict {
  readonly kind: "conflict";
  readonly culprit: Culprit;
  readonly conditions: readonly Condition[];
}

const advice = (): string =>
  "The rules on what goes together, this one among them, tie too many columns or items to each other. Fix the values of a few that many rules name, or use fewer rules.";

/** `path` is the rule's. */
export function conflictOf(conditions: readonly Condition[], path: InputPath): Conflict {
  return { kind: "conflict", culprit: { path, advice }, conditions };
}

export function* readExclude(
  matches: readonly Match[],
  path: InputPath,
  reader: ItemReader,
): Work<Conflict[]> {
  return [conflictOf(yield* conditionsOf(matches, false, path, reader), path.slice(0, -1))];
}

export function* readRequire(
  rule: NonNullable<Rule["require"]>,
  path: InputPath,
  reader: ItemReader,
): Work<Conflict[]> {
  const met = yield* conditionsOf(rule.if, false, [...path, "if"], reader);
  const unmet = yield* conditionsOf(rule.then, true, [...path, "then"], reader);
  reader.meter.hold(8 * met.length * unmet.length);
  return unmet.map((condition) => conflictOf([...met, condition], path.slice(0, -1)));
}

/** With `opposite`, each condition is met where its match is not. */
export function* conditionsOf(
  matches: readonly Match[],
  opposite: boolean,
  path: InputPath,
  reader: ItemReader,
): Work<Condition[]> {
  const conditions: Condition[] = [];
  for (const [i, match] of matches.entries())
    conditions.push(yield* conditionOf(match, opposite, [...path, i], reader));
  return conditions;
}

export function* conditionOf(
  match: Match,
  opposite: boolean,
  path: InputPath,
  reader: ItemReader,
): Work<Condition> {
  const values = match.in ?? match.notIn ?? [];
  const isWanted = (match.in !== undefined) !== opposite;
  const column = columnOf(match, path, reader);
  const view = { columns: column ? [column] : reader.alphabet.columns, field: match.field, path };
  if (!column)
    return { labels: yield* reader.listed(view, values), isWanted, position: match.position ?? null };
  // A column always holds one of its labels, so wanting some is refusing the others.
  return { labels: yield* reader.listed(view, values, isWanted), isWanted: false, position: null };
}

/** Its position falls in different factors of a product, as branches before it differ in length. */
export function isFloating({ column, position }: Match, alphabet: Alphabet): boolean {
  if (!alphabet.hasRows || column !== undefined || position === undefined) return false;
  return position < alphabet.positions && !alphabet.columnAt(position);
}

/** Null for a match on the whole tuple, or on a position of a selection. */
function columnOf(match: Match, path: InputPath, reader: ItemReader): Column | null {
  const { column, position } = match;
  const { alphabet } = reader;
  if (column !== undefined && position !== undefined)
    throw badInput("give column or position, not both", path);
  if (column !== undefined) return reader.column(column, [...path, "column"]);
  if (position === undefined) return null;
  if (isFloating(match, alphabet))
    throw badInput(`position ${position} is in different columns as the branches differ; name the column`, [
      ...path,
      "position",
    ]);
  const { positions } = alphabet;
  if (position < positions) return alphabet.columnAt(position);
  const there = positions > 0 ? `they run from 0 to ${positions - 1}` : "these tuples are empty";
  throw badInput(`there is no position ${position}; ${there}`, [...path, "position"]);
}
