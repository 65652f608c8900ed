// Every limit, at its default, against the real command with its heap capped.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { DEFAULT_LIMITS } from "../../src/server/limits.js";
import { fingerprintOf } from "../../src/spec/fingerprint.js";
import { encodeId } from "../../src/spec/id.js";
import { upTo } from "../support/naive.js";
import { spawnServer } from "../support/server.js";
import { open } from "../support/spaces.js";
import {
  ABC,
  ask,
  DECK,
  metric,
  openEvents,
  openSocket,
  post,
  rawRequest,
  SLOW,
  SMALL,
  startServer,
  TRANSPORTS,
  untilMetric,
} from "./support.js";

const repeated = (count: number, make) => upTo(count).map(make).join(" ");
const nested = (depth: number, inner, wrap) => upTo(depth).reduce(wrap, inner);
const count = (of) => ({ query: "query($of: SpaceInput!) { tupleCount(of: $of) }", variables: { of } });
const range = (to) => ({ range: { from: 1, to } });
const one = { subsets: { chars: "a" } };
const WAITING = `subscription { tuples(${DECK}, perSecond: 0.001) { rank } }`;
const spread = (root: string, field: string) => ({
  query: `${root}($s: String) { tuples(of: { permutations: { range: { from: 1, to: 1000 } } }) { ${field} } }`,
  variables: { s: "-".repeat(1e6) },
});

const bigId = () => finish(open({ product: { factors: [{ items: ["a".repeat(1e6)] }] } }).id());

/** Two thousand million numbers, from 300 KB. */
const echoed = (selection: string) => ({
  query: `query($v: Value) { ${selection.replace("MANY", `[${"$v ".repeat(20_000)}]`)} }`,
  variables: { v: Array(100_000).fill(0) },
});

/** Eight megabytes of empty objects, in eleven kilobytes. */
function crowdedId() {
  const json = `{"subsets":{"items":[[0${",{}".repeat(2.7e6)}]]}}`;
  return finish(encodeId(json, finish(fingerprintOf(json))));
}

