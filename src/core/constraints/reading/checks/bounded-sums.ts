// Linear comparisons, such as `sum(price) <= 14` and `a + 2 * b > c`, as bounds on a total of weights.

import { differenceOf, isComparison } from "../../../expressions/compact.js";
import { commonDenominator } from "../../../expressions/linear.js";
import { Ratio } from "../../../expressions/ratio.js";
import { isOperation, type Term } from "../../../expressions/term.js";
import type { InputPath } from "../../../ground/errors.js";
import { costOf, greatestDivisor, maxBig, minBig } from "../../../ground/math/bigint.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { repeatLimit } from "../../kinds/repeat.js";
import type { Constraint } from "../../problem.js";
import { mergedFrom } from "../../problem.js";
import type { ItemReader } from "../item-reader.js";
import { QUOTA_ADVICE, SUM_ADVICE, totalOf } from "../totals.js";

/** The weights have no common divisor, and add up to 0 or more, so that equal sums look equal. */
export interface BoundedSum {
  /** Ascending; those without weight are left out. */
  readonly labels: readonly number[];
  readonly weights: readonly bigint[];
  readonly min: bigint | null;
  readonly max: bigint | null;
}

/** Null unless the condition is a linear comparison, or the opposite of a linear inequality. */
export function* boundedSumOf(term: Term, meter: Meter): Work<BoundedSum | null> {
  const comparison = isOperation(term, "not") ? term.operands[0] : term;
  const isOpposite = comparison !== term;
  if (!isComparison(comparison) || (isOpposite && comparison.operator === "equal")) return null;
  const form = yield* differenceOf(comparison, meter);
  if (!form) return null;
  const common = yield* commonDenominator(form, meter);
  const labels = [...Int32Array.from(form.weights.keys()).sort()];
  const whole: bigint[] = [];
  let [unit, all] = [0n, 0n];
  for (const label of labels) {
    const weight = (form.weights.get(label) as Ratio).times(common);
    meter.hold(24 + 4 * weight.cost);
    whole.push(weight.numerator);
    unit = greatestDivisor(weight.numerator, unit);
    all += weight.numerator;
    if (meter.due(4 * weight.cost)) yield;
  }
  const isFlipped = all < 0n || (all === 0n && whole[0] < 0n);
  unit = (unit || 1n) * (isFlipped ? -1n : 1n);
  const bound = form.constant.negated().times(Ratio.of(common.numerator, unit));
  const [floor, ceiling] = [bound.floor(), -bound.negated().floor()];
  const sum = { labels, weights: whole.map((weight) => weight / unit) };
  if (comparison.operator === "equal") return { ...sum, min: ceiling, max: floor };
  const isStrict = (comparison.operator === "less") !== isOpposite;
  if (isOpposite === isFlipped) return { ...sum, min: null, max: isStrict ? ceiling - 1n : floor };
  return { ...sum, min: isStrict ? floor + 1n : ceiling, max: null };
}

type Entry = BoundedSum & { readonly origins: InputPath[] };

/** Gathers the sums of all checks, so that `sum(x) >= 5` and `sum(x) <= 9` become one total. */
export class BoundedSums {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly reader: ItemReader,
    private readonly caps: Int32Array,
  ) {}

  add(sum: BoundedSum, path: InputPath): void {
    const key = `${sum.labels} ${sum.weights.map((weight) => weight.toString(32))}`;
    const known = this.entries.get(key) ?? { ...sum, origins: [] };
    known.origins.push(path);
    const tighter = (a: bigint | null, b: bigint | null, pick: typeof minBig) =>
      a === null || b === null ? (a ?? b) : pick(a, b);
    this.entries.set(key, {
      ...known,
      min: tighter(known.min, sum.min, maxBig),
      max: tighter(known.max, sum.max, minBig),
    });
  }

  *constraints(): Work<Constraint[]> {
    const { meter, alphabet } = this.reader;
    const { repeats, others } = yield* this.repeatLimits();
    const constraints = repeats;
    for (const entry of others) {
      const { labels, weights, min, max, origins } = entry;
      const advice = isCount(entry) ? QUOTA_ADVICE : SUM_ADVICE;
      const culprit = { path: origins[0], origins, advice: () => advice };
      const [least, most] = yield* this.extremesOf(entry);
      if ((min ?? least) <= least && (max ?? most) >= most) continue;
      if (maxBig(min ?? least, least) > minBig(max ?? most, most))
        return [{ kind: "conflict", culprit, conditions: [] }];
      meter.hold(8 * alphabet.size);
      const units = new Array<bigint>(alphabet.size).fill(0n);
      for (const [i, label] of labels.entries()) units[label] = weights[i];
      const limit = (bound: bigint | null) => (bound === null ? [] : [{ units: bound, scale: 0 }]);
      const limits = { lower: limit(min), upper: limit(max) };
      constraints.push(yield* totalOf({ units, scale: 0 }, limits, culprit, this.reader));
    }
    return constraints;
  }

  /** Loose, but enough to drop the quota of a team that has too few players to pass it. */
  private *extremesOf({ labels, weights }: BoundedSum): Work<[least: bigint, most: bigint]> {
    let [least, most] = [0n, 0n];
    for (const [i, weight] of weights.entries()) {
      const all = weight * BigInt(this.caps[labels[i]]);
      if (all < 0n) least += all;
      else most += all;
      if (this.reader.meter.due(3 * costOf(most - least))) yield;
    }
    return [least, most];
  }

  /** The same quota for each different value, as from `every(it, count() <= 2)`, is `maxEach`. */
  private *repeatLimits(): Work<{ repeats: Constraint[]; others: Entry[] }> {
    const { alphabet, meter } = this.reader;
    const all = [...this.entries.values()];
    if (alphabet.hasRows) return { repeats: [], others: all };
    const quotas = new Map<InputPath, Entry[]>();
    for (const entry of all.filter((one) => one.min === null && isCount(one)))
      if (!quotas.get(entry.origins[0])?.push(entry)) quotas.set(entry.origins[0], [entry]);
    for (const [path, group] of quotas) {
      const { max } = group[0];
      if (
        max === null ||
        max < 0n ||
        group.reduce((sum, { labels }) => sum + labels.length, 0) !== alphabet.size
      )
        continue;
      const { valueOfLabel, values } = yield* alphabet.equalities(meter);
      const isOneValue = ({ labels }: Entry) =>
        labels.every((label) => valueOfLabel[label] === valueOfLabel[labels[0]]);
      const covered = new Set(group.map(({ labels }) => valueOfLabel[labels[0]]));
      if (
        covered.size !== values ||
        group.length !== values ||
        !group.every((one) => one.max === max && isOneValue(one))
      )
        continue;
      const taken = new Set(group);
      return {
        repeats: [
          mergedFrom(
            group.flatMap(({ origins }) => origins),
            repeatLimit(Number(max), false, path),
          ),
        ],
        others: all.filter((one) => !taken.has(one)),
      };
    }
    return { repeats: [], others: all };
  }
}

function isCount({ weights }: BoundedSum): boolean {
  return weights.every((weight) => weight === 1n);
}
