// A plain test as a propagator, for what has no other. It sees the fixed positions from the left, up to the
// first open one, and removes nothing.

import type { Alphabet } from "../../labels/alphabet.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { PlainTest } from "../plain-test.js";
import { type Domains, READS_PER_UNIT } from "./domains.js";
import type { Propagator } from "./propagator.js";
import { everyPosition } from "./propagator.js";

export class PrefixTest implements Propagator {
  readonly wakesOn = "fixed";
  readonly positions: readonly number[];
  private readonly tracker: Tracker;
  private readonly firstLabels: Int32Array;
  /** What the tracker has accepted, which may be of a tuple that the search has left. */
  private readonly pushed: number[] = [];

  constructor(
    private readonly test: PlainTest,
    alphabet: Alphabet,
  ) {
    this.positions = everyPosition(alphabet);
    this.firstLabels = alphabet.firstLabels();
    this.tracker = test.start();
    this.tracker.begin(alphabet.maxSize);
  }

  narrow(domains: Domains): boolean {
    const { tracker, pushed, positions, firstLabels } = this;
    for (const position of positions) {
      domains.reads += 3;
      if (domains.sizes[position] > 1) return true;
      const label = firstLabels[position] + domains.only(position);
      if (position < pushed.length && pushed[position] === label) continue;
      while (pushed.length > position) tracker.pop(pushed.pop() as number, pushed.length);
      domains.reads += READS_PER_UNIT * (1 + this.test.cost);
      if (!tracker.push(label, position)) {
        tracker.pop(label, position);
        return false;
      }
      pushed.push(label);
    }
    return tracker.passes();
  }
}
