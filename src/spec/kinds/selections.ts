import * as z from "zod/mini";
import {
  combinationsSource,
  permutationsSource,
  subsetsSource,
} from "../../core/families/selections/index.js";
import { type Field, flag, optional, whole, withItems } from "../fields.js";
import type { SelectionSpec, SubsetsSpec } from "../types.js";
import { itemsOf, type Kind } from "./kind.js";
import { where } from "./rules.js";

const shared = (): Record<string, Field> => ({
  maxSize: optional(whole()),
  distinct: flag(true),
  sort: flag(false),
  where: where(),
});

const selection = (): Field =>
  withItems({ size: optional(whole()), minSize: optional(whole()), ...shared(), repeat: flag(false) });

export const permutations: Kind<SelectionSpec> = {
  schema: selection,
  *build(options, builder) {
    return yield* permutationsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};

export const combinations: Kind<SelectionSpec> = {
  schema: selection,
  *build(options, builder) {
    return yield* combinationsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};

export const subsets: Kind<SubsetsSpec> = {
  schema: () =>
    withItems({
      minSize: optional(whole(), 0),
      ...shared(),
      order: optional(z.enum(["SIZE", "BINARY"]), "SIZE"),
    }),
  *build(options, builder) {
    return yield* subsetsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};
