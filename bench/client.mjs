// everyway/client against graphql-ws alone, on one server: node bench/client.mjs
// Each reader runs in a process of its own, and all must see the same tuples.
import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { streamTuples } from "../dist/client.js";
import { percentile, startServer } from "./support/server.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const TUPLES = 1_000_000;
const of = { permutations: { chars: "abcdefghij" } };
const BATCHES = `subscription ($of: SpaceInput!) { tupleBatches(of: $of, limit: ${TUPLES}) { values } }`;

const READERS = {
  async streamTuples(client, take, stall) {
    for await (const { rank, values } of streamTuples(client, of, { limit: TUPLES })) {
      if (stall && rank === 0n) await stall();
      take(values);
    }
  },
  async "tupleBatches by iterate()"(client, take, stall) {
    let waited = false;
    for await (const { data } of client.iterate({ query: BATCHES, variables: { of } })) {
      if (stall && !waited) await stall();
      waited = true;
      for (const values of data.tupleBatches.values) take(values);
    }
  },
};

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

async function read(name, url, mode) {
  const client = createClient({ url, webSocketImpl: WebSocket });
  const before = heapMegabytes();
  let [digest, held] = [0, 0];
  const take = (values) => {
    digest = (digest * 31 + values[7].charCodeAt(0)) | 0;
  };
  const stall = async () => {
    await sleep(5000);
    held = heapMegabytes() - before;
  };
  const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
  await READERS[name](client, take, mode === "stall" ? stall : undefined);
  const { user, system } = process.cpuUsage(cpuBefore);
  return { digest, held, seconds: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
}

async function compare() {
  const server = await startServer();
  const digests = new Set();
  const run = async (name, mode) => {
    const args = ["--expose-gc", import.meta.filename, name, server.wsUrl, mode];
    const result = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
    if (digests.add(result.digest).size > 1) throw new Error(`${name} saw other tuples`);
    return result;
  };
  try {
    const results = new Map(Object.keys(READERS).map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, runs] of results) runs.push(await run(name, "fast"));
    }
    console.log(
      "| Reader | Tuples/s | Reader's CPU, s | Held after a 5 s stall, MB |\n| --- | --- | --- | --- |",
    );
    for (const [name, runs] of results) {
      const median = (key) =>
        percentile(
          runs.map((result) => result[key]),
          0.5,
        );
      const rate = Math.round(TUPLES / median("seconds")).toLocaleString("en");
      console.log(
        `| ${name} | ${rate} | ${median("cpu").toFixed(2)} | ${(await run(name, "stall")).held.toFixed(1)} |`,
      );
    }
  } finally {
    await server.stop();
  }
}

if (process.argv.length > 2) console.log(JSON.stringify(await read(...process.argv.slice(2))));
else await compare();
