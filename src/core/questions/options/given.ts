// The matches that a question takes for granted, as conditions and as further constraints.

import type { Problem } from "../../constraints/problem.js";
import { type Condition, conditionsOf, conflictOf } from "../../constraints/reading/conflicts.js";
import { ItemReader } from "../../constraints/reading/item-reader.js";
import type { Match } from "../../constraints/rule.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import { LabelSet } from "../../labels/label-set.js";
import type { Model } from "../../ruled/model.js";
import { modelOf } from "../../ruled/model.js";

/** One for each match. */
export function readGiven(given: readonly Match[], alphabet: Alphabet, meter: Meter): Work<Condition[]> {
  return conditionsOf(given, false, ["given"], new ItemReader(alphabet, meter));
}

/** The problem, with only the tuples that meet all of these. */
export function meeting({ base, constraints }: Problem, conditions: readonly Condition[]): Problem {
  const failures = conditions.map((one) => conflictOf([{ ...one, isWanted: !one.isWanted }], ["given"]));
  return { base, constraints: [...constraints, ...failures] };
}

/** How many of the problem's tuples hold no label that has a 1 in `flags`. */
export function* countWithout(problem: Problem, flags: Uint8Array, meter: Meter): Work<bigint> {
  const held = meter.held;
  const avoided = { labels: new LabelSet(0, flags), isWanted: false, position: null };
  const { family }: Model = yield* modelOf(meeting(problem, [avoided]), meter);
  meter.release(meter.held - held);
  return family.count;
}
