// Reads the layers of a step rule. Where items are sorted, a seek or step looks only at those that may follow.
import type { IndexCursor } from "../../family.js";
import { costOf } from "../../math/bigint.js";
import { DONE } from "../../source.js";
import { charge, due, type Work } from "../../work.js";
import type { Problem } from "../path-family.js";
import type { Step } from "../reading/steps.js";
import { RuledFamily, type Walker } from "../ruled-family.js";
import { TUNING } from "../tuning.js";
import { type Layer, layersOf } from "./layers.js";

/** Null unless the one rule is a step, and a graph would be large. Any item may come any number of times. */
export function* steppedSequences({ alphabet, constraints, meter }: Problem): Work<RuledFamily | null> {
  const { steps, totals, conflicts, maxRun } = constraints;
  const { minSize, maxSize } = alphabet;
  if (steps.length !== 1 || totals.length + conflicts.length > 0 || maxRun.times < maxSize) return null;
  const [step] = steps;
  const pairs = step.lowestNext.reduce(
    (sum, low, level) => sum + Math.max(0, step.highestNext[level] - low + 1),
    0,
  );
  if (pairs * maxSize <= TUNING.smallGraph) return null;
  meter.blame(step.culprit);
  const layers = yield* layersOf(alphabet, step, meter);
  return yield* RuledFamily.of(new StepWalker(layers, step, minSize, meter.held), alphabet, meter);
}

class StepWalker implements Walker {
  constructor(
    private readonly layers: readonly Layer[],
    private readonly step: Step,
    private readonly minSize: number,
    readonly bytes: number,
  ) {}

  count(block: number): bigint {
    return this.layers[this.minSize + block - 1]?.count ?? 1n;
  }

  *open(block: number, rank: bigint): Work<IndexCursor> {
    const cursor = new StepCursor(this.layers, this.step, this.minSize + block);
    let rest = rank;
    for (let position = 0; position < cursor.length; position++) {
      const { ways, count } = cursor.layerAt(position);
      const cost = costOf(count);
      let index = cursor.firstFrom(position, 0);
      for (; rest >= ways[index]; index = cursor.firstFrom(position, index + 1)) {
        rest -= ways[index];
        if (due(cost)) yield;
      }
      cursor.indexes[position] = index;
    }
    return cursor;
  }

  *rank(block: number, indexes: Int32Array): Work<bigint | null> {
    const cursor = new StepCursor(this.layers, this.step, this.minSize + block);
    cursor.indexes.set(indexes);
    let rank = 0n;
    for (const [position, wanted] of indexes.entries()) {
      if (cursor.firstFrom(position, wanted) !== wanted) return null;
      const { ways, count } = cursor.layerAt(position);
      const cost = costOf(count);
      for (
        let index = cursor.firstFrom(position, 0);
        index < wanted;
        index = cursor.firstFrom(position, index + 1)
      ) {
        rank += ways[index];
        if (due(cost)) yield;
      }
    }
    return rank;
  }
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
    // If no tuple has the next size, none is longer either: its end would be one.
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
