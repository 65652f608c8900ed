// Prunes a tree by `maxShared` and `maxUses`. It also looks ahead, with a gauge on the values that every given
// tuple holds: if a rule puts three players in each line-up, `maxShared: 5` leaves two others to share.

import { due, type Work } from "../../../ground/work.js";
import { ABSENT } from "../../../labels/columns.js";
import { type Gauge, type Guide, plainWeights } from "../guides/guide.js";
import type { SearchMeter } from "../search-meter.js";
import { Overlap, type Usage, type Variety } from "./variety.js";

export class VarietyPruner {
  private readonly overlap: Overlap;
  /** The labels whose values are in `overlap`. */
  private readonly compared: number[] = [];
  readonly isUsedUp: Uint8Array;
  /** How many given tuples it has caught up with. */
  private seen = 0;

  /** `common` weighs each label at minus the number of its values that all given tuples hold. */
  private constructor(
    private readonly variety: Variety,
    private readonly guide: Guide,
    private readonly usagesOf: readonly Usage[][],
    private readonly mostCopies: ReadonlyMap<Usage, number>,
    private readonly common: Gauge,
  ) {
    this.overlap = new Overlap(variety);
    this.isUsedUp = new Uint8Array(usagesOf.length);
  }

  static *of(variety: Variety, guide: Guide, meter: SearchMeter): Work<VarietyPruner> {
    const { alphabet, caps } = guide.base;
    meter.hold(100 * alphabet.size);
    const usagesOf = Array.from({ length: alphabet.size }, (): Usage[] => []);
    const mostCopies = new Map<Usage, number>();
    for (const { name, position, list, items } of alphabet.columns) {
      // After a factor whose tuples differ in length, only the whole tuple shows where a value stands.
      if (alphabet.isProduct && (name ?? position) === null) continue;
      for (const [index, value] of items.values.entries()) {
        if (value === ABSENT) continue;
        const [usage, label] = [variety.usageOf(value, name ?? position), alphabet.starts[list] + index];
        const copies = (mostCopies.get(usage) ?? 0) + caps[label];
        mostCopies.set(usage, Math.min(copies, alphabet.isProduct ? 1 : alphabet.maxSize));
        usagesOf[label].push(usage);
        if (due(20)) yield;
      }
    }
    const common = yield* guide.gauge(plainWeights(meter.doubles(alphabet.size)));
    return new VarietyPruner(variety, guide, usagesOf, mostCopies, common);
  }

  /** Takes in the tuples that were given meanwhile. True if the gauges have to be worked out again. */
  *catchUp(): Work<boolean> {
    const { variety, isUsedUp } = this;
    if (this.seen === variety.given) return false;
    this.seen = variety.given;
    this.overlap.recount();
    const { values } = this.common.weights;
    const isCommon = (usage: Usage): boolean =>
      usage.holders[(this.mostCopies.get(usage) as number) - 1]?.length === variety.given;
    let hasChanged = false;
    for (const [label, usages] of this.usagesOf.entries()) {
      const weight = -usages.filter(isCommon).length;
      const usedUp = Number(usages.some(({ uses }) => uses >= variety.maxUses));
      hasChanged ||= weight !== values[label] || usedUp !== isUsedUp[label];
      [values[label], isUsedUp[label]] = [weight, usedUp];
      if (due(10 * usages.length)) yield;
    }
    return hasChanged;
  }

  /** The tree must ask after each label that the guide appends. False if no tuple ahead can be given. */
  canFinish(): boolean {
    const { overlap, compared, usagesOf } = this;
    const { labels, length } = this.guide;
    while (compared.length > length || (compared.length === length && compared.at(-1) !== labels[length - 1]))
      for (const _ of usagesOf[compared.pop() as number]) overlap.pop();
    if (compared.length < length) {
      compared.push(labels[length - 1]);
      for (const usage of usagesOf[labels[length - 1]]) overlap.push(usage);
    }
    return overlap.most - this.common.ahead() <= this.variety.maxShared;
  }
}
