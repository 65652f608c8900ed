// Conditions that no tuple may meet all of.
import { type Levels, spanOf } from "../../labels/levels.js";
import { clauseTest } from "../clauses/clause-test.js";
import type { ConstraintKind, Stage } from "../kind.js";
import { ConflictMachine } from "../machines/conflicts.js";
import { allOf } from "../plain-test.js";
import type { Conflict } from "../reading/conflicts.js";
import { conflictTest } from "./conflict-test.js";

/** More at once means fewer passes, but more states that only the end of a pass finds equal. */
const CONFLICTS_AT_ONCE = 12;

export const conflictKind: ConstraintKind<Conflict> = {
  traits: ({ conditions }) => conditions.map(({ labels }) => labels),
  readsOrder: ({ conditions }) => conditions.some(({ position }) => position !== null),
  footprint: { isClause: true, passes: 1 / CONFLICTS_AT_ONCE },
  *stages(conflicts, _, levels, meter) {
    const spans: Span[] = [];
    for (const conflict of conflicts) {
      spans.push(spanOfConflict(conflict, levels));
      if (meter.due(10 * conflict.conditions.length)) yield;
    }
    spans.sort((a, b) => a.last - b.last);
    const stages: Stage[] = [];
    for (let i = 0; i < spans.length; i += CONFLICTS_AT_ONCE) {
      const batch = spans.slice(i, i + CONFLICTS_AT_ONCE);
      const widest = batch.reduce((a, b) => (b.last - b.first > a.last - a.first ? b : a));
      const together = batch.map(({ conflict }) => conflict);
      stages.push({
        culprit: widest.conflict.culprit,
        machine: (graph, own) => ConflictMachine.of(together, graph, own),
      });
    }
    return stages;
  },
  *test(conflicts, base, meter) {
    if (base.kind !== "product") return yield* conflictTest(conflicts, base, meter);
    const { test, others } = yield* clauseTest(conflicts, base.alphabet, meter);
    return others.length === 0 ? test : allOf([test, yield* conflictTest(others, base, meter)]);
  },
};

/** The first and the last level at which a graph meets a conflict's labels. */
interface Span {
  readonly conflict: Conflict;
  readonly first: number;
  readonly last: number;
}

function spanOfConflict(conflict: Conflict, levels: Levels): Span {
  let [first, last] = [Number.MAX_SAFE_INTEGER, -1];
  for (const { labels } of conflict.conditions) {
    const [lowest, highest] = spanOf(labels, levels);
    [first, last] = [Math.min(first, lowest), Math.max(last, highest)];
  }
  return { conflict, first, last };
}
