import { selectionSource } from "../../core/ruled/sources.js";
import {
  combinationsOutline,
  permutationsOutline,
  subsetsOutline,
} from "../../core/spaces/families/selections/index.js";
import { itemsOf, type Kind } from "./kind.js";

export const permutations: Kind<"permutations"> = {
  *build(options, builder) {
    const outline = yield* permutationsOutline(yield* itemsOf(options, builder), options, builder.budget);
    return yield* selectionSource(outline, options, builder.budget);
  },
};

export const combinations: Kind<"combinations"> = {
  *build(options, builder) {
    const outline = yield* combinationsOutline(yield* itemsOf(options, builder), options, builder.budget);
    return yield* selectionSource(outline, options, builder.budget);
  },
};

export const subsets: Kind<"subsets"> = {
  *build(options, builder) {
    const outline = yield* subsetsOutline(yield* itemsOf(options, builder), options, builder.budget);
    return yield* selectionSource(outline, options, builder.budget);
  },
};
