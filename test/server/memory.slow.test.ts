// Many costly requests at once, on a server with room for about one of them.
import { expect, test } from "vitest";
import { ask, eventually, metric, SMALL, startServer, untilMetric } from "./support.js";

const MAX_HELD_BYTES = 16e6;
const sums = (i: number) =>
  `of: { combinations: { range: { from: 1, to: 130 }, size: 60, where: [{ check: "sum(it) == ${3900 + i}" }] } }`;

test.each([
  ["counts", (i) => `{ tupleCount(${sums(i)}) }`],
  ["pages", (i) => `{ tuples(${sums(i)}, first: 1) { nodes { text } } }`],
  ["options", (i) => `{ tupleSpace(${sums(i)}) { options { count } } }`],
  ["searches", (i) => `{ tupleSearch(${sums(i)}, seed: "s", first: 1) { text } }`],
])("eight %s are all answered, a few at a time, and a small query goes on", async (_, queryOf) => {
  const { url, router } = await startServer({
    limits: { maxHeldBytes: MAX_HELD_BYTES, maxCacheBytes: 1, maxWorkMs: 1e6 },
  });
  const { memory } = router.operations.service;
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, memory.bytes + memory.workingBytes)));
  const alone = await ask(url, queryOf(8));
  const peakAlone = peak;
  let answered = 0;
  const answers = Promise.all(
    Array.from({ length: 8 }, (_, i) => ask(url, queryOf(i)).finally(() => answered++)),
  );
  await eventually(async () => expect(await metric(url, "held_bytes")).toBeGreaterThan(peakAlone / 2));
  expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
  expect(answered).toBeLessThan(8);
  expect([alone, ...(await answers)].flatMap(({ errors = [] }) => errors)).toEqual([]);
  clearInterval(watch);
  expect(peakAlone).toBeGreaterThan(MAX_HELD_BYTES / 2);
  expect(peak).toBeLessThan(MAX_HELD_BYTES + 2.1 * peakAlone);
  await untilMetric(url, "held_bytes", 0);
});
