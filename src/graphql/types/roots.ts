import type { Work } from "../../core/ground/work.js";
import { builder } from "../builder.js";
import { SpaceInput } from "../inputs/space.js";
import { type Page, type PageArguments, pageOf } from "../reading/page.js";
import { DEFAULT_BATCH_SIZE, streamBatches, streamTuples } from "../reading/streams.js";
import type { Operation } from "../runtime/operation.js";
import { task } from "../runtime/task.js";
import { pageArguments, TupleConnection } from "./connection.js";
import { TupleSpace } from "./space.js";
import { Tuple, TupleBatch } from "./tuple.js";

const spaceArgument = builder.args((t) => ({ of: t.field({ type: SpaceInput, required: true }) }));

function* countOf(operation: Operation, of: unknown): Work<bigint> {
  return (yield* operation.glance(of, ["of"])).source.count;
}

function* openPage(operation: Operation, args: PageArguments & { readonly of: unknown }): Work<Page> {
  return pageOf(yield* operation.open(args.of, ["of"]), args, operation.limits);
}

builder.queryType({
  fields: (t) => ({
    tupleCount: t.field({
      type: "BigInt",
      description: "How many tuples the space has, exactly, without listing them.",
      args: spaceArgument,
      resolve: (_, { of }, context) => task(context, countOf, of),
    }),
    tuples: t.field({
      type: TupleConnection,
      description: "One page of the space: short for tupleSpace.tuples.",
      args: { ...spaceArgument, ...pageArguments },
      resolve: (_, args, context) => task(context, openPage, args),
    }),
    tupleSpace: t.field({
      type: TupleSpace,
      description: "The space itself, for its id, count, pages, single tuples, samples and shards.",
      args: spaceArgument,
      resolve: (_, { of }, context) => task(context, (operation) => operation.open(of, ["of"])),
    }),
  }),
});

const streamArguments = builder.args((t) => ({
  from: t.field({ type: "BigInt" }),
  after: t.string(),
  limit: t.field({ type: "BigInt" }),
  perSecond: t.float(),
}));

builder.subscriptionType({
  description:
    "A stream starts at rank `from`, or just past the cursor `after` (never both), sends at most\n`limit` tuples in rank order, at most `perSecond` tuples a second, then completes.",
  fields: (t) => ({
    tuples: t.field({
      type: Tuple,
      description: "One event for each tuple.",
      args: { ...spaceArgument, ...streamArguments },
      subscribe: (_, args, context) => task(context, streamTuples, args),
      resolve: (row) => row,
    }),
    tupleBatches: t.field({
      type: TupleBatch,
      description: "One event for each `size` tuples; only the last may be shorter, and none is empty.",
      args: { ...spaceArgument, size: t.arg.int({ defaultValue: DEFAULT_BATCH_SIZE }), ...streamArguments },
      subscribe: (_, args, context) => task(context, streamBatches, args),
      resolve: (batch) => batch,
    }),
  }),
});
