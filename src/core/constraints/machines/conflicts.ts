// A machine for several conflicts at once. Its state is a list, numbered by an `Interner`: the position
// (while a condition depends on it), then the undecided conditions of each conflict that can still happen.
// After os = mac, "never mac with node 20" leaves "node 20"; after os = linux it leaves nothing.

import type { Draft } from "../../graph/draft.js";
import { type Outlook, outlookOf } from "../../graph/evaluators.js";
import { type Graph, SKIP } from "../../graph/graph.js";
import { Interner } from "../../graph/interner.js";
import { FAILED, type Machine, PASSED } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { type Levels, spanOf } from "../../labels/levels.js";
import type { Condition, Conflict } from "../reading/conflicts.js";

/** What becomes of a condition. */
const MET = 0;
const UNMET = 1;
const OPEN = 2;

export class ConflictMachine implements Machine {
  cost = 0;
  /** Those of all the conflicts, one conflict after another. */
  private readonly conditions: readonly Condition[];
  private readonly conflictOf: Int32Array;
  /** For each condition, the highest level that it names. */
  private readonly lastLevels: readonly number[];
  private readonly lastPosition: number;
  private readonly interner: Interner;
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  private length = 0;
  private state = FAILED;

  private constructor(
    private readonly conflicts: readonly Conflict[],
    private readonly outlook: Outlook,
    levels: Levels,
    meter: Meter,
  ) {
    this.conditions = conflicts.flatMap(({ conditions }) => conditions);
    this.conflictOf = Int32Array.from(conflicts.flatMap(({ conditions }, i) => conditions.map(() => i)));
    this.lastLevels = this.conditions.map(({ labels }) => spanOf(labels, levels)[1]);
    this.lastPosition = this.conditions.reduce((last, { position }) => Math.max(last, position ?? -1), -1);
    this.interner = new Interner(meter);
    this.before = meter.ints(1 + this.conditions.length);
    this.after = meter.ints(1 + this.conditions.length);
  }

  static *of(conflicts: readonly Conflict[], graph: Graph, meter: Meter): Work<Machine> {
    return new ConflictMachine(conflicts, yield* outlookOf(graph, meter), graph.levels, meter);
  }

  start(root: number): number {
    if (this.conflicts.some(({ conditions }) => conditions.length === 0)) return FAILED;
    this.length = this.before.length;
    this.state = FAILED;
    for (let i = 0; i < this.length; i++) this.before[i] = Math.max(0, i - 1);
    return this.stateAfter(SKIP, root);
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    if (state !== this.state) this.length = this.interner.read(state, this.before);
    this.state = state;
    draft.add(label, target, this.stateAfter(label, target));
  }

  private stateAfter(label: number, node: number): number {
    const { before, after, conflictOf, length } = this;
    this.cost = 16 + length;
    let kept = 1;
    for (let i = 1; i < length; ) {
      const conflict = conflictOf[before[i]];
      const keptBefore = kept;
      let isAverted = false;
      for (; i < length && conflictOf[before[i]] === conflict; i++) {
        const fate: number = isAverted ? UNMET : this.fateOf(before[i], label, node);
        if (fate === OPEN) after[kept++] = before[i];
        isAverted = fate === UNMET;
      }
      if (isAverted) kept = keptBefore;
      else if (kept === keptBefore) return FAILED;
    }
    after[0] = Math.min(before[0] + (label === SKIP ? 0 : 1), this.lastPosition + 1);
    return kept === 1 ? PASSED : this.interner.numberOf(after, kept);
  }

  private fateOf(condition: number, label: number, node: number): number {
    const { labels, isWanted, position } = this.conditions[condition];
    const ahead = position === null ? 0 : position - this.before[0];
    if (label !== SKIP && ahead === 0) {
      if (labels.has(label)) return isWanted ? MET : UNMET;
      if (position !== null) return isWanted ? UNMET : MET;
    }
    const remaining = this.outlook.remaining[node] + (label === SKIP ? 0 : 1);
    if (this.lastLevels[condition] >= this.outlook.horizon[node] && ahead < remaining) return OPEN;
    return isWanted ? UNMET : MET;
  }
}
