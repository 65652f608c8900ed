// Gathers the linear comparisons of all checks into totals, so that `sum(x) >= 5` and `sum(x) <= 9` become one.

import type { BoundedSum } from "../../../expressions/bounded-sum.js";
import type { InputPath } from "../../../ground/errors.js";
import { costOf, maxBig, minBig } from "../../../ground/math/bigint.js";
import type { Work } from "../../../ground/work.js";
import { repeatLimit } from "../../kinds/repeat.js";
import type { Constraint } from "../../problem.js";
import { mergedFrom } from "../../problem.js";
import type { ItemReader } from "../item-reader.js";
import { QUOTA_ADVICE, SUM_ADVICE, totalOf } from "../totals.js";

type Entry = BoundedSum & { readonly origins: InputPath[] };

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

  /** Loose bounds on the total. They show that `count() <= 3` cannot fail for a team of three players. */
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
