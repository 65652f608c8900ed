import { groupsSource } from "../../core/ruled/sources.js";
import { compositionsSource, partitionsSource } from "../../core/spaces/families/sums/index.js";
import { itemsOf, type Kind } from "./kind.js";

export const partitions: Kind<"partitions"> = {
  build: (options, { budget }) => partitionsSource(options.total, options, budget),
};

export const compositions: Kind<"compositions"> = {
  build: (options, { budget }) => compositionsSource(options.total, options, budget),
};

export const groups: Kind<"groups"> = {
  *build(options, builder) {
    return yield* groupsSource(yield* itemsOf(options, builder), options, builder.budget);
  },
};
