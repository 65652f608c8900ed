import * as z from "zod/mini";
import { type GroupsOptions, groupsSource } from "../../core/families/groups/index.js";
import {
  type CompositionsOptions,
  compositionsSource,
  type PartitionsOptions,
  partitionsSource,
} from "../../core/families/sums/index.js";
import { type Field, flag, optional, whole, withItems } from "../fields.js";
import type { ItemsSpec } from "../types.js";
import { itemsOf, type Kind } from "./kind.js";

const sum = (): Record<string, Field> => ({
  total: whole(),
  size: optional(whole()),
  minPart: optional(whole(), 1),
  maxPart: optional(whole()),
});

export const partitions: Kind<PartitionsOptions & { total: number }> = {
  schema: () => z.strictObject({ ...sum(), distinct: flag(false) }),
  build: (options, { budget }) => partitionsSource(options.total, options, budget),
};

export const compositions: Kind<CompositionsOptions & { total: number }> = {
  schema: () => z.strictObject(sum()),
  build: (options, { budget }) => compositionsSource(options.total, options, budget),
};

export const groups: Kind<ItemsSpec & GroupsOptions> = {
  schema: () =>
    withItems({ count: optional(whole()), minSize: optional(whole(), 1), maxSize: optional(whole()) }),
  *build(options, builder) {
    return yield* groupsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};
