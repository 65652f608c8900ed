// A machine for a total. Its state is the total so far, until the least and the most that can still be added
// decide the rule: with a limit of 100 and at most 30 to come, 60 has PASSED.

import type { Draft } from "../../graph/draft.js";
import { type Endings, endingsOf } from "../../graph/endings.js";
import { type Graph, SKIP } from "../../graph/graph.js";
import { type Extremes, sumsAhead } from "../../graph/longest-paths.js";
import { FAILED, type Machine, PASSED } from "../../graph/refine.js";
import { firstAbove } from "../../ground/math/search.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { SmallTotal } from "../reading/totals.js";
import { TUNING } from "../tuning.js";

export class SumMachine implements Machine {
  cost = 0;

  private constructor(
    private readonly total: SmallTotal,
    private readonly ahead: Extremes,
    private readonly endings: Endings | null,
  ) {}

  static *of(total: SmallTotal, graph: Graph, meter: Meter): Work<Machine> {
    const ahead = yield* sumsAhead(graph, total.weights, meter);
    const endings =
      total.reach > TUNING.smallReach ? yield* endingsOf(graph, total.weights, ahead, meter) : null;
    return new SumMachine(total, ahead, endings);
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
    this.cost = 3;
    if (least > max || most < min) return FAILED;
    if (least >= min && most <= max) return PASSED;
    const { endings } = this;
    if (!endings || endings.starts[node] === endings.starts[node + 1]) return sum;

    // Sums that allow the same endings have the same future, so all of them become the highest such sum.
    const { starts, totals } = endings;
    const first =
      least >= min ? starts[node] : firstAbove(totals, starts[node], starts[node + 1], min - sum - 1);
    const end = firstAbove(totals, first, starts[node + 1], max - sum);
    this.cost = 10;
    if (first === end) return FAILED;
    const highest = max - totals[end - 1];
    return first === starts[node] ? highest : Math.min(highest, min - totals[first - 1] - 1);
  }
}
