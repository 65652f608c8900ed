// Applies constraints to a graph one after another, and counts the result.
import type { Work } from "../work.js";
import { Counts } from "./counting/counts.js";
import { type CountPlan, planCounts } from "./counting/plan.js";
import { edgesWithoutWindows, windowsOf } from "./counting/windows.js";
import type { Graph } from "./graph/graph.js";
import { refine } from "./graph/refine.js";
import { ConflictMachine } from "./machines/conflicts.js";
import { StepMachine } from "./machines/step.js";
import { SumMachine } from "./machines/sum.js";
import { WideSumMachine } from "./machines/wide-sum.js";
import type { Meter } from "./meter.js";
import type { Conflict } from "./reading/conflicts.js";
import type { Constraints } from "./reading/constraints.js";
import { inDoubles, isSmall, type Total } from "./reading/totals.js";
import { byAmount } from "./sorting.js";
import { TUNING } from "./tuning.js";

/** More at once means fewer passes, but more states that only the end of a pass finds equal. */
const CONFLICTS_AT_ONCE = 12;
const CONFLICT_ADVICE =
  "Too many exclude and require rules, this one among them, are undecided at once. Put the columns or items that one rule names close together, or use fewer rules.";

/** Applies all but the repeat limits. The rules with few states go first, since they prune for the others. */
export function* constrained(
  base: Graph,
  { steps, conflicts, totals }: Pick<Constraints, "steps" | "conflicts" | "totals">,
  meter: Meter,
): Work<Graph> {
  let graph = base;
  for (const step of steps) {
    meter.blame(step.culprit);
    graph = yield* refine(graph, StepMachine.of(step, graph, meter), meter);
  }
  const inOrder = conflicts
    .map((conflict) => ({ conflict, ...spanOf(conflict) }))
    .sort((a, b) => a.last - b.last);
  for (let i = 0; i < inOrder.length; i += CONFLICTS_AT_ONCE) {
    const batch = inOrder.slice(i, i + CONFLICTS_AT_ONCE);
    const widest = batch.reduce((a, b) => (b.last - b.first > a.last - a.first ? b : a));
    meter.blame({ path: widest.conflict.path, advice: () => CONFLICT_ADVICE });
    const together = batch.map(({ conflict }) => conflict);
    graph = yield* refine(graph, ConflictMachine.of(together, graph, meter), meter);
  }
  for (const total of narrowestFirst(totals)) graph = yield* withTotal(graph, total, meter);
  return graph;
}

export function narrowestFirst(totals: readonly Total[]): Total[] {
  return totals.toSorted((a, b) => byAmount(a.reach, b.reach));
}

/** The counts of the graph's tuples that also keep to a last total, in windows where that pays. */
export function* counted(graph: Graph, total: Total | undefined, meter: Meter): Work<Counts> {
  if (total) meter.blame(total.culprit);
  const plan = total && isSmall(total) ? yield* planWithWindows(graph, total, meter) : null;
  if (plan) return yield* Counts.of(plan, meter);
  const whole = total ? yield* withTotal(graph, total, meter) : graph;
  return yield* Counts.of(yield* planCounts({ graph: whole }, meter), meter);
}

function* planWithWindows(graph: Graph, total: Total, meter: Meter): Work<CountPlan | null> {
  const held = meter.held;
  const windows = yield* windowsOf(graph, inDoubles(total), meter);
  const edges = yield* edgesWithoutWindows(graph, windows, meter);
  const plan = yield* planCounts({ graph, windows }, meter);
  const pays = edges > TUNING.smallGraph && plan.allDigits <= edges * TUNING.digitsPerEdge;
  if (pays && plan.allDigits < 2 ** 31 && meter.affords(4 * (plan.allDigits + graph.nodes), plan.cost))
    return plan;
  meter.release(meter.held - held);
  return null;
}

function* withTotal(graph: Graph, total: Total, meter: Meter): Work<Graph> {
  meter.blame(total.culprit);
  // No path has as many items as the graph has nodes.
  const near = yield* refine(graph, SumMachine.of(inDoubles(total, graph.nodes), graph, meter), meter);
  // Only tuples very close to a bound are left for the slow, exact arithmetic to decide.
  return isSmall(total) ? near : yield* refine(near, WideSumMachine.of(total, near, meter), meter);
}

function spanOf({ conditions }: Conflict): { first: number; last: number } {
  return {
    first: conditions.reduce((first, { labels }) => Math.min(first, labels.lowest), Number.MAX_SAFE_INTEGER),
    last: conditions.reduce((last, { labels }) => Math.max(last, labels.highest), -1),
  };
}
