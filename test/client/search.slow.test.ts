import { setTimeout as sleep } from "node:timers/promises";
import { createInlineSigningKeyProvider, useJWT } from "@graphql-yoga/plugin-jwt";
import jwt from "jsonwebtoken";
import { describe, expect, it, onTestFinished } from "vitest";
import { streamSearch, streamTuples } from "../../src/client/index.js";
import { search } from "../../src/index.js";
import { startServer, untilMetric } from "../server/support.js";
import { spawnServer } from "../support/server.js";
import { clientOf, collect } from "./support.js";

const TEAMS = { combinations: { range: { from: 1, to: 30 }, size: 5, where: [{ check: "sum(it) <= 90" }] } };
const PAIRS = { combinations: { items: [1, 2, 4, 8], size: 2 } };
const ENDLESS = { permutations: { range: { from: 1, to: 30 } } };

const expected = (spec, options) =>
  [...search(spec, options)].map(({ tuple, ...score }, i) => ({
    index: BigInt((options.from ?? 0) + i),
    values: tuple,
    ...score,
  }));

async function connected(options = {}, clientOptions = {}) {
  const { url } = await startServer(options);
  return { url, client: clientOf(url.replace("http", "ws"), clientOptions) };
}

/** A plugin that may change the variables of each subscription, which it counts from 0. */
function tampering(change: (variables, count: number) => void) {
  let count = 0;
  return { onParams: ({ params }) => change(params.variables, count++) };
}

describe("streamSearch", () => {
  const retryWait = () => sleep(100);

  it.each([
    [{ maximize: "sum(it)" }, { retryAttempts: 0 }],
    [{ seed: "s" }, { retryAttempts: Infinity, retryWait, shouldRetry: () => true }],
  ])("has no gap or repeat when the server is killed in the middle of %j", async (order, clientOptions) => {
    let server = await spawnServer();
    onTestFinished(() => void server.stop("SIGKILL"));
    const client = clientOf(server.wsUrl, { ...clientOptions, lazyCloseTimeout: 60_000 });
    const kills = ["SIGKILL", "SIGTERM"] as const;
    let restarted = Promise.resolve();
    let connections = 0;
    client.on("connected", () => connections++);
    // More than the sockets' buffers hold, so the server dies with the search under way.
    const options = { ...order, from: 7, limit: 60_000 };
    const got = [];
    for await (const result of streamSearch(client, ENDLESS, { ...options, window: 100_000 })) {
      got.push(result);
      if (got.length % 100 !== 0 || connections !== 3 - kills.length || kills.length === 0) continue;
      await restarted;
      restarted = server.stop(kills.shift()).then(async () => {
        server = await spawnServer({ port: server.port });
      });
    }
    await restarted;
    expect(connections).toBe(3);
    expect(got.map(({ index, values }) => `${index} ${values}`)).toEqual(
      expected(ENDLESS, options).map(({ index, values }) => `${index} ${values}`),
    );
  });

  it.each([
    [PAIRS, {}],
    [PAIRS, { minimize: "sum(it)", from: 4, limit: 5 }],
    [PAIRS, { from: 6 }],
    [PAIRS, { limit: 0 }],
    [TEAMS, { seed: 7, limit: 100 }],
    [TEAMS, { maximize: "sum(it)", maxShared: 2, maxUses: 3, limit: 12 }],
  ])("gives what the library gives, in windows of any size: case %#", async (spec, options) => {
    const { client } = await connected();
    for (const window of [3, undefined])
      expect(await collect(streamSearch(client, spec, { ...options, window }))).toEqual(
        expected(spec, options),
      );
  });

  it("fails if the order has changed, after the results that it is sure of", async () => {
    const newRelease = tampering(
      (variables, count) => count > 0 && Object.assign(variables, { seed: "other" }),
    );
    const { client } = await connected({ plugins: [newRelease] });
    const got = [];
    const reading = (async () => {
      for await (const result of streamSearch(client, ENDLESS, { seed: "s", window: 5 }))
        await sleep(5, got.push(result));
    })();
    await expect(reading).rejects.toMatchObject({
      code: "BAD_CURSOR",
      message: expect.stringContaining("another order"),
    });
    expect(got).toEqual(expected(ENDLESS, { seed: "s", limit: Math.max(5, got.length) }));
  });

  it("does not take an early complete for the end", async () => {
    const cuts = ["2", "1", "4"];
    const { client } = await connected({
      plugins: [tampering((variables, count) => Object.assign(variables, { limit: cuts[count] }))],
    });
    expect(await collect(streamSearch(client, PAIRS))).toEqual(expected(PAIRS, {}));
  });

  it("stops the server's work for a slow reader, on break and on abort", async () => {
    const { url, client } = await connected();
    const stop = new AbortController();
    const slow = streamSearch(client, ENDLESS, {
      window: 50,
      text: { separator: "" },
      perSecond: 0.001,
      signal: stop.signal,
    });
    expect((await slow.next()).value.text).toMatch(/^12345/);
    await untilMetric(url, "open_streams", 0);
    const waiting = slow.next();
    stop.abort(new Error("enough"));
    await expect(waiting).rejects.toThrow("enough");
    for await (const _ of streamSearch(client, ENDLESS, { window: 1e9 })) break;
    await untilMetric(url, "open_streams", 0);
  });

  it("throws the server's refusal", async () => {
    const { client } = await connected();
    await expect(streamSearch(client, PAIRS, { maximize: "sum(" }).next()).rejects.toMatchObject({
      code: "BAD_USER_INPUT",
      path: ["maximize"],
    });
  });
});

describe.each([streamTuples, streamSearch])("%o", (stream) => {
  it("refuses an option that it does not know", () => {
    const client = clientOf("ws://127.0.0.1:1");
    expect(() => stream(client, PAIRS, { limt: 1 })).toThrow(/no "limt" here/);
    expect(() => stream(client, PAIRS, { text: { seperator: "" } })).toThrow(/^text: .*"seperator"/);
  });

  it.each([true, false])(
    "reconnects for a fresh token when its own expires; there is one: %s",
    async (isRenewed) => {
      let key = "old";
      let connections = 0;
      const plugins = [useJWT({ signingKeyProviders: [() => createInlineSigningKeyProvider(key)()] })];
      const connectionParams = () => ({
        authorization: `Bearer ${jwt.sign({ n: connections++ }, isRenewed ? key : "old")}`,
      });
      const { client } = await connected(
        { plugins },
        { connectionParams, lazy: false, onNonLazyError: () => {} },
      );
      const results = stream(client, ENDLESS, { window: 2, limit: 50 });
      await results.next();
      key = "new";
      if (isRenewed) expect(await collect(results)).toHaveLength(49);
      else
        await expect(collect(results)).rejects.toMatchObject({
          cause: { extensions: { code: "UNAUTHENTICATED" } },
        });
      expect(connections).toBe(2);
    },
  );
});
