// Where a label is a row of several values, rules on neighbours and repeats cannot work label by
// label. They are written as conditions on the values, and compiled as checks are.

import { Cells, cellsByKey } from "../../expressions/cells.js";
import { datumOf, NAN, Text } from "../../expressions/datum.js";
import { ONE, Ratio, ZERO } from "../../expressions/ratio.js";
import { negation, simplified } from "../../expressions/simplify.js";
import { constant, countOf, type Term } from "../../expressions/term.js";
import type { Vocabulary } from "../../expressions/vocabulary.js";
import type { InputPath } from "../../ground/errors.js";
import { hasField, keyOf } from "../../ground/values.js";
import type { Work } from "../../ground/work.js";
import type { Match, Rule } from "../rule.js";
import { limitsOf } from "./bounds.js";
import { conditionOf, isFloating } from "./conflicts.js";
import { isObject, MISSING } from "./fields.js";
import type { ItemReader } from "./item-reader.js";

function withField(item: unknown, field: string | undefined): unknown {
  if (field === undefined || !isObject(item)) return item;
  return hasField(item, field) ? item[field] : MISSING;
}

function* atEachPosition(vocabulary: Vocabulary, read: Parameters<Vocabulary["reading"]>[1]): Work<Term[]> {
  const terms: Term[] = [];
  while (terms.length < vocabulary.alphabet.positions)
    terms.push(yield* vocabulary.reading(terms.length, read, NAN));
  return terms;
}

const noneOf = (faults: readonly Term[]): Term => negation(simplified("or", faults));

export function* stepOverRows(
  rule: NonNullable<Rule["step"]>,
  path: InputPath,
  reader: ItemReader,
  vocabulary: Vocabulary,
): Work<Term> {
  const { lower, upper } = limitsOf(rule, path);
  // This refuses values that are no numbers.
  yield* reader.amounts({ columns: reader.alphabet.columns, field: rule.field, path });
  const values = yield* atEachPosition(vocabulary, (item) => datumOf(withField(item, rule.field)));
  return noneOf(
    values.slice(1).flatMap((value, before) => {
      const step = simplified("add", [value, simplified("negate", [values[before]])]);
      return [
        ...lower.map((bound) => simplified("less", [step, constant(Ratio.ofDecimal(bound))])),
        ...upper.map((bound) => simplified("less", [constant(Ratio.ofDecimal(bound)), step])),
      ];
    }),
  );
}

export function* maxRunOverRows(times: number, vocabulary: Vocabulary): Work<Term> {
  const keys = yield* atEachPosition(vocabulary, (item) => new Text(keyOf(item)));
  const runs: Term[] = [];
  for (let first = 0; first + times < keys.length; first++) {
    const run = keys.slice(first + Math.min(1, times), first + times + 1);
    runs.push(
      simplified(
        "and",
        run.map((key) => simplified("equal", [keys[first], key])),
      ),
    );
    vocabulary.meter.hold(100 * run.length);
    if (vocabulary.meter.due(20 * run.length)) yield;
  }
  return noneOf(runs);
}

export function* maxEachOverRows(times: number, vocabulary: Vocabulary): Work<Term> {
  const all = yield* vocabulary.cells();
  const parts = yield* cellsByKey(all, (cell) => all.values[cell], vocabulary.meter);
  return noneOf(
    parts.map(({ cells }) => simplified("less", [constant(Ratio.of(BigInt(times))), countOf(cells)])),
  );
}

/** All of these matches are met. For a rule with a position that falls in one factor or another, as the branches before it differ in length. */
export function* matchesOverRows(
  matches: readonly Match[],
  path: InputPath,
  reader: ItemReader,
  vocabulary: Vocabulary,
): Work<Term> {
  const terms: Term[] = [];
  for (const [i, match] of matches.entries()) {
    const { position = 0, field } = match;
    if (isFloating(match, reader.alphabet)) {
      const values = match.in ?? match.notIn ?? [];
      // This checks the field, and notes values that are nowhere.
      yield* reader.matches(
        { columns: reader.alphabet.columns, field, path: [...path, i] },
        values,
        () => {},
      );
      const keys = new Set(values.map((value) => keyOf(value)));
      const isListed = yield* vocabulary.reading(
        position,
        (item) => keys.has(keyOf(withField(item, field))),
        false,
      );
      terms.push(match.in ? isListed : negation(isListed));
    } else {
      const { labels, isWanted } = yield* conditionOf(match, false, [...path, i], reader);
      const members = labels.members();
      const some =
        members.length > 0
          ? countOf(
              new Cells(
                Int32Array.from(members),
                members.map(() => ONE),
              ),
            )
          : constant(ZERO);
      terms.push(simplified(isWanted ? "less" : "equal", [constant(ZERO), some]));
    }
  }
  return simplified("and", terms);
}
