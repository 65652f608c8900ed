// Queries and subscriptions through the running example, which has a token.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import WebSocket from "ws";
import { blocksOf } from "../support/markdown.js";
import {
  collect,
  dataOf,
  eventually,
  metric,
  post,
  SHIRTS,
  startExample,
  TOKEN,
  TRANSPORTS,
  variantsOf,
} from "./support.js";

const scratch = mkdtempSync(join(tmpdir(), "everyway-federation-"));
const connections = join(scratch, "connections");
let example: Awaited<ReturnType<typeof startExample>>;
let gateway: string;

beforeAll(async () => {
  const recorder = new URL("record-connections.mjs", import.meta.url);
  example = await startExample([], {
    env: { EVERYWAY_TOKEN: TOKEN, NODE_OPTIONS: `--import=${recorder}`, CONNECTIONS: connections },
  });
  gateway = example.gateway;
});

afterAll(async () => {
  await example.stop();
  rmSync(scratch, { recursive: true });
});

describe("tuples without a rank have the shop's prices", () => {
  const ORDER = `maximize: "size == 'XL' ? 1 : 0"`;

  test("in a search and in a cover", async () => {
    const query = `query ($of: SpaceInput!) {
      tupleSearch(of: $of, ${ORDER}, from: 3, first: 4) { text price }
      tupleCover(of: $of) { tuples { text price } }
      other: tupleSearch(of: { subsets: { items: [{ a: [null] }] } }) { values price }
    }`;
    const { tupleSearch, tupleCover, other } = await dataOf(gateway, query, {
      of: await variantsOf(gateway, "shirt"),
    });
    expect(tupleSearch).toEqual([...SHIRTS.slice(18), ...SHIRTS.slice(0, 2)]);
    expect(tupleCover.tuples.length).toBeGreaterThanOrEqual(12);
    expect(SHIRTS).toEqual(expect.arrayContaining(tupleCover.tuples));
    expect(other).toEqual([
      { values: [], price: null },
      { values: [{ a: [null] }], price: null },
    ]);
  });

  test.each(Object.entries(TRANSPORTS))("in a subscription over %s", async (_, subscribe) => {
    const query = `subscription ($of: SpaceInput!) { tupleSearch(of: $of, ${ORDER}, limit: 6) { text price } }`;
    const events = await collect(subscribe(gateway, query, { of: await variantsOf(gateway, "shirt") }));
    expect(events).toEqual(
      [...SHIRTS.slice(15), SHIRTS[0]].map((tupleSearch) => ({ data: { tupleSearch } })),
    );
  });

  test("and Everyway resolves their keys", async () => {
    const { id: spaceId } = await variantsOf(gateway, "shirt");
    const keys = [
      ["M", "navy", "linen"],
      ["M", "red", "linen"],
    ].map((values) => ({ __typename: "FoundTuple", spaceId, values }));
    const query =
      "query ($keys: [_Any!]!) { _entities(representations: $keys) { ... on FoundTuple { text index } } }";
    expect(await dataOf(example.everyway, query, { keys })).toEqual({
      _entities: [{ text: "M navy linen", index: null }, null],
    });
  });
});

