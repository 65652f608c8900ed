import { MapperKind, mapSchema } from "@graphql-tools/utils";
import type { GraphQLNamedType, GraphQLSchema } from "graphql";
import { badInput, quoted } from "../core/ground/errors.js";
import { buildSubgraph } from "./federation.js";
import { markedAsOwn, ownNameOf } from "./ownership.js";
import { takingSpecs } from "./types/space.js";
import "./scalars.js";
import "./types/roots.js";
import "./types/conflict.js";
import "./types/cover.js";
import "./types/design.js";
import "./types/options.js";
import "./types/search.js";

/** The executable schema, which is also a Federation 2 subgraph. It needs no context. */
export const schema: GraphQLSchema = markedAsOwn(takingSpecs(buildSubgraph()));

/** A copy for an app whose own types clash with ours: with "Ew", `Value` is `EwValue`. Fields keep their names. */
export function schemaWithPrefix(prefix: string): GraphQLSchema {
  if (typeof prefix !== "string" || !/^[A-Za-z]\w*$/.test(prefix)) {
    throw badInput(`expected the start of a type's name, such as "Everyway", found ${quoted(prefix)}`, [
      "prefix",
    ]);
  }
  return mapSchema(schema, {
    [MapperKind.TYPE](type) {
      const SameKind = type.constructor as new (config: object) => GraphQLNamedType;
      return ownNameOf(type) ? new SameKind({ ...type.toConfig(), name: prefix + type.name }) : type;
    },
  });
}
