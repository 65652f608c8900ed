import type { Match } from "../core/constraints/rule.js";
import { knownOptions } from "../core/ground/arguments.js";
import { Budget } from "../core/ground/budget.js";
import { badInput } from "../core/ground/errors.js";
import { finish } from "../core/ground/work.js";
import { Sequence } from "../core/spaces/reading/sequence.js";
import { Space } from "../core/spaces/reading/space.js";
import { conflictIn, type TupleConflict } from "../spec/conflict/index.js";
import { limitsOf, type SpecLimits } from "../spec/limits.js";
import { readSpec } from "../spec/read.js";
import type { Spec } from "../spec/types.js";
import { definitionOf } from "./definitions.js";
import { type Choices, matchesOf } from "./options.js";

export interface ConflictOptions {
  /** In place of the defaults, which are the server's. `maxStates` bounds the memory and the work. */
  readonly limits?: Partial<SpecLimits>;
}

/**
 * Why nothing fits: rules and matches that leave no tuple between them, none of which is needless. Null if
 * some tuple meets all of `given`, which is as for `options`. A spec is not counted.
 */
export function conflict<Tuple = unknown[]>(
  of: Space<Tuple> | Spec,
  given: readonly Match[] | Choices<NoInfer<Tuple>> = [],
  options?: ConflictOptions,
): TupleConflict | null {
  const limits = limitsOf(knownOptions(options, ["limits"]).limits);
  if (of instanceof Space) {
    // A space may be larger than a spec may ask for.
    const roomy = {
      ...limits,
      ...new Budget(options?.limits).limits,
      maxTupleBytes: Number.POSITIVE_INFINITY,
    };
    return finish(conflictIn(definitionOf(Space.sourceOf(of)), matchesOf(given), roomy));
  }
  if (of instanceof Sequence) throw badInput("conflict needs a space or a spec, so call it before map()");
  return finish(conflictIn(finish(readSpec(of, limits)), matchesOf(given), limits));
}