describe("queries", () => {
  test("counts are exact beyond 2^53", async () => {
    const query = `{
      tupleCount(of: { permutations: { range: { from: 1, to: 25 } } })
      product(id: "bracelet") { variants { count } }
    }`;
    expect(await dataOf(gateway, query)).toEqual({
      tupleCount: "15511210043330985984000000",
      product: { variants: { count: String(7n ** 20n) } },
    });
  });

  test("pages of a product's variants have the shop's prices", async () => {
    const query = `query ($after: String) { product(id: "shirt") { variants {
      tuples(first: 8, after: $after) { nodes { text price } pageInfo { hasNextPage endCursor } }
    } } }`;
    const pages = [];
    for (let at = { hasNextPage: true, endCursor: null }; at.hasNextPage; ) {
      const { tuples } = (await dataOf(gateway, query, { after: at.endCursor })).product.variants;
      pages.push(tuples.nodes);
      at = tuples.pageInfo;
    }
    expect(pages).toEqual([SHIRTS.slice(0, 8), SHIRTS.slice(8, 16), SHIRTS.slice(16)]);
  });

  test("a tuple that the shop knows by its key gets its values from Everyway, then its price", async () => {
    const { products } = await dataOf(gateway, "{ products { featured { rank record price } } }");
    expect(products.map(({ featured }) => featured)).toEqual([
      { rank: "8", record: { size: "M", colour: "navy", fabric: "linen" }, price: 2400 },
      // Pearl and silver are digits 5 and 6 in base 7.
      {
        rank: String([..."56".repeat(10)].reduce((rank, digit) => rank * 7n + BigInt(digit), 0n)),
        record: null,
        price: 5200,
      },
    ]);
  });

  test("a made-up space has no price, and its values arrive untouched", async () => {
    const items = ["linen", { a: [1], __typename: "Tuple" }, [[2.5]], null];
    const query = "query ($of: SpaceInput!) { tuples(of: $of, first: 1) { nodes { values price } } }";
    const { tuples } = await dataOf(gateway, query, { of: { permutations: { items } } });
    expect(tuples.nodes).toEqual([{ values: items, price: null }]);
  });

  test.each([
    [
      'tupleCount(of: { permutations: { chars: "ab", size: -1 } })',
      { code: "BAD_USER_INPUT", path: ["of", "permutations", "size"] },
    ],
    ['product(id: "shirt") { variants { tuples(after: "x") { totalCount } } }', { code: "BAD_CURSOR" }],
    [
      'product(id: "shirt") { variants { tuples(first: 10001) { nodes { price } } } }',
      { code: "LIMIT_EXCEEDED", limit: "maxPageSize" },
    ],
    ['tupleCount(of: { braces: "a", id: "b" })', { code: "GRAPHQL_VALIDATION_FAILED" }],
  ])("errors keep their code: %s", async (field, extensions) => {
    expect((await post(gateway, `{ ${field} }`)).errors).toMatchObject([{ extensions }]);
  });

  test.each([{}, { authorization: "Bearer wrong" }, { authorization: "Bearer {env.EVERYWAY_TOKEN}" }])(
    "the gateway does not lend its own token to %j",
    async (headers) => {
      const { errors } = await post(gateway, "{ products { variants { count } } }", {}, { headers });
      expect(errors[0].extensions.code).toBe("UNAUTHENTICATED");
    },
  );

  test("the work stops when its last client leaves, and no sooner", async () => {
    const items = Array.from({ length: 60 }, (_, i) => ((i * i * 7919 + i * 104_729) % 100_003) + 1);
    const of = { subsets: { items, where: [{ sum: { equals: 1_200_000 } }] } };
    const read = (name) => metric(example.everyway, name);
    const clients = [new AbortController(), new AbortController()];
    const query = "query ($of: SpaceInput!) { tupleCount(of: $of) }";
    const outcomes = clients.map(({ signal }) =>
      post(gateway, query, { of }, { signal }).catch(({ name }) => name),
    );
    await eventually(() => read("cache_builds")).toBe(1);
    // By the end of a later query, both have reached Everyway.
    await variantsOf(gateway, "shirt").then((shirts) => dataOf(gateway, query, { of: shirts }));
    const cancelled = () => read('operations_total{type="query",transport="http",outcome="cancelled"}');
    clients[0].abort();
    await eventually(cancelled).toBe(1);
    expect(await read("cache_builds")).toBe(1);
    clients[1].abort();
    await eventually(cancelled).toBe(2);
    await eventually(() => read("cache_builds")).toBe(0);
    expect(await Promise.all(outcomes)).toEqual(["AbortError", "AbortError"]);
  });
});

describe("unquoted numbers", () => {
  test("a rank beyond 2^53 is refused, never rounded", async () => {
    const at = (rank) =>
      post(gateway, `{ product(id: "bracelet") { variants { at(rank: ${rank}) { rank } } } }`);
    expect((await at("9007199254740993")).errors[0].message).toMatch(/quote it as a string/);
    expect((await at('"9007199254740993"')).data.product.variants.at).toEqual({ rank: "9007199254740993" });
  });

  test("an item or a bound is rounded before Everyway sees it", async () => {
    const item = "{ tuples(of: { permutations: { items: [9007199254740993] } }) { nodes { text } } }";
    expect((await dataOf(gateway, item)).tuples.nodes).toEqual([{ text: "9007199254740992" }]);
    const count = (max) =>
      `{ tupleCount(of: { subsets: { items: [1], where: [{ sum: { max: ${max} } }] } }) }`;
    expect(await dataOf(gateway, count("0.99999999999999999999"))).toEqual({ tupleCount: "2" });
    expect(await dataOf(gateway, count('"0.99999999999999999999"'))).toEqual({ tupleCount: "1" });
  });
});

