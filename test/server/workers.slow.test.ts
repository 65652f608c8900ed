import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { isAlive, start, temporaryDirectory, until } from "../queue/processes.js";
import { CLI } from "../support/server.js";

const QUERY = JSON.stringify({
  query: '{ tupleSpace(of: {permutations: {chars: "abc"}}) { tuples { nodes { text } } } }',
});
const STREAM = JSON.stringify({
  query: 'subscription { tuples(of: {permutations: {chars: "abcdefgh"}}, perSecond: 1) { rank } }',
});

const serve = (args: string[], options = {}) =>
  start(process.execPath, [CLI, "serve", "--workers", "2", ...args], options);

async function startCluster(options = {}) {
  const primary = serve(["--port", "0"], options);
  await primary.says("listening on");
  const [url] = /http:\S+/.exec(primary.seen.stdout);
  const logged = (message: string) =>
    primary.seen.stderr
      .split("\n")
      .slice(0, -1)
      .filter((line) => line.includes(`"msg":"${message}"`))
      .map((line) => JSON.parse(line));
  const pids = () => logged("worker started").map(({ worker }) => worker);
  await until(() => pids().length === 2);
  // Each on a connection of its own, so that the workers take turns.
  const open = (headers = {}, method = "POST", target = url) =>
    request(target, { method, agent: false, headers: { "content-type": "application/json", ...headers } });
  const query = async () => text((await once(open().end(QUERY), "response"))[0]);
  async function metric(name: string) {
    const [response] = await once(open({}, "GET", url.replace("graphql", "metrics")).end(), "response");
    const lines = (await text(response)).split("\n").filter((line) => line.startsWith(`everyway_${name} `));
    expect(lines).toHaveLength(1);
    return Number(lines[0].split(" ")[1]);
  }
  return { ...primary, url, logged, pids, open, query, metric };
}

test("workers share a port, their metrics add up and outlast them, and none outlives the primary", async () => {
  const cluster = await startCluster();
  for (let i = 0; i < 6; i++) expect(await cluster.query()).toContain("cba");
  for (let i = 0; i < 2; i++)
    await once(
      cluster
        .open({ accept: "text/event-stream" })
        .on("error", () => {})
        .end(STREAM),
      "response",
    );
  await until(async () => (await cluster.metric("open_streams")) === 2);
  expect(await cluster.metric("query_duration_seconds_count")).toBe(6);
  expect(await cluster.metric("workers")).toBe(2);

  for (const pid of cluster.pids()) process.kill(pid, "SIGKILL");
  await until(() => cluster.pids().length === 4);
  expect(await cluster.query()).toContain("cba");
  expect(await cluster.metric("query_duration_seconds_count")).toBe(7);
  expect(await cluster.metric("open_streams")).toBe(0);
  expect(await cluster.metric("worker_restarts_total")).toBe(2);
  expect(cluster.seen.stdout).toBe(`Everyway is listening on ${cluster.url}\n`);

  await cluster.stop("SIGKILL");
  await until(() => !cluster.pids().some(isAlive));
});

test("a signal to the whole group lets requests in progress finish", async () => {
  const cluster = await startCluster({ detached: true });
  const calls = [1, 2].map(() => cluster.open({ expect: "100-continue", "content-length": QUERY.length }));
  await Promise.all(calls.map((call) => once(call, "continue")));
  process.kill(-cluster.child.pid, "SIGINT");
  await cluster.says("shutting down");
  for (const call of calls) expect(await text((await once(call.end(QUERY), "response"))[0])).toContain("cba");
  expect((await cluster.ended).code).toBe(0);
  expect(cluster.logged("worker stopped").map(({ code }) => code)).toEqual([0, 0]);
});

test("a worker that keeps dying is replaced ever more slowly, while the other serves", async () => {
  const preload = join(temporaryDirectory(), "preload.cjs");
  writeFileSync(preload, "");
  const cluster = await startCluster({ env: { ...process.env, NODE_OPTIONS: `--require "${preload}"` } });
  writeFileSync(preload, "process.exit(3);");
  process.kill(cluster.pids()[0], "SIGKILL");
  const pauses = () =>
    cluster
      .logged("replacing a worker")
      .map(({ pauseMs }) => pauseMs)
      .filter(Boolean);
  await until(() => pauses().length >= 3);
  expect(pauses().slice(0, 3)).toEqual([250, 500, 1000]);
  expect(await cluster.query()).toContain("cba");
  expect(await cluster.stop("SIGTERM")).toEqual([0, null]);
  expect(cluster.pids().filter(isAlive)).toEqual([]);
});

test("a port in use, or a bad flag, is one line", async () => {
  const taken = createServer();
  await once(taken.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void taken.close());
  for (const [args, code, line] of [
    [["--port", `${taken.address().port}`], 1, /^everyway: port \d+ on 127.0.0.1 is in use.*\n$/],
    [["--port", "0", "--token", "a b"], 2, /^everyway: .*token: .*\n$/],
    [["--port", "0", "--workers", "0"], 2, /^everyway: .*--workers .*from 1 to 256.\n$/],
  ]) {
    expect(await serve(args).ended).toEqual({ code, stdout: "", stderr: expect.stringMatching(line) });
  }
});
