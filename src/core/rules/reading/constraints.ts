// Checks rules against the items, and turns them into constraints on labels.
import type { InputPath } from "../../errors.js";
import { givenKeys } from "../../options.js";
import type { Work } from "../../work.js";
import type { Alphabet } from "../alphabet.js";
import type { Meter } from "../meter.js";
import type { Rule } from "../rule.js";
import { type Conflict, readExclude, readRequire } from "./conflicts.js";
import { ItemReader } from "./item-reader.js";
import { requireCount, requireList, theOneOf } from "./shape.js";
import { readStep, type Step } from "./steps.js";
import { readOccurs, readSum, type Total } from "./totals.js";

/** The strictest of the maxEach rules, or of the maxRun rules. */
export interface RepeatLimit {
  readonly times: number;
  readonly path: InputPath;
}

export interface Constraints {
  totals: Total[];
  steps: Step[];
  conflicts: Conflict[];
  maxEach: RepeatLimit;
  maxRun: RepeatLimit;
}

const KINDS = ["sum", "step", "occurs", "maxEach", "maxRun", "exclude", "require"] as const;
const NO_LIMIT: RepeatLimit = { times: Number.POSITIVE_INFINITY, path: ["where"] };

export function hasRules(where: readonly Rule[] | undefined): where is readonly Rule[] {
  return where != null && requireList(where, ["where"]).length > 0;
}

export function* readRules(where: readonly Rule[], alphabet: Alphabet, meter: Meter): Work<Constraints> {
  const reader = new ItemReader(alphabet, meter);
  const all: Constraints = { totals: [], steps: [], conflicts: [], maxEach: NO_LIMIT, maxRun: NO_LIMIT };
  for (const [i, rule] of where.entries()) {
    const kind = theOneOf(KINDS, givenKeys(rule, KINDS, ["where", i]), ["where", i]);
    const path = ["where", i, kind];
    if (rule.sum != null) all.totals.push(yield* readSum(rule.sum, path, reader));
    if (rule.occurs != null) all.totals.push(yield* readOccurs(rule.occurs, path, reader));
    if (rule.step != null) all.steps.push(yield* readStep(rule.step, path, reader));
    if (rule.exclude != null) all.conflicts.push(...(yield* readExclude(rule.exclude, path, reader)));
    if (rule.require != null)
      for (const conflict of yield* readRequire(rule.require, path, reader)) all.conflicts.push(conflict);
    if (kind === "maxEach" || kind === "maxRun") {
      const times = requireCount(rule[kind], path);
      if (times < all[kind].times) all[kind] = { times, path: ["where", i] };
    }
    if (meter.due(200)) yield;
  }
  return all;
}
