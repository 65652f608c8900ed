// The plain test of a product's conflicts. Propagation sees at once what a choice rules out in later
// columns, which a search would otherwise find only after trying all that lies between.

import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { PlainTest } from "../plain-test.js";
import type { Conflict } from "../reading/conflicts.js";
import { addConflict, costOfAdding, formulaOfColumns } from "./conflict-clauses.js";
import type { Formula } from "./formula.js";
import { UnitPropagator } from "./unit-propagation.js";

/** `others` are the conflicts that make no short list of clauses, which the test leaves out. */
export function* clauseTest(
  conflicts: readonly Conflict[],
  alphabet: Alphabet,
  meter: Meter,
): Work<{ test: PlainTest; others: Conflict[] }> {
  const builder = formulaOfColumns(alphabet, meter);
  const others: Conflict[] = [];
  const mentions = new Int32Array(alphabet.size);
  for (const conflict of conflicts) {
    for (const { labels } of conflict.conditions)
      for (let i = 0; i < labels.values.length; i++) mentions[labels.first + i] += labels.values[i];
    if (!addConflict(conflict, alphabet, builder)) others.push(conflict);
    if (meter.due(costOfAdding(conflict))) yield;
  }
  const formula = yield* builder.finish();
  // A push looks at about as many clauses as name its label, and at no more than its column has.
  const perColumn = formula.clauses.entries.length / Math.max(1, alphabet.lists.length);
  const cost = Math.min(perColumn / 4, mentions.reduce((most, times) => Math.max(most, times), 0) / 2);
  return { test: { cost, start: () => new ClauseTracker(formula, alphabet.maxSize) }, others };
}

class ClauseTracker implements Tracker {
  private readonly propagator: UnitPropagator;
  private readonly valueOfLabel: Int32Array;
  private readonly isFeasible: boolean;
  private readonly marks: Int32Array;

  constructor(formula: Formula, columns: number) {
    this.propagator = new UnitPropagator(formula);
    this.valueOfLabel = formula.valueOfItem;
    this.isFeasible = this.propagator.start();
    this.marks = new Int32Array(columns);
  }

  begin(): void {}

  push(label: number, position: number): boolean {
    this.marks[position] = this.propagator.mark;
    return this.isFeasible && this.propagator.choose(this.valueOfLabel[label]);
  }

  pop(_: number, position: number): void {
    this.propagator.undo(this.marks[position]);
  }

  passes(): boolean {
    return this.isFeasible;
  }
}
