import { derangementsSource } from "../../core/ruled/sources.js";
import { itemsOf, type Kind } from "./kind.js";

export const derangements: Kind<"derangements"> = {
  *build(options, builder) {
    return yield* derangementsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};
