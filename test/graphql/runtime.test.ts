import { setImmediate as nextTask } from "node:timers/promises";
import { parse, subscribe } from "graphql";
import { describe, expect, test } from "vitest";
import { nextTurn, SLICE_MS } from "../../src/core/ground/scheduler.js";
import { HeapGate } from "../../src/graphql/runtime/heap-gate.js";
import { Lease, MemoryPool } from "../../src/graphql/runtime/memory.js";
import { Operation } from "../../src/graphql/runtime/operation.js";
import { Service } from "../../src/graphql/runtime/service.js";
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
  const gate = new HeapGate(() => isCrowded);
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
