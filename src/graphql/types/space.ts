import type { ObjectRef } from "@pothos/core";
import type { GraphQLFieldResolver, GraphQLObjectType, GraphQLSchema } from "graphql";
import { formatNote } from "../../core/ground/notes.js";
import { type Work, within } from "../../core/ground/work.js";
import type { Source } from "../../core/spaces/source.js";
import { lowestRank } from "../../core/spaces/source.js";
import { OpenSpace } from "../../spec/open.js";
import { SpecSize } from "../../spec/spec-size.js";
import { builder, type SchemaTypes } from "../builder.js";
import { type RankArgument, rankArgument } from "../reading/arguments.js";
import { type Page, type PageArguments, pageOf } from "../reading/page.js";
import { type Row, readSample, readShards, rowAt, type Shard } from "../reading/rows.js";
import type { Operation } from "../runtime/operation.js";
import { listing, task } from "../runtime/task.js";
import { pageArguments, TupleConnection } from "./connection.js";
import { Tuple } from "./tuple.js";

const TupleShard = builder.objectRef<Shard>("TupleShard").implement({
  fields: (t) => ({
    index: t.exposeInt("index"),
    from: t.expose("from", { type: "BigInt" }),
    limit: t.expose("limit", { type: "BigInt" }),
  }),
});

export const TupleSpace: ObjectRef<SchemaTypes, OpenSpace> = builder
  .objectRef<OpenSpace>("TupleSpace")
  .implement({
    description: "A finite, ordered set of tuples, ranked 0 to count - 1. Federation key: id.",
    extensions: { directives: { key: { fields: "id" } } },
    fields: (t) => ({
      id: t.id({
        description: "Holds the whole definition, so any server of this or a later release can resolve it.",
        resolve: (space, _, context) => task(context, () => space.id()),
      }),
      count: t.field({ type: "BigInt", resolve: ({ source }) => source.count }),
      columns: t.stringList({
        nullable: true,
        description: "The name of each position, where all have one.",
        resolve: ({ source }) => source.shape.columns,
      }),
      notes: t.stringList({
        description:
          "Likely slips in the definition, such as a rule's value that no item equals. Each begins with its path.",
        resolve: ({ notes }) => notes.map(formatNote),
      }),
      tuples: t.field({
        type: TupleConnection,
        description:
          "A Relay connection. `from` jumps to a rank, in place of `after`. Without `first` or `last`\na page has 100 tuples. A page past the end is empty.",
        args: pageArguments,
        resolve: (space, args, context) => task(context, pageIn, space, args),
      }),
      at: t.field({
        type: Tuple,
        nullable: true,
        description: "Null past the end.",
        args: { rank: t.arg({ type: "BigInt", required: true }) },
        resolve: (space, { rank }, context) => task(context, rowAtArgument, space, rank),
      }),
      rankOf: t.field({
        type: "BigInt",
        nullable: true,
        description: "The lowest rank that holds these values, or null.",
        args: { values: t.arg({ type: ["Value"], required: { list: true, items: false } }) },
        resolve: ({ source }, { values }, context) => task(context, rankOfValues, source, values),
      }),
      sample: t.field({
        type: [Tuple],
        description:
          "The first `size` tuples of this space's shuffle with this seed, each with its rank in this space.",
        args: { size: t.arg.int({ required: true }), seed: t.arg.string({ required: true }) },
        resolve: (space, { size, seed }, context) =>
          listing(context, (operation) => readSample(operation, space, size, seed)),
      }),
      shards: t.field({
        type: [TupleShard],
        description: "Splits the space into `count` ranges; range i starts at floor(i * total / count).",
        args: { count: t.arg.int({ required: true }) },
        resolve: (space, { count }, context) =>
          listing(context, (operation) => readShards(operation, space, count)),
      }),
    }),
  });

/** Lets a host's resolver give a spec or an id for a TupleSpace: each field opens it first. */
export function takingSpecs(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values((schema.getType("TupleSpace") as GraphQLObjectType).getFields())) {
    const resolve = field.resolve as GraphQLFieldResolver<unknown, object>;
    field.resolve = (given, args, context, info) =>
      given instanceof OpenSpace
        ? resolve(given, args, context, info)
        : task(context, function* (operation) {
            return resolve(yield* operation.openForResponse(given), args, context, info);
          });
  }
  return schema;
}

function* pageIn({ limits }: Operation, space: OpenSpace, args: PageArguments): Work<Page> {
  return pageOf(space, args, limits);
}

function* rowAtArgument(operation: Operation, space: OpenSpace, rank: RankArgument): Work<Row | null> {
  return yield* rowAt(operation, space, rankArgument(rank, "rank", operation.limits));
}

export function* rankOfValues({ limits }: Operation, source: Source, values: unknown[]): Work<bigint | null> {
  // A tuple nests its items in one list for each named space around them.
  const specSize = new SpecSize({ ...limits, maxValueDepth: limits.maxValueDepth + limits.maxSpecDepth });
  return yield* lowestRank(source, yield* within(["values"], specSize.addValues(values)));
}
