// The rules test one group, so they cannot tell when the items that it leaves over are hopeless. Two things can:
// clashes, which say who cannot be with whom, and quotas, which are sums that every group keeps to. Both only prune.

import { ofKind } from "../../../constraints/problem.js";
import type { Conflict } from "../../../constraints/reading/conflicts.js";
import { inDoubles } from "../../../constraints/reading/totals.js";
import type { Meter } from "../../../ground/meter.js";
import type { Work } from "../../../ground/work.js";
import { nextSizes } from "../../../spaces/families/groups/sizes.js";
import type { GroupRules } from "../rules.js";
import { type Quota, quotaOf } from "./quota.js";

export interface LookAhead {
  readonly quotas: readonly Quota[];
  /** For each two kinds, 1 if no group can hold an item of both; null if that is not known of any. */
  readonly clashes: Uint8Array | null;
}

/** Each quota costs a pass over the items for each group. */
const MOST_QUOTAS = 200;
const MOST_PAIR_TESTS = 500_000;

export function* lookAheadOf(rules: GroupRules, meter: Meter): Work<LookAhead> {
  const total = rules.sizes.items;
  const clashes = yield* clashesOf(rules, meter);
  const quotas: Quota[] = [];
  const sources = [sumQuotas(rules), needQuotas(ofKind(rules.constraints, "conflict"), total)];
  if (clashes) sources.push(cliqueQuotas(rules, clashes));
  for (const source of sources) {
    for (const quota of source) {
      if (quotas.length === MOST_QUOTAS) break;
      meter.hold(12 * total);
      quotas.push(quota);
      if (meter.due(40 * total + rules.kinds.length ** 2 / 4)) yield;
    }
  }
  return { quotas, clashes };
}

/** The sums whose total over all items is exact in a double. */
function* sumQuotas({ constraints, sizes }: GroupRules): Generator<Quota> {
  for (const total of ofKind(constraints, "total")) {
    if (Number(total.reach) * sizes.items > 2 ** 50) continue;
    const { weights, min, max } = inDoubles(total);
    yield quotaOf(weights, min, max, false);
  }
}

/** "Ann needs Ben or Cy" is a sum of at most 0, with 1 for Ann and −1 for the other two. */
function* needQuotas(conflicts: readonly Conflict[], total: number): Generator<Quota> {
  for (const { conditions } of conflicts) {
    const [needy, needed] = [true, false].map((wanted) =>
      conditions.find(({ isWanted }) => isWanted === wanted),
    );
    if (
      !needed ||
      conditions.length > (needy ? 2 : 1) ||
      conditions.some(({ position }) => position !== null)
    )
      continue;
    const weights = new Float64Array(total).map((_, item) => (needed.labels.has(item) ? -1 : 0));
    if (!needy) yield quotaOf(weights, -total, -1, false);
    for (let item = 0; needy && item < total; item++)
      if (needy.labels.has(item) && !needed.labels.has(item))
        yield quotaOf(weights.with(item, 1), -total, 0, false);
  }
}

/**
 * Items that all clash need a group each. Cliques are grown greedily until each clash is in one. Those of one
 * size that share no item also make a quota together: ten such pairs take up ten places in each of two groups.
 */
function* cliqueQuotas({ kinds, kindOf }: GroupRules, clashes: Uint8Array): Generator<Quota> {
  const { length } = kinds;
  const uncovered = clashes.slice();
  const unions = new Map<number, { weights: Float64Array; cliques: number }>();
  for (let cell = uncovered.indexOf(1); cell >= 0; cell = uncovered.indexOf(1, cell)) {
    const clique = new Set([Math.floor(cell / length), cell % length]);
    for (let kind = 0; kind < length; kind++)
      if ([...clique].every((member) => clashes[member * length + kind])) clique.add(kind);
    const weights = new Float64Array(kindOf.length);
    for (const kind of clique) {
      for (const other of clique) uncovered[kind * length + other] = 0;
      for (const item of clashes[kind * length + kind] ? kinds[kind] : [kinds[kind][0]]) weights[item] = 1;
    }
    yield quotaOf(weights, 0, 1, true);
    const size = weights.reduce((sum, weight) => sum + weight);
    const union = unions.get(size) ?? { weights: new Float64Array(weights.length), cliques: 0 };
    if (weights.some((weight, item) => weight > 0 && union.weights[item] > 0)) continue;
    const joined = union.weights.map((weight, item) => weight + weights[item]);
    unions.set(size, { weights: joined, cliques: union.cliques + 1 });
  }
  for (const { weights, cliques } of unions.values())
    if (cliques > 1) yield quotaOf(weights, 0, cliques, true);
}

/** Two items clash if the rules refuse every group that starts with them. */
function* clashesOf({ kinds, sizes, test, isOrdered }: GroupRules, meter: Meter): Work<Uint8Array | null> {
  const { length } = kinds;
  const groupSizes = nextSizes(sizes).filter((size) => size > 1);
  if (isOrdered || length * length * Math.max(1, groupSizes.length) > MOST_PAIR_TESTS) return null;
  meter.hold(length * length);
  const clashes = new Uint8Array(length * length).fill(1);
  for (const [kind, members] of kinds.entries()) if (members.length === 1) clashes[kind * length + kind] = 0;
  const tracker = test.start();
  for (const size of groupSizes) {
    tracker.begin(size);
    for (const [kind, [item]] of kinds.entries()) {
      const mayStart = tracker.push(item, 0);
      for (let other = kind; mayStart && other < length; other++) {
        if (clashes[kind * length + other] === 0) continue;
        const second = kinds[other][other === kind ? 1 : 0];
        if (tracker.push(second, 1) && (size > 2 || tracker.passes()))
          clashes[kind * length + other] = clashes[other * length + kind] = 0;
        tracker.pop(second, 1);
      }
      tracker.pop(item, 0);
      if (meter.due(length * (3 + test.cost))) yield;
    }
  }
  return clashes.includes(1) ? clashes : null;
}
