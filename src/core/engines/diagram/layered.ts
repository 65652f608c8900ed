// Builds a problem's layered graph: the base's graph, refined by one constraint's machine after another.

import { narrowestFirst } from "../../constraints/kinds/total.js";
import type { Problem } from "../../constraints/problem.js";
import { constrained, ofKind } from "../../constraints/problem.js";
import { inDoubles, isSmall, type Total } from "../../constraints/reading/totals.js";
import { TUNING } from "../../constraints/tuning.js";
import type { Graph } from "../../graph/graph.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Levels } from "../../labels/levels.js";
import { type CountEstimate, estimateCounts } from "./counting/estimate.js";
import { edgesWithoutWindows, windowsOf } from "./counting/windows.js";

export interface Layered extends CountEstimate {
  readonly form: "layers";
  /** The sum that the windows follow, if there are any. */
  readonly total?: Total;
}

/** With `mayUseWindows`, the widest sum stays out of the graph where that pays. */
export function* layered(
  problem: Problem,
  levels: Levels,
  mayUseWindows: boolean,
  meter: Meter,
): Work<Layered> {
  const { base, constraints } = problem;
  const total = mayUseWindows ? narrowestFirst(ofKind(constraints, "total")).pop() : undefined;
  const others = constraints.filter((constraint) => constraint !== total);
  let graph = yield* constrained(yield* base.graph(levels, meter), { base, constraints: others }, meter);
  if (total) {
    meter.blame(total.culprit);
    const estimate = isSmall(total) ? yield* estimateWithWindows(graph, total, meter) : null;
    if (estimate) return { ...estimate, form: "layers", total };
    graph = yield* constrained(graph, { base, constraints: [total] }, meter);
  }
  return { ...(yield* estimateCounts({ graph }, meter)), form: "layers" };
}

function* estimateWithWindows(graph: Graph, total: Total, meter: Meter): Work<CountEstimate | null> {
  const held = meter.held;
  const windows = yield* windowsOf(graph, inDoubles(total), meter);
  const edges = yield* edgesWithoutWindows(graph, windows, meter);
  const estimate = yield* estimateCounts({ graph, windows }, meter);
  const pays = edges > TUNING.smallGraph && estimate.allDigits <= edges * TUNING.digitsPerEdge;
  if (
    pays &&
    estimate.allDigits < 2 ** 31 &&
    meter.affords(4 * (estimate.allDigits + graph.nodes), estimate.cost)
  )
    return estimate;
  meter.release(meter.held - held);
  return null;
}
