// Our schema inside an app's own: the app's fields behave as on stock Yoga, and may lead to ours.
import { useDeferStream } from "@graphql-yoga/plugin-defer-stream";
import SchemaBuilder from "@pothos/core";
import AddGraphQLPlugin from "@pothos/plugin-add-graphql";
import { assertValidSchema, GraphQLScalarType } from "graphql";
import { createSchema, createYoga, mergeSchemas } from "graphql-yoga";
import { afterAll, describe, expect, test } from "vitest";
import { schema, schemaWithPrefix, useEveryway } from "../../src/server/index.js";
import { listen } from "../../src/server/listen.js";
import { HOST } from "./host.js";
import { ABC, ask, post, startServer, TRANSPORTS, untilMetric } from "./support.js";

const LONG = "1234567890123456789";
const merged = () => mergeSchemas({ schemas: [schema, createSchema(HOST)] });
const bodyOf = (query: string, variables = "{}") =>
  `{"query":${JSON.stringify(query)},"variables":${variables}}`;

function onYoga(options) {
  const yoga = createYoga({ logging: false, ...options });
  return (body: string, accept: string) =>
    yoga.fetch("http://localhost/graphql", {
      method: "POST",
      headers: { "content-type": "application/json", accept },
      body,
    });
}

async function seenIn(response: Response) {
  const text = await response.text();
  const results = text.startsWith("{") ? [text] : text.match(/^(data: )?\{.*/gm);
  return { status: response.status, results: results?.map((json) => JSON.parse(json.replace("data: ", ""))) };
}

describe("a host's fields", async () => {
  const plugins = () => [useDeferStream()];
  const stockAlone = onYoga({ schema: createSchema(HOST), plugins: plugins() });
  const stockMerged = onYoga({ schema: merged(), plugins: plugins() });
  const server = await listen({ port: 0, host: "127.0.0.1", schema: merged(), plugins: plugins() });
  afterAll(() => server.close());
  const guests = {
    useEveryway: onYoga({ schema: merged(), plugins: [...plugins(), useEveryway()] }),
    createHandler: (body: string, accept: string) => post(server.url, body, { accept }),
  };

  async function expectSame(stock, body: string, accept = "application/graphql-response+json") {
    const expected = await seenIn(await stock(body, accept));
    expect(JSON.stringify(expected)).not.toContain("password");
    for (const [name, guest] of Object.entries(guests))
      expect(await seenIn(await guest(body, accept)), name).toEqual(expected);
  }

  test.each([
    ["{ orders { pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }"],
    [
      "query($j: Json, $f: Float, $i: ID) { echo(json: $j, float: $f, id: $i) }",
      `{"j":{"a":[${LONG}]},"f":-${LONG},"i":${LONG}}`,
    ],
    ["query($f: Filter) { echo(filter: $f) }", `{"f":{"size":"LARGE","extra":${LONG}}}`],
    ["query($f: Filter) { echo(filter: $f) }", '{"f":{"size":"HUGE","other":1}}'],
    ["query($e: Even) { echo(even: $e) }", '{"e":3}'],
    ["query($i: Int!) { echo(int: $i) }"],
    ["{ echo(even: 3) }"],
    ['{ echo(int: "one") }'],
    ["{ a: even(n: 2) b: even(n: 3) size }"],
    ["{ pets { __typename name } impostor { name } }"],
    ["{ box { may must } }"],
    ["{ box { later secret } }"],
    ["{ several }"],
    ["{ severalMixed }"],
    ["{ teapot }"],
    ["{ long thrownText returnedError }"],
    ["{ notAList notAnInt trickle }"],
    ["query($i: Int = 1) { echo(int: $i) info }"],
  ])("%s %s", async (query, variables) => {
    await expectSame(stockAlone, bodyOf(query, variables));
    // Beside a field of ours, they run on our executor.
    await expectSame(stockMerged, bodyOf(query.replace(/}$/, `tupleCount(${ABC}) }`), variables));
  });

  test.each([
    ["mutation($j: Json) { note(json: $j) }", "application/json"],
    ["subscription { ticks { may secret } }", "text/event-stream"],
    ["subscription { ticks(fail: true) { may } }", "text/event-stream"],
    ["subscription { refused }", "text/event-stream"],
    ["{ size }", "multipart/mixed"],
    ["{ box { may ... @defer { later } } }", "multipart/mixed"],
    ["{ box { may ... @defer { later } } }", "text/event-stream"],
    ["{ trickle @stream }", "multipart/mixed"],
  ])("%s as %s", (query, accept) => expectSame(stockAlone, bodyOf(query, `{"j":${LONG}}`), accept));

  test("have their internal errors masked under @defer, which stock Yoga does not do", async () => {
    for (const accept of ["multipart/mixed", "text/event-stream"]) {
      const text = await (
        await post(server.url, { query: "{ box { may ... @defer { secret } } }" }, { accept })
      ).text();
      expect([text.includes("Unexpected error."), text.includes("password")]).toEqual([true, false]);
    }
  });

  test.each([
    "query($v: Value, $j: Json) { echo(json: $j) tupleCount(of: { subsets: { items: [$v] } }) }",
    "query($v: Value, $j: Json) { echo(json: $j) ... @defer { tupleCount(of: { subsets: { items: [$v] } }) } }",
  ])("do not make ours take a rounded integer: %s", async (query) => {
    for (const send of Object.values(TRANSPORTS)) {
      const [{ errors }] = await send(server.url, bodyOf(query, `{"j":${LONG},"v":{"id":[${LONG}]}}`));
      expect(errors[0].message).toContain("too large to be exact");
    }
  });
});

