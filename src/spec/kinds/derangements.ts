import { derangementsSource } from "../../core/families/derangements.js";
import { withItems } from "../fields.js";
import type { ItemsSpec } from "../types.js";
import { itemsOf, type Kind } from "./kind.js";

export const derangements: Kind<ItemsSpec> = {
  schema: () => withItems(),
  *build(options, builder) {
    return yield* derangementsSource(yield* itemsOf(options, builder), builder.budget);
  },
};
