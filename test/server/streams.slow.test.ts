import { once } from "node:events";
import { createClient } from "graphql-ws";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { upTo } from "../support/naive.js";
import {
  ABC,
  ask,
  DECK,
  ENDLESS,
  eventually,
  metric,
  openEvents,
  openSocket,
  SLOW,
  SMALL,
  startServer,
  TRANSPORTS,
  untilMetric,
  untilStalled,
} from "./support.js";

const WAITING = `subscription { tuples(${DECK}, perSecond: 0.001) { rank } }`;
/** Fills a socket's buffers soon. */
const BULKY = `subscription { tuples(${DECK}) { rank text(separator: "${"-".repeat(400)}") } }`;

async function untilIdle(url: string) {
  await untilMetric(url, "open_streams", 0);
  await untilMetric(url, "held_bytes", 0);
}

test.each(["sse", "ws"])("over %s, events of every length and alphabet arrive whole", async (transport) => {
  const { url } = await startServer();
  // Around the lengths at which a frame's header grows, and at which JSON is kept in pieces.
  const lengths = [...upTo(90), ...upTo(90).map((i) => 65_450 + i), 32_760, 200_000];
  const items = lengths.flatMap((length) => ["x".repeat(length), `é😀\n\u2028"${length}`]);
  const chain = items.map((item) => ({ product: { factors: [{ items: [item] }] } }));
  const query = "subscription($of: SpaceInput!) { tuples(of: $of) { text } }";
  for (const part of [upTo(270), upTo(items.length).slice(270)]) {
    const events = await TRANSPORTS[transport](url, {
      query,
      variables: { of: { chain: part.map((i) => chain[i]) } },
    });
    expect(events.map(({ data }) => data.tuples.text)).toEqual(part.map((i) => items[i]));
  }
  await untilIdle(url);
});

