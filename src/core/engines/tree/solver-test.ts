// Propagation for a search that must go from left to right, such as one for the first tuples or the best.

import type { PlainTest } from "../../constraints/plain-test.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Alphabet } from "../../labels/alphabet.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { Solver } from "./solver.js";

/** It has one solver, so only one of its trackers can be in use. */
export function* solverTest(solver: Solver, alphabet: Alphabet, meter: Meter): Work<PlainTest> {
  const isPossible = yield* solver.start(meter);
  const firstLabels = alphabet.firstLabels();
  const marks = new Int32Array(alphabet.maxSize);
  const tracker: Tracker = {
    begin() {},
    push(label, position) {
      marks[position] = solver.domains.trailLength;
      return isPossible && solver.choose(position, label - firstLabels[position]);
    },
    pop: (_, position) => solver.domains.undoTo(marks[position]),
    passes: () => isPossible,
  };
  return { cost: 0, start: () => tracker };
}
