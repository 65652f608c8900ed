// Reads the layers of a step rule. Where items are sorted, a seek or step looks only at those that may follow.

import type { Problem } from "../../../constraints/problem.js";
import type { Step } from "../../../constraints/reading/steps.js";
import { TUNING } from "../../../constraints/tuning.js";
import type { Meter } from "../../../ground/meter.js";
import { charge, type Work } from "../../../ground/work.js";
import type { IndexCursor } from "../../../spaces/family.js";
import { DONE } from "../../../spaces/source.js";
import { type Descent, type Diagram, Scan } from "../diagram.js";
import { type Layer, layersOf } from "./layers.js";

/** Null unless the one rule is a step, and a graph would be large. Any item may come any number of times. */
export function* steppedSequences({ base, constraints }: Problem, meter: Meter): Work<Diagram | null> {
  const { alphabet } = base;
  const { maxSize } = alphabet;
  const [step] = constraints;
  if (constraints.length !== 1 || step.kind !== "step") return null;
  const pairs = step.lowestNext.reduce(
    (sum, low, level) => sum + Math.max(0, step.highestNext[level] - low + 1),
    0,
  );
  if (pairs * maxSize <= TUNING.smallGraph) return null;
  meter.blame(step.culprit);
  const layers = yield* layersOf(alphabet, step, meter);
  return new StepDiagram(layers, step, meter.held);
}

class StepDiagram implements Diagram {
  readonly engine = "steps";

  constructor(
    private readonly layers: readonly Layer[],
    private readonly step: Step,
    readonly bytes: number,
  ) {}

  count(size: number): bigint {
    return this.layers[size - 1]?.count ?? 1n;
  }

  descend(size: number): Descent {
    return new StepScan(new StepCursor(this.layers, this.step, size));
  }
}

class StepScan extends Scan {
  constructor(private readonly placed: StepCursor) {
    super(placed.indexes);
  }

  cursor(): IndexCursor {
    return this.placed;
  }

  protected firstFrom(from: number): number {
    return this.placed.firstFrom(this.position, from);
  }

  protected waysAfter(index: number): bigint {
    return this.placed.layerAt(this.position).ways[index];
  }

  /** The cursor needs nothing but the indexes, which it shares. */
  protected take(): void {}
}

class StepCursor implements IndexCursor {
  readonly indexes: Int32Array;

  constructor(
    private readonly layers: readonly Layer[],
    private readonly step: Step,
    public length: number,
  ) {
    this.indexes = new Int32Array(layers.length);
  }

  next(): number {
    for (let position = this.length - 1; position >= 0; position--) {
      if (this.fillFrom(position, this.indexes[position] + 1)) return position;
    }
    // The end of a valid tuple is valid too. So if the next size has no tuple, no larger size has.
    if (this.length === this.layers.length) return DONE;
    this.length++;
    return this.fillFrom(0, 0) ? 0 : DONE;
  }

  layerAt(position: number): Layer {
    return this.layers[this.length - 1 - position];
  }

  /** The first item from `from` on that may stand here and leads to a tuple; -1 if there is none. */
  firstFrom(position: number, from: number): number {
    const { levels, leadsOn } = this.layerAt(position);
    if (position === 0) return leadsOn.indexOf(1, from);
    const earlier = this.layerAt(position - 1);
    const previous = this.indexes[position - 1];
    const low = this.step.lowestNext[earlier.levels[previous]];
    const high = this.step.highestNext[earlier.levels[previous]];
    const first = Math.max(from, earlier.firstNext[previous]);
    const end = earlier.endNext[previous];
    let index = first;
    while (index < end && (leadsOn[index] === 0 || levels[index] < low || levels[index] > high)) index++;
    charge((index - first) >> 2);
    return index < end ? index : -1;
  }

  private fillFrom(position: number, from: number): boolean {
    const index = this.firstFrom(position, from);
    if (index < 0) return false;
    this.indexes[position] = index;
    for (let later = position + 1; later < this.length; later++)
      this.indexes[later] = this.firstFrom(later, 0);
    return true;
  }
}
