// The example's own configuration, with only its ports changed.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createClient } from "graphql-ws";
import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { streamTuples } from "../../src/client/index.js";
import { fromSpec } from "../../src/index.js";
import { freePort, start, temporaryDirectory, until } from "../queue/processes.js";
import { spawnServer } from "../support/server.js";

const EXAMPLE = readFileSync(new URL("../../examples/replicas/nginx.conf", import.meta.url), "utf8");
const SPEC = { permutations: { chars: "abcdefg" } };
const TEXTS = [...fromSpec(SPEC)].map((tuple) => tuple.join(""));

async function startReplicas() {
  const replicas = await Promise.all([1, 2, 3].map(() => spawnServer()));
  onTestFinished(() => Promise.all(replicas.map((replica) => replica.stop("SIGKILL"))));
  const ports = {
    4001: replicas[0].port,
    4002: replicas[1].port,
    4003: replicas[2].port,
    8080: await freePort(),
  };
  const prefix = temporaryDirectory();
  // Started by root, nginx's workers run as nobody.
  chmodSync(prefix, 0o755);
  const configuration = join(prefix, "nginx.conf");
  writeFileSync(
    configuration,
    EXAMPLE.replace(/(?<=127\.0\.0\.1:)\d+/g, (port) => ports[port]),
  );
  const env = { PATH: [process.env.PATH, "/usr/sbin"].join(delimiter) };
  const args = ["-p", prefix, "-c", configuration, "-e", "stderr", "-g", "daemon off;"];
  const nginx = start("nginx", args, { env }, "SIGTERM");
  const origin = `http://127.0.0.1:${ports[8080]}`;
  await until(() => {
    if (nginx.child.exitCode !== null) throw new Error(nginx.seen.stderr);
    return fetch(`${origin}/ready`).then(
      ({ ok }) => ok,
      () => false,
    );
  });
  const post = (body: object, headers = {}) =>
    fetch(`${origin}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", origin, ...headers },
      body: JSON.stringify(body),
    });
  return { replicas, origin, post };
}

async function metricOf({ origin }, name: string) {
  const text = await (await fetch(`${origin}/metrics`)).text();
  return Number(new RegExp(`^everyway_${name} (.+)`, "m").exec(text)[1]);
}

test("pages follow one another across replicas, also when one has died", async () => {
  const { replicas, post } = await startReplicas();
  const query = `query($of: SpaceInput!, $after: String) { tupleSpace(of: $of) {
    id tuples(first: 200, after: $after) { nodes { text } pageInfo { hasNextPage endCursor } } } }`;
  const texts = [];
  for (let variables = { of: SPEC }; variables; ) {
    const { id, tuples } = (await (await post({ query, variables })).json()).data.tupleSpace;
    texts.push(...tuples.nodes.map(({ text }) => text));
    variables = tuples.pageInfo.hasNextPage && { of: { id }, after: tuples.pageInfo.endCursor };
    if (texts.length !== 2400) continue;
    for (const replica of replicas) expect(await metricOf(replica, "tuples_sent_total")).toBeGreaterThan(0);
    await replicas[0].stop("SIGKILL");
  }
  expect(texts).toEqual(TEXTS);
});

test("a large request passes, and events arrive while their stream is still open", async () => {
  const { post } = await startReplicas();
  const of = {
    combinations: { items: Array.from({ length: 2000 }, (_, i) => `${i}`.padEnd(1000)), size: 1 },
  };
  const counted = await post({
    query: "query($of: SpaceInput!) { tupleSpace(of: $of) { count } }",
    variables: { of },
  });
  expect(await counted.json()).toEqual({ data: { tupleSpace: { count: "2000" } } });

  const query = "subscription($of: SpaceInput!) { tuples(of: $of, perSecond: 0.01) { text } }";
  const { body } = await post({ query, variables: { of: SPEC } }, { accept: "text/event-stream" });
  let events = "";
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    events += text;
    if (events.includes("\n\n") && events.includes("data:")) break;
  }
  expect(events).toContain('{"text":"abcdefg"}');
});

test("the client finishes with no gap and no repeat when the replica that holds its stream is killed", async () => {
  const { replicas, origin } = await startReplicas();
  const url = `${origin.replace("http", "ws")}/graphql`;
  const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
  onTestFinished(() => client.dispose());
  const spec = { permutations: { chars: "abcdefghi" } };
  const expected = fromSpec(spec)[Symbol.iterator]();
  let seen = 0n;
  const living = new Set(replicas);
  for await (const { rank, text } of streamTuples(client, spec, { text: true })) {
    if (rank !== seen++ || text !== expected.next().value.join("")) expect.fail(`${text} came at ${rank}`);
    if (seen !== 1n && seen !== 150_001n) continue;
    for (const replica of [...living]) {
      if ((await metricOf(replica, "open_sockets")) === 0) continue;
      await replica.stop("SIGKILL");
      living.delete(replica);
      break;
    }
  }
  expect(seen).toBe(362_880n);
  expect(living.size).toBe(1);
  expect(await metricOf([...living][0], "tuples_sent_total")).toBeGreaterThan(0);
});
