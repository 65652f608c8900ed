import type { Budget } from "../../core/budget.js";
import { graphemesOf, ItemList } from "../../core/items.js";
import { rangeValues } from "../../core/range.js";
import type { Source } from "../../core/source.js";
import { type Work, within } from "../../core/work.js";
import type { Field } from "../fields.js";
import type { ItemsSpec, Spec } from "../types.js";

export interface Builder {
  readonly budget: Budget;
  space(spec: Spec): Work<Source>;
}

/** One key of a spec: how its options are checked, and how its space is built from them. */
export interface Kind<Options> {
  schema(): Field;
  build(options: Options, builder: Builder): Work<Source>;
  /** Such a kind is cheap to put together, so its parts are cached and it is not. */
  holdsSpaces?(options: Options): boolean;
}

/** About what an item takes in a list and in the list's index. */
const BYTES_PER_ITEM = 160;

export function* itemsOf({ items = [], chars, range }: ItemsSpec, { budget }: Builder): Work<ItemList> {
  // Reading the spec has counted them against the limits.
  const values = range
    ? yield* within(["range"], rangeValues(range, Number.POSITIVE_INFINITY))
    : chars === undefined
      ? items
      : yield* graphemesOf(chars);
  budget.keptBytes += values.length * BYTES_PER_ITEM;
  return yield* ItemList.of(values, chars !== undefined);
}
