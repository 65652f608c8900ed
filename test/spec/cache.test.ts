import { expect, test } from "vitest";
import { Budget } from "../../src/core/ground/budget.js";
import { finish } from "../../src/core/ground/work.js";
import { SpaceCache } from "../../src/spec/cache.js";
import { DEFAULT_SPEC_LIMITS } from "../../src/spec/limits.js";
import { openSpec } from "../../src/spec/open.js";

/** A build of `steps` steps that spends `states` in each. */
function obtain(cache, key, { steps = 0, bytes = 10, states = 0, log = [], fails = false } = {}) {
  const budget = new Budget({ maxStates: 10_000_000 });
  return cache.obtain(key, budget, function* () {
    for (let step = 0; step < steps; step++) {
      budget.spend(states, () => "");
      log.push(key);
      yield;
    }
    if (fails) throw new Error("failed");
    return { source: key, states: budget.states, bytes };
  });
}

test("the least recently used go first, and the bytes stay within the bound", () => {
  const cache = new SpaceCache(25);
  for (const key of ["a", "b", "a", "c", "a", "b"]) finish(obtain(cache, key));
  finish(obtain(cache, "too large", { bytes: 26 }));
  expect(cache.stats).toEqual({ bytes: 20, entries: 2, hits: 2, misses: 5, evictions: 2, building: 0 });
});

test("waiters share one build, which outlives the one that began it", () => {
  const [cache, log] = [new SpaceCache(100), []];
  const [first, second] = [obtain(cache, "a", { steps: 4, log }), obtain(cache, "a", { steps: 4, log })];
  first.next();
  second.next();
  first.return();
  expect(finish(second).source).toBe("a");
  expect(log).toHaveLength(4);
});

test("a build ends when its last waiter leaves", () => {
  const cache = new SpaceCache(100);
  const waiter = obtain(cache, "a", { steps: 4 });
  waiter.next();
  expect(cache.stats.building).toBe(1);
  waiter.return();
  expect(cache.stats).toMatchObject({ building: 0, entries: 0 });
});

test("a failure reaches every waiter and is not kept", () => {
  const cache = new SpaceCache(100);
  const waiters = [1, 2].map(() => obtain(cache, "a", { steps: 2, fails: true }));
  for (const waiter of waiters) waiter.next();
  for (const waiter of waiters) expect(() => finish(waiter)).toThrow("failed");
  expect(finish(obtain(cache, "a")).source).toBe("a");
});

test("many large builds at once all finish without all growing together", () => {
  const [cache, log] = [new SpaceCache(1000), []];
  let waiters = [..."abcdefghij"].map((key) => obtain(cache, key, { steps: 100, states: 100_000, log }));
  let peak = 0;
  while (waiters.length > 0) {
    waiters = waiters.filter((waiter) => !waiter.next().done);
    peak = Math.max(peak, (log.length - 100 * cache.stats.entries) * 100_000);
  }
  expect(cache.stats.entries).toBe(10);
  expect(peak).toBeLessThanOrEqual(16_000_000);
});

test("a part is built once, whatever it is a part of", () => {
  const cache = new SpaceCache(2 ** 20);
  const of = { permutations: { chars: "abc" } };
  for (const spec of [of, { shuffle: { of, seed: "1" } }, { chain: [of, of] }])
    finish(openSpec(spec, DEFAULT_SPEC_LIMITS, cache));
  expect(cache.stats).toMatchObject({ misses: 1, hits: 3 });
});
