// maxEach and maxRun, by remembering the values themselves. Where order matters, pooled/ is far cheaper.

import type { Draft } from "../../graph/draft.js";
import { outlookOf } from "../../graph/evaluators.js";
import { type Graph, SKIP } from "../../graph/graph.js";
import { Interner } from "../../graph/interner.js";
import type { Machine } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { levelOf } from "../../labels/levels.js";

export interface Repeats {
  /** Equal items share a number. */
  readonly valueOfLabel: Int32Array;
  /** For each value, how often it may come; -1 for any number of times. */
  readonly limits: Int32Array;
  /** Only uses in a row count. */
  readonly inARow: boolean;
}

/**
 * The state is a list, numbered by an `Interner`: each value that could still come too often, and its uses so
 * far.
 */
export class RepeatMachine implements Machine {
  cost = 0;
  private readonly interner: Interner;
  private readonly before: Int32Array;
  private readonly after: Int32Array;

  /** `lastLevel` has, for each value, the last level at which it can come; -1 if it has no limit. */
  private constructor(
    private readonly repeats: Repeats,
    private readonly lastLevel: Int32Array,
    private readonly horizon: Int32Array,
    meter: Meter,
  ) {
    this.interner = new Interner(meter);
    this.before = meter.ints(2 * repeats.limits.length);
    this.after = meter.ints(2 * repeats.limits.length);
  }

  static *of(repeats: Repeats, graph: Graph, meter: Meter): Work<Machine> {
    const { valueOfLabel, limits } = repeats;
    const lastLevel = meter.ints(limits.length).fill(-1);
    for (const [label, value] of valueOfLabel.entries()) {
      if (limits[value] >= 0) lastLevel[value] = Math.max(lastLevel[value], levelOf(label, graph.levels));
      if (meter.due(1)) yield;
    }
    return new RepeatMachine(repeats, lastLevel, (yield* outlookOf(graph, meter)).horizon, meter);
  }

  start(): number {
    return this.interner.numberOf(this.after, 0);
  }

  follow(state: number, label: number, target: number, draft: Draft): void {
    const { before, repeats } = this;
    const length = this.interner.read(state, before);
    const taken = label === SKIP ? -1 : repeats.valueOfLabel[label];
    const keepsOthers = label === SKIP || !repeats.inARow;
    this.cost = 16 + length;
    let kept = 0;
    let i = 0;
    for (; i < length && before[i] < taken; i += 2)
      if (keepsOthers) kept = this.keep(before[i], before[i + 1], kept, target);
    if (label !== SKIP) {
      const isKnown = i < length && before[i] === taken;
      const uses = isKnown ? before[i + 1] + 1 : 1;
      if (uses === repeats.limits[taken] + 1) return;
      if (isKnown) i += 2;
      kept = this.keep(taken, uses, kept, target);
    }
    for (; keepsOthers && i < length; i += 2) kept = this.keep(before[i], before[i + 1], kept, target);
    draft.add(label, target, this.interner.numberOf(this.after, kept));
  }

  private keep(value: number, uses: number, kept: number, target: number): number {
    if (this.lastLevel[value] < this.horizon[target]) return kept;
    this.after[kept] = value;
    this.after[kept + 1] = uses;
    return kept + 2;
  }
}
