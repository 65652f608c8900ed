// A plain test judges one tuple as it is built, and needs no graph.

import type { Tracker } from "../spaces/pruned/tracker.js";

export interface PlainTest {
  /** The cost of one push and its pop, in the units of `due`. */
  readonly cost: number;
  /** Trackers share nothing that changes, so many can be in use at once. */
  start(): Tracker;
}

/** Passes what all of these pass. */
export function allOf(tests: readonly PlainTest[]): PlainTest {
  if (tests.length === 1) return tests[0];
  return {
    cost: tests.reduce((sum, { cost }) => sum + cost, 0),
    start: () => new Trackers(tests.map((test) => test.start())),
  };
}

class Trackers implements Tracker {
  /** How many trackers saw the latest push: one that fails it spares the rest. */
  private reached: number;

  constructor(private readonly trackers: readonly Tracker[]) {
    this.reached = trackers.length;
  }

  begin(size: number): void {
    for (const tracker of this.trackers) tracker.begin(size);
  }

  push(label: number, position: number): boolean {
    const { trackers } = this;
    for (let i = 0; i < trackers.length; i++) {
      if (trackers[i].push(label, position)) continue;
      this.reached = i + 1;
      return false;
    }
    return true;
  }

  pop(label: number, position: number): void {
    const { trackers } = this;
    for (let i = 0; i < this.reached; i++) trackers[i].pop(label, position);
    this.reached = trackers.length;
  }

  passes(): boolean {
    const { trackers } = this;
    for (let i = 0; i < trackers.length; i++) if (!trackers[i].passes()) return false;
    return true;
  }
}

/** Whether the tuple of the first `size` labels passes. The tracker is left as it was found. */
export function accepts(tracker: Tracker, labels: ArrayLike<number>, size: number): boolean {
  let [pushed, passes] = [0, true];
  tracker.begin(size);
  for (; passes && pushed < size; pushed++) passes = tracker.push(labels[pushed], pushed);
  passes &&= tracker.passes();
  while (pushed-- > 0) tracker.pop(labels[pushed], pushed);
  return passes;
}
