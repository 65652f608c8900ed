// Plugins' own routes, slow results on a stream, Apollo's parts, HTTP/2, and hosts that speak Fetch.
import { once } from "node:events";
import { createServer } from "node:http";
import { connect, createServer as createHttp2Server } from "node:http2";
import { text as readText } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { useGraphQLSSE } from "@graphql-yoga/plugin-graphql-sse";
import { usePrometheus } from "@graphql-yoga/plugin-prometheus";
import express from "express";
import { createClient } from "graphql-sse";
import { createSchema, createYoga, mergeSchemas, useReadinessCheck } from "graphql-yoga";
import { Registry } from "prom-client";
import { lastValueFrom, toArray } from "rxjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { SampleReader } from "../../src/core/spaces/reading/sample.js";
import { createHandler, schema, useEveryway } from "../../src/server/index.js";
import { HOST } from "./host.js";
import {
  ABC,
  ask,
  ENDLESS,
  eventually,
  openEvents,
  post,
  SLOW,
  SMALL,
  startServer,
  untilMetric,
} from "./support.js";

const STREAM = `subscription { tuples(${ABC}, limit: 2) { text } }`;
const EVENTS = ["abc", "acb"].map((text) => ({ data: { tuples: { text } } }));
const guard = { onRequest: ({ endResponse }) => endResponse(new Response("no", { status: 401 })) };
const statusOf = async (url: string, path: string, headers = {}) =>
  (await fetch(new URL(path, url), { headers })).status;

