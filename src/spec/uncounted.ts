// The kinds of space that search can read and check without counting them.

import type { RuleOptions } from "../core/constraints/rule.js";
import type { Budget } from "../core/ground/budget.js";
import { Meter } from "../core/ground/meter.js";
import { unlessTooComplex, type Work, within } from "../core/ground/work.js";
import type { Uncounted } from "../core/questions/search/subspace.js";
import { derangementsProblem } from "../core/ruled/draws/index.js";
import { ruledMultiset } from "../core/ruled/groups/distinct.js";
import { groupsTree } from "../core/ruled/groups/index.js";
import { productProblem } from "../core/ruled/product.js";
import { selectionProblem } from "../core/ruled/selections.js";
import { isDraw } from "../core/ruled/sources.js";
import { gathered } from "../core/spaces/families/groups/distinct.js";
import type { Outline } from "../core/spaces/families/selections/index.js";
import {
  combinationsOutline,
  permutationsOutline,
  subsetsOutline,
} from "../core/spaces/families/selections/index.js";
import type { ItemList } from "../core/spaces/items.js";
import { checkShape, optionsIn } from "./build.js";
import { factorsOf } from "./kinds/factors.js";
import { type Builder, itemsOf, type KindName, type KindOptions } from "./kinds/kind.js";
import type { SpecLimits } from "./limits.js";
import type { ItemsSpec, Spec } from "./types.js";

type Read<Name extends KindName> = (options: KindOptions<Name>, builder: Builder) => Work<Uncounted | null>;

/** With more possible parts, the rule on their sum is no better than a scan. */
const MOST_PARTS = 10_000;

/** A draw's problem has a cell for each pair of items, and a plain derangement is counted without one. */
const MOST_PLAIN = 600;

const READERS: { readonly [Name in KindName]?: Read<Name> } = {
  permutations: selectionReader(permutationsOutline),
  combinations: selectionReader(combinationsOutline),
  subsets: selectionReader(subsetsOutline),
  *product(options, builder) {
    if (!options.where?.length && options.factors.some(({ space }) => space)) return null;
    return yield* productProblem(
      yield* factorsOf(options.factors, builder),
      options,
      new Meter(builder.budget),
    );
  },
  *derangements(options, builder) {
    const items = yield* itemsOf(options, builder);
    return !isDraw(options) && items.length > MOST_PLAIN
      ? null
      : yield* derangementsProblem(items, options, builder.budget);
  },
  *groups(options, builder) {
    if (!options.where?.length && !options.distinct) return null;
    const items = yield* itemsOf(options, builder);
    const multiset = yield* gathered(items, options.distinct);
    return yield* (multiset ? ruledMultiset : groupsTree)(multiset ?? items, options, builder.budget);
  },
  compositions: (options, builder) => asSelection("permutations", options, true, builder),
  partitions: (options, builder) => asSelection("combinations", options, !options.distinct, builder),
};

/** Null for a space that has to be counted. One that is too costly to read this way may still have a count. */
export function* uncountedOf(spec: Spec, builder: Builder, limits: SpecLimits): Work<Uncounted | null> {
  const [name] = Object.keys(spec) as KindName[];
  const uncounted = yield* unlessTooComplex(within([name], read(spec, name, builder)));
  if (uncounted) checkShape(uncounted.shape, name, limits);
  return uncounted;
}

function* read(spec: Spec, name: KindName, builder: Builder): Work<Uncounted | null> {
  const reader = READERS[name] as Read<KindName> | undefined;
  return reader ? yield* reader(optionsIn(spec, name), builder) : null;
}

/** The sums of one size are the selections of numbers that keep to a rule on their sum, in the same order. */
function* asSelection(
  name: "permutations" | "combinations",
  { total, size, minPart: from, maxPart = total }: KindOptions<"compositions">,
  repeat: boolean,
  builder: Builder,
): Work<Uncounted | null> {
  const to = Math.min(maxPart, total);
  if (!size || from > to || to - from >= MOST_PARTS) return null;
  const options = { range: { from, to }, size, repeat, where: [{ sum: { equals: total } }] };
  const selection = yield* read({ [name]: options } as Spec, name, builder);
  return selection && { ...selection, isSum: true };
}

function selectionReader<Options>(
  outlineOf: (items: ItemList, options: Options, budget: Budget) => Work<Outline>,
): (options: Options & ItemsSpec & RuleOptions, builder: Builder) => Work<Uncounted | null> {
  return function* (options, builder) {
    const outline = yield* outlineOf(yield* itemsOf(options, builder), options, builder.budget);
    if (outline.order.name === "binary") return null;
    return {
      shape: outline.shape,
      problem: yield* selectionProblem(outline, options, new Meter(builder.budget)),
    };
  };
}
