import { afterEach, expect, test, vi } from "vitest";
import { streamChunks } from "../../../src/core/spaces/reading/stream.js";
import { permutations, product, range } from "../../../src/index.js";
import { sourceOf } from "../../support/spaces.js";

const deck = permutations(range(1, 52));

async function collect(stream) {
  const all = [];
  for await (const item of stream) all.push(item);
  return all;
}

afterEach(() => vi.useRealTimers());

test("gives the range asked for, and nothing past the end", async () => {
  const from = 10n ** 60n;
  expect(await collect(deck.stream({ from, limit: 700 }))).toEqual([...deck.slice({ from, limit: 700 })]);
  expect(await collect(deck.stream({ from: deck.count - 1n, limit: 5 }))).toHaveLength(1);
  expect(await collect(deck.stream({ from: deck.count + 1n }))).toEqual([]);
  expect(await collect(product({ a: [1, 2] }).stream())).toEqual([{ a: 1 }, { a: 2 }]);
});

test("reads only when asked", async () => {
  let taken = 0;
  const span = { from: 0n, limit: 720n };
  const chunks = streamChunks(
    sourceOf({ permutations: { chars: "abcdef" } }),
    { span, size: 10, eager: false },
    () => taken++,
  );
  await chunks.next();
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(taken).toBe(10);
});

test("an endless stream lets timers run, and so can be aborted by one", async () => {
  const signal = AbortSignal.timeout(5);
  const drain = async () => {
    for await (const _ of deck.stream({ signal }));
  };
  await expect(drain()).rejects.toMatchObject({ name: "TimeoutError" });
});

test("return and abort both end a wait at once", async () => {
  const returned = deck.stream({ perSecond: 1e-9 });
  await returned.next();
  const waiting = returned.next();
  await returned.return();
  expect(await waiting).toEqual({ done: true, value: undefined });

  const controller = new AbortController();
  const aborted = deck.stream({ perSecond: 1e-9, signal: controller.signal });
  await aborted.next();
  setTimeout(() => controller.abort(new Error("enough")), 1);
  await expect(aborted.next()).rejects.toThrow("enough");
});

test("keeps its pace, and sends no burst after its reader pauses", async () => {
  vi.useFakeTimers();
  const stream = deck.stream({ perSecond: 10 });
  const start = performance.now();
  const times = [];
  const reading = (async () => {
    for await (const _ of stream) {
      if (times.push(performance.now() - start) === 6) break;
      if (times.length === 3) await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  })();
  await vi.advanceTimersByTimeAsync(5000);
  await reading;
  expect(times.map((time) => Math.round(time / 10) * 10)).toEqual([0, 100, 200, 1200, 1300, 1400]);
});

test.each([0, -1, Number.NaN])("a pace of %d is refused", (perSecond) => {
  expect(() => deck.stream({ perSecond })).toThrow(/^perSecond: expected a number above 0/);
});
