// The tree of splits, pruned by how even they can still become. Each item has a whole weight, and a split is
// judged by the totals of its heaviest and its lightest group: multiway number partitioning, by branch and bound.

import { charge } from "../../../ground/work.js";
import type { GroupSizes } from "../../../spaces/families/groups/sizes.js";
import { ANY } from "../../../spaces/families/sums/parts.js";
import type { GroupRules } from "../rules.js";
import type { LookAhead } from "./look-ahead.js";
import { type Quota, quotaOf, reachOf } from "./quota.js";
import { SplitTree } from "./tree.js";

export interface Evenness {
  readonly weights: Float64Array;
  /** Items of equal weight score alike. They do not if the weights were rounded. */
  readonly isExact: boolean;
  /** The most that a split can score if some group totals at least `high`, and some at most `low`. */
  bound(high: number, low: number): number;
  /** Whether a branch with this bound is worth a visit. It may grow stricter during a walk, but not laxer. */
  admits(bound: number): boolean;
  /** The memory that it may use to remember dead ends. */
  readonly maxBytes: number;
}

/** If the items that are left form this many groups, some group totals at least `high`, and some at most `low`. */
interface Extremes {
  readonly groups: number;
  readonly high: number;
  readonly low: number;
}

/** What is known after a number of items have been placed. */
interface Step {
  /** The totals of the latest group so far, and of the items that no group has. */
  readonly sum: number;
  readonly rest: number;
  readonly extremes: readonly Extremes[];
  readonly splitsBefore: number;
  /** Set where a group has just been completed: all that the rest of the search depends on. */
  readonly key?: string;
  /** For each class, an item that was tried next and led to no split. Later items of that class would fail too. */
  failures?: Map<number, number>;
}

export class EvenTree extends SplitTree {
  private readonly quota: Quota;
  /** Items of one class have the same weight, and the rules treat them alike. */
  private readonly classOf: number[];
  private readonly steps: Step[];
  private readonly deadEnds = new Set<string>();
  private splits = 0;

  constructor(
    rules: GroupRules,
    ahead: LookAhead,
    items: readonly unknown[],
    private readonly evenness: Evenness,
  ) {
    super(rules, ahead, items, {});
    const { weights, isExact } = evenness;
    this.quota = quotaOf(weights, 0, 0, false);
    const firsts = new Map<string, number>();
    this.classOf = Array.from(weights, (weight, item) => {
      const key = `${weight} ${rules.kindOf[item]}`;
      if (!firsts.has(key) || rules.isOrdered || !isExact) firsts.set(key, item);
      return firsts.get(key) as number;
    });
    const rest = weights.reduce((sum, weight) => sum + weight, 0);
    this.steps = [
      { sum: 0, rest, extremes: this.extremesOfRest(rules.sizes, -Infinity, Infinity), splitsBefore: 0 },
    ];
  }

  protected override mayGoOn(item: number, needed: number, later: GroupSizes): boolean {
    const { steps, filled, evenness } = this;
    const before = steps[filled - 1];
    const isLeader = this.starts.at(-1) === filled - 1;
    if (!isLeader && (before.failures?.get(this.classOf[item]) ?? item) < item) return false;
    const weight = evenness.weights[item];
    const [sum, rest] = [(isLeader ? 0 : before.sum) + weight, before.rest - weight];
    const [least, most] = reachOf(this.quota, needed, item, this.isUsed);
    let bound = -Infinity;
    for (const { groups, high, low } of before.extremes) {
      const others = groups - 1;
      if (!canForm(later, others)) continue;
      // The later groups share what this one leaves.
      const highest = Math.max(high, sum + least, others > 0 ? Math.ceil((rest - most) / others) : high);
      const lowest = Math.min(low, sum + most, others > 0 ? Math.floor((rest - least) / others) : low);
      bound = Math.max(bound, evenness.bound(highest, lowest));
    }
    charge(4 * before.extremes.length);
    if (!evenness.admits(bound)) return false;
    const step = { sum, rest, extremes: before.extremes, splitsBefore: this.splits };
    if (needed === 0) return this.completes(step, later);
    steps.push(step);
    return true;
  }

