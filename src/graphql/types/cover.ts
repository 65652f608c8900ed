import { type Work, within } from "../../core/ground/work.js";
import { type Cover, coverOf, matrixToCover } from "../../core/questions/cover/index.js";
import { DEFAULT_STRENGTH, type RowsRequest } from "../../core/questions/cover/request.js";
import type { Source } from "../../core/spaces/source.js";
import { STRONGER, STRONGERS } from "../../options/rows.js";
import { readInput } from "../../spec/read.js";
import { builder } from "../builder.js";
import { inputOf } from "../inputs/input.js";
import { SpaceInput } from "../inputs/space.js";
import { answerRows, type RowsAnswer, streamRows } from "../reading/rows-answer.js";
import type { Operation } from "../runtime/operation.js";
import { task } from "../runtime/task.js";
import { FoundTuple } from "./found-tuple.js";

const TupleCover = builder.objectRef<RowsAnswer<Cover>>("TupleCover").implement({
  fields: (t) => ({
    tuples: t.field({ type: [FoundTuple], resolve: ({ tuples }) => tuples }),
    interactions: t.expose("interactions", {
      type: "BigInt",
      description:
        "How many different combinations of `strength` columns with their values the space has. All are covered.",
    }),
    lowerBound: t.exposeInt("lowerBound", { description: "No cover has fewer tuples." }),
    included: t.expose("included", {
      type: "BigInt",
      description:
        "How many of the interactions the rows of `include` hold: the coverage of an existing suite.",
    }),
    notes: t.exposeStringList("notes", {
      description: "The space's notes, and one for each value that no tuple holds, and so no row tests.",
    }),
  }),
});

const StrongerInput = inputOf(STRONGER);

const args = builder.args((t) => ({
  of: t.field({ type: SpaceInput, required: true }),
  strength: t.int({ defaultValue: DEFAULT_STRENGTH }),
  include: t.field({ type: t.listRef(t.listRef("Value", { required: false })) }),
  seed: t.string(),
  stronger: t.field({ type: [StrongerInput] }),
}));

function askCover({ limits }: Operation, given: { readonly stronger?: unknown }) {
  return function* (source: Source, request: RowsRequest<Cover>): Work<Cover> {
    const stronger = yield* within(["stronger"], readInput(STRONGERS, given.stronger ?? [], limits));
    return yield* coverOf(yield* within(["of"], matrixToCover(source, limits)), { ...request, stronger });
  };
}

builder.queryField("tupleCover", (t) =>
  t.field({
    type: TupleCover,
    description: [
      "Few tuples of a product, such that whatever values any `strength` columns hold together in",
      "some tuple of the space, they hold in one of these. Strength 2 is pairwise testing. The tuples",
      "in `include` come first. The same input gives the same cover within a release, on any machine.",
      "`stronger` asks for more among some columns. Combinations and subsets are covered too: see Balance.",
    ].join("\n"),
    args,
    resolve: (_, given, context) =>
      task(context, (operation) => answerRows(operation, given, askCover(operation, given))),
  }),
);

builder.subscriptionField("tupleCover", (t) =>
  t.field({
    type: TupleCover,
    description:
      "Whole covers, each smaller than the one before, as they are found. The last is Query.tupleCover's.",
    args,
    subscribe: (_, given, context) =>
      task(context, (operation) => streamRows(operation, given, askCover(operation, given))),
    resolve: (cover) => cover,
  }),
);