describe("on a WebSocket", () => {
  test("the graphql-ws client gets every tuple in order", async () => {
    const client = createClient({
      url: (await startServer()).url.replace("http", "ws"),
      webSocketImpl: WebSocket,
    });
    const ranks = [];
    for await (const { data } of client.iterate({
      query: `subscription { tuples(${DECK}, limit: 3000) { rank } }`,
    })) {
      ranks.push(Number(data.tuples.rank));
    }
    expect(ranks).toEqual(upTo(3000));
  });

  test("a bad operation fails alone", async () => {
    const client = await openSocket((await startServer()).url);
    client.subscribe("good", { query: `subscription { tuples(${DECK}, perSecond: 100) { rank } }` });
    const bad = {
      GRAPHQL_PARSE_FAILED: { query: "subscription {" },
      GRAPHQL_VALIDATION_FAILED: { query: "subscription { nothing }" },
      OPERATION_RESOLUTION_FAILURE: { query: SMALL, operationName: "other" },
      BAD_USER_INPUT: {
        query: "subscription($of: SpaceInput!) { tuples(of: $of) { rank } }",
        variables: { of: 1 },
      },
      BAD_CURSOR: { query: `subscription { tuples(${ABC}, after: "x") { rank } }` },
      LIMIT_EXCEEDED: { query: `subscription { tupleBatches(${ABC}, size: 99999) { size } }` },
    };
    for (const [code, request] of Object.entries(bad)) {
      client.subscribe(code, request);
      await client.results(code);
      expect(client.of(code)).toMatchObject([{ type: "error", payload: [{ extensions: { code } }] }]);
    }
    client.subscribe("x".repeat(300), { query: ENDLESS });
    expect((await client.results("x".repeat(300)))[0].errors[0].message).toMatch(/^id: /);
    await client.untilEvents("good", client.of("good").length + 3);
    expect(client.of("good").map(({ payload }) => Number(payload.data.tuples.rank))).toEqual(
      upTo(client.of("good").length),
    );
  });

  test.each([ENDLESS, WAITING])("`complete` stops a stream, and frees its id at once: %#", async (query) => {
    const { url } = await startServer({ limits: { maxStreamsPerSocket: 1 } });
    const client = await openSocket(url);
    client.subscribe("1", { query });
    await client.untilEvents("1");
    expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
    client.complete("1");
    client.subscribe("1", { query: SMALL });
    expect((await client.results("1")).at(-1)).toEqual({ data: { tupleCount: "6" } });
    await untilIdle(url);
    expect(client.messages.filter(({ type }) => type === "complete")).toHaveLength(1);
  });

  test("`complete` stops a slow query", async () => {
    const { url } = await startServer({ limits: { maxWorkMs: 1e7 } });
    const client = await openSocket(url);
    client.subscribe("1", { query: SLOW });
    await untilMetric(url, "cache_misses_total", 1);
    client.complete("1");
    await untilMetric(url, 'operations_total{type="query",transport="ws",outcome="cancelled"}', 1);
    // This one may be stopped while its document is still being read.
    client.subscribe("1", { query: `${"#\n".repeat(4000)}${SLOW}` });
    client.complete("1");
    client.subscribe("1", { query: SMALL });
    expect(await client.results("1")).toEqual([{ data: { tupleCount: "6" } }]);
    await untilIdle(url);
  });

  test("long and short messages keep their order", async () => {
    const { url } = await startServer();
    const client = await openSocket(url);
    client.subscribe("1", { query: WAITING + " ".repeat(200_000) });
    client.complete("1");
    client.subscribe("1", { query: SMALL });
    expect((await client.results("1")).at(-1)).toEqual({ data: { tupleCount: "6" } });
    await untilIdle(url);
  });

  test("a stream waits for a client that pauses, and then goes on without a gap", async () => {
    const { url } = await startServer({ limits: { pingMs: 600_000 } });
    const client = await openSocket(url);
    client.socket.pause();
    client.subscribe("1", { query: BULKY });
    const sent = await untilStalled(url);
    expect(await metric(url, "held_bytes")).toBeLessThan(200_000);
    client.socket.resume();
    await client.untilEvents("1", sent + 10);
    client.socket.terminate();
    expect(client.of("1").map(({ payload }) => Number(payload.data.tuples.rank))).toEqual(
      upTo(client.of("1").length),
    );
    await untilIdle(url);
  });

  test("a client that answers no ping is dropped, even as it is sent events", async () => {
    const { url } = await startServer({ limits: { pingMs: 300 } });
    const dead = await openSocket(url, { autoPong: false });
    dead.subscribe("1", { query: `subscription { tuples(${DECK}, perSecond: 50) { rank } }` });
    expect((await dead.closed)[0]).toBe(1006);
    await untilIdle(url);
  });

  test("a client that answers pings is kept", async () => {
    const { socket } = await openSocket((await startServer({ limits: { pingMs: 700 } })).url);
    for (let i = 0; i < 4; i++) await once(socket, "ping");
    socket.ping("there?");
    expect(String(await once(socket, "pong"))).toBe("there?");
  });

  test("a client that asks for pongs and reads none is dropped", async () => {
    const { url } = await startServer({ limits: { pingMs: 600_000 } });
    const { socket } = await openSocket(url);
    socket.pause();
    const ping = JSON.stringify({ type: "ping", payload: { padding: "x".repeat(50_000) } });
    for (let i = 0; i < 600; i++) socket.send(ping);
    await untilMetric(url, "open_sockets", 0);
    await untilIdle(url);
  });
});

describe.each([
  [
    "SSE",
    async (url: string, query: string) => {
      const response = await openEvents(url, query);
      return () => response.destroy();
    },
  ],
  [
    "WebSocket",
    async (url: string, query: string) => {
      const { socket, subscribe } = await openSocket(url);
      socket.pause();
      subscribe("1", { query });
      return () => socket.terminate();
    },
  ],
])("a client of %s that reads nothing", (_, subscribe) => {
  test.each([BULKY, WAITING])("holds little, and nothing once it disconnects: %#", async (query) => {
    const { url } = await startServer({ limits: { pingMs: 600_000 } });
    const disconnect = await subscribe(url, query);
    await untilStalled(url);
    expect(await metric(url, "open_streams")).toBe(1);
    expect(await metric(url, "held_bytes")).toBeLessThan(200_000);
    disconnect();
    await untilIdle(url);
    await untilMetric(url, "open_sockets", 0);
  });

  test("is dropped", async () => {
    const { url } = await startServer({ limits: { pingMs: 400 } });
    await subscribe(url, BULKY);
    await untilStalled(url);
    await untilIdle(url);
  });
});

test("a quiet event stream gets comments, so that proxies keep it", async () => {
  const response = await openEvents((await startServer({ limits: { pingMs: 500 } })).url, WAITING);
  let received = "";
  response.on("data", (data) => {
    received += data;
  });
  await eventually(() => expect(received).toMatch(/^(:\n\n)+event: next\n.*\n\n:\n\n/));
});
