// A space with rules is a family over the same indexes as the space without. Its rules are read into a
// `Problem`, and an engine then gives the count, the seek and the rank of the tuples that pass.

import type { Base } from "../constraints/base.js";
import type { Problem } from "../constraints/problem.js";
import { readRules } from "../constraints/reading/constraints.js";
import type { GivenRule } from "../constraints/rule.js";
import type { Diagram } from "../engines/diagram/diagram.js";
import { DiagramFamily } from "../engines/diagram/diagram-family.js";
import { countedFamily } from "../engines/race.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Alphabet } from "../labels/alphabet.js";
import type { Family } from "../spaces/family.js";
import { IndexedSource } from "../spaces/indexed-source.js";
import type { ItemList } from "../spaces/items.js";
import type { Matcher } from "../spaces/matching.js";
import { isSelection } from "./bases.js";
import { narrowed } from "./narrowing.js";
import { orSearch } from "./or-search.js";

/** A counted problem: what a space keeps for the questions beyond count, seek and rank. */
export interface Model {
  readonly problem: Problem;
  readonly family: Family;
  /** Null without rules, and where the tuples were counted one by one. */
  readonly diagram: Diagram | null;
}

export class RuledSource extends IndexedSource {
  constructor(
    readonly model: Model,
    lists: readonly ItemList[],
    shape: IndexedSource["shape"],
    matcher: Matcher,
  ) {
    super(model.family, lists, shape, matcher);
  }
}

/** `asked` may speak of more positions than the items can fill, and rules may name those too. */
export function* problemOf(
  base: Base,
  where: readonly GivenRule[] | undefined,
  meter: Meter,
  asked: Alphabet = base.alphabet,
): Work<Problem> {
  if (!where?.length) return { base, constraints: [] };
  const read = yield* readRules(where, asked, base.caps, meter);
  const { base: narrow, constraints } = isSelection(base)
    ? yield* narrowed(base, read, meter)
    : { base, constraints: read };
  const { maxSize } = narrow.alphabet;
  return {
    base: narrow,
    constraints: constraints.filter((one) => one.kind !== "repeat" || one.times < maxSize),
  };
}

/** Counts a problem. */
export function modelOf(problem: Problem, meter: Meter): Work<Model> {
  return orSearch(counted(problem, meter));
}

function* counted(problem: Problem, meter: Meter): Work<Model> {
  const { budget } = meter;
  if (problem.constraints.length === 0 || problem.base.alphabet.isEmpty)
    return { problem, family: yield* problem.base.plain(budget), diagram: null };
  budget.keptBytes += meter.held;
  const family = yield* countedFamily(problem, meter);
  if (!(family instanceof DiagramFamily)) return { problem, family, diagram: null };
  budget.keptBytes += family.bytes;
  return { problem, family, diagram: family.diagram };
}