describe.each(Object.entries(TRANSPORTS))("subscriptions over %s", (_, subscribe) => {
  const PRICED =
    "subscription ($of: SpaceInput!, $pace: Float) { tuples(of: $of, perSecond: $pace) { text price } }";

  test("join a price to each tuple, and complete", async () => {
    const events = await collect(subscribe(gateway, PRICED, { of: await variantsOf(gateway, "shirt") }));
    expect(events).toEqual(SHIRTS.map((tuples) => ({ data: { tuples } })));
  });

  test.each([
    ["at full speed", null],
    ["while waiting for the next tuple", 0.001],
  ])("stop the work in Everyway when cancelled %s", async (_, pace) => {
    const events = subscribe(gateway, PRICED, { of: await variantsOf(gateway, "bracelet"), pace });
    expect((await events.next()).value.data.tuples.price).toBe(2000);
    expect(await metric(example.everyway, "open_streams")).toBe(1);
    await events.return();
    await eventually(() => metric(example.everyway, "open_streams")).toBe(0);
  });

  test("keep characters that span two chunks, and take a space too long for a URL", async () => {
    const items = ["😀", "漢", "é", "€"].map((character) => character.repeat(5000));
    const query = "subscription ($of: SpaceInput!) { tuples(of: $of) { values } }";
    const events = await collect(subscribe(gateway, query, { of: { permutations: { items } } }));
    const indexes = events.map(({ data }) => data.tuples.values.map((value) => items.indexOf(value)).sort());
    expect(indexes).toEqual(Array(24).fill([0, 1, 2, 3]));
  });

  test("keep an error's code", async () => {
    const codesOf = async (events) => (await collect(events)).map(({ errors }) => errors[0].extensions.code);
    expect(await codesOf(subscribe(gateway, PRICED, { of: { id: "x" } }))).toEqual(["BAD_USER_INPUT"]);
    expect(await codesOf(subscribe(gateway, PRICED, { of: { braces: "a" } }, {}))).toEqual([
      "UNAUTHENTICATED",
    ]);
  });
});

test("a page of another origin gets no WebSocket", async () => {
  const outcome = (origin) =>
    new Promise((resolve) => {
      const socket = new WebSocket(gateway.replace(/^http/, "ws"), "graphql-transport-ws", { origin });
      socket.on("error", ({ message }) => resolve(message));
      socket.on("open", () => resolve("open") ?? socket.close());
    });
  expect(await outcome("http://localhost:1")).toMatch(/401/);
  expect(await outcome(new URL(gateway).origin)).toBe("open");
});

test("the operations in the playground and in the docs give what they show", async () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const [query, subscription, samples] = read("examples/federation/operations.graphql").split(/^(?=#)/m);
  const { variants } = (await dataOf(gateway, query)).products[0];
  const events = TRANSPORTS.SSE(gateway, subscription, { variants: variants.id });
  expect((await events.next()).value).toEqual({ data: { tuples: SHIRTS[0] } });
  await events.return();
  const { tupleCover, tupleSearch } = await dataOf(gateway, samples, { variants: variants.id });
  expect(tupleSearch).toHaveLength(3);
  expect(SHIRTS).toEqual(expect.arrayContaining([...tupleCover.tuples, ...tupleSearch]));

  const blocks = blocksOf(read("docs/federation.md"));
  const at = blocks.findIndex(({ language }) => language === "json");
  expect(await dataOf(gateway, blocks[at - 1].code)).toEqual(JSON.parse(blocks[at].code));
});

test("through all of that, nothing was logged and no connection left loopback", () => {
  expect(example.output.stderr).toBe("");
  expect(new Set(readFileSync(connections, "utf8").trim().split("\n"))).toEqual(new Set(["127.0.0.1"]));
});
