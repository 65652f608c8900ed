import type { Budget } from "../../core/ground/budget.js";
import type { InputPath } from "../../core/ground/errors.js";
import type { Numerals } from "../../core/ground/numerals.js";
import { type Work, within } from "../../core/ground/work.js";
import { graphemesOf, ItemList } from "../../core/spaces/items.js";
import { rangeValues } from "../../core/spaces/range.js";
import type { Source } from "../../core/spaces/source.js";
import type { ObjectType } from "../../options/declaration.js";
import type { Filled } from "../../options/given.js";
import type { SPACE } from "../../options/space.js";
import type { ItemsSpec, Spec, SpecKinds } from "../types.js";

export interface Builder {
  readonly budget: Budget;
  /** From the command, for each factor or for a family's one list of items. */
  readonly numerals: readonly Numerals[];
  /** `path` leads to it from the kind's options, for errors and notes. */
  space(spec: Spec, path?: InputPath): Work<Source>;
}

/** An id is expanded as the spec is read, so it is never built. */
export type KindName = Exclude<keyof SpecKinds, "id">;

type TypeOf<Name extends KindName> = (typeof SPACE.fields)[Name]["type"];

/** A kind's part of a canonical spec, with its defaults filled in. */
export type KindOptions<Name extends KindName> = SpecKinds[Name] &
  (TypeOf<Name> extends ObjectType ? Filled<TypeOf<Name>> : unknown);

/** How the space of one key of a spec is built. Its options are declared in src/options. */
export interface Kind<Name extends KindName> {
  build(options: KindOptions<Name>, builder: Builder): Work<Source>;
  /** True of a chain or a slice, say. Only the spaces within are cached, since joining them again is cheap. */
  holdsSpaces?(options: KindOptions<Name>): boolean;
}

/** About what an item takes in a list and in the list's index. */
const BYTES_PER_ITEM = 160;

export function* itemsOf(
  { items = [], chars, range }: ItemsSpec,
  { budget, numerals }: Builder,
  factor = 0,
): Work<ItemList> {
  // No limit here: the range's length was checked when the spec was read.
  const values = range
    ? yield* within(["range"], rangeValues(range, Number.POSITIVE_INFINITY))
    : chars === undefined
      ? items
      : yield* graphemesOf(chars);
  budget.keptBytes += values.length * BYTES_PER_ITEM;
  return yield* ItemList.of(values, chars !== undefined, numerals[factor]);
}
