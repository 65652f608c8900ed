// Bounds how often any one value comes: in all (maxEach), or in a row (maxRun).

import type { InputPath } from "../../ground/errors.js";
import type { Culprit, Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Equalities } from "../../labels/alphabet.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { Base } from "../base.js";
import type { ConstraintKind, Stage } from "../kind.js";
import { RepeatMachine } from "../machines/repeats.js";
import { cardinality, Keys } from "../propagators/cardinality.js";
import type { Propagator } from "../propagators/propagator.js";
import { byPosition, everyPosition } from "../propagators/propagator.js";

export interface Repeat {
  readonly kind: "repeat";
  readonly culprit: Culprit;
  readonly times: number;
  readonly inARow: boolean;
}

const ADVICE = "This rule has to remember too many values at once. Use fewer items or a smaller size.";

export function repeatLimit(times: number, inARow: boolean, path: InputPath): Repeat {
  return { kind: "repeat", culprit: { path, advice: () => ADVICE }, times, inARow };
}

/** The lowest limit of one sort; an infinite one if there is none. */
export function strictest(repeats: readonly Repeat[], inARow: boolean): Repeat {
  return repeats.reduce(
    (best, repeat) => (repeat.inARow === inARow && repeat.times < best.times ? repeat : best),
    repeatLimit(Number.POSITIVE_INFINITY, inARow, ["where"]),
  );
}

export const repeatKind: ConstraintKind<Repeat> = {
  traits: (_, { alphabet }) => [
    { first: 0, values: new Int32Array(alphabet.size).map((_, label) => label + 1) },
  ],
  readsOrder: ({ inARow }) => inARow,
  *stages(repeats, base, _, meter) {
    const equalities = yield* base.alphabet.equalities(meter);
    const stages: Stage[] = [];
    for (const { times, inARow, culprit } of [strictest(repeats, true), strictest(repeats, false)]) {
      const limits = yield* limitsOfValues(times, equalities, base, meter);
      if (limits.every((limit) => limit < 0)) continue;
      const rule = { valueOfLabel: equalities.valueOfLabel, limits, inARow };
      stages.push({ culprit, machine: (graph, own) => RepeatMachine.of(rule, graph, own) });
    }
    return stages;
  },
  *test(repeats, { alphabet }, meter) {
    const equalities = yield* alphabet.equalities(meter);
    const [maxEach, maxRun] = [false, true].map((inARow) => strictest(repeats, inARow).times);
    return { cost: 0, start: () => new RepeatTracker(equalities, maxEach, maxRun, alphabet.maxSize) };
  },

  /** "No more than 2 in a row" is "no more than 2 in any 3 positions in a row". */
  *propagators(repeats, { alphabet }, meter) {
    const tables = byPosition((yield* alphabet.equalities(meter)).valueOfLabel, alphabet);
    const known = new Map([...new Set(tables)].map((table) => [table, new Keys(table, meter)]));
    const keys = tables.map((table) => known.get(table) as Keys);
    const positions = everyPosition(alphabet);
    const propagators: Propagator[] = [];
    for (const { times, inARow } of [strictest(repeats, true), strictest(repeats, false)]) {
      const width = inARow ? times + 1 : positions.length;
      for (let end = width; end <= positions.length && times < width; end++) {
        meter.hold(100 * width);
        propagators.push(
          ...cardinality(positions.slice(end - width, end), keys.slice(end - width, end), () => times),
        );
        if (meter.due(100 * width)) yield;
      }
    }
    return { propagators, left: [] };
  },
};

/** For each value, the limit; -1 where there are too few equal items to pass it. */
function* limitsOfValues(
  times: number,
  { valueOfLabel, values }: Equalities,
  { caps }: Base,
  meter: Meter,
): Work<Int32Array> {
  const supply = new Float64Array(values);
  const limits = meter.ints(values).fill(-1);
  for (let label = 0; label < caps.length; label++) {
    supply[valueOfLabel[label]] += caps[label];
    if (supply[valueOfLabel[label]] > times) limits[valueOfLabel[label]] = times;
    if (meter.due(1)) yield;
  }
  return limits;
}

class RepeatTracker implements Tracker {
  private readonly valueOfLabel: Int32Array;
  private readonly uses: Int32Array;
  /** For each position: its value, and how many equal ones end there. */
  private readonly values: Int32Array;
  private readonly runs: Int32Array;

  constructor(
    equalities: Equalities,
    private readonly maxEach: number,
    private readonly maxRun: number,
    maxSize: number,
  ) {
    this.valueOfLabel = equalities.valueOfLabel;
    this.uses = new Int32Array(equalities.values);
    this.values = new Int32Array(maxSize);
    this.runs = new Int32Array(maxSize);
  }

  begin(): void {}

  push(label: number, position: number): boolean {
    const { values, runs } = this;
    const value = this.valueOfLabel[label];
    values[position] = value;
    runs[position] = position > 0 && values[position - 1] === value ? runs[position - 1] + 1 : 1;
    return ++this.uses[value] <= this.maxEach && runs[position] <= this.maxRun;
  }

  pop(label: number): void {
    this.uses[this.valueOfLabel[label]]--;
  }

  passes(): boolean {
    return true;
  }
}