  private completes(step: Step, later: GroupSizes): boolean {
    const { starts, steps } = this;
    const totals = starts
      .slice(1)
      .map((end) => steps[end].sum)
      .concat(step.sum);
    const [high, low] = [totals.reduce((a, b) => Math.max(a, b)), totals.reduce((a, b) => Math.min(a, b))];
    const left = this.classOf.filter((_, item) => !this.isUsed[item]).sort((a, b) => a - b);
    const key = `${high} ${low} ${later.owed()} ${left}`;
    charge(20 + 4 * this.members.length);
    if (this.deadEnds.has(key)) return false;
    steps.push({ ...step, key, extremes: this.extremesOfRest(later, high, low) });
    if (left.length === 0) this.splits++;
    return true;
  }

  override pop(): void {
    const { steps, filled, deadEnds } = this;
    const step = steps.length > filled ? steps.pop() : undefined;
    if (step?.splitsBefore === this.splits) {
      const [before, item] = [steps[filled - 1], this.members[filled - 1]];
      before.failures ??= new Map();
      before.failures.set(this.classOf[item], item);
      if (deadEnds.size * (100 + 3 * this.members.length) > this.evenness.maxBytes) deadEnds.clear();
      if (step.key) deadEnds.add(step.key);
    }
    super.pop();
  }

  /** Each group's size and members, which orders splits as the tree does. */
  place(): number[] {
    const { starts, members } = this;
    return starts
      .slice(1)
      .flatMap((end, group) => [end - starts[group], ...members.subarray(starts[group], end)]);
  }

  /** For each number of groups that can follow. The totals of those before run from `low` to `high`. */
  private extremesOfRest(open: GroupSizes, high: number, low: number): Extremes[] {
    const { weights, order } = this.quota;
    const rest = [...order].filter((item) => !this.isUsed[item]).map((item) => weights[item]);
    const all: Extremes[] = [];
    for (let groups = 1; groups <= rest.length; groups++) {
      if (!canForm(open, groups)) continue;
      // Weightless stand-ins bring every group up to the largest size.
      const size = Math.min(open.max, rest.length - (groups - 1) * open.min);
      const sorted = Float64Array.from({ length: groups * size }, (_, i) => rest[i] ?? 0).sort();
      const [up, down] = [
        boundsOf(sorted, groups),
        boundsOf(
          sorted.reverse().map((weight) => -weight),
          groups,
        ),
      ];
      all.push({ groups, high: Math.max(high, up.high, -down.low), low: Math.min(low, up.low, -down.high) });
      charge(10 * sorted.length);
    }
    return all;
  }
}

function canForm({ items, groups, min, max }: GroupSizes, count: number): boolean {
  return (
    (groups === ANY || groups === count) &&
    (count === 0 ? items === 0 : count * min <= items && items <= count * max)
  );
}

/** However these ascending weights are split into groups of one size, one totals at least `high` and one at most `low`. */
function boundsOf(sorted: Float64Array, groups: number): { high: number; low: number } {
  const { length } = sorted;
  const mates = length / groups - 1;
  const sums = [0];
  for (const weight of sorted) sums.push(sums[sums.length - 1] + weight);
  let [high, low] = [-Infinity, Infinity];
  for (let few = 1; few <= groups; few++) {
    // Some `few` groups hold the `few` heaviest items, and at best the lightest beside them.
    const total = sums[length] - sums[length - few] + sums[few * mates];
    high = Math.max(high, Math.ceil(total / few));
    if (few < groups) low = Math.min(low, Math.floor((sums[length] - total) / (groups - few)));
    // One of those groups also holds the heaviest of those mates. For pairs this bound is exact.
    if (mates > 0) high = Math.max(high, sorted[length - few] + sorted[few * mates - 1] + sums[mates - 1]);
  }
  return { high, low };
}
