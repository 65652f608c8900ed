// maxEach and maxRun, by remembering the values themselves. Where order matters, pooled/ is far cheaper.
import type { Work } from "../../work.js";
import type { Equalities } from "../alphabet.js";
import type { Draft } from "../graph/draft.js";
import { type Graph, outlookOf, SKIP } from "../graph/graph.js";
import { Interner } from "../graph/interner.js";
import type { Machine } from "../graph/refine.js";
import type { Meter } from "../meter.js";

export interface Repeats extends Equalities {
  readonly times: number;
  /** Only uses in a row count. */
  readonly inARow: boolean;
  /** For each label, how often it can be used at all. */
  readonly caps: Int32Array;
}

/** The state numbers a list of values, ascending, each followed by its uses so far. */
export class RepeatMachine implements Machine {
  cost = 0;
  private readonly interner: Interner;
  private readonly before: Int32Array;
  private readonly after: Int32Array;

  /** `lastLabel` is -1 for a value that cannot come too often. */
  private constructor(
    private readonly repeats: Repeats,
    private readonly lastLabel: Int32Array,
    private readonly horizon: Int32Array,
    meter: Meter,
  ) {
    this.interner = new Interner(meter);
    this.before = meter.ints(2 * repeats.values);
    this.after = meter.ints(2 * repeats.values);
  }

  static *of(repeats: Repeats, graph: Graph, meter: Meter): Work<Machine> {
    const { valueOfLabel, values, caps, times } = repeats;
    const supply = meter.doubles(values);
    const lastLabel = meter.ints(values).fill(-1);
    for (let label = 0; label < caps.length; label++) {
      supply[valueOfLabel[label]] += caps[label];
      if (supply[valueOfLabel[label]] > times) lastLabel[valueOfLabel[label]] = label;
      if (meter.due(1)) yield;
    }
    return new RepeatMachine(repeats, lastLabel, (yield* outlookOf(graph, meter)).horizon, meter);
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
      if (uses > repeats.times) return;
      if (isKnown) i += 2;
      kept = this.keep(taken, uses, kept, target);
    }
    for (; keepsOthers && i < length; i += 2) kept = this.keep(before[i], before[i + 1], kept, target);
    draft.add(label, target, this.interner.numberOf(this.after, kept));
  }

  private keep(value: number, uses: number, kept: number, target: number): number {
    if (this.lastLabel[value] < this.horizon[target]) return kept;
    this.after[kept] = value;
    this.after[kept + 1] = uses;
    return kept + 2;
  }
}
