// A schema with fields of an embedder's own, on our server and on theirs.
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { composeServices } from "@apollo/composition";
import { parse } from "graphql";
import { useServer } from "graphql-ws/use/ws";
import { createYoga, mergeSchemas } from "graphql-yoga";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { SampleReader } from "../../src/core/spaces/reading/sample.js";
import { schema, useEveryway } from "../../src/server/index.js";
import { upTo } from "../support/naive.js";
import {
  ABC,
  ask,
  DECK,
  eventually,
  openSocket,
  post,
  SLOW,
  SMALL,
  startServer,
  TRANSPORTS,
  untilMetric,
} from "./support.js";

function shop() {
  const state = { waiting: 0, mostWaiting: 0, log: [], isClosed: false };
  const extended = mergeSchemas({
    schemas: [schema],
    typeDefs: `extend type Tuple { price: Int }
      extend type Subscription { ticks(count: Int!): Int, never: Int }
      type Mutation { note(text: String!, ms: Int!): [String!]! }`,
    resolvers: {
      Tuple: {
        async price({ rank }, _, { base = 0 }) {
          state.mostWaiting = Math.max(state.mostWaiting, ++state.waiting);
          await sleep(1);
          state.waiting--;
          if (rank === 2n) throw new Error("private");
          return base + Number(rank);
        },
      },
      Mutation: {
        note: (_, { text, ms }) => sleep(ms).then(() => state.log.push(text) && state.log.slice()),
      },
      Subscription: {
        ticks: {
          async *subscribe(_, { count }) {
            for (let ticks = 0; ticks < count; ticks++) yield { ticks };
          },
        },
        never: {
          subscribe: () => ({
            [Symbol.asyncIterator]: () => ({
              next: () => new Promise(() => {}),
              return: async () => Object.assign(state, { isClosed: true }),
            }),
          }),
        },
      },
    },
  });
  return { schema: extended, state };
}

describe("with a merged schema", () => {
  test.each(Object.entries(TRANSPORTS))("async fields are awaited side by side, over %s", async (_, run) => {
    const { schema, state } = shop();
    const { url } = await startServer({ schema, context: { base: 100 } });
    const [page] = await run(url, { query: `{ tuples(${ABC}) { nodes { price } } }` });
    const prices = [100, 101, null, 103, 104, 105];
    expect(page.data.tuples.nodes.map(({ price }) => price)).toEqual(prices);
    expect(page.errors).toMatchObject([
      { message: "Unexpected error.", path: ["tuples", "nodes", 2, "price"] },
    ]);
    expect(state.mostWaiting).toBe(6);
    const events = await run(url, { query: `subscription { tuples(${ABC}) { price } }` });
    expect(events.map(({ data }) => data.tuples.price)).toEqual(prices);
    expect(events[2].errors[0].message).toBe("Unexpected error.");
    expect(await run(url, { query: "subscription { ticks(count: 3) }" })).toEqual(
      upTo(3).map((ticks) => ({ data: { ticks } })),
    );
    await untilMetric(url, "held_bytes", 0);
  });

  test("mutations run in order, and our scalars, defaults and @oneOf are as they were", async () => {
    const { url } = await startServer({ schema: shop().schema });
    expect(await ask(url, 'mutation { a: note(text: "a", ms: 20) b: note(text: "b", ms: 0) }')).toEqual({
      data: { a: ["a"], b: ["a", "b"] },
    });
    const { data } = await ask(
      url,
      "{ tuples(of: { subsets: { items: [x], order: BINARY } }, from: 1) { nodes { values } } }",
    );
    expect(data.tuples.nodes).toEqual([{ values: ["x"] }]);
    for (const of of ['{ braces: "a", id: "b" }', "{ subsets: { items: [9007199254740993] } }"]) {
      expect((await ask(url, `{ tupleCount(of: ${of}) }`)).errors[0].extensions.code).toBe("BAD_USER_INPUT");
    }
  });

  test("any async iterable gives way to others, and is closed when its client leaves", async () => {
    const { schema, state } = shop();
    const { url } = await startServer({ schema });
    const client = await openSocket(url);
    client.subscribe("1", { query: "subscription { never }" });
    client.subscribe("2", { query: "subscription { ticks(count: 2000000000) }" });
    await client.untilEvents("2");
    expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
    client.socket.terminate();
    await untilMetric(url, "open_streams", 0);
    expect(state.isClosed).toBe(true);
  });

  test("the subgraph has the added fields, and resolves them for entities", async () => {
    const { url } = await startServer({ schema: shop().schema });
    const { _service, tupleSpace } = (await ask(url, `{ _service { sdl } tupleSpace(${ABC}) { id } }`)).data;
    const { supergraphSdl } = composeServices([{ name: "a", url, typeDefs: parse(_service.sdl) }]);
    expect(supergraphSdl).toContain("price: Int");
    const key = `{ __typename: "Tuple", spaceId: "${tupleSpace.id}", rank: 4 }`;
    expect(await ask(url, `{ _entities(representations: [${key}]) { ... on Tuple { price } } }`)).toEqual({
      data: { _entities: [{ price: 4 }] },
    });
  });
});