const TOO_MUCH = [
  ["maxIdBytes", () => count({ id: crowdedId() })],
  [
    "maxRequestObjects",
    () => ({
      ...echoed("tupleCount(of: { subsets: { items: [MANY] } })"),
      variables: { v: Array(100).fill({}) },
    }),
  ],
  ["maxRequestBytes", () => echoed("tupleCount(of: { subsets: { items: [MANY] } })")],
  ["maxRequestBytes", () => echoed("_entities(representations: [{ __typename: MANY }]) { __typename }")],
  ["maxRequestBytes", () => echoed(`tupleSpace(${ABC}) { rankOf(values: [{ key: MANY }]) }`)],
  ["maxTokens", () => ({ query: `{ tupleCount(of: { braces: """${"\n".repeat(130_000)}""" }) }` })],
  ["maxTokens", () => ({ query: `{ tupleCount(of: { subsets: { items: [${"1 ".repeat(130_000)}] } }) }` })],
  ["maxTokens", () => ({ query: `${"#\n".repeat(130_000)}${SMALL}` })],
  ["maxTokens", () => ({ query: `{ tupleCount(of: { braces: "${"\\n".repeat(130_000)}" }) }` })],
  ["maxNesting", () => ({ query: `{ tupleCount(of: ${"{ reverse: ".repeat(20_000)}` })],
  [
    "maxNesting",
    () =>
      JSON.stringify(count("HERE")).replace(
        '"HERE"',
        `${'{"reverse":'.repeat(20_000)}1${"}".repeat(20_000)}`,
      ),
  ],
  [
    "maxNesting",
    () => ({ query: `{ ...F0 } ${repeated(2000, (i) => `fragment F${i} on Query { ...F${i + 1} }`)}` }),
  ],
  ["maxFields", () => ({ query: `{ ${"__typename ".repeat(1000)} }` })],
  [
    "maxFields",
    () => ({ query: `{ ${`tupleCount(of: { subsets: { items: [${upTo(500)}] } }) `.repeat(50)} }` }),
  ],
  [
    "maxFields",
    () => ({
      query: `{ __schema { types { ...F0 } } } ${repeated(15, (i) => `fragment F${i} on __Type { a: ofType { ...F${i + 1} } b: ofType { ...F${i + 1} } }`)}`,
    }),
  ],
  [
    "maxFields",
    () => ({
      query: `${repeated(300, (i) => `query q${i}($a: SpaceInput!) { ...F }`)} fragment F on Query { tupleCount(of: { chain: [${"$a ".repeat(3000)}] }) }`,
      operationName: "q0",
    }),
  ],
  [
    "maxDepth",
    () => ({
      query: `{ __type(name: "Tuple") ${nested(30, "{ name }", (inner) => `{ ofType ${inner} }`)} }`,
    }),
  ],
  ["maxAliases", () => ({ query: `{ ${repeated(501, (i) => `a${i}: __typename`)} }` })],
  ["maxDirectives", () => ({ query: `{ __typename ${"@skip(if: true) ".repeat(501)} }` })],
  ["maxItems", () => count({ permutations: range(1e9) })],
  ["maxItems", () => count({ subsets: { items: Array(100_001).fill(0) } })],
  ["maxItemValues", () => count({ subsets: { items: [Array(6).fill(Array(10_000).fill(0))] } })],
  ["maxObjectKeys", () => count({ id: finish(open({ subsets: { items: [{ ...upTo(10_001) }] } }).id()) })],
  ["maxTotalItems", () => count({ chain: Array(6).fill({ combinations: { ...range(1e5), size: 1 } }) })],
  [
    "maxParts",
    () =>
      count({ product: { factors: [], where: Array(3).fill({ sum: { columns: Array(90_000).fill("") } }) } }),
  ],
  ["maxSpecDepth", () => count(nested(40, one, (reverse) => ({ reverse })))],
  [
    "maxValueDepth",
    () =>
      JSON.stringify(count({ subsets: { items: "HERE" } })).replace(
        '"HERE"',
        "[".repeat(50_000) + "]".repeat(50_000),
      ),
  ],
  [
    "maxValueDepth",
    () => ({
      query: `query($v: [Value]!) { tupleSpace(${ABC}) { rankOf(values: $v) } }`,
      variables: { v: nested(100, 1, (inner) => [inner]) },
    }),
  ],
  [
    "maxTupleLength",
    () =>
      count({
        product: {
          factors: Array(3).fill({ space: { permutations: { chars: "a", size: 5000, repeat: true } } }),
        },
      }),
  ],
  ["maxTupleBytes", () => count({ permutations: { items: ["a".repeat(1000)], size: 10_000, repeat: true } })],
  ["maxRankDigits", () => ({ query: `{ tuples(${ABC}, from: "${"9".repeat(100_000)}") { totalCount } }` })],
  ["maxDecimalDigits", () => count({ subsets: range("1e999999999") })],
  ["maxIdBytes", () => count({ chain: Array(9).fill({ id: bigId() }) })],
  ["maxPageSize", () => ({ query: `{ tuples(${DECK}, first: 10001) { totalCount } }` })],
  ["maxResponseBytes", () => spread("query", "nodes { text(separator: $s) }")],
  ["maxResponseBytes", () => spread("subscription", "text(separator: $s)")],
  [
    "maxResponseBytes",
    () => ({
      ...spread("", ""),
      query: `subscription($s: String) { tupleBatches(of: { permutations: { range: { from: 1, to: 100 } } }) { texts(separator: $s) } }`,
    }),
  ],
  [
    "maxResponseBytes",
    () => ({ query: `{ tuples(${DECK}, first: 10000) { nodes { ${"a".repeat(100_000)}: __typename } } }` }),
  ],
];

