// Conditions that no tuple may meet all of.
import type { Alphabet } from "../../labels/alphabet.js";
import { type Levels, spanOf } from "../../labels/levels.js";
import { clauseTest } from "../clauses/clause-test.js";
import type { ConstraintKind, Stage } from "../kind.js";
import { ConflictMachine } from "../machines/conflicts.js";
import { allOf } from "../plain-test.js";
import type { Allows } from "../propagators/relation.js";
import { Relation } from "../propagators/relation.js";
import type { Condition, Conflict } from "../reading/conflicts.js";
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

  /** The conflicts on the same positions make one relation. One that looks anywhere in the tuple makes none. */
  *propagators(conflicts, { alphabet }, meter) {
    const byScope = new Map<string, { positions: number[]; all: Placed[][] }>();
    const left: Conflict[] = [];
    for (const conflict of conflicts) {
      const places = conflict.conditions.map((condition) => positionOfCondition(condition, alphabet));
      if (meter.due(50 * places.length)) yield;
      if (places.includes(-1)) {
        left.push(conflict);
        continue;
      }
      const positions = [...new Set(places)].sort((a, b) => a - b);
      const scope = byScope.get(`${positions}`) ?? { positions, all: [] };
      scope.all.push(conflict.conditions.map((one, i) => ({ ...one, slot: positions.indexOf(places[i]) })));
      byScope.set(`${positions}`, scope);
    }
    const firstLabels = alphabet.firstLabels();
    const propagators = Array.from(byScope.values(), ({ positions, all }) => {
      const allows: Allows = (indexes) =>
        !all.some((conditions) =>
          conditions.every(
            ({ labels, isWanted, slot }) =>
              labels.has(firstLabels[positions[slot]] + indexes[slot]) === isWanted,
          ),
        );
      return new Relation(positions, allows, 3 * all.length, alphabet, meter);
    });
    return { propagators, left };
  },
};

/** A condition, and which of its relation's positions it looks at. */
type Placed = Condition & { readonly slot: number };

/** The one position that it looks at; -1 if there is no such position. */
function positionOfCondition({ labels, position }: Condition, alphabet: Alphabet): number {
  if (!alphabet.isProduct) return position !== null && position < alphabet.maxSize ? position : -1;
  const column = alphabet.listOf(labels.lowest);
  return position === null && column === alphabet.listOf(labels.highest) ? column : -1;
}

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
