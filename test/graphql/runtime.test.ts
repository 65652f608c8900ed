import { setImmediate as nextTask } from "node:timers/promises";
import { parse, subscribe } from "graphql";
import { describe, expect, test } from "vitest";
import { Budget } from "../../src/core/ground/budget.js";
import { Meter } from "../../src/core/ground/meter.js";
import { nextTurn, SLICE_MS } from "../../src/core/ground/scheduler.js";
import { DEFAULT_SERVICE_LIMITS } from "../../src/graphql/limits.js";
import { OPERATION } from "../../src/graphql/runtime/context.js";
import { Gate } from "../../src/graphql/runtime/gate.js";
import { Lease, MemoryPool } from "../../src/graphql/runtime/memory.js";
import { Operation } from "../../src/graphql/runtime/operation.js";
import { Service } from "../../src/graphql/runtime/service.js";
import { task } from "../../src/graphql/runtime/task.js";
import { schema } from "../../src/graphql/schema.js";
import { open } from "../support/spaces.js";

describe("the memory pool", () => {
  test("counts a space once, until its last holder lets go", () => {
    const pool = new MemoryPool(1e6);
    const [first, second] = [new Lease(pool), new Lease(pool)];
    const space = first.keep(open({ subsets: { chars: "abc" } }));
    expect(second.keep(open({ subsets: { chars: "abc" } }))).toBe(space);
    first.keep(space);
    first.release();
    expect(pool.bytes).toBe(space.bytes);
    second.release();
    expect([pool.bytes, pool.spaces.size]).toEqual([0, 0]);
  });

  test("when full, admits small holders for a while longer", () => {
    const pool = new MemoryPool(1e6);
    const refused = expect.objectContaining({ limit: "maxHeldBytes" });
    new Lease(pool).grow(1e6);
    expect(() => new Lease(pool).grow(300_000)).toThrow(refused);
    new Lease(pool).grow(200_000);
    expect(() => new Lease(pool).grow(200_000)).toThrow(refused);
    expect(pool.bytes).toBe(1_200_000);
  });
});

test("while the heap is crowded, slow tasks advance one after another", async () => {
  let isCrowded = true;
  const gate = new Gate(() => isCrowded);
  const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => ({ name }));
  const passed = [];
  async function after(action) {
    passed.length = 0;
    action();
    await nextTask();
    return passed.toSorted().join("");
  }
  const pass = (task) => void gate.pass(task).then(() => passed.push(task.name));
  expect(await after(() => [a, b, c, d].map(pass))).toBe("a");
  expect(await after(() => gate.leave(a))).toBe("b");
  expect(await after(() => pass(b))).toBe("b");
  isCrowded = false;
  expect(await after(() => pass(b))).toBe("bcd");
});

describe("work that holds memory", () => {
  const MB = 1e6;

  /** Each job takes its tables one after another, and holds them for a few slices. */
  function bench() {
    const service = new Service({ ...DEFAULT_SERVICE_LIMITS, maxHeldBytes: 100 * MB });
    const seen = { allocated: 0, peak: 0, ended: [] };
    function start(name: string, tables: number[], quota?: MemoryPool) {
      const operation = new Operation(service, { lease: new Lease(service.memory, quota) });
      const done = task({ [OPERATION]: operation }, function* () {
        const meter = new Meter(new Budget());
        let mine = 0;
        try {
          for (const megabytes of tables) {
            meter.hold(megabytes * MB);
            mine += megabytes;
            seen.allocated += megabytes;
            seen.peak = Math.max(seen.peak, seen.allocated);
            expect(service.memory.workingBytes).toBe(seen.allocated * MB);
            for (const begun = performance.now(); performance.now() - begun < 2 * SLICE_MS; ) yield;
          }
          seen.ended.push(name);
        } finally {
          seen.allocated -= mine;
        }
      });
      return Object.assign(done.then(), { cancel: operation.cancel });
    }
    return { memory: service.memory, seen, start };
  }

  test.each([
    ["at once", [80]],
    ["after a small one", [1, 80]],
    ["a little at a time", Array(10).fill(8)],
  ])("waits its turn when tables are taken %s, while small work goes on", async (_, tables) => {
    const { memory, seen, start } = bench();
    const names = [..."abcdefghijkl"];
    await Promise.all([...names.map((name) => start(name, tables)), start("small", [1])]);
    expect(seen.ended.toSorted()).toEqual([...names, "small"]);
    expect(seen.ended.indexOf("small")).toBeLessThan(6);
    // The limit, the table that passed it, and all that the oldest needs.
    expect(seen.peak).toBeLessThanOrEqual(100 + Math.max(...tables) + 81);
    expect([memory.workingBytes, memory.costly.size]).toEqual([0, 0]);
  });

  test("runs even if it alone passes the limit, and gives its turn away when cancelled", async () => {
    const { memory, seen, start } = bench();
    const [first, second, third] = [Array(1e4).fill(0).with(0, 200), [200], [200]].map((tables, i) =>
      start(`${i}`, tables),
    );
    await nextTurn();
    second.cancel();
    await expect(second).rejects.toThrow("aborted");
    first.cancel();
    await Promise.all([expect(first).rejects.toThrow("aborted"), third]);
    expect([seen.ended, seen.peak, memory.workingBytes]).toEqual([["2"], 200, 0]);
  });

  test("waits behind its own client's work once that client's quota is full", async () => {
    const { seen, start } = bench();
    const quota = new MemoryPool(5 * MB);
    await Promise.all([
      start("a", [10, ...Array(20).fill(0)], quota),
      start("b", [10], quota),
      start("other", [10, 0, 0]),
    ]);
    expect(seen.ended).toEqual(["other", "a", "b"]);
  });
});

test("a new operation's next slices do not wait behind all the slow tasks", async () => {
  let woken = 0;
  const crowd = Promise.all(Array.from({ length: 50 }, () => nextTurn().then(() => woken++)));
  function* threeSlices() {
    for (let i = 0; i < 3; i++) {
      for (const start = performance.now(); performance.now() - start <= SLICE_MS; );
      yield;
    }
    return woken;
  }
  expect(await new Operation(new Service()).run(threeSlices())).toBeLessThan(10);
  await crowd;
});

test("on another executor, a paced stream also stops in the middle of its wait", async () => {
  const document = parse(
    'subscription { tuples(of: { subsets: { chars: "ab" } }, perSecond: 0.0001) { rank } }',
  );
  const stream = await subscribe({ schema, document });
  expect((await stream.next()).value.data.tuples.rank).toBe("0");
  const waiting = stream.next();
  await stream.return();
  expect((await waiting).done).toBe(true);
});
