// Combinations and subsets with rules: a graph that takes or skips each item in turn.
import type { Selection } from "../families/selections/by-size.js";
import type { Work } from "../work.js";
import { choiceGraph } from "./graph/bases.js";
import { type Problem, pathFamily } from "./path-family.js";
import type { RuledFamily } from "./ruled-family.js";

export function* unorderedFamily(problem: Problem): Work<RuledFamily> {
  const { alphabet, constraints, meter } = problem;
  const { minSize, maxSize } = alphabet;
  // The copies of one item come in a row, so both limits bound them.
  const most = Math.min(constraints.maxEach.times, constraints.maxRun.times);
  const caps = problem.caps.map((cap) => Math.min(cap, most));
  const selection: Selection = { ordered: false, caps, minSize, maxSize };
  const hasEqualItems = alphabet.lists[0].kinds().length < alphabet.size;
  const base = yield* choiceGraph(selection, meter);
  return yield* pathFamily(base, { ...problem, caps }, hasEqualItems);
}
