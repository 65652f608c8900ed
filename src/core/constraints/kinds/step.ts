// Bounds the difference between neighbours.

import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { ConstraintKind } from "../kind.js";
import { StepMachine } from "../machines/step.js";
import type { Propagator } from "../propagators/propagator.js";
import { everyPosition } from "../propagators/propagator.js";
import type { Allows } from "../propagators/relation.js";
import { Relation } from "../propagators/relation.js";
import type { Step } from "../reading/steps.js";

export const stepKind: ConstraintKind<Step> = {
  traits: ({ levels }) => [{ first: 0, values: levels }],
  readsOrder: () => true,
  *stages(steps) {
    return steps.map((step) => ({
      culprit: step.culprit,
      machine: (graph, meter) => StepMachine.of(step, graph, meter),
    }));
  },
  *test(steps, { alphabet }) {
    return { cost: steps.length / 2, start: () => new StepTracker(steps, alphabet.maxSize) };
  },

  *propagators(steps, { alphabet }, meter) {
    const firstLabels = alphabet.firstLabels();
    const after = (position: number): Propagator => {
      const allows: Allows = (pair) =>
        steps.every((step) =>
          mayFollow(step, firstLabels[position] + pair[0], firstLabels[position + 1] + pair[1]),
        );
      return new Relation([position, position + 1], allows, steps.length, alphabet, meter);
    };
    return { propagators: everyPosition(alphabet).slice(0, -1).map(after), left: [] };
  },
};

function mayFollow({ levels, lowestNext, highestNext }: Step, previous: number, label: number): boolean {
  return levels[label] >= lowestNext[levels[previous]] && levels[label] <= highestNext[levels[previous]];
}

class StepTracker implements Tracker {
  private readonly labels: Int32Array;

  constructor(
    private readonly steps: readonly Step[],
    maxSize: number,
  ) {
    this.labels = new Int32Array(maxSize);
  }

  begin(): void {}

  push(label: number, position: number): boolean {
    this.labels[position] = label;
    for (let i = 0; position > 0 && i < this.steps.length; i++)
      if (!mayFollow(this.steps[i], this.labels[position - 1], label)) return false;
    return true;
  }

  pop(): void {}

  passes(): boolean {
    return true;
  }
}
