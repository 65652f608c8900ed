// A machine for a step rule. Its state is the previous value, as a level: the values 2, 5 and 9 are levels 0,
// 1 and 2. Where that value rules nothing out any more, the state is ANY, so that more nodes merge.

import type { Draft } from "../../graph/draft.js";
import { upwards } from "../../graph/evaluators.js";
import { END, type Graph, SKIP } from "../../graph/graph.js";
import { FAILED, type Machine } from "../../graph/refine.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Step } from "../reading/steps.js";

/** Whatever comes next is allowed. */
const ANY = -1;
const RISING = 1;
const FALLING = 2;

export class StepMachine implements Machine {
  readonly cost = 3;
  /** For each node: the extreme levels of the next value, and whether its edges are sorted by level. */
  private readonly lowest: Int32Array;
  private readonly highest: Int32Array;
  private readonly slopes: Int32Array;

  private constructor(
    private readonly step: Step,
    private readonly graph: Graph,
    meter: Meter,
  ) {
    this.lowest = meter.ints(graph.nodes);
    this.highest = meter.ints(graph.nodes);
    this.slopes = meter.ints(graph.nodes);
  }

  static *of(step: Step, graph: Graph, meter: Meter): Work<Machine> {
    const machine = new StepMachine(step, graph, meter);
    yield* upwards(graph, meter, (node, first, end) => machine.survey(node, first, end));
    return machine;
  }

  start(): number {
    return ANY;
  }

  follow(previous: number, label: number, target: number, draft: Draft): void {
    const { levels, lowestNext, highestNext } = this.step;
    const level = label === SKIP ? previous : levels[label];
    if (label !== SKIP && previous !== ANY && (level < lowestNext[previous] || level > highestNext[previous]))
      return;
    draft.add(label, target, level === ANY || target === END ? ANY : this.stateAt(target, level));
  }

  edgesWorthTrying(node: number, previous: number): readonly [number, number] {
    const { firstEdge } = this.graph;
    if (previous === ANY || this.slopes[node] === 0) return [firstEdge[node], firstEdge[node + 1]];
    const [low, high] = [this.step.lowestNext[previous], this.step.highestNext[previous]];
    return this.slopes[node] & RISING
      ? [this.firstAtLeast(node, low, 1), this.firstAtLeast(node, high + 1, 1)]
      : [this.firstAtLeast(node, -high, -1), this.firstAtLeast(node, 1 - low, -1)];
  }

  private stateAt(node: number, level: number): number {
    const low = this.step.lowestNext[level];
    const high = this.step.highestNext[level];
    if (low > this.highest[node] || high < this.lowest[node] || low > high) return FAILED;
    return low <= this.lowest[node] && high >= this.highest[node] ? ANY : level;
  }

  private firstAtLeast(node: number, signedLevel: number, sign: number): number {
    const { firstEdge, labels } = this.graph;
    let low = firstEdge[node];
    for (let high = firstEdge[node + 1]; low < high; ) {
      const middle = (low + high) >>> 1;
      if (sign * this.step.levels[labels[middle]] < signedLevel) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Returns what that cost. */
  private survey(node: number, first: number, end: number): number {
    const { lowest, highest, slopes } = this;
    const { labels, targets } = this.graph;
    lowest[node] = highest[node] = this.step.levels[labels[first]];
    slopes[node] = RISING | FALLING;
    for (let edge = first + 1; edge < end; edge++) {
      const skips = labels[edge] === SKIP;
      const low = skips ? lowest[targets[edge]] : this.step.levels[labels[edge]];
      const high = skips ? highest[targets[edge]] : low;
      if (skips || low < highest[node]) slopes[node] &= ~RISING;
      if (skips || high > lowest[node]) slopes[node] &= ~FALLING;
      lowest[node] = Math.min(lowest[node], low);
      highest[node] = Math.max(highest[node], high);
    }
    return 2 + end - first;
  }
}
