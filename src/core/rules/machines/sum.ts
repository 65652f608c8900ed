// The state is the total so far, until what can still be added decides the rule either way.
import type { Work } from "../../work.js";
import type { Draft } from "../graph/draft.js";
import { type Extremes, type Graph, SKIP, sumsAhead } from "../graph/graph.js";
import { FAILED, type Machine, PASSED } from "../graph/refine.js";
import type { Meter } from "../meter.js";
import type { SmallTotal } from "../reading/totals.js";

export class SumMachine implements Machine {
  readonly cost = 3;

  private constructor(
    private readonly total: SmallTotal,
    private readonly ahead: Extremes,
  ) {}

  static *of(total: SmallTotal, graph: Graph, meter: Meter): Work<Machine> {
    return new SumMachine(total, yield* sumsAhead(graph, total.weights, meter));
  }

  start(root: number): number {
    return this.stateAt(root, 0);
  }

  follow(sum: number, label: number, target: number, draft: Draft): void {
    draft.add(label, target, this.stateAt(target, label === SKIP ? sum : sum + this.total.weights[label]));
  }

  private stateAt(node: number, sum: number): number {
    const { min, max } = this.total;
    const least = sum + this.ahead.least[node];
    const most = sum + this.ahead.most[node];
    if (least > max || most < min) return FAILED;
    return least >= min && most <= max ? PASSED : sum;
  }
}
