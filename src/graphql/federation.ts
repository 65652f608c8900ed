// The schema as a Federation 2 subgraph. Entities are resolved from their keys alone. Pothos's plugin would add
// only these two fields, and bring Apollo's composer with it, which is under the Elastic License.
import type { GraphQLSchema } from "graphql";
import { badInput, quoted } from "../core/ground/errors.js";
import { isPlainObject } from "../core/ground/values.js";
import { type Work, within } from "../core/ground/work.js";
import { OpenSpace } from "../spec/open.js";
import { builder } from "./builder.js";
import { ownNameOf } from "./ownership.js";
import { rankArgument, sizeArgument } from "./reading/arguments.js";
import { type Row, rowAt } from "./reading/rows.js";
import type { Operation } from "./runtime/operation.js";
import { task } from "./runtime/task.js";
import { FEDERATION, sdlOf } from "./subgraph-sdl.js";
import { type FoundRow, FoundTuple } from "./types/found-tuple.js";
import { rankOfValues, TupleSpace } from "./types/space.js";
import { Tuple } from "./types/tuple.js";

type Entity = OpenSpace | Row | FoundRow;

function* entityOf(operation: Operation, schema: GraphQLSchema, key: unknown): Work<Entity | null> {
  const {
    __typename: name,
    id,
    spaceId,
    rank,
    values,
  } = isPlainObject(key) ? key : ({} as Record<string, unknown>);
  const type = schema.getType(String(name));
  const open = (given: unknown): Work<OpenSpace> =>
    operation.openForResponse(typeof given === "string" ? given : { id: given ?? "" });
  switch (type && ownNameOf(type)) {
    case "TupleSpace":
      return yield* open(id);
    case "Tuple":
      return yield* rowAt(operation, yield* open(spaceId), rankArgument(rank, "rank", operation.limits));
    case "FoundTuple": {
      if (!Array.isArray(values)) throw badInput(`expected a list, found ${quoted(values)}`, ["values"]);
      const space = yield* open(spaceId);
      const lowest = yield* rankOfValues(operation, space.source, values);
      const row = lowest === null ? null : yield* rowAt(operation, space, lowest);
      return row && { space, values: row.values, layout: row.layout };
    }
    default:
      throw badInput(`expected TupleSpace, Tuple or FoundTuple, found ${quoted(name)}`, ["__typename"]);
  }
}

builder.scalarType("_Any", {
  extensions: { codegenScalarType: "Record<string, unknown>" },
  serialize: (value) => value,
  parseValue: (value) => value,
});

const EntityType = builder.unionType("_Entity", {
  types: [FoundTuple, Tuple, TupleSpace],
  resolveType(entity, _context, _info, union) {
    const name = entity instanceof OpenSpace ? "TupleSpace" : "rank" in entity ? "Tuple" : "FoundTuple";
    return union.getTypes().find((type) => ownNameOf(type) === name)?.name;
  },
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
    type: [EntityType],
    nullable: { list: false, items: true },
    args: { representations: t.arg({ type: ["_Any"], required: true }) },
    // One task for each key, so that a bad one fails alone.
    resolve: (_, { representations: keys }, context, { schema }) =>
      task(context, function* ({ limits }) {
        sizeArgument(keys.length, "representations", { least: 0, what: "entities" }, limits);
        return keys.map((key, i) =>
          task(context, (operation) => within(["representations", i], entityOf(operation, schema, key))),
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
