import { inspect } from "node:util";
import { expect, test } from "vitest";
import { fromSpec } from "../../dist/index.js";
import { sweep, work } from "../../dist/queue.js";
import { until } from "./processes.js";
import { numbers, startRedis } from "./support.js";

const DECK = { permutations: { range: { from: 1, to: 52 } } };

function fail(reason: unknown) {
  throw reason;
}

test("handlers get every tuple once, and sweeps on two queues keep apart", async () => {
  const { url: redis } = await startRedis();
  const specs = { a: { permutations: { chars: "abcde" } }, b: { subsets: { items: [1, 2, 3, 4, 5, 6] } } };
  const run = async ([queue, spec]) => {
    const parts = [];
    const working = work(
      ({ index, tuples }) => {
        parts[index] = [...tuples];
      },
      { redis, queue },
    );
    const ranges = (fromSpec(spec).count + 6n) / 7n;
    expect(await sweep(spec, { redis, queue, chunk: 7 })).toEqual({
      finished: true,
      ranges,
      done: ranges,
      failed: [],
    });
    expect(await working).toEqual({ finished: true, done: Number(ranges) });
    expect(parts.flat()).toEqual([...fromSpec(spec)]);
  };
  await Promise.all(Object.entries(specs).map(run));
});

test("the record and the jobs keep their stored format", async () => {
  const { url: redis, client } = await startRedis();
  const stop = new AbortController();
  const spec = { permutations: { chars: "abcdefghijklmnopqrstu" } };
  const sweeping = sweep(spec, { redis, chunk: 2n * 10n ** 19n, signal: stop.signal });
  await until(async () => (await client.hget("everyway:default:sweep", "next")) === "3");
  stop.abort(new Error("enough"));
  await expect(sweeping).rejects.toThrow("enough");

  const record = await client.hgetall("everyway:default:sweep");
  expect(record).toEqual({
    version: "1",
    run: expect.stringMatching(/^[\da-f]{12}$/),
    status: "running",
    space: "8fdae63152386a54",
    count: "51090942171709440000",
    chunk: "20000000000000000000",
    next: "3",
    spec: '{"permutations":{"chars":"abcdefghijklmnopqrstu"}}',
    maxStates: expect.stringMatching(/^\d+$/),
  });
  expect(await client.hget(`everyway:default@${record.run}:r2`, "data")).toBe(
    '{"version":1,"space":"8fdae63152386a54","index":"2","from":"40000000000000000000","limit":"11090942171709440000"}',
  );

  await client.hset("everyway:default:sweep", "version", "2");
  await expect(sweep(spec, { redis, chunk: 1, fresh: true })).rejects.toThrow("has format 2; upgrade");
  await expect(work(() => {}, { redis })).rejects.toThrow("has format 2; upgrade");
});

test("Redis holds a bounded amount of 52! ranges, and a stopped sweep goes on from there", async () => {
  const { url: redis, client } = await startRedis();
  const seen = [];
  const stopWork = new AbortController();
  const working = work(({ index }) => seen.push(Number(index)), { redis, signal: stopWork.signal });
  for (const goal of [2000, 4000]) {
    const stop = new AbortController();
    const sweeping = sweep(DECK, { redis, chunk: 1, signal: stop.signal });
    await until(() => seen.length > goal);
    expect(await client.dbsize()).toBeLessThan(1300);
    expect(await client.xlen((await client.keys("*:events"))[0])).toBeLessThan(1000);
    stop.abort();
    await expect(sweeping).rejects.toThrow("aborted");
  }
  stopWork.abort();
  await expect(working).rejects.toThrow("aborted");
  expect(seen).toEqual([...seen.keys()]);
});

test("a handler that always fails stops the sweep before Redis fills", async () => {
  const { url: redis, client } = await startRedis();
  const working = work(() => fail(new Error("x".repeat(100_000))), { redis });
  const { finished, done, failed } = await sweep(DECK, { redis, chunk: 1000, attempts: 2 });
  expect({ finished, done }).toEqual({ finished: false, done: 0n });
  expect(failed.length).toBeGreaterThanOrEqual(100);
  expect(failed[0]).toEqual({ index: 0n, from: 0n, limit: 1000n, reason: "x".repeat(500) });
  expect(await working).toEqual({ finished: false, done: 0 });
  expect(await client.dbsize()).toBeLessThan(400);
});

test("ranges are retried, and starting again retries only those that failed for good", async () => {
  const { url: redis } = await startRedis();
  const options = { redis, chunk: 2, attempts: 2 };
  let tries = [0, 0, 0];
  const failing = (times: number[]) =>
    work(({ index }) => ++tries[index] <= times[index] && fail("no"), { redis });

  let working = failing([0, 1, 9]);
  expect(await sweep(numbers(5), options)).toEqual({
    finished: false,
    ranges: 3n,
    done: 2n,
    failed: [{ index: 2n, from: 4n, limit: 1n, reason: "'no'" }],
  });
  await working;
  expect(tries).toEqual([1, 2, 2]);

  tries = [0, 0, 0];
  working = failing([0, 0, 1]);
  expect(await sweep(numbers(5), options)).toMatchObject({ finished: true });
  await working;
  expect(tries).toEqual([0, 0, 2]);
});

test("a range whose handler returns early on a stop is not done, and costs no attempt", async () => {
  const { url: redis } = await startRedis();
  const sweeping = sweep(numbers(1), { redis, chunk: 1, attempts: 1 });
  const stop = new AbortController();
  const giveUp = ({ signal }) => {
    stop.abort();
    return until(() => signal.aborted);
  };
  await expect(work(giveUp, { redis, signal: stop.signal, leaseMs: 600_000 })).rejects.toThrow("aborted");
  expect(await work(() => {}, { redis })).toEqual({ finished: true, done: 1 });
  expect(await sweeping).toMatchObject({ finished: true });
});

test("workers build a space that needed higher limits", async () => {
  const { url: redis } = await startRedis();
  const spec = { combinations: { range: { from: 1, to: 150_000 }, size: 1 } };
  await expect(sweep(spec, { redis, chunk: 1 })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  const firsts = [];
  const working = work(({ tuples }) => firsts.push(tuples.at(0)), { redis });
  await sweep(spec, { redis, chunk: 100_000, limits: { maxItems: 150_000 } });
  await working;
  expect(firsts).toEqual([[1], [100_001]]);
});

test("a wrong password or database is an error that keeps the password to itself", async () => {
  const { url, port } = await startRedis(["--requirepass", "right/@"], ":right%2F%40@");
  for (const [redis, reason] of [
    [`redis://:hunter2@127.0.0.1:${port}`, "WRONGPASS"],
    [`redis://127.0.0.1:${port}`, "NOAUTH"],
    [`${url}/99`, "DB index"],
  ]) {
    const error = await sweep(numbers(1), { redis, chunk: 1 }).catch((thrown) => thrown);
    expect(error.message).toContain(reason);
    expect(inspect(error)).not.toMatch(/hunter2|right/);
  }
  const working = work(() => {}, { redis: `${url}/3` });
  expect(await sweep(numbers(1), { redis: `${url}/3`, chunk: 1 })).toMatchObject({ finished: true });
  await working;
});
