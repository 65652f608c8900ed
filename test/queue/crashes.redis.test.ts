import { existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sweep, work } from "../../dist/queue.js";
import { start, until } from "./processes.js";
import { numbers, startRedis, workplace } from "./support.js";

const MATRIX = {
  product: {
    factors: [
      { name: "size", items: ["S", "a,b", 'say "é"', "=1+1"] },
      { name: "x", range: { from: 1, to: 1000 } },
      { name: "y", range: { from: 1, to: 500 } },
    ],
  },
};

test("files equal a single run after a worker, the sweep and Redis are each killed", async () => {
  const place = await workplace(MATRIX, ["--appendonly", "yes"]);
  const workers = [1, 2, 3].map(() => place.work("--output-dir", "out", "--format", "csv"));
  await Promise.all(workers.map((worker) => worker.says("waiting for a sweep")));
  const files = () => place.list("out").filter((name) => !name.startsWith(".")).length;

  // The others are frozen, so that a half-written file is known to be the victim's.
  const victim = workers.shift();
  for (const { child } of workers) child.kill("SIGSTOP");
  let sweeping = place.sweep(1999);
  await until(() => files() > 0);
  await until(async () => {
    victim.child.kill("SIGSTOP");
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (place.list("out").some((name) => name.endsWith(".tmp"))) return true;
    victim.child.kill("SIGCONT");
  });
  await victim.stop();
  await sweeping.stop();
  for (const { child } of workers) child.kill("SIGCONT");
  workers.push(place.work("--output-dir", "out", "--format", "csv"));
  await workers[2].says("working");

  const before = files();
  sweeping = place.sweep(1999);
  await sweeping.says("continuing");
  await until(() => files() > before + 270);
  await place.redis.kill();
  expect(files()).toBeLessThan(1001);
  await sweeping.says("lost Redis");
  await place.redis.launch();

  expect(await sweeping.ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("1,001 ranges done"),
  });
  for (const worker of workers) expect((await worker.ended).code).toBe(0);
  expect(place.endToEnd("out").equals(place.singleRun("--format csv"))).toBe(true);
  expect(place.list("out").filter((name) => name.startsWith("."))).toEqual([".everyway-sweep"]);
});

test("no range is skipped when Redis falls back to an old snapshot", async () => {
  const redis = await startRedis();
  const seen = new Set();
  const working = work(
    async ({ index }) => {
      if (!seen.has(index) && index === 100n) await redis.client.save();
      if (!seen.has(index) && index === 700n) await redis.kill().then(redis.launch);
      seen.add(index);
    },
    { redis: redis.url, leaseMs: 1000 },
  );
  expect(await sweep(numbers(1200), { redis: redis.url, chunk: 1 })).toMatchObject({ finished: true });
  expect((await working).done).toBeGreaterThan(1700);
  expect(seen.size).toBe(1200);
});

test("a range that ends during a long absence of Redis is done, not failed", async () => {
  const redis = await startRedis(["--appendonly", "yes", "--appendfsync", "always"]);
  const notices = [];
  const sweeping = sweep(numbers(1), { redis: redis.url, chunk: 1, attempts: 1 });
  const working = work(redis.kill, {
    redis: redis.url,
    leaseMs: 600_000,
    onNotice: (line) => notices.push(line),
  });
  await until(() => notices.some((line) => line.startsWith("lost Redis")));
  // Longer than the 20 reconnections after which ioredis gives a command up by default.
  await new Promise((resolve) => setTimeout(resolve, 13_000));
  await redis.launch();
  expect(await sweeping).toMatchObject({ finished: true });
  expect(await working).toEqual({ finished: true, done: 1 });
  expect(notices.at(-1)).toBe("Redis is back");
});

test("a Redis that comes back empty is an error, not a finished sweep", async () => {
  const place = await workplace(numbers(10));
  const sweeping = place.sweep(1);
  await sweeping.says("starting");
  await place.redis.kill();
  await place.redis.launch();
  expect(await sweeping.ended).toMatchObject({ code: 1, stderr: expect.stringContaining("no longer holds") });
});

test("two sweep commands at once do each range once", async () => {
  const { url: redis } = await startRedis();
  const seen = [];
  const working = work(({ from }) => seen.push(Number(from)), { redis, concurrency: 4 });
  const results = await Promise.all([1, 2].map(() => sweep(numbers(2500), { redis, chunk: 1 })));
  expect(results.map(({ finished }) => finished)).toEqual([true, true]);
  await working;
  expect(seen.sort((a, b) => a - b)).toEqual([...Array(2500).keys()]);
});

test("signals stop both commands while Redis is away", async () => {
  const place = await workplace(numbers(10));
  const commands = [place.sweep(1), place.work("--exec", "touch began; sleep 100")];
  await until(() => existsSync(place.path("began")));
  await place.redis.kill();
  for (const command of commands) {
    await command.says("lost Redis");
    command.stop("SIGINT");
    expect(await command.ended).toMatchObject({ code: 130, stderr: expect.stringContaining("stopped") });
  }
});

test("a worker stopped in the middle of a file leaves none of it", async () => {
  const place = await workplace({ permutations: { chars: "abcdefghijklmnop" } });
  place.sweep(10 ** 12);
  const worker = place.work("--output-dir", "out");
  await worker.says("working");
  await until(() => place.list("out").some((name) => name.endsWith(".tmp")));
  expect(await worker.stop("SIGTERM")).toEqual([143, null]);
  expect(place.list("out")).toEqual([".everyway-sweep"]);
});

test("a handler that blocks for several leases keeps its range", async () => {
  const place = await workplace(numbers(1));
  const queue = new URL("../../dist/queue.js", import.meta.url);
  writeFileSync(
    place.path("worker.mjs"),
    `import { work } from "${queue}";
    await work(() => {
      console.log("took it");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 8000);
    }, { redis: "${place.redis.url}", leaseMs: 3000 });`,
  );
  const workers = [1, 2].map(() => start(process.execPath, [place.path("worker.mjs")]));
  expect((await place.sweep(1).ended).code).toBe(0);
  expect(workers.map(({ seen }) => seen.stdout).join("")).toBe("took it\n");
});
