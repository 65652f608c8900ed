// The splits of a multiset with rules, counted or as a tree for search. Both take items that are `gathered`.
import type { Filled } from "../../../options/given.js";
import type { GROUPS } from "../../../options/groups.js";
import type { Tree } from "../../engines/tree/tree.js";
import type { Budget } from "../../ground/budget.js";
import { Meter } from "../../ground/meter.js";
import { charge, type Work } from "../../ground/work.js";
import { DistinctGroups, groupsOf } from "../../spaces/families/groups/distinct.js";
import { DistinctTracker } from "../../spaces/families/groups/distinct-tracker.js";
import { groupsOutline } from "../../spaces/families/groups/index.js";
import type { ItemList } from "../../spaces/items.js";
import type { Shape, Source } from "../../spaces/source.js";
import { orSearch } from "../or-search.js";
import { type GroupRules, groupRulesOf } from "./rules.js";

export function* ruledMultiset(
  items: ItemList,
  options: Filled<typeof GROUPS>,
  budget: Budget,
): Work<{ shape: Shape; tree(): Tree; count(): Work<Source> }> {
  const { sizes, shape } = groupsOutline(items, options, budget);
  const rules = yield* groupRulesOf(items, sizes, options, new Meter(budget));
  return {
    shape,
    tree: () => treeOf(items, rules),
    count: () => orSearch(DistinctGroups.of(items, rules.sizes, shape, budget, rules.test)),
  };
}

function treeOf(items: ItemList, { sizes, test }: GroupRules): Tree {
  const kinds = items.kinds();
  const tracker = new DistinctTracker(kinds, sizes, () => test.start());
  const path: number[] = [];
  const open = (): number[] => {
    const all = [tracker.lowestFrom(0, path.length)];
    while (all[all.length - 1] < items.length)
      all.push(tracker.lowestFrom(all[all.length - 1] + 1, path.length));
    charge(test.cost + 4 * all.length);
    return all;
  };
  return {
    choices: () => (path.length === items.length ? 0 : open().length - 1),
    push(nth) {
      const choice = open()[nth];
      return tracker.push(choice, path.push(choice) - 1);
    },
    pop: () => tracker.pop(path.pop() as number, path.length),
    isTuple: () => path.length === items.length,
    values: () => groupsOf(path, kinds, items.values),
  };
}
