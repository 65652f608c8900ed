// Tests a family's tuples one after another. Each costs only what its changed positions do.

import type { Tracker } from "../../../constraints/plain-test.js";
import type { IndexCursor } from "../../../spaces/family.js";

export class Checker {
  /** The labels that are pushed. */
  private readonly labels: Int32Array;
  private depth = 0;
  private size = -1;

  /** `firstLabels` has, for each position, the label of its first item. */
  constructor(
    private readonly tracker: Tracker,
    private readonly firstLabels: Int32Array,
  ) {
    this.labels = new Int32Array(firstLabels.length);
  }

  /** `changed` is the leftmost position that may differ from the last tuple. */
  passes({ indexes, length }: Pick<IndexCursor, "indexes" | "length">, changed: number): boolean {
    const { tracker, labels } = this;
    // The last tuple failed at `depth`, and this one begins the same way.
    if (changed > this.depth && length === this.size) return false;
    const kept = length === this.size ? changed : 0;
    for (; this.depth > kept; this.depth--) tracker.pop(labels[this.depth - 1], this.depth - 1);
    if (length !== this.size) tracker.begin(length);
    this.size = length;
    for (let position = kept; position < length; position = ++this.depth) {
      labels[position] = this.firstLabels[position] + indexes[position];
      if (tracker.push(labels[position], position)) continue;
      tracker.pop(labels[position], position);
      return false;
    }
    return tracker.passes();
  }
}
