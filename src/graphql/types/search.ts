import { builder } from "../builder.js";
import { SpaceInput } from "../inputs/space.js";
import { DEFAULT_FOUND, listSearch, streamSearch } from "../reading/search.js";
import { task } from "../runtime/task.js";
import { FoundTuple } from "./found-tuple.js";

const orderArguments = builder.args((t) => ({
  maximize: t.string(),
  minimize: t.string(),
  seed: t.string(),
  maxShared: t.int(),
  maxUses: t.int(),
}));

builder.queryField("tupleSearch", (t) =>
  t.field({
    type: [FoundTuple],
    description: [
      "Up to `first` tuples, found without counting the space, so it answers where a count is",
      "TOO_COMPLEX. Fewer means that there are no more; a search that gives up is an error.",
      "They come in the space's order, unless one of these is given:",
      "`maximize` or `minimize`, a numeric expression as in `check`: the best first, exactly, with ties in",
      "the space's order and without the tuples whose score is NaN; or `seed`: in a random order,",
      "no rank twice, the same for the same seed within a release.",
      "In a product or a selection, `maxShared` skips each tuple that shares more values than that with",
      "one given before it, and `maxUses` each that holds a value which that many given ones hold.",
      "A product's values count by column; a selection's wherever they stand, equal ones as often as both hold them.",
      "`from` leaves out that many of the first results, so that a reader can go on where it stopped.",
    ].join("\n"),
    args: {
      of: t.arg({ type: SpaceInput, required: true }),
      first: t.arg.int({ defaultValue: DEFAULT_FOUND }),
      ...orderArguments,
      from: t.arg({ type: "BigInt" }),
    },
    resolve: (_, args, context) => task(context, listSearch, args),
  }),
);

builder.subscriptionField("tupleSearch", (t) =>
  t.field({
    type: FoundTuple,
    description: "One event for each tuple of Query.tupleSearch, sent as soon as it is known.",
    args: {
      of: t.arg({ type: SpaceInput, required: true }),
      limit: t.arg({ type: "BigInt" }),
      ...orderArguments,
      from: t.arg({ type: "BigInt" }),
      perSecond: t.arg.float(),
    },
    subscribe: (_, args, context) => task(context, (operation) => streamSearch(operation, args)),
    resolve: (found) => found,
  }),
);
