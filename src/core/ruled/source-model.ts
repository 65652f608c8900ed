// Questions need a space's model. A space with rules keeps one, and a plain space gets one here when asked.

import type { Base } from "../constraints/base.js";
import type { Meter } from "../ground/meter.js";
import type { Work } from "../ground/work.js";
import { Alphabet } from "../labels/alphabet.js";
import { ProductOfSpaces } from "../spaces/combinators/product.js";
import { Reverse } from "../spaces/combinators/reverse.js";
import { Shuffle } from "../spaces/combinators/shuffle.js";
import { Grid } from "../spaces/families/grid.js";
import { PlainSelection } from "../spaces/families/selections/index.js";
import type { Family } from "../spaces/family.js";
import { IndexedSource } from "../spaces/indexed-source.js";
import type { Source } from "../spaces/source.js";
import { productBase, selectionBase } from "./bases.js";
import { ListedProduct, listed } from "./listed-product.js";
import type { Model } from "./model.js";
import { modelOf, RuledSource } from "./model.js";
import { ownConstraints } from "./selections.js";

/** Null for a space without rules. */
export function ownModelOf(source: Source): Model | null {
  return source instanceof RuledSource || source instanceof ListedProduct ? source.model : null;
}

/** Its tuples are in the space's order. Null for a space that cannot take rules, such as a chain. */
export function* modelOfSource(source: Source, meter: Meter): Work<Model | null> {
  if (source instanceof ProductOfSpaces) {
    const { alphabet } = yield* listed(source.factors, source.slots, source.row, meter);
    return yield* modelOf({ base: productBase(alphabet), constraints: [] }, meter);
  }
  if (source instanceof PlainSelection)
    return source.outline.order.name === "binary" ? null : modelOfSelection(source);
  if (!(source instanceof IndexedSource && source.family instanceof Grid)) return ownModelOf(source);
  const { lists, shape, family } = source;
  const alphabet = Alphabet.ofProduct(lists, shape.layout.names ?? lists.map(() => null));
  return ownModelOf(source) ?? withoutRules(productBase(alphabet), family);
}

/** The same for a question that ignores the order, so it also looks beneath a shuffle or a reverse. */
export function* modelInAnyOrder(source: Source, meter: Meter): Work<Model | null> {
  if (source instanceof Shuffle) return yield* modelInAnyOrder(source.unshuffled, meter);
  if (source instanceof Reverse) return yield* modelInAnyOrder(source.forwards, meter);
  return source instanceof PlainSelection ? modelOfSelection(source) : yield* modelOfSource(source, meter);
}

function modelOfSelection({ outline, family }: PlainSelection): Model {
  const base = selectionBase(outline.list, outline.selection);
  return { problem: { base, constraints: ownConstraints(outline.order) }, family, diagram: null };
}

function withoutRules(base: Base, family: Family): Model {
  return { problem: { base, constraints: [] }, family, diagram: null };
}
