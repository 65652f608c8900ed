// Imported for its check, before the schema is built. Two copies of graphql refuse each other's types,
// with errors that say little. npm installs a second when the app's own is one that we cannot use.
import SchemaBuilder from "@pothos/core";
import { GraphQLError, GraphQLSchema, version, versionInfo } from "graphql";
import { createGraphQLError } from "graphql-yoga";

function isPothosCopyOurs(): boolean {
  const builder = new SchemaBuilder({});
  builder.queryType({ fields: (t) => ({ ok: t.boolean({ resolve: () => true }) }) });
  return builder.toSchema() instanceof GraphQLSchema;
}

const isOneCopy = createGraphQLError("") instanceof GraphQLError && isPothosCopyOurs();
if (!isOneCopy || !(versionInfo.major === 17 || (versionInfo.major === 16 && versionInfo.minor >= 10))) {
  const found = isOneCopy ? `graphql ${version}` : "two copies";
  throw new Error(
    `everyway/server needs one copy of graphql, 16.10 to 17, but found ${found}: run "npm install graphql@16" or "npm dedupe", or use "everyway serve", which brings its own`,
  );
}