describe("with a heap of 512 MB", () => {
  let server: Awaited<ReturnType<typeof spawnServer>>;
  beforeAll(async () => {
    server = await spawnServer({ nodeArgs: ["--max-old-space-size=512"] });
  });
  afterAll(() => server.stop());

  test.each(TOO_MUCH)("%s is refused by name on every transport (%#)", async (limit, make) => {
    const request = make();
    for (const [transport, run] of Object.entries(TRANSPORTS)) {
      const results = await run(server.url, request);
      expect(results, transport).toMatchObject([
        {
          errors: [
            { message: expect.stringContaining(`(${limit})`), extensions: { code: "LIMIT_EXCEEDED", limit } },
          ],
        },
      ]);
    }
  });

  test("maxRequestBytes holds with and without a Content-Length, and for a message", async () => {
    const body = JSON.stringify({ query: SMALL + " ".repeat(DEFAULT_LIMITS.maxRequestBytes) });
    const declared = await post(server.url, body);
    const headers = {
      "content-type": "application/json",
      "transfer-encoding": "chunked",
      connection: "keep-alive",
    };
    const chunked = await rawRequest(server.url, { method: "POST", headers, body });
    expect([declared.status, chunked.statusCode]).toEqual([413, 413]);
    for (const response of [declared, chunked])
      expect(await response.text()).toContain('"limit":"maxRequestBytes"');
    const client = await openSocket(server.url);
    client.subscribe("1", body);
    expect(await client.closed).toEqual([1009, "LIMIT_EXCEEDED: maxRequestBytes"]);
  });

  test("maxRequestObjects holds for a body and for a message", async () => {
    const request = count({ subsets: { items: [Array(DEFAULT_LIMITS.maxRequestObjects).fill({})] } });
    const response = await post(server.url, request);
    expect([response.status, (await response.json()).errors[0].extensions.limit]).toEqual([
      413,
      "maxRequestObjects",
    ]);
    const client = await openSocket(server.url);
    client.subscribe("1", request);
    expect(await client.closed).toEqual([1009, "LIMIT_EXCEEDED: maxRequestObjects"]);
  });

  test("the largest page is answered, and afterwards nothing is held", async () => {
    const { data } = await ask(
      server.url,
      `{ tuples(${DECK}, first: 10000) { nodes { spaceId cursor values } } }`,
    );
    expect(data.tuples.nodes).toHaveLength(10_000);
    await untilMetric(server.url, "held_bytes", 0);
    expect(server.output()).not.toContain("internal error");
  });
});

