// Groups with rules: every group must pass them, as a tuple of its own.

import type { Filled } from "../../../options/given.js";
import type { GROUPS } from "../../../options/groups.js";
import type { Tree } from "../../engines/tree/tree.js";
import type { Budget } from "../../ground/budget.js";
import { Meter } from "../../ground/meter.js";
import type { Work } from "../../ground/work.js";
import { Alphabet } from "../../labels/alphabet.js";
import { gathered } from "../../spaces/families/groups/distinct.js";
import { groupCounts } from "../../spaces/families/groups/group-counts.js";
import { type GroupsShape, groupsOutline } from "../../spaces/families/groups/index.js";
import { PlainSplits } from "../../spaces/families/groups/plain.js";
import { Groups, type Splits } from "../../spaces/families/groups/splits.js";
import type { ItemList } from "../../spaces/items.js";
import type { Source } from "../../spaces/source.js";
import { orSearch } from "../or-search.js";
import { RuledSplits } from "./counting/index.js";
import { ruledMultiset } from "./distinct.js";
import { type GroupRules, groupRulesOf } from "./rules.js";
import { type Evenness, EvenTree } from "./search/even-tree.js";
import { type LookAhead, lookAheadOf } from "./search/look-ahead.js";
import { bytesOfTree, SplitTree } from "./search/tree.js";

/** What groups bring to a search for the most even of them. */
export interface Balancing {
  readonly group: Alphabet;
  /** Gives ranks, where the groups are counted. */
  readonly splits?: Splits;
  tree(evenness: Evenness): EvenTree;
}

type Options = Filled<typeof GROUPS>;

export function* ruledGroups(items: ItemList, options: Options, budget: Budget): Work<Source> {
  const multiset = yield* gathered(items, options.distinct);
  if (multiset) return yield* (yield* ruledMultiset(multiset, options, budget)).count();
  const { sizes, shape } = groupsOutline(items, options, budget);
  const meter = new Meter(budget);
  const rules = yield* groupRulesOf(items, sizes, options, meter);
  const splits =
    rules.constraints.length > 0
      ? yield* orSearch(RuledSplits.of(rules, meter))
      : new PlainSplits(rules.sizes, yield* groupCounts(rules.sizes, budget));
  return new Groups(items, rules.sizes, splits, shape);
}

/** Read and checked but not counted, for search. With `anyOrder`, a tree's leaves may come in an order of its own. */
export function* groupsTree(
  items: ItemList,
  options: Options,
  budget: Budget,
): Work<{ shape: GroupsShape; tree(anyOrder?: boolean): Tree; balancing: Balancing }> {
  const { sizes, shape } = groupsOutline(items, options, budget);
  const meter = new Meter(budget);
  const rules = yield* groupRulesOf(items, sizes, options, meter);
  meter.hold(bytesOfTree(rules.sizes));
  const ahead = yield* lookAheadOf(rules, meter);
  const tree = (anyOrder = false): Tree => new SplitTree(rules, ahead, items.values, { anyOrder });
  return { shape, tree, balancing: balancingOf(items, rules, ahead) };
}

export function* balancingOfCounted({ items, sizes, splits }: Groups, meter: Meter): Work<Balancing> {
  meter.hold(bytesOfTree(sizes));
  const rules = splits instanceof RuledSplits ? splits.rules : yield* groupRulesOf(items, sizes, {}, meter);
  const ahead = splits instanceof RuledSplits ? splits.ahead : { quotas: [], clashes: null };
  return { ...balancingOf(items, rules, ahead), splits };
}

function balancingOf(items: ItemList, rules: GroupRules, ahead: LookAhead): Balancing {
  const { min: minSize, max } = rules.sizes;
  const selection = {
    ordered: false,
    caps: new Int32Array(0),
    minSize,
    maxSize: Math.min(max, items.length),
  };
  return {
    group: Alphabet.ofSelection(items, selection),
    tree: (evenness) => new EvenTree(rules, ahead, items.values, evenness),
  };
}
