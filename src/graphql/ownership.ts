// Tells our types, fields and resolvers from those of a host, the app that has merged our schema into its own.
// Types and fields are marked in their `extensions`, which survive merging, renaming and plugins.
import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
  isSpecifiedScalarType,
  TypeNameMetaFieldDef,
} from "graphql";

const ownResolvers = new WeakSet<object>([TypeNameMetaFieldDef.resolve as object]);

/**
 * False once a plugin has wrapped it. Ours have no side effects, return what their types say, and read only
 * the schema from `info`, so the executor takes short cuts with them.
 */
export function isOwnResolver(resolver: object | undefined): boolean {
  return resolver !== undefined && ownResolvers.has(resolver);
}

export function isOwnField({ extensions }: GraphQLField<unknown, unknown>): boolean {
  return extensions.everyway === true;
}

/** The name that we gave a type, before any prefix. Undefined for the types that are not ours alone. */
export function ownNameOf({ extensions }: GraphQLNamedType): string | undefined {
  return extensions.everyway as string | undefined;
}

export function markedAsOwn(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type) || isSpecifiedScalarType(type)) continue;
    // A host adds to the root types, and Federation has named those that begin with "_".
    if (!/^(Query$|Subscription$|_)/.test(type.name))
      type.extensions = { ...type.extensions, everyway: type.name };
    for (const field of isObjectType(type) ? Object.values(type.getFields()) : []) {
      if (!field.resolve) continue;
      field.extensions = { ...field.extensions, everyway: true };
      ownResolvers.add(field.resolve);
      if (field.subscribe) ownResolvers.add(field.subscribe);
    }
  }
  return schema;
}
