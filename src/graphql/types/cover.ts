import { within } from "../../core/ground/work.js";
import { type Cover, coverOf } from "../../core/questions/cover/index.js";
import { DEFAULT_STRENGTH } from "../../core/questions/cover/request.js";
import { Matrix } from "../../core/ruled/rows/matrix.js";
import { readInput } from "../../spec/read.js";
import { builder } from "../builder.js";
import { SpaceInput } from "../inputs/space.js";
import { task } from "../runtime/task.js";
import { type FoundRow, FoundTuple, foundRows } from "./found-tuple.js";

const TupleCover = builder
  .objectRef<Omit<Cover, "tuples"> & { readonly tuples: FoundRow[] }>("TupleCover")
  .implement({
    fields: (t) => ({
      tuples: t.field({ type: [FoundTuple], resolve: ({ tuples }) => tuples }),
      interactions: t.field({
        type: "BigInt",
        description:
          "How many different combinations of `strength` columns with their values the space has. All are covered.",
        resolve: ({ interactions }) => interactions,
      }),
      lowerBound: t.exposeInt("lowerBound", { description: "No cover has fewer tuples." }),
    }),
  });

builder.queryField("tupleCover", (t) =>
  t.field({
    type: TupleCover,
    description:
      "Few tuples of a product, such that whatever values any `strength` columns hold together in\nsome tuple of the space, they hold in one of these. Strength 2 is pairwise testing. The tuples\nin `include` come first. The same input gives the same cover within a release, on any machine.",
    args: {
      of: t.arg({ type: SpaceInput, required: true }),
      strength: t.arg.int({ defaultValue: DEFAULT_STRENGTH }),
      include: t.arg({ type: t.arg.listRef(t.arg.listRef("Value", { required: false })) }),
      seed: t.arg.string(),
    },
    resolve: (_, args, context) =>
      task(context, function* (operation) {
        const { limits, lease } = operation;
        const include = yield* within(
          ["include"],
          readInput({ listOf: "values" }, args.include ?? [], limits),
        );
        const space = yield* operation.open(args.of, ["of"]);
        const matrix = yield* within(["of"], Matrix.of(space.source, limits));
        let held = 0;
        const cover = yield* coverOf(matrix, {
          strength: args.strength ?? undefined,
          include,
          seed: args.seed ?? undefined,
          reserve(bytes) {
            lease?.grow(bytes);
            held += bytes;
          },
        });
        // The tables are let go, and the values of the tuples stay.
        lease?.shrink(Math.max(0, held - 8 * cover.tuples.length * matrix.columns.length));
        operation.tuples += cover.tuples.length;
        return { ...cover, tuples: foundRows(space, cover.tuples) };
      }),
  }),
);
