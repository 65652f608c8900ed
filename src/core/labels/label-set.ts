import type { Meter } from "../ground/meter.js";
import type { Trait } from "./alphabet.js";

/** About what a set takes beside its flags. */
export const BYTES_PER_SET = 256;

export class LabelSet implements Trait {
  /** The lowest and the highest member; -1 in an empty set. */
  readonly lowest: number;
  readonly highest: number;

  constructor(
    readonly first: number,
    readonly values: Uint8Array,
  ) {
    const lowest = values.indexOf(1);
    this.lowest = lowest < 0 ? -1 : first + lowest;
    this.highest = lowest < 0 ? -1 : first + values.lastIndexOf(1);
  }

  /** `labels` ascend, and there is at least one. */
  static of(labels: readonly number[], meter: Meter): LabelSet {
    const length = labels[labels.length - 1] - labels[0] + 1;
    meter.hold(length + BYTES_PER_SET);
    const flags = new Uint8Array(length);
    for (const label of labels) flags[label - labels[0]] = 1;
    return new LabelSet(labels[0], flags);
  }

  members(): number[] {
    return [...this.values.keys()].filter((i) => this.values[i] === 1).map((i) => this.first + i);
  }

  has(label: number): boolean {
    return label >= this.lowest && label <= this.highest && this.values[label - this.first] === 1;
  }
}