describe("with lower limits", () => {
  const limitOf = (results) => results.at(-1).errors?.[0].extensions.limit;

  test.each(Object.keys(TRANSPORTS))(
    "work and bytes are summed over aliases and fragments, over %s",
    async (name) => {
      const run = TRANSPORTS[name];
      const { url } = await startServer({ limits: { maxResponseBytes: 15_000, maxStates: 1000 } });
      const pages = (n) =>
        `{ ${repeated(n, (i) => `a${i}: tuples(${DECK}) { ...F }`)} } fragment F on TupleConnection { nodes { spaceId } }`;
      expect(limitOf(await run(url, { query: pages(1) }))).toBeUndefined();
      expect(limitOf(await run(url, { query: pages(2) }))).toBe("maxResponseBytes");
      const costly = count({ combinations: { ...range(60), size: 9, where: [{ sum: { equals: 250 } }] } });
      expect(limitOf(await run(url, costly))).toBe("maxStates");

      const hasty = await startServer({ limits: { maxWorkMs: 50 } });
      const counts = repeated(
        400,
        (i) => `a${i}: tupleCount(of: { subsets: { range: { from: 1, to: ${5000 + i} } } })`,
      );
      for (const query of [SLOW, `{ ${counts} }`])
        expect(limitOf(await run(hasty.url, { query }))).toBe("maxWorkMs");
      // Reading the document already takes longer than this.
      const hastier = await startServer({ limits: { maxWorkMs: 1 } });
      expect(limitOf(await run(hastier.url, { query: `{ ${counts} }` }))).toBe("maxWorkMs");
    },
  );

  test("a stream that meets a limit on its way ends in an error, not in `complete`", async () => {
    const client = await openSocket((await startServer({ limits: { maxResponseBytes: 100 } })).url);
    client.subscribe("1", {
      query: `subscription { tupleBatches(of: { subsets: { items: ["a", "${"b".repeat(99)}"] } }, size: 2) { texts } }`,
    });
    expect(limitOf(await client.results("1"))).toBe("maxResponseBytes");
    expect(client.of("1").map(({ type }) => type)).toEqual(["next", "error"]);
  });

  test("maxStreamsPerSocket and maxStreams refuse only the stream too many", async () => {
    const { url } = await startServer({ limits: { maxStreamsPerSocket: 2, maxStreams: 3 } });
    const client = await openSocket(url);
    for (const id of ["1", "2", "3"]) client.subscribe(id, { query: WAITING });
    expect(limitOf(await client.results("3"))).toBe("maxStreamsPerSocket");
    await openEvents(url, WAITING);
    await untilMetric(url, "open_streams", 3);
    for (const run of [TRANSPORTS.ws, TRANSPORTS.sse])
      expect(limitOf(await run(url, { query: WAITING }))).toBe("maxStreams");
    expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
    client.complete("1");
    client.subscribe("4", { query: `subscription { tuples(${ABC}) { rank } }` });
    expect(await client.results("4")).toHaveLength(6);
  });

  test("maxSockets counts WebSockets and event streams together", async () => {
    const { url } = await startServer({ limits: { maxSockets: 2 } });
    const first = await openSocket(url);
    await openEvents(url, WAITING);
    expect(await (await openSocket(url)).closed).toEqual([1013, "LIMIT_EXCEEDED: maxSockets"]);
    expect(limitOf(await TRANSPORTS.sse(url, { query: WAITING }))).toBe("maxSockets");
    first.socket.terminate();
    await untilMetric(url, "open_sockets", 1);
    expect(await TRANSPORTS.ws(url, { query: SMALL })).toEqual([{ data: { tupleCount: "6" } }]);
  });

  test.each([
    [
      "a long text before it is joined",
      "String",
      `tuples(${ABC}, first: 1) { nodes { text(separator: $v) } }`,
    ],
    ["the repeats of a variable", "Value", `tupleSpace(${ABC}) { rankOf(values: [[$v, $v, $v]]) }`],
  ])("maxHeldBytes counts %s", async (_, type, selection) => {
    // The request takes 4 MB of this, and the text's JSON only 2 MB.
    const { url } = await startServer({ limits: { maxHeldBytes: 8e6 } });
    const outcome = (length: number) =>
      ask(url, `query($v: ${type}) { ${selection} }`, { v: "-".repeat(length) });
    expect((await outcome(1e6)).errors[0].extensions.limit).toBe("maxHeldBytes");
    expect((await outcome(5e5)).errors).toBeUndefined();
    await untilMetric(url, "held_bytes", 0);
  });

  test("the cache counts an empty object as the 64 bytes or more that it takes", async () => {
    const { url } = await startServer();
    await TRANSPORTS.http(url, count({ subsets: { items: [Array(10_000).fill({})] } }));
    expect(await metric(url, "cache_bytes")).toBeGreaterThan(640_000);
  });

  test("maxHeldBytes counts the spaces of open streams, though the cache has dropped them", async () => {
    const of = (i: number) => ({ combinations: { items: [`${i}`.repeat(20_000)], size: 1 } });
    const { bytes } = open(of(0));
    const { url } = await startServer({
      limits: { maxHeldBytes: Math.floor(bytes * 3.2), maxCacheBytes: 1 },
    });
    const client = await openSocket(url);
    const query =
      "subscription($of: SpaceInput!) { tuples(of: { chain: [$of, $of] }, perSecond: 0.001) { rank } }";
    for (const id of ["1", "2"]) {
      client.subscribe(id, { query, variables: { of: of(Number(id)) } });
      await client.untilEvents(id);
    }
    expect([client.of("1")[0].type, limitOf(await client.results("2"))]).toEqual(["next", "maxHeldBytes"]);
    expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
    expect(await metric(url, "cache_bytes")).toBe(0);
    client.complete("1");
    await untilMetric(url, "held_bytes", 0);
  });
});
