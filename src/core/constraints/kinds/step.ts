// Bounds the difference between neighbours.

import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { ConstraintKind } from "../kind.js";
import { StepMachine } from "../machines/step.js";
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
};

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
    for (let i = 0; position > 0 && i < this.steps.length; i++) {
      const { levels, lowestNext, highestNext } = this.steps[i];
      const previous = levels[this.labels[position - 1]];
      if (levels[label] < lowestNext[previous] || levels[label] > highestNext[previous]) return false;
    }
    return true;
  }

  pop(): void {}

  passes(): boolean {
    return true;
  }
}
