// Which columns of a product, or which items of a selection, a constraint looks at.

import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import type { Base } from "./base.js";
import { type Constraint, traitsOf } from "./problem.js";

/** Ascending. */
export function* scopeOf(constraint: Constraint, base: Base, meter: Meter): Work<number[]> {
  const { alphabet } = base;
  const scope = new Set<number>();
  for (const { first, values } of traitsOf(constraint, base)) {
    for (let i = 0; i < values.length; i++) {
      if (!values[i]) continue;
      const member = alphabet.isProduct ? alphabet.listOf(first + i) : first + i;
      scope.add(member);
      if (alphabet.isProduct) i = alphabet.starts[member + 1] - first - 1;
    }
    if (meter.due(10 + values.length / 2)) yield;
  }
  if (meter.due(5 * scope.size)) yield;
  return [...scope].sort((a, b) => a - b);
}
