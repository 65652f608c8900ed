// Many costly requests at once, on a server with room for about one of them.
import { expect, test, vi } from "vitest";
import { Lease } from "../../src/graphql/runtime/memory.js";
import {
  ask,
  eventually,
  metric,
  openSocket,
  SMALL,
  startServer,
  TRANSPORTS,
  untilMetric,
} from "./support.js";

const MAX_HELD_BYTES = 16e6;
const sums = (i: number) =>
  `of: { combinations: { range: { from: 1, to: 130 }, size: 60, where: [{ check: "sum(it) == ${3900 + i}" }] } }`;

test.each([
  ["counts", (i) => `{ tupleCount(${sums(i)}) }`],
  ["pages", (i) => `{ tuples(${sums(i)}, first: 1) { nodes { text } } }`],
  ["options", (i) => `{ tupleSpace(${sums(i)}) { options { count } } }`],
  ["searches", (i) => `{ tupleSearch(${sums(i)}, seed: "s", first: 1) { text } }`],
  [
    "searches' subscriptions",
    (i) => `subscription { tupleSearch(${sums(i)}, seed: "s", limit: 1) { text } }`,
  ],
])("eight %s are all answered, a few at a time, and a small query goes on", async (_, queryOf) => {
  const { url, router } = await startServer({
    limits: { maxHeldBytes: MAX_HELD_BYTES, maxCacheBytes: 1, maxWorkMs: 1e6 },
  });
  const { memory } = router.operations.service;
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, memory.bytes + memory.workingBytes)));
  const run = async (i: number) =>
    (await TRANSPORTS.http(url, { query: queryOf(i) }, { accept: "application/json, text/event-stream" }))[0];
  const alone = await run(8);
  const peakAlone = peak;
  let answered = 0;
  const answers = Promise.all(Array.from({ length: 8 }, (_, i) => run(i).finally(() => answered++)));
  await eventually(async () => expect(await metric(url, "held_bytes")).toBeGreaterThan(peakAlone / 2));
  expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
  expect(answered).toBeLessThan(8);
  expect([alone, ...(await answers)].flatMap(({ errors = [] }) => errors)).toEqual([]);
  clearInterval(watch);
  expect(peakAlone).toBeGreaterThan(MAX_HELD_BYTES / 2);
  expect(peak).toBeLessThan(MAX_HELD_BYTES + 2.1 * peakAlone);
  await untilMetric(url, "held_bytes", 0);
});

test.each([
  ["in order", ""],
  ["with a seed", 'seed: "s"'],
  ["with a score", 'maximize: "max(it)"'],
  ["with caps", "maxShared: 8"],
])(
  "a search's subscription %s gives the same results on a server with no room for its tables",
  async (_, order) => {
    const of =
      'of: { combinations: { range: { from: 1, to: 60 }, size: 12, where: [{ check: "sum(it) == 350" }] } }';
    const query = `subscription { tupleSearch(${of}, ${order}, from: 3, limit: 70) { index values } }`;
    const roomy = await startServer({ limits: { maxWorkMs: 1e6 } });
    const expected = await TRANSPORTS.sse(roomy.url, { query });
    expect(expected.at(-1).data.tupleSearch.index).toBe("72");

    const { url, router } = await startServer({ limits: { maxWorkMs: 1e6, maxCacheBytes: 1 } });
    const { memory } = router.operations.service;
    const socket = await openSocket(url);
    socket.subscribe("stalled", { query: query.replace("limit: 70", "perSecond: 0.001") });
    await socket.untilEvents("stalled");
    // There is room for two more requests, and for nothing else.
    const ballast = memory.maxBytes * 1.25 - memory.bytes - 40_000;
    memory.bytes += ballast;
    const hasRoom = vi.spyOn(Lease.prototype, "hasRoom");
    expect(await Promise.all([TRANSPORTS.ws(url, { query }), TRANSPORTS.sse(url, { query })])).toEqual([
      expected,
      expected,
    ]);
    expect(hasRoom).toHaveReturnedWith(false);
    memory.bytes -= ballast;
    socket.socket.terminate();
    await untilMetric(url, "held_bytes", 0);
  },
);

test("a cover's subscription allocates its table only when its turn has come", async () => {
  const { url, router } = await startServer();
  const { memory } = router.operations.service;
  const older = {};
  memory.costly.add(older);
  memory.workingBytes += memory.maxBytes;
  const factors = Array(40).fill("{ range: { from: 1, to: 6 } }");
  const query = `subscription { tupleCover(of: { product: { factors: [${factors}] } }, strength: 3) { lowerBound } }`;
  const socket = await openSocket(url);
  socket.subscribe("1", { query });
  await eventually(() => expect(memory.costly.size).toBe(2));
  expect(memory.workingBytes - memory.maxBytes).toBeLessThan(2e6);
  memory.costly.delete(older);
  await eventually(() => expect(memory.workingBytes - memory.maxBytes).toBeGreaterThan(2e6));
  memory.workingBytes -= memory.maxBytes;
  socket.socket.terminate();
  await untilMetric(url, "held_bytes", 0);
});
