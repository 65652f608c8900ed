// The ways to split items into unlabelled groups. The first group holds the first item and is chosen by
// size, then lexicographically; the rest are split likewise.
import type { Filled } from "../../../../options/given.js";
import type { GROUPS } from "../../../../options/groups.js";
import { Budget } from "../../../ground/budget.js";
import { badInput } from "../../../ground/errors.js";
import { maxBig, productOf } from "../../../ground/math/bigint.js";
import { unlessTooComplex, type Work } from "../../../ground/work.js";
import type { ItemList } from "../../items.js";
import { refuseHopeless } from "../../pruned/pruned-family.js";
import { type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { partitionsSource } from "../sums/index.js";
import { ANY } from "../sums/parts.js";
import { DISTINCT_ADVICE, DistinctGroups, gathered } from "./distinct.js";
import { groupCounts } from "./group-counts.js";
import { PlainSplits } from "./plain.js";
import { boundedSizes, type GroupSizes, givenSizes } from "./sizes.js";
import { Groups } from "./splits.js";

type Options = Omit<Filled<typeof GROUPS>, "where">;
export type GroupsShape = Shape & { readonly layout: Layout };

export function* plainGroups(items: ItemList, options: Options, budget: Budget): Work<Source> {
  const { sizes, shape } = groupsOutline(items, options, budget);
  const counts = yield* groupCounts(sizes, budget);
  const multiset = yield* gathered(items, options.distinct);
  if (!multiset) return new Groups(items, sizes, new PlainSplits(sizes, counts), shape);
  // A split of the multiset stands for no more splits by position than there are orders of the equal items.
  const orders = yield* productOf(items.kinds().flatMap((equals) => equals.map((_, copy) => copy + 1)));
  refuseHopeless(Number(counts.count / orders), budget, DISTINCT_ADVICE);
  if (!options.sizes) refuseHopeless(yield* splitsBySizes(items, sizes, budget), budget, DISTINCT_ADVICE);
  return yield* DistinctGroups.of(multiset, sizes, shape, budget);
}

/**
 * A multiset has at least this many splits: one for each partition of its number of items. Where the number of groups
 * is free, each kind can also be split on its own, so 40 a's and 40 b's have at least p(40)² splits.
 */
function* splitsBySizes(items: ItemList, { groups, min, max }: GroupSizes, budget: Budget): Work<number> {
  const scratch = new Budget(budget.limits);
  function* partitionsOf(total: number): Work<bigint> {
    const options = { size: groups, minPart: min, maxPart: max, distinct: false };
    return (yield* unlessTooComplex(partitionsSource(total, options, scratch)))?.count ?? 0n;
  }
  if (min > max) return 0;
  let byKind = groups === ANY ? 1n : 0n;
  for (const { length } of items.kinds()) if (byKind > 0n) byKind *= yield* partitionsOf(length);
  return Number(maxBig(byKind, yield* partitionsOf(items.length)));
}

export function groupsOutline(
  items: ItemList,
  options: Options,
  budget: Budget,
): { sizes: GroupSizes; shape: GroupsShape } {
  const { length: total, totalBytes, fromChars } = items;
  const { minSize: min, maxSize: max } = options;
  budget.checkTupleLength(total);
  const sizes = sizesOf(total, options);
  const { groups } = sizes;
  if (groups !== ANY) budget.checkTupleLength(groups, [options.sizes ? "sizes" : "count"]);
  const shape = plainShape({
    width: groups !== ANY ? groups : min === max && total % min === 0 ? total / min : null,
    maxLength: total,
    maxBytes: 2 + totalBytes + 2 * Math.min(groups, Math.floor(total / min)),
    fromChars,
  });
  return { sizes, shape };
}

function sizesOf(
  total: number,
  { count = ANY, minSize: min, maxSize: max = ANY, sizes }: Options,
): GroupSizes {
  const atLeastOne = "expected a whole number of 1 or more, found 0";
  if (min < 1) throw badInput(atLeastOne, ["minSize"]);
  if (min > max) throw badInput(`${min} is above maxSize, which is ${max}`, ["minSize"]);
  if (!sizes) return boundedSizes(total, count, min, Math.min(max, total));
  if (count !== ANY || min !== 1 || max !== ANY)
    throw badInput("these fix the number of groups and their sizes, so leave out the other bounds on them", [
      "sizes",
    ]);
  if (sizes.includes(0)) throw badInput(atLeastOne, ["sizes", sizes.indexOf(0)]);
  return givenSizes(total, sizes);
}
