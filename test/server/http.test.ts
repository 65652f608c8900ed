import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { json as readJson } from "node:stream/consumers";
import type { TypedDocumentNode } from "@urql/core";
import { parse, print } from "graphql";
import { auditServer } from "graphql-http";
import { describe, expect, onTestFinished, test } from "vitest";
import * as generated from "../../schema/generated/graphql.js";
import { createHandler } from "../../src/server/index.js";
import {
  ABC,
  ask,
  ENDLESS,
  eventually,
  metric,
  post,
  rawRequest,
  SLOW,
  SMALL,
  startServer,
  TRANSPORTS,
  untilMetric,
} from "./support.js";

test("passes every audit of graphql-http", async () => {
  const results = await auditServer({ url: (await startServer()).url });
  expect(results.length).toBeGreaterThan(50);
  expect(
    results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

describe("the playground's examples", () => {
  const directory = new URL("../../schema/examples/", import.meta.url);
  const ran = [];

  function example<Result>(document: TypedDocumentNode<Result, never>, check: (...all: Result[]) => void) {
    ran.push(print(document));
    test(document.definitions[0].name.value, async () => {
      const results = await TRANSPORTS.ws((await startServer()).url, { query: print(document) });
      check(...results.map(({ data }) => data));
    });
  }
  const texts = ({ tuples }: generated.WildcardsQuery) => tuples.nodes.map(({ text }) => text);

  example(generated.AnagramsDocument, (data) =>
    expect([data.tuples.totalCount, ...texts(data)]).toEqual([
      "60",
      "aaabnn",
      "aaanbn",
      "aaannb",
      "aabann",
      "aabnan",
    ]),
  );
  example(generated.PipesDocument, ({ tuples }) =>
    expect(tuples.nodes.map(({ text }) => text)).toEqual(["1,2,4", "1,3,4"]),
  );
  example(generated.WildcardsDocument, (data) =>
    expect(texts(data)).toEqual([..."123"].flatMap((x) => [..."123"].map((y) => `a${x}bc${y}d`))),
  );
  example(generated.PowerSetDocument, ({ tuples }) =>
    expect(tuples.nodes.map(({ values }) => values.length)).toEqual([0, 1, 1, 1, 2, 2, 2, 3]),
  );
  example(generated.DeepInADeckDocument, ({ tuples }) => {
    expect(tuples.totalCount).toBe("80658175170943878571660636856403766975289505440883277824000000000000");
    expect(tuples.nodes.map(({ rank }) => BigInt(rank) - 10n ** 60n)).toEqual([0n, 1n, 2n]);
  });
  example(generated.LiveLineUpsDocument, (...events) => {
    expect(new Set(events.map(({ tuples }) => tuples.text)).size).toBe(24);
    expect(events[23].tuples).toEqual({ rank: "23", text: "voice, guitar, bass, drums" });
  });
  example(generated.WithinBudgetDocument, (data) =>
    expect(texts(data)).toEqual(["soup + salad + pasta", "soup + salad + cake", "soup + pasta + cake"]),
  );
  example(generated.StraightsDocument, ({ tuples }) =>
    expect([tuples.totalCount, tuples.nodes[8].values]).toEqual(["9", [10, 11, 12, 13, 14]]),
  );
  example(generated.TestMatrixDocument, ({ tuples }) =>
    expect([tuples.totalCount, tuples.nodes[6].record]).toEqual([
      "7",
      { os: "windows", browser: "chrome", node: 24 },
    ]),
  );
  example(generated.ConfiguratorDocument, ({ tupleSpace }) => expect(tupleSpace.options.count).toBe("4"));
  example(generated.PairwiseDocument, ({ tupleCover }) => {
    expect(tupleCover).toMatchObject({ interactions: "76", lowerBound: 9 });
    expect(tupleCover.tuples.length).toBeLessThanOrEqual(12);
  });
  example(generated.BestBasketsDocument, ({ tupleSearch }) => {
    expect(tupleSearch).toHaveLength(4);
    expect(tupleSearch[0]).toEqual({ score: "5260", text: "bread + nuts + eggs + oats" });
  });
  example(generated.RoundsDocument, (...events) => {
    const { summary, tuples } = events[events.length - 1].tupleDesign;
    expect([summary, tuples.length]).toEqual(["nobody meets twice, and every pair that can meet does", 7]);
  });

  test("are all among those, as `npm run generate` wrote them", () => {
    const files = readdirSync(directory).sort();
    expect(files.map((name) => print(parse(readFileSync(new URL(name, directory), "utf8"))))).toEqual(ran);
  });
});

test("serves its pages compressed, under a policy that keeps them offline", async () => {
  const { url } = await startServer({ token: "secret" });
  for (const path of ["/", "/app.js", "/app.css", "/graphql"]) {
    const response = await fetch(new URL(path, url), { headers: { accept: "text/html" } });
    expect([path, response.status, response.headers.get("content-encoding")]).toEqual([path, 200, "gzip"]);
    expect(response.headers.get("content-security-policy")).toMatch(
      /^default-src 'none'; connect-src 'self'/,
    );
    await response.arrayBuffer();
    const headers = { accept: "text/html", "if-none-match": response.headers.get("etag") };
    expect((await rawRequest(new URL(path, url), { headers })).statusCode).toBe(304);
  }
});

test.each([
  ["/health", {}, 200],
  ["/ready", { method: "HEAD" }, 200],
  ["/nowhere", {}, 404],
  ["/metrics", { method: "POST" }, 405],
  ["/graphql", { method: "PUT" }, 405],
  ["/graphql?query={__typename}&variables={", {}, 400],
  ["/graphql?query={__typename}", { headers: { accept: "image/png" } }, 406],
  ["/graphql", { method: "POST", headers: { "content-type": "text/plain" }, body: "{}" }, 415],
  ["/graphql", { method: "POST", headers: { "content-type": "application/json" }, body: "[{}]" }, 400],
])("%s %j has status %i", async (path, options, status) => {
  const { url } = await startServer();
  expect((await rawRequest(new URL(path, url), options)).statusCode).toBe(status);
});

test.each([
  ["application/json;q=0.5, application/graphql-response+json", "application/graphql-response+json"],
  ["application/graphql-response+json;q=0.1, application/json; charset=utf-8", "application/json"],
  ["application/json;q=0, */*", "application/graphql-response+json"],
  ["application/json;q=0, text/event-stream", "text/event-stream"],
  ["application/json;q=0.1, text/event-stream", "text/event-stream"],
  ["text/event-stream, application/json", "application/json"],
  ["text/html;q=0.1, application/json", "application/json"],
  ["text/html,application/xhtml+xml,*/*;q=0.8", "text/html"],
  ["application/json;q=0", 406],
])("Accept: %s gets %s", async (accept, expected) => {
  const { url } = await startServer();
  const { statusCode, headers } = await rawRequest(`${url}?query={__typename}`, { headers: { accept } });
  expect(statusCode === 200 ? headers["content-type"].split(";")[0] : statusCode).toBe(expected);
});

test.each(Object.entries(TRANSPORTS))("over %s, a bad variable's error has its place", async (_, run) => {
  const query = "query(\n  $of: SpaceInput!) { tupleCount(of: $of) }";
  const [{ errors }] = await run((await startServer()).url, { query, variables: { of: { braces: 1 } } });
  expect(errors).toMatchObject([
    { locations: [{ line: 2, column: 3 }], extensions: { path: ["of", "braces"] } },
  ]);
});

test("a subscription that accepts only JSON is told what it needs", async () => {
  const response = await post((await startServer()).url, { query: ENDLESS }, { accept: "application/json" });
  expect((await response.json()).errors[0].message).toMatch(/text\/event-stream/);
});

test("an integer in the variables that would be rounded is refused, on every transport", async () => {
  const { url } = await startServer();
  const query = "query($of: SpaceInput!) { tupleCount(of: $of) }";
  const variables = '{"of":{"subsets":{"items":[1,{"id":9007199254740993}]}}}';
  const results = [await (await fetch(`${url}?${new URLSearchParams({ query, variables })}`)).json()];
  for (const run of Object.values(TRANSPORTS))
    results.push(...(await run(url, `{"query":"${query}","variables":${variables}}`)));
  expect(results.map(({ errors }) => errors[0].message)).toEqual(
    Array(4).fill(expect.stringMatching(/^of\.subsets\.items\[1]: .*quote it/)),
  );
});

test("slow work gives way to a small query, and stops when its client leaves", async () => {
  const { url } = await startServer({ limits: { maxWorkMs: 1e7 } });
  const leave = new AbortController();
  const slow = post(url, { query: SLOW }, {}, leave.signal).catch(({ name }) => name);
  await eventually(async () => expect(await metric(url, "held_bytes")).toBeGreaterThan(0));
  expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
  leave.abort();
  expect(await slow).toBe("AbortError");
  await untilMetric(url, 'operations_total{type="query",transport="http",outcome="cancelled"}', 1);
  await untilMetric(url, "held_bytes", 0);
});

describe("pipelined requests", () => {
  async function pipeline(url: string, queries: string[]) {
    const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
    onTestFinished(() => void socket.destroy());
    const get = (query) =>
      `GET /graphql?query=${encodeURIComponent(query)} HTTP/1.1\r\nhost: localhost\r\n\r\n`;
    socket.write(queries.map(get).join(""));
    return socket;
  }
  const waiting = `subscription { tuples(${ABC}, perSecond: 0.001) { rank } }`;

  test("are answered in order", async () => {
    let received = "";
    (await pipeline((await startServer()).url, [SMALL, "{ __typename }", SMALL])).on("data", (data) => {
      received += data;
    });
    await eventually(() => expect(received).toMatch(/"6".*"Query".*"6"/s));
  });

  test("leave nothing behind when their client goes", async () => {
    const { url } = await startServer();
    const socket = await pipeline(url, [waiting, waiting, waiting]);
    await once(socket, "data");
    socket.destroy();
    await untilMetric(url, "open_streams", 0);
    await untilMetric(url, "held_bytes", 0);
  });

  test("cannot pile up without end", async () => {
    const { url } = await startServer();
    const socket = await pipeline(url, Array(200).fill(waiting));
    await new Promise((resolve) => socket.resume().once("close", resolve));
    await untilMetric(url, "open_sockets", 0);
  });
});

describe("embedded", () => {
  test("it runs beside a server's own routes, and after a body parser", async () => {
    const everyway = createHandler({ limits: { maxPageSize: 2 } });
    const server = createServer(async (request, response) => {
      if (request.url === "/own") return response.end("own");
      everyway.request(Object.assign(request, { body: await readJson(request) }), response);
    }).on("upgrade", everyway.upgrade);
    onTestFinished(() => everyway.close().then(() => void server.close().closeAllConnections()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}/graphql`;
    expect(await (await fetch(new URL("/own", url))).text()).toBe("own");
    for (const run of Object.values(TRANSPORTS)) {
      expect(await run(url, { query: `{ tuples(${ABC}) { nodes { text } } }` })).toEqual([
        { data: { tuples: { nodes: [{ text: "abc" }, { text: "acb" }] } } },
      ]);
    }
  });

  test.each([
    { limits: { maxItem: 1 } },
    { limits: { maxItems: 0 } },
    { token: "" },
    { tokn: "secret" },
    { token: 1234 },
    { origins: "https://app.test" },
    { plugins: [() => ({})] },
    { schema: "type Query { a: Int }" },
    { origins: ["example.com"] },
  ])("it refuses the options %j", (options) =>
    expect(() => createHandler(options)).toThrow(expect.objectContaining({ code: "BAD_USER_INPUT" })),
  );
});
