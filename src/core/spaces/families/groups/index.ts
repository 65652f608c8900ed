// The ways to split items into unlabelled groups. The first group holds the first item and is chosen by
// size, then lexicographically; the rest are split likewise.
import type { Filled } from "../../../../options/given.js";
import type { GROUPS } from "../../../../options/groups.js";
import type { Budget } from "../../../ground/budget.js";
import { badInput } from "../../../ground/errors.js";
import type { Work } from "../../../ground/work.js";
import type { ItemList } from "../../items.js";
import { type Layout, plainShape, type Shape, type Source } from "../../source.js";
import { ANY, FreeParts } from "../sums/parts.js";
import type { Sum } from "../sums/sums.js";
import { groupCounts } from "./group-counts.js";
import { PlainSplits } from "./plain.js";
import { Groups } from "./splits.js";

type Options = Omit<Filled<typeof GROUPS>, "where">;
export type GroupsShape = Shape & { readonly layout: Layout };

export function* plainGroups(items: ItemList, options: Options, budget: Budget): Work<Source> {
  const { sizes, shape } = groupsOutline(items, options, budget);
  return new Groups(items, sizes, new PlainSplits(sizes, yield* groupCounts(sizes, budget)), shape);
}

export function groupsOutline(
  items: ItemList,
  options: Options,
  budget: Budget,
): { sizes: Sum; shape: GroupsShape } {
  const { length: total, totalBytes, fromChars } = items;
  const { count = ANY, minSize: min, maxSize: max = ANY } = options;
  if (min < 1) throw badInput(`expected a whole number of 1 or more, found ${min}`, ["minSize"]);
  if (min > max) throw badInput(`${min} is above maxSize, which is ${max}`, ["minSize"]);
  budget.checkTupleLength(total);
  if (count !== ANY) budget.checkTupleLength(count, ["count"]);
  const shape = plainShape({
    width: count !== ANY ? count : min === max && total % min === 0 ? total / min : null,
    maxLength: total,
    maxBytes: 2 + totalBytes + 2 * Math.min(count, Math.floor(total / min)),
    fromChars,
  });
  return { sizes: { total, size: count, rule: new FreeParts(min, Math.min(max, total)) }, shape };
}
