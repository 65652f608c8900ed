import { expect, test } from "vitest";
import { badInput } from "../../src/core/ground/errors.js";
import { finish } from "../../src/core/ground/work.js";
import { SpaceCache } from "../../src/spec/cache.js";
import { DEFAULT_SPEC_LIMITS } from "../../src/spec/limits.js";
import { openSpec } from "../../src/spec/open.js";

function obtain(cache, key, { steps = 0, bytes = 10, log = [], fails = undefined } = {}) {
  return cache.obtain(key, function* () {
    for (let step = 0; step < steps; step++) {
      log.push(key);
      yield;
    }
    if (fails) throw fails;
    return { source: key, states: 0, bytes };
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
  const waiters = [1, 2].map(() => obtain(cache, "a", { steps: 2, fails: badInput("failed") }));
  for (const waiter of waiters) waiter.next();
  for (const waiter of waiters) expect(() => finish(waiter)).toThrow("failed");
  expect(finish(obtain(cache, "a")).source).toBe("a");
});

test("an error that is not the spec's ends one waiter, and the others build afresh", () => {
  const cache = new SpaceCache(100);
  const [first, second] = [new Error("no room"), undefined].map((fails) =>
    obtain(cache, "a", { steps: 2, fails }),
  );
  first.next();
  second.next();
  expect(() => finish(first)).toThrow("no room");
  expect(finish(second).source).toBe("a");
});

test("a part is built once, whatever it is a part of", () => {
  const cache = new SpaceCache(2 ** 20);
  const of = { permutations: { chars: "abc" } };
  for (const spec of [of, { shuffle: { of, seed: "1" } }, { chain: [of, of] }])
    finish(openSpec(spec, DEFAULT_SPEC_LIMITS, cache));
  expect(cache.stats).toMatchObject({ misses: 1, hits: 3 });
});
