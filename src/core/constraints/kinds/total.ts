// Bounds the total of the labels' weights: a sum, or with weights of 0 and 1 a quota.

import { byAmount } from "../../ground/math/amounts.js";
import type { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import type { Tracker } from "../../spaces/pruned/tracker.js";
import type { Base } from "../base.js";
import type { ConstraintKind, Stage } from "../kind.js";
import { SumMachine } from "../machines/sum.js";
import { WideSumMachine } from "../machines/wide-sum.js";
import type { Propagator } from "../propagators/propagator.js";
import { byPosition } from "../propagators/propagator.js";
import { SumBounds } from "../propagators/sum-bounds.js";
import { extremesAfter } from "../prospects.js";
import { inDoubles, isSmall, type SmallTotal, type Total } from "../reading/totals.js";

export const totalKind: ConstraintKind<Total> = {
  traits: ({ weights }) => [{ first: 0, values: weights }],
  readsOrder: () => false,
  *stages(totals) {
    return narrowestFirst(totals).flatMap(stagesOfTotal);
  },
  *test(totals, base, meter) {
    const bounded: BoundedTotal[] = [];
    for (const total of totals) bounded.push(yield* withBounds(total, base, meter));
    const wide = totals.filter((total) => !isSmall(total));
    return { cost: totals.length / 2, start: () => new TotalTracker(bounded, wide, base) };
  },

  *propagators(totals, { alphabet }, meter) {
    const propagators: Propagator[] = [];
    for (const total of totals.filter(isSmall)) {
      const { weights, min, max } = inDoubles(total);
      propagators.push(SumBounds.of(byPosition(weights, alphabet), min, max));
      if (meter.due(10 * (weights.length + alphabet.maxSize))) yield;
    }
    return { propagators, left: totals.filter((total) => !isSmall(total)) };
  },
};

export function narrowestFirst(totals: readonly Total[]): Total[] {
  return totals.toSorted((a, b) => byAmount(a.reach, b.reach));
}

/** A sum too large for doubles is rounded first, which leaves only near misses for exact arithmetic. */
function stagesOfTotal(total: Total): Stage[] {
  const { culprit } = total;
  // No path has as many items as the graph has nodes, which bounds the error of rounding.
  const near: Stage = {
    culprit,
    machine: (graph, meter) => SumMachine.of(inDoubles(total, graph.nodes), graph, meter),
  };
  if (isSmall(total)) return [near];
  return [near, { culprit, machine: (graph, meter) => WideSumMachine.of(total, graph, meter) }];
}

/** A total with its `extremesAfter` each label. */
interface BoundedTotal extends SmallTotal {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

function* withBounds(given: Total, base: Base, meter: Meter): Work<BoundedTotal> {
  const total = inDoubles(given, base.alphabet.maxSize);
  return { ...total, ...(yield* extremesAfter(total.weights, base, meter)) };
}

class TotalTracker implements Tracker {
  /** The totals before each position, one position after another. */
  private readonly sums: Float64Array;
  private readonly labels: Int32Array;
  private readonly isProduct: boolean;
  private size = 0;

  /** `totals` has the wide ones too, rounded so that whatever passes them exactly still does. */
  constructor(
    private readonly totals: readonly BoundedTotal[],
    private readonly wide: readonly Total[],
    { alphabet }: Base,
  ) {
    this.sums = new Float64Array((alphabet.maxSize + 1) * totals.length);
    this.labels = new Int32Array(alphabet.maxSize);
    this.isProduct = alphabet.isProduct;
  }

  begin(size: number): void {
    this.size = size;
  }

  push(label: number, position: number): boolean {
    const { totals, sums } = this;
    const later = this.isProduct ? 1 : this.size - position - 1;
    this.labels[position] = label;
    for (let i = 0, at = position * totals.length; i < totals.length; i++, at++) {
      const { weights, least, most, min, max } = totals[i];
      const sum = sums[at] + weights[label];
      if (sum + later * least[label] > max || sum + later * most[label] < min) return false;
      sums[at + totals.length] = sum;
    }
    return true;
  }

  pop(): void {}

  passes(): boolean {
    if (this.size === 0 && this.totals.some(({ min, max }) => min > 0 || max < 0)) return false;
    return this.wide.length === 0 || this.wide.every((total) => this.isWithin(total));
  }

  private isWithin({ weights, min, max }: Total): boolean {
    let sum = 0n;
    for (let position = 0; position < this.size; position++) sum += weights[this.labels[position]];
    return sum >= min && sum <= max;
  }
}
