import { readFileSync } from "node:fs";
import { composeServices as composeWithApollo } from "@apollo/composition";
import { plugin as typescriptPlugin } from "@graphql-codegen/typescript";
import { diff } from "@graphql-inspector/core";
import { composeServices as composeWithGuild } from "@theguild/federation-composition";
import { buildClientSchema, buildSchema, getIntrospectionQuery, parse, printSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { schema } from "../../src/graphql/schema.js";
import { dataOf, refusalOf, runFast } from "./support.js";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const served = async () => buildClientSchema(await dataOf(getIntrospectionQuery({ oneOf: true })));

test("the served schema only adds to the released one", async () => {
  const released = buildSchema(read("fixtures/released.graphql"));
  const actual = buildSchema(printSchema(await served()));
  // A description is reworded when its field learns more.
  const changes = (await diff(released, actual)).filter(({ type }) => !type.endsWith("_DESCRIPTION_CHANGED"));
  expect(changes.filter(({ type }) => !type.endsWith("_ADDED")).map(({ message }) => message)).toEqual([]);
  expect(changes.filter(({ criticality }) => criticality.level === "BREAKING")).toEqual([]);
  expect(changes.map(({ path }) => path)).toContain("Query._entities");
  expect([actual.getType("SpaceInput").isOneOf, actual.getType("RuleInput").isOneOf]).toEqual([true, true]);
});

test("the files in schema/ are those of `npm run generate`", async () => {
  expect(read("../../schema/schema.graphql")).toBe(`${printSchema(schema)}\n`);
  expect(read("../../schema/subgraph.graphql")).toBe((await dataOf("{ _service { sdl } }"))._service.sdl);
});

describe("as a subgraph", () => {
  const other = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])
    type Query { shelf: TupleSpace!, info: PageInfo! }
    type TupleSpace @key(fields: "id", resolvable: false) { id: ID! }
    scalar BigInt
    type Tuple @key(fields: "spaceId rank") { spaceId: ID!, rank: BigInt!, price: Int! }
    type PageInfo @shareable { hasNextPage: Boolean!, hasPreviousPage: Boolean!, startCursor: String, endCursor: String }`;

  test.each([
    ["Apollo's", composeWithApollo],
    ["the Guild's", composeWithGuild],
  ])("%s composer joins it to another, and keeps @oneOf", (_, compose) => {
    const { errors, supergraphSdl } = compose([
      { name: "everyway", url: "http://localhost/a", typeDefs: parse(read("../../schema/subgraph.graphql")) },
      { name: "shop", url: "http://localhost/b", typeDefs: parse(other) },
    ]);
    expect(errors).toBeUndefined();
    const oneOfs = parse(supergraphSdl).definitions.filter(({ directives }) =>
      directives?.some(({ name }) => name.value === "oneOf"),
    );
    expect(oneOfs.map(({ name }) => name.value).sort()).toEqual(["RuleInput", "SpaceInput"]);
  });

  const ENTITIES =
    "query($keys: [_Any!]!) { _entities(representations: $keys) { __typename ... on TupleSpace { count } ... on Tuple { text } } }";

  test("entities come from their keys alone, and a bad key fails alone", async () => {
    const { id } = (await dataOf('{ tupleSpace(of: { permutations: { chars: "abc" } }) { id } }')).tupleSpace;
    const tuple = (rank) => ({ __typename: "Tuple", spaceId: id, rank });
    const bad = [tuple("x"), { __typename: "TupleSpace" }, { __typename: "PageInfo" }, 7];
    const keys = [{ __typename: "TupleSpace", id }, tuple("5"), tuple(1), tuple("6"), ...bad];
    const [{ data, errors }] = await runFast(ENTITIES, { keys });
    expect(data._entities).toEqual([
      { __typename: "TupleSpace", count: "6" },
      { __typename: "Tuple", text: "cba" },
      { __typename: "Tuple", text: "acb" },
      ...Array(5).fill(null),
    ]);
    expect(errors.map(({ path, extensions }) => [path[1], extensions.code])).toEqual(
      [4, 5, 6, 7].map((index) => [index, "BAD_USER_INPUT"]),
    );
  });

  test("entities count towards the limits", async () => {
    const { id } = (await dataOf('{ tupleSpace(of: { permutations: { chars: "abc" } }) { id } }')).tupleSpace;
    const keys = Array(50).fill({ __typename: "Tuple", spaceId: id, rank: 0 });
    expect(await refusalOf(ENTITIES, { keys }, { maxPageSize: 49 })).toMatchObject({ limit: "maxPageSize" });
    expect(await refusalOf(ENTITIES, { keys }, { maxResponseBytes: 1000 })).toMatchObject({
      limit: "maxResponseBytes",
    });
  });
});

test("GraphQL Code Generator reads the scalars' types from the schema, or from the docs' configuration", async () => {
  const documented = /scalars: ({.*?\n {2}})/s.exec(read("../../docs/clients.md"))[1];
  const fromDocs = { scalars: new Function(`return ${documented}`)() };
  for (const [given, config] of [
    [schema, {}],
    [buildSchema(printSchema(schema)), fromDocs],
  ]) {
    const { content } = await typescriptPlugin(given, [], config);
    expect(content).toMatch(/BigInt: { input: string[^;]*; output: string; }/);
    expect(content).not.toMatch(/put: any\b/);
  }
});
