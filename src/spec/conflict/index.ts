// The conflict of a spec. Each question that QuickXplain asks is the same spec with fewer rules.
import type { Match } from "../../core/constraints/rule.js";
import type { InputPath } from "../../core/ground/errors.js";
import type { Numerals } from "../../core/ground/numerals.js";
import { isPlainObject } from "../../core/ground/values.js";
import { due, type Work } from "../../core/ground/work.js";
import { minimalConflict } from "../../core/questions/conflict/index.js";
import { RULE_LISTS, type RuleList, sentenceOf } from "../../core/questions/conflict/sentences.js";
import type { SpecLimits } from "../limits.js";
import { type Definition, SpecTrial } from "./trial.js";

/** Rules and matches that leave no tuple between them. Without any one of them, there is a tuple. */
export interface TupleConflict {
  /** In the order in which they are written. */
  readonly rules: readonly CitedRule[];
  /** Indexes into the given matches, rising. */
  readonly given: readonly number[];
}

export interface CitedRule {
  /** From the spec to the rule, as in `["product", "where", 2]`. */
  readonly path: InputPath;
  /** A check as it was typed; any other rule as a sentence. */
  readonly text: string;
}

interface Entry {
  /** Of the family that has the rule. */
  readonly at: InputPath;
  readonly list: RuleList;
  readonly index: number;
  readonly rule: unknown;
}

/** Null if some tuple meets all of `given`. The spec is canonical, and errors in it are said to be at `path`. */
export function* conflictIn(
  spec: Definition,
  given: readonly Match[],
  limits: SpecLimits,
  { path = [], numerals = [] }: { path?: InputPath; numerals?: readonly Numerals[] } = {},
): Work<TupleConflict | null> {
  const entries: Entry[] = [];
  withRules(spec, [], (entry) => entries.push(entry) > 0);
  // The suspects are numbers: first those of the matches, then those of the rules.
  const entryOf = (suspect: number): Entry | undefined => entries[suspect - given.length];

  function* trial(kept: readonly number[], maxStates: number): Work<number[] | null> {
    const isKept = new Set(kept);
    let suspect = given.length;
    const fewer = withRules(spec, [], () => isKept.has(suspect++));
    if (due(1000 + 5 * suspect)) yield;
    const matches = given.flatMap((match, index) => (isKept.has(index) ? { match, index } : []));
    const asked = new SpecTrial({ ...limits, maxStates }, numerals);
    if (yield* (yield* asked.open(fewer, path, matches))()) return null;
    return kept.filter((one) => !asked.cleared.has(entryOf(one)?.rule));
  }

  const found = yield* minimalConflict(
    [...Array(given.length + entries.length).keys()],
    trial,
    limits.maxStates,
  );
  return (
    found && {
      rules: found
        .flatMap((suspect) => entryOf(suspect) ?? [])
        .map(({ at, list, index, rule }) => ({ path: [...at, list, index], text: sentenceOf(list, rule) })),
      given: found.filter((suspect) => suspect < given.length),
    }
  );
}

/** The spec with only some of its rules, those of inner spaces too. `keeps` is asked of each, always in one order. */
function withRules(spec: Definition, path: InputPath, keeps: (entry: Entry) => boolean): Definition {
  const [[kind, options]] = Object.entries(spec);
  const at = [...path, kind];
  let hasDropped = false;
  const keepsInside = (entry: Entry): boolean => {
    const isKept = keeps(entry);
    hasDropped ||= !isKept;
    return isKept;
  };
  const inner = (of: unknown, ...keys: InputPath) =>
    withRules(of as Definition, [...at, ...keys], keepsInside);
  if (spec.chain) return { chain: spec.chain.map((part, i) => inner(part, i)) };
  if (spec.reverse) return { reverse: inner(spec.reverse) };
  if (spec.built || !isPlainObject(options)) return spec;
  const own = { ...options };
  if (own.of) own.of = inner(own.of, "of");
  const factors = (spec.product ?? spec.zip)?.factors;
  if (factors?.some(({ space }) => space))
    own.factors = factors.map((one, i) =>
      one.space ? { ...one, space: inner(one.space, "factors", i, "space") } : one,
    );
  // With fewer rules, a factor may be longer than the others.
  if (spec.zip && hasDropped) own.shortest = true;
  for (const list of RULE_LISTS) {
    const rules = own[list];
    if (Array.isArray(rules)) own[list] = rules.filter((rule, index) => keeps({ at, list, index, rule }));
  }
  return { [kind]: own };
}