async function originOf(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

describe("a plugin's routes", () => {
  test("useReadinessCheck decides /ready, and other paths need the token", async () => {
    let isReady = false;
    const check = () => isReady;
    const plugins = [useReadinessCheck({ check }), useReadinessCheck({ endpoint: "/warm", check })];
    const { url } = await startServer({ plugins, token: "t" });
    const statuses = (headers?) =>
      Promise.all(["/ready", "/health", "/warm", "/other"].map((path) => statusOf(url, path, headers)));
    expect(await statuses({ authorization: "Bearer t" })).toEqual([503, 200, 503, 404]);
    isReady = true;
    expect(await statuses()).toEqual([200, 200, 401, 401]);
  });

  test("usePrometheus shows beside our metrics", async () => {
    const { url } = await startServer({ plugins: [usePrometheus({ registry: new Registry() })] });
    await ask(url, SMALL);
    const text = await (await fetch(new URL("/metrics", url))).text();
    expect(text).toMatch(/^everyway_operations_total.* 1$/m);
    expect(text).toMatch(/^graphql_envelop_request{.* 1$/m);
  });

  test.each([false, true])(
    "useGraphQLSSE serves /graphql/stream; on one connection: %s",
    async (singleConnection) => {
      const both = mergeSchemas({ schemas: [schema, createSchema(HOST)] });
      const { url } = await startServer({ schema: both, plugins: [useGraphQLSSE()] });
      const client = createClient({ url: `${url}/stream`, singleConnection, retryAttempts: 0 });
      async function resultsOf(query: string) {
        const results = [];
        for await (const result of client.iterate({ query })) results.push(result);
        return results;
      }
      expect(await resultsOf(STREAM)).toEqual(EVENTS);
      expect(await resultsOf(SMALL)).toEqual([{ data: { tupleCount: "6" } }]);
      for (const query of ["{ box { secret } }", "subscription { ticks { secret } }"])
        expect((await resultsOf(query))[0].errors[0].message).toBe("Unexpected error.");
      client.dispose();
      await untilMetric(url, "held_bytes", 0);
    },
  );

  test("its event streams count as sockets", async () => {
    const { url } = await startServer({ plugins: [useGraphQLSSE()], limits: { maxSockets: 1 } });
    const first = await openEvents(`${url}/stream`, ENDLESS);
    expect([first.statusCode, (await openEvents(`${url}/stream`, ENDLESS)).statusCode]).toEqual([200, 503]);
    first.destroy();
    await untilMetric(url, "open_sockets", 0);
    await untilMetric(url, "held_bytes", 0);
  });

  test("a guard is not asked about /ready, /metrics or an Express app's own routes", async () => {
    const everyway = createHandler({ plugins: [useGraphQLSSE(), guard] });
    onTestFinished(() => everyway.close());
    const app = express()
      .use(everyway.request)
      .get("/own", (_, response) => response.send("own"));
    const origin = await originOf(createServer(app));
    const paths = ["/ready", "/metrics", "/own", "/graphql"];
    expect(await Promise.all(paths.map((path) => statusOf(origin, path)))).toEqual([200, 200, 200, 401]);
    expect(await (await openEvents(`${origin}/graphql/stream`, STREAM)).text()).toContain("acb");
  });
});

describe("before a slow first result", () => {
  const APOLLO = "multipart/mixed;subscriptionSpec=1.0";

  test.each([
    ["a query", SMALL, "text/event-stream", ":\n\n", '"tupleCount":"6"'],
    ["a subscription", STREAM, "*/*", ":\n\n", "acb"],
    ["a host's subscription", "subscription { ticks { may } }", "text/event-stream", ":\n\n", '"may":1'],
    [
      "a refusal",
      'subscription { tuples(of: { id: "x" }) { text } }',
      "text/event-stream",
      ":\n\n",
      "BAD_USER_INPUT",
    ],
    ["Apollo's parts", STREAM, APOLLO, "\r\n{}\r\n", "acb"],
  ])("%s gets headers and pings", async (_, query, accept, ping, expected) => {
    let release: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    const slow = {
      onExecute: () => held,
      onSubscribe: ({ subscribeFn, setSubscribeFn }) =>
        setSubscribeFn((args) => Promise.all([subscribeFn(args), held]).then(([result]) => result)),
    };
    const both = mergeSchemas({ schemas: [schema, createSchema(HOST)] });
    const { url } = await startServer({ schema: both, plugins: [slow], limits: { pingMs: 50 } });
    const response = await post(url, { query }, { accept });
    let text = "";
    for await (const chunk of response.body) {
      text += Buffer.from(chunk);
      if (text.split(ping).length > 3) release();
    }
    expect([response.status, text]).toEqual([200, expect.stringContaining(expected)]);
    await untilMetric(url, "held_bytes", 0);
  });

  test("a client that leaves stops the work", async () => {
    const { url } = await startServer();
    (await openEvents(url, SLOW)).destroy();
    await untilMetric(url, "held_bytes", 0);
  });
});

test("Apollo Client subscribes with only its HttpLink", async () => {
  const { url } = await startServer({ schema: mergeSchemas({ schemas: [schema, createSchema(HOST)] }) });
  const client = new ApolloClient({ link: new HttpLink({ uri: url }), cache: new InMemoryCache() });
  const resultsOf = (query: string) => lastValueFrom(client.subscribe({ query: gql(query) }).pipe(toArray()));
  expect(await resultsOf(STREAM)).toMatchObject(EVENTS);
  expect(await resultsOf("subscription { ticks(fail: true) { may } }")).toMatchObject([
    { data: { ticks: { may: 1 } } },
    { error: { message: "Stopped." } },
  ]);
  const [{ error }] = await resultsOf('subscription { tuples(of: { id: "x" }) { text } }');
  expect(error.errors[0].extensions.code).toBe("BAD_USER_INPUT");
  const endless = client.subscribe({ query: gql(ENDLESS.replace(") {", ", perSecond: 5) {")) }).subscribe();
  await untilMetric(url, "open_streams", 1);
  endless.unsubscribe();
  await untilMetric(url, "open_streams", 0);
});

test("on HTTP/2, :authority is the host", async () => {
  const everyway = createHandler({ hosts: ["app.test"] });
  onTestFinished(() => everyway.close());
  const session = connect(await originOf(createHttp2Server(everyway.request)));
  onTestFinished(() => session.destroy());
  async function send(authority: string, origin: string, query = SMALL) {
    const headers = {
      ":method": "POST",
      ":path": "/graphql",
      ":authority": authority,
      origin,
      "content-type": "application/json",
    };
    const stream = session.request(headers).end(JSON.stringify({ query }));
    return [(await once(stream, "response"))[0][":status"], await readText(stream)];
  }
  expect(await send("app.test", "https://app.test")).toEqual([200, '{"data":{"tupleCount":"6"}}']);
  expect(await send("app.test", "https://app.test", STREAM)).toEqual([200, expect.stringContaining("acb")]);
  expect((await send("app.test", "https://other.test"))[0]).toBe(403);
  expect((await send("other.test", "https://other.test"))[0]).toBe(403);
});

test.each(["GET", "POST"])("on a Fetch host, aborting a %s stops its work", async (method) => {
  const read = vi.spyOn(SampleReader.prototype, "read");
  const yoga = createYoga({ schema, plugins: [useEveryway()], logging: false });
  const stop = new AbortController();
  const request = new Request(`http://localhost/graphql?${new URLSearchParams({ query: SLOW })}`, {
    method,
    signal: stop.signal,
    ...(method === "POST" && {
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: SLOW }),
    }),
  });
  const answered = Promise.allSettled([yoga.fetch(request)]);
  await eventually(() => expect(read).toHaveBeenCalled());
  stop.abort();
  await answered;
  await sleep(20);
  read.mockClear();
  await sleep(100);
  expect(read).not.toHaveBeenCalled();
});