test("a rounded integer is refused even if a plugin has copied the variables", async () => {
  const onParams = ({ params, setParams }) => setParams(structuredClone(params));
  const query = "query($v: Value) { tupleCount(of: { subsets: { items: [$v] } }) }";
  const body = bodyOf(query, `{"v":${LONG}}`);
  const { url } = await startServer({ plugins: [{ onParams }] });
  const own = onYoga({ schema, batching: true, plugins: [{ onParams }, useEveryway()] });
  const results = await Promise.all([
    ...Object.values(TRANSPORTS).map((send) => send(url, body)),
    fetch(`${url}?${new URLSearchParams({ query, variables: `{"v":${LONG}}` })}`).then((got) => got.json()),
    ...[body, `[${body}]`].map(async (text) => (await own(text, "application/json")).json()),
  ]);
  expect(results.flat().map(({ errors }) => errors?.[0].message)).toEqual(
    Array(6).fill(expect.stringContaining("too large to be exact")),
  );
});

test("a host's document with two operations and no name is refused as on stock Yoga", async () => {
  const answers = [[], [useEveryway()]].map(async (plugins) =>
    seenIn(await onYoga({ schema: merged(), plugins })(bodyOf("query A { size } query B { size }"), "*/*")),
  );
  expect(await answers[1]).toEqual(await answers[0]);
});

test("a string that a plugin throws is masked", async () => {
  const onParams = () => Promise.reject("password");
  const { url } = await startServer({ plugins: [{ onParams }] });
  for (const send of Object.values(TRANSPORTS))
    expect((await send(url, { query: "{ __typename }" }))[0].errors[0].message).toBe("Unexpected error.");
});

test("a prefix keeps our types apart from the host's BigInt, Value and PageInfo", async () => {
  const host = createSchema({
    typeDefs:
      "scalar BigInt type Value { n: BigInt } type PageInfo { page: Int } type Query { value: Value, page: PageInfo }",
    resolvers: {
      BigInt: new GraphQLScalarType({ name: "BigInt", serialize: (n) => `${n}n` }),
      Query: { value: () => ({ n: 5n }), page: () => ({ page: 1 }) },
    },
  });
  const both = mergeSchemas({ schemas: [schemaWithPrefix("Ew"), host] });
  assertValidSchema(both);
  const { url } = await startServer({ schema: both });
  const query = `query($of: EwSpaceInput!) {
    value { n } page { page } tuples(of: $of, from: 1) { __typename nodes { rank values } pageInfo { hasNextPage } } }`;
  expect((await ask(url, query, { of: { permutations: { items: [{ a: 1 }, 2] } } })).data).toEqual({
    value: { n: "5n" },
    page: { page: 1 },
    tuples: {
      __typename: "EwTupleConnection",
      nodes: [{ rank: "1", values: [2, { a: 1 }] }],
      pageInfo: { hasNextPage: false },
    },
  });
  const { id } = (await ask(url, `{ tupleSpace(${ABC}) { id } }`)).data.tupleSpace;
  const entity = `{ _entities(representations: [{ __typename: "EwTupleSpace", id: "${id}" }]) { ... on EwTupleSpace { count } } }`;
  expect((await ask(url, entity)).data._entities).toEqual([{ count: "6" }]);
  expect(() => schemaWithPrefix("")).toThrow(/^prefix: expected/);
});

describe.each([
  [
    "mergeSchemas",
    (products) =>
      mergeSchemas({
        schemas: [schema],
        typeDefs: "type Product { variants: TupleSpace } extend type Query { products: [Product!]! }",
        resolvers: { Query: { products } },
      }),
  ],
  [
    "Pothos",
    (products) => {
      const builder = new SchemaBuilder({ plugins: [AddGraphQLPlugin], add: { schema } });
      const TupleSpace = builder.addGraphQLObject(schema.getType("TupleSpace"));
      const Product = builder.objectRef("Product").implement({
        fields: (t) => ({ variants: t.field({ type: TupleSpace, resolve: ({ variants }) => variants }) }),
      });
      builder.queryField("products", (t) => t.field({ type: [Product], resolve: products }));
      return builder.toSchema();
    },
  ],
])("with %s, a host's resolver gives a TupleSpace", (_, schemaOf) => {
  test("as a spec or as an id", async () => {
    const spec = { product: { factors: [{ chars: "SM" }, { chars: "rgb" }] } };
    const products = [{ variants: spec }];
    const options = { schema: schemaOf(() => products) };
    const { url } = await startServer(options);
    const { id } = (await ask(url, "{ products { variants { id } } }")).data.products[0].variants;
    products.push({ variants: id }, { variants: { id } }, { variants: { product: { factor: [] } } });
    const query = "{ products { variants { count tuples(first: 1) { nodes { text } } options { count } } } }";
    const variants = { count: "6", tuples: { nodes: [{ text: "Sr" }] }, options: { count: "6" } };
    const onStock = await onYoga(options)(bodyOf(query), "application/json");
    for (const { data, errors } of [await ask(url, query), await onStock.json()]) {
      expect(data.products).toEqual([{ variants }, { variants }, { variants }, { variants: null }]);
      expect(errors[0].message).toMatch(/^product.*factor/);
    }
    await untilMetric(url, "held_bytes", 0);
  });
});
