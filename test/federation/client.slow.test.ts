// everyway/client through the example's gateway. Its parts are started singly, so that Everyway can restart.
import { once } from "node:events";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { createGateway } from "../../examples/federation/gateway.mjs";
import { listen } from "../../examples/federation/http.mjs";
import { streamSearch, streamTuples } from "../../src/client/index.js";
import { spawnServer } from "../support/server.js";
import { collect, socketTo, TOKEN, TRANSPORTS } from "./support.js";

const args = ["--token", TOKEN, "--max-page-size", "300"];
let everyway: Awaited<ReturnType<typeof spawnServer>>;
let gateway: Awaited<ReturnType<typeof createGateway>>;
let url: string;
let client: ReturnType<typeof socketTo>;

beforeAll(async () => {
  // The gateway logs each request that finds Everyway gone.
  vi.spyOn(console, "error").mockImplementation(() => {});
  everyway = await spawnServer({ args });
  gateway = await createGateway({ everyway: { url: everyway.url, token: TOKEN } });
  url = await listen(gateway, 0);
  client = socketTo(url);
});

afterAll(async () => {
  await client.dispose();
  await Promise.all([once(gateway.close(), "close"), everyway.stop()]);
});

test("a stream has no gap and no repeat when Everyway is killed behind the gateway", async () => {
  const digits = { permutations: { chars: "0123456789", size: 20, repeat: true } };
  const from = 2n ** 60n;
  const texts = [];
  let restarted: Promise<unknown> | undefined;
  for await (const { text } of streamTuples(client, digits, {
    from,
    limit: 6000,
    window: 1000,
    text: true,
  })) {
    if (texts.push(text) !== 1500) continue;
    await everyway.stop("SIGKILL");
    restarted = spawnServer({ args, port: everyway.port }).then((server) => {
      everyway = server;
    });
  }
  await restarted;
  expect(texts).toEqual(Array.from({ length: 6000 }, (_, i) => String(from + BigInt(i)).padStart(20, "0")));
});

test("so has a search", async () => {
  const digits = { permutations: { chars: "0123456789", size: 20, repeat: true } };
  const texts = [];
  for await (const { text } of streamSearch(client, digits, {
    from: 5,
    limit: 900,
    window: 100,
    text: true,
  })) {
    if (texts.push(text) !== 150) continue;
    await everyway.stop("SIGKILL");
    everyway = await spawnServer({ args, port: everyway.port });
  }
  expect(texts).toEqual(Array.from({ length: 900 }, (_, i) => String(5 + i).padStart(20, "0")));
});

test("a refusal keeps its code", async () => {
  const refused = collect(streamTuples(client, { permutations: { chars: "ab", size: -1 } }));
  await expect(refused).rejects.toMatchObject({ name: "EverywayError", code: "BAD_USER_INPUT" });
});

test("a plain subscription that a shutdown cuts off ends with an error, not as if complete", async () => {
  const events = TRANSPORTS.WebSocket(
    url,
    'subscription { tuples(of: { braces: "{a,b}" }, perSecond: 0.001) { text } }',
  );
  await events.next();
  await everyway.stop();
  expect(await collect(events)).toMatchObject([{ errors: [{ extensions: { code: expect.any(String) } }] }]);
});
