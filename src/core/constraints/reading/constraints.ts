// Checks rules against the items, and turns them into constraints on labels. Their form has been
// checked already, against the declarations in src/options.

import { bindCondition } from "../../expressions/bind.js";
import { negation, simplified } from "../../expressions/simplify.js";
import type { Term } from "../../expressions/term.js";
import type { InputPath } from "../../ground/errors.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { repeatLimit } from "../kinds/repeat.js";
import type { Constraint } from "../problem.js";
import type { GivenRule } from "../rule.js";
import { CheckCompiler } from "./checks/index.js";
import { isFloating, readExclude, readRequire } from "./conflicts.js";
import { ItemReader } from "./item-reader.js";
import { matchesOverRows, maxEachOverRows, maxRunOverRows, stepOverRows } from "./over-rows.js";
import { readStep } from "./steps.js";
import { readOccurs, readSum } from "./totals.js";

type Kind = keyof GivenRule;
type Given = { [Name in Kind]: NonNullable<GivenRule[Name]> };
/** It gives constraints, or a condition that is still to be compiled. */
type Reader<Name extends Kind> = (
  rule: Given[Name],
  path: InputPath,
  reader: ItemReader,
  checks: CheckCompiler,
) => Work<Constraint[] | Term>;

const READERS: { readonly [Name in Kind]: Reader<Name> } = {
  *check(parse, path, { meter }, { vocabulary }) {
    if (typeof parse === "string") throw new TypeError("a check must reach the core with its parser");
    const expression = parse(path);
    if (meter.due(5 * expression.text.length)) yield;
    return yield* bindCondition(expression, vocabulary, path);
  },
  *sum(rule, path, reader) {
    return [yield* readSum(rule, path, reader)];
  },
  *step(rule, path, reader, { vocabulary }) {
    if (reader.alphabet.hasRows) return yield* stepOverRows(rule, path, reader, vocabulary);
    return [yield* readStep(rule, path, reader)];
  },
  *occurs(rule, path, reader) {
    return [yield* readOccurs(rule, path, reader)];
  },
  *maxEach(times, path, { alphabet }, { vocabulary }) {
    return alphabet.hasRows
      ? yield* maxEachOverRows(times, vocabulary)
      : [repeatLimit(times, false, path.slice(0, -1))];
  },
  *maxRun(times, path, { alphabet }, { vocabulary }) {
    return alphabet.hasRows
      ? yield* maxRunOverRows(times, vocabulary)
      : [repeatLimit(times, true, path.slice(0, -1))];
  },
  *exclude(matches, path, reader, { vocabulary }) {
    if (!matches.some((match) => isFloating(match, reader.alphabet)))
      return yield* readExclude(matches, path, reader);
    return negation(yield* matchesOverRows(matches, path, reader, vocabulary));
  },
  *require(rule, path, reader, { vocabulary }) {
    if (![...rule.if, ...rule.then].some((match) => isFloating(match, reader.alphabet)))
      return yield* readRequire(rule, path, reader);
    const met = (key: "if" | "then") => matchesOverRows(rule[key], [...path, key], reader, vocabulary);
    return simplified("or", [negation(yield* met("if")), yield* met("then")]);
  },
};

/** `caps` tells how often a tuple can hold each label. */
export function* readRules(
  where: readonly GivenRule[],
  alphabet: Alphabet,
  caps: Int32Array,
  meter: Meter,
): Work<Constraint[]> {
  const reader = new ItemReader(alphabet, meter);
  const checks = new CheckCompiler(reader, caps);
  const read = <Name extends Kind>(kind: Name, rule: GivenRule, index: number) =>
    READERS[kind](rule[kind] as Given[Name], ["where", index, kind], reader, checks);
  const all: Constraint[] = [];
  for (const [i, rule] of where.entries()) {
    const found = yield* read(Object.keys(rule)[0] as Kind, rule, i);
    for (const constraint of Array.isArray(found) ? found : yield* checks.compile(found, ["where", i]))
      all.push(constraint);
    if (meter.due(40)) yield;
  }
  return all.concat(yield* checks.finish());
}
