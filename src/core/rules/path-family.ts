// The family of a graph in which each label is one item.
import type { Work } from "../work.js";
import type { Alphabet } from "./alphabet.js";
import { ladderOf } from "./counting/ladder.js";
import { PathWalker } from "./counting/path-walker.js";
import type { Graph } from "./graph/graph.js";
import { refine } from "./graph/refine.js";
import { RepeatMachine } from "./machines/repeats.js";
import type { Meter } from "./meter.js";
import type { Constraints } from "./reading/constraints.js";
import type { Total } from "./reading/totals.js";
import { RuledFamily } from "./ruled-family.js";
import { constrained, counted, narrowestFirst } from "./stages.js";

/** A space without its rules, and the rules. */
export interface Problem {
  readonly alphabet: Alphabet;
  /** For each label, how often a tuple can hold it. */
  readonly caps: Int32Array;
  readonly constraints: Constraints;
  readonly meter: Meter;
}

const REPEAT_ADVICE =
  "This rule has to remember too many values at once. Put equal items next to each other, or use fewer items or a smaller size.";

export function* pathFamily(base: Graph, problem: Problem, checksRepeats: boolean): Work<RuledFamily> {
  const { alphabet, constraints, meter } = problem;
  const totals = narrowestFirst(constraints.totals);
  const widest = totals.pop();
  let graph = yield* constrained(base, { ...constraints, totals }, meter);
  if (checksRepeats) graph = yield* withRepeatLimits(graph, problem);
  return yield* familyOfPaths(graph, widest, alphabet, meter);
}

/** The paths that also keep to a last total. */
export function* familyOfPaths(
  graph: Graph,
  total: Total | undefined,
  alphabet: Alphabet,
  meter: Meter,
): Work<RuledFamily> {
  const counts = yield* counted(graph, total, meter);
  const walker = new PathWalker(
    counts,
    alphabet.firstLabels(),
    alphabet.minSize,
    yield* ladderOf(counts, meter),
  );
  return yield* RuledFamily.of(walker, alphabet, meter);
}

function* withRepeatLimits(given: Graph, { alphabet, caps, constraints, meter }: Problem): Work<Graph> {
  let graph = given;
  for (const limit of [constraints.maxRun, constraints.maxEach]) {
    if (limit.times >= alphabet.maxSize) continue;
    meter.blame({ path: limit.path, advice: () => REPEAT_ADVICE });
    const equalities = yield* alphabet.equalities(meter);
    const repeats = { ...equalities, caps, times: limit.times, inARow: limit === constraints.maxRun };
    graph = yield* refine(graph, RepeatMachine.of(repeats, graph, meter), meter);
  }
  return graph;
}
