import { type Work, within } from "../../core/ground/work.js";
import { DEFAULT_STRENGTH, type RowsRequest } from "../../core/questions/cover/request.js";
import type { Balance } from "../../core/questions/design/balance.js";
import { type Design, designOf } from "../../core/questions/design/index.js";
import { rowFamilyOf } from "../../core/ruled/rows/index.js";
import type { Source } from "../../core/spaces/source.js";
import { SHARE, SHARES } from "../../options/rows.js";
import { readInput } from "../../spec/read.js";
import { builder } from "../builder.js";
import { inputOf } from "../inputs/input.js";
import { SpaceInput } from "../inputs/space.js";
import { sizeArgument } from "../reading/arguments.js";
import { answerRows, type RowsAnswer, streamRows } from "../reading/rows-answer.js";
import type { Operation } from "../runtime/operation.js";
import { task } from "../runtime/task.js";
import { FoundTuple } from "./found-tuple.js";

const BalanceType = builder.objectRef<Balance>("Balance").implement({
  description: [
    "How often the rows hold the interactions of one strength. An interaction of strength t is:",
    "in a product, values in t columns; in subsets, t items, each in or out; in combinations, t items",
    "together; in groups, t items in one group; in permutations and derangements, an item at a position",
    "(1), or one item straight after another (2). Outside products, the items must differ.",
    "Those that no tuple has are left out; where that is too costly to tell, they count, with a note.",
    'In a product, "equally often" compares the interactions of the same columns.',
  ].join("\n"),
  fields: (t) => ({
    strength: t.exposeInt("strength"),
    interactions: t.expose("interactions", { type: "BigInt" }),
    missing: t.expose("missing", { type: "BigInt", description: "How many of them no row holds." }),
    least: t.exposeInt("least", { description: "The fewest and the most rows that hold one." }),
    most: t.exposeInt("most"),
  }),
});

const TupleDesign = builder.objectRef<RowsAnswer<Design>>("TupleDesign").implement({
  fields: (t) => ({
    tuples: t.field({ type: [FoundTuple], resolve: ({ tuples }) => tuples }),
    balance: t.expose("balance", {
      type: [BalanceType],
      description: "For each strength from 1 up; for groups, from 2.",
    }),
    summary: t.exposeString("summary", {
      description: 'The balance in plain words, such as "nobody meets twice".',
    }),
    notes: t.exposeStringList("notes"),
  }),
});

const ShareInput = inputOf(SHARE);

const args = builder.args((t) => ({
  of: t.field({ type: SpaceInput, required: true }),
  rows: t.int({ required: true }),
  strength: t.int({ defaultValue: DEFAULT_STRENGTH }),
  shares: t.field({ type: [ShareInput] }),
  include: t.field({ type: t.listRef(t.listRef("Value", { required: false })) }),
  seed: t.string(),
}));

function askDesign({ limits }: Operation, given: { readonly rows: number; readonly shares?: unknown }) {
  const rows = sizeArgument(given.rows, "rows", { least: 1, what: "rows in a design" }, limits);
  return function* (source: Source, request: RowsRequest<Design>): Work<Design> {
    const shares = yield* within(["shares"], readInput(SHARES, given.shares ?? [], limits));
    const family = yield* within(["of"], rowFamilyOf(source, limits));
    return yield* designOf(family, { ...request, rows, shares, maxStates: limits.maxStates });
  };
}

builder.queryField("tupleDesign", (t) =>
  t.field({
    type: TupleDesign,
    description: [
      "Exactly `rows` tuples that are even as a whole: rounds in which nobody meets twice, a Latin square,",
      "an orthogonal array, a collection with quotas. The tuples in `include` come first, and count.",
      "In order of importance: every row is in the space; no tuple comes again while the space has others;",
      "the interactions of strength 1 come equally often, or as `shares` says; then those of 2, and so on",
      "up to `strength`. It is the best found, and `balance` says how good that is. An empty space is",
      "BAD_USER_INPUT. The same input gives the same design within a release, on any machine.",
    ].join("\n"),
    args,
    resolve: (_, given, context) =>
      task(context, (operation) => answerRows(operation, given, askDesign(operation, given))),
  }),
);

builder.subscriptionField("tupleDesign", (t) =>
  t.field({
    type: TupleDesign,
    description: "Whole designs, each more even than the one before. The last is Query.tupleDesign's.",
    args,
    subscribe: (_, given, context) =>
      task(context, (operation) => streamRows(operation, given, askDesign(operation, given))),
    resolve: (design) => design,
  }),
);
