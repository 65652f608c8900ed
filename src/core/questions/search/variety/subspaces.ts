// What a search with `maxShared` or `maxUses` needs of a space: how its values count, and trees to prune.

import type { Base } from "../../../constraints/base.js";
import { badInput } from "../../../ground/errors.js";
import type { Meter } from "../../../ground/meter.js";
import { ready, type Work } from "../../../ground/work.js";
import { modelInAnyOrder } from "../../../ruled/source-model.js";
import { ProductOfSpaces } from "../../../spaces/combinators/product.js";
import { Shuffle } from "../../../spaces/combinators/shuffle.js";
import { Slice } from "../../../spaces/combinators/slice.js";
import { PlainSelection } from "../../../spaces/families/selections/index.js";
import type { Source } from "../../../spaces/source.js";
import { between } from "../between.js";
import { affordableModelOf, piecesOf } from "../pieces.js";
import type { Subspace } from "../subspace.js";
import type { VarietyLimits } from "./variety.js";

/** True for products and false for selections. Any other space is refused, as is a chain of both. */
export function* countsByColumn(
  subspaces: readonly Subspace[],
  limits: VarietyLimits,
  meter: Meter,
): Work<boolean> {
  const kinds = new Set<Base["kind"] | undefined>();
  function* add(whole: Source): Work<void> {
    for (const { source, from, end } of piecesOf(whole, false)) {
      if (from === end) continue;
      if (source instanceof Shuffle) yield* add(source.unshuffled);
      else if (source instanceof ProductOfSpaces) kinds.add("product");
      else kinds.add((yield* modelInAnyOrder(source, meter))?.problem.base.kind);
    }
  }
  for (const { uncounted, count } of subspaces) {
    if (uncounted)
      kinds.add("problem" in uncounted && !uncounted.isSum ? uncounted.problem.base.kind : undefined);
    else yield* add(yield* count(meter.spare));
  }
  const path = [limits.maxShared === undefined ? "maxUses" : "maxShared"];
  if (kinds.has(undefined) || kinds.has("custom"))
    throw badInput("this needs a product, permutations, combinations or subsets; leave it out", path);
  if (kinds.has("product") && kinds.size > 1)
    throw badInput("a product's values count by column and a selection's do not, so search them apart", path);
  return kinds.has("product");
}

/** The same tuples, with each counted subspace split into subspaces that have a tree where they can. */
export function* withTrees(
  subspaces: readonly Subspace[],
  inAnyOrder: boolean,
  meter: Meter,
): Work<Subspace[]> {
  const result: Subspace[] = [];
  function* add(whole: Source, isReversed: boolean): Work<void> {
    for (const { source, from, end, backwards } of piecesOf(whole, isReversed)) {
      const isWhole = end - from === source.count;
      if (inAnyOrder && isWhole && source instanceof Shuffle) yield* add(source.unshuffled, false);
      else if (from < end) {
        // Subsets in binary order have no tree of their own, but a draw can use that of their usual order.
        const isAnyOrder = inAnyOrder && isWhole && source instanceof PlainSelection;
        const model = yield* (isAnyOrder ? modelInAnyOrder : affordableModelOf)(source, meter);
        const filter = model && !isWhole ? yield* between(model, from, end - 1n) : undefined;
        const uncounted = model && { problem: model.problem, shape: source.shape, filter };
        result.push({ uncounted, backwards, count: () => ready(new Slice(source, from, end - from)) });
      }
    }
  }
  for (const subspace of subspaces) {
    if (subspace.uncounted) result.push(subspace);
    else yield* add(yield* subspace.count(meter.spare), subspace.backwards);
  }
  return result;
}
