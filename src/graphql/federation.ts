// The schema as a Federation 2 subgraph. Entities are resolved from their keys alone. Pothos's plugin would add
// only these two fields, and bring Apollo's composer with it, which is under the Elastic License.
import type { GraphQLSchema } from "graphql";
import { badInput, quoted } from "../core/ground/errors.js";
import { isPlainObject } from "../core/ground/values.js";
import { type Work, within } from "../core/ground/work.js";
import { OpenSpace } from "../spec/open.js";
import { builder } from "./builder.js";
import { rankArgument, sizeArgument } from "./reading/arguments.js";
import { type Row, rowAt } from "./reading/rows.js";
import type { Operation } from "./runtime/operation.js";
import { task } from "./runtime/task.js";
import { FEDERATION, sdlOf } from "./subgraph-sdl.js";
import { TupleSpace } from "./types/space.js";
import { Tuple } from "./types/tuple.js";

function* entityOf(operation: Operation, key: unknown): Work<OpenSpace | Row | null> {
  const { __typename: type, id, spaceId, rank } = isPlainObject(key) ? key : ({} as Record<string, unknown>);
  if (type === "TupleSpace") return yield* operation.openId(id ?? "", []);
  if (type !== "Tuple") throw badInput(`expected TupleSpace or Tuple, found ${quoted(type)}`, ["__typename"]);
  const space = yield* operation.openId(spaceId ?? "", []);
  return yield* rowAt(operation, space, rankArgument(rank, "rank", operation.limits));
}

builder.scalarType("_Any", { serialize: (value) => value, parseValue: (value) => value });

const Entity = builder.unionType("_Entity", {
  types: [Tuple, TupleSpace],
  resolveType: (entity) => (entity instanceof OpenSpace ? "TupleSpace" : "Tuple"),
});

const Service = builder.objectRef<GraphQLSchema>("_Service").implement({
  fields: (t) => ({
    sdl: t.string({
      nullable: true,
      description: "This schema, with Federation's directives.",
      resolve: sdlOf,
    }),
  }),
});

builder.queryFields((t) => ({
  _service: t.field({ type: Service, resolve: (_, __, ___, { schema }) => schema }),
  _entities: t.field({
    type: [Entity],
    nullable: { list: false, items: true },
    args: { representations: t.arg({ type: ["_Any"], required: true }) },
    // One task for each key, so that a bad one fails alone.
    resolve: (_, { representations: keys }, context) =>
      task(context, function* ({ limits }) {
        sizeArgument(keys.length, "representations", { least: 0, what: "entities" }, limits);
        return keys.map((key, i) =>
          task(context, (operation) => within(["representations", i], entityOf(operation, key))),
        );
      }),
  }),
}));

export function buildSubgraph(): GraphQLSchema {
  const link = {
    // The first version in which Apollo Router takes subscriptions.
    url: "https://specs.apollo.dev/federation/v2.4",
    import: ["@key", "@shareable", "@composeDirective"],
  };
  return builder.toSchema({
    directives: [...FEDERATION.getDirectives()],
    extensions: { directives: { link } },
  });
}