/** Yoga and graphql-ws, wired as Yoga's manual has it. */
async function startYoga(options) {
  const yoga = createYoga({ schema, logging: false, ...options });
  const server = createServer(yoga);
  const sockets = useServer(
    {
      execute: (args) => args.rootValue.execute(args),
      subscribe: (args) => args.rootValue.subscribe(args),
      async onSubscribe(context, _id, params) {
        const { schema, parse, validate, contextFactory, ...rootValue } = yoga.getEnveloped({
          ...context,
          params,
        });
        const document = parse(params.query);
        const errors = validate(schema, document);
        return errors.length > 0
          ? errors
          : { schema, document, rootValue, contextValue: await contextFactory() };
      },
    },
    new WebSocketServer({ server }),
  );
  onTestFinished(async () => {
    await sockets.dispose();
    server.close().closeAllConnections();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

describe("on a Yoga of one's own", () => {
  test.each(Object.entries(TRANSPORTS))("pages, streams and limits work over %s", async (_, run) => {
    const plugins = [useEveryway({ limits: { maxResponseBytes: 200_000, maxAliases: 2 } })];
    const url = await startYoga({ schema: shop().schema, plugins });
    const pages = (n) =>
      `{ ${upTo(n).map((i) => `a${i}: tuples(${DECK}, first: 1000) { nodes { text } }`)} }`;
    expect((await run(url, { query: pages(1) }))[0].data.a0.nodes).toHaveLength(1000);
    expect((await run(url, { query: pages(2) }))[0].errors[0].extensions.limit).toBe("maxResponseBytes");
    expect((await run(url, { query: pages(3) }))[0].errors[0].extensions.limit).toBe("maxAliases");
    const events = await run(url, { query: `subscription { tuples(${ABC}, limit: 3) { price } }` });
    expect(events.map(({ data }) => data.tuples.price)).toEqual([0, 1, null]);
    expect(events[2].errors[0].message).toBe("Unexpected error.");
  });

  test("work is summed over an operation, memory is given back, and a request is read exactly", async () => {
    const limits = { maxWorkMs: 50, maxRequestBytes: 100_000, maxHeldBytes: 4e6 };
    const url = await startYoga({ plugins: [useEveryway({ limits })] });
    const counts = upTo(400).map(
      (i) => `a${i}: tupleCount(of: { subsets: { range: { from: 1, to: ${5000 + i} } } })`,
    );
    expect((await ask(url, `{ ${counts} }`)).errors[0].extensions.limit).toBe("maxWorkMs");
    expect((await post(url, { query: SMALL.padEnd(100_000) })).status).toBe(413);
    const patient = await startYoga({ plugins: [useEveryway({ limits: { maxHeldBytes: 1e6 } })] });
    for (let i = 0; i < 10; i++) expect(await ask(patient, SMALL.padEnd(90_000))).toHaveProperty("data");
    const body =
      '{"query":"query($v: Value) { tupleCount(of: { subsets: { items: [$v] } }) }","variables":{"v":9007199254740993}}';
    expect((await (await post(patient, body)).json()).errors[0].message).toContain("quote it");
  });

  test("a plugin listed before ours still wraps `execute`", async () => {
    const wrapper = {
      onExecute: ({ executeFn, setExecuteFn }) =>
        setExecuteFn(async (args) => ({ ...(await executeFn(args)), extensions: { wrapped: true } })),
    };
    const url = await startYoga({ plugins: [wrapper, useEveryway({ limits: { maxPageSize: 1 } })] });
    expect(await ask(url, `{ tuples(${ABC}) { nodes { text } } }`)).toEqual({
      data: { tuples: { nodes: [{ text: "abc" }] } },
      extensions: { wrapped: true },
    });
  });

  test.each([
    ["HTTP", true],
    ["a WebSocket", true],
    ["HTTP", false],
  ])("work stops when its client leaves %s; with the plugin: %s", async (transport, hasPlugin) => {
    const url = await startYoga({ plugins: hasPlugin ? [useEveryway()] : [] });
    const steps = vi.spyOn(SampleReader.prototype, "read");
    onTestFinished(() => steps.mockRestore());
    const logged = vi.spyOn(console, "error");
    const leave = new AbortController();
    if (transport === "HTTP") post(url, { query: SLOW }, {}, leave.signal).catch(() => {});
    else {
      const client = await openSocket(url);
      client.subscribe("1", { query: SLOW });
      leave.signal.onabort = () => client.socket.terminate();
    }
    await eventually(() => expect(steps).toHaveBeenCalled());
    leave.abort();
    await sleep(100);
    const taken = steps.mock.calls.length;
    await sleep(400);
    expect(steps).toHaveBeenCalledTimes(taken);
    expect(logged).not.toHaveBeenCalled();
  });

  test.each([{ limit: {} }, { limits: { maxSockets: 1 } }, { limits: { maxItems: 0 } }])(
    "the plugin refuses %j",
    (options) =>
      expect(() => useEveryway(options)).toThrow(expect.objectContaining({ code: "BAD_USER_INPUT" })),
  );
});
