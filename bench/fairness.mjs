// Whether busy, slow and vanishing clients leave a server fair and whole: node bench/fairness.mjs [WORD]
// Each scenario has a server of its own, with a 512 MB heap.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { openSocket, percentile, post, smallQueryTimes, startServer } from "./support/server.mjs";

const DECK = "of: { permutations: { range: { from: 1, to: 52 } } }";
const ENDLESS = `subscription { tuples(${DECK}) { rank text } }`;
const costlyCount = (i) =>
  `{ tupleCount(of: { combinations: { range: { from: 1, to: 400 }, size: 30, where: [{ sum: { equals: ${5000 + i} } }] } }) }`;

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
const sockets = (server, count) => Promise.all(Array.from({ length: count }, () => openSocket(server.wsUrl)));
const latencies = (times) =>
  `small query median ${percentile(times, 0.5).toFixed(1)} ms, p99 ${percentile(times, 0.99).toFixed(1)} ms (${times.length} queries)`;

async function untilNoStreams(server) {
  const start = performance.now();
  while ((await server.metric("open_streams")) > 0) {
    if (performance.now() - start > 60_000) throw new Error("Streams are still open.");
    await sleep(50);
  }
  return (performance.now() - start) / 1000;
}

async function dataOf(server, query) {
  const { data, errors } = await post(server.url, query);
  if (errors) throw new Error(errors[0].message);
  return data;
}

async function crowd(server) {
  // The readers have a thread of their own, or their work would count as the small query's wait.
  const workerData = { wsUrl: server.wsUrl, query: ENDLESS, count: 50 };
  const readers = new Worker(new URL("./support/readers.mjs", import.meta.url), { workerData });
  await once(readers, "message");
  const over = new AbortController();
  const counting = (async () => {
    const init = { method: "POST", headers: { "content-type": "application/json" }, signal: over.signal };
    for (let i = 0; ; i++)
      await fetch(server.url, { ...init, body: JSON.stringify({ query: costlyCount(i) }) });
  })().catch(() => {});
  const times = await smallQueryTimes(server.url, sleep(10_000));
  const builds = await server.metric("cache_builds");
  readers.postMessage("stop");
  const [received] = await once(readers, "message");
  over.abort();
  await Promise.all([counting, readers.terminate()]);
  const evenness = Math.min(...received) / Math.max(...received);
  return `${latencies(times)}; the slowest stream got ${(100 * evenness).toFixed(0)}% of the fastest; counts still running: ${builds}`;
}

async function paced(server) {
  const [limit, perSecond] = [50, 10];
  const clients = [];
  while (clients.length < 1000) clients.push(...(await sockets(server, 100)));
  const start = performance.now();
  const orderly = clients.map(
    (socket) =>
      new Promise((resolve) => {
        const ranks = [];
        socket.on("message", (data) => {
          const { type, payload } = JSON.parse(data);
          if (type === "next") ranks.push(payload.data.tuples.rank);
          else resolve(ranks.length === limit && ranks.every((rank, i) => rank === String(i)));
        });
        socket.subscribe(
          "1",
          `subscription { tuples(${DECK}, limit: ${limit}, perSecond: ${perSecond}) { rank text } }`,
        );
      }),
  );
  const whole = (await Promise.all(orderly)).filter(Boolean).length;
  const seconds = (performance.now() - start) / 1000;
  for (const socket of clients) socket.terminate();
  return `${whole} of 1,000 got every tuple in order, in ${seconds.toFixed(1)} s (the pace alone takes ${(limit - 1) / perSecond} s)`;
}

async function stalled(server) {
  const before = await server.probe();
  const clients = await sockets(server, 100);
  for (const socket of clients) {
    socket.subscribe("1", `subscription { tupleBatches(${DECK}, size: 100) { texts } }`);
    socket.pause();
  }
  for (let sent = -1, now = 0; now !== sent; now = await server.metric("tuples_sent_total")) {
    sent = now;
    await sleep(500);
  }
  const [during, open] = [await server.probe(), await server.metric("open_streams")];
  const seconds = await untilNoStreams(server);
  for (const socket of clients) socket.terminate();
  return `${((during.bytes - before.bytes) / open / 1024).toFixed(0)} KiB each for ${open} clients; all dropped ${seconds.toFixed(0)} s later`;
}

async function churn(server) {
  async function cycles(count) {
    for (let done = 0; done < count; done += 20) {
      const clients = await sockets(server, 20);
      for (const [i, socket] of clients.entries()) {
        socket.subscribe("1", `subscription { tuples(${DECK}, perSecond: ${i % 2 ? 1 : 1000}) { rank } }`);
      }
      await Promise.all(clients.map((socket) => once(socket, "message").then(() => socket.terminate())));
    }
    await untilNoStreams(server);
    return (await server.probe()).bytes;
  }
  const [before, after] = [await cycles(1000), await cycles(10_000)];
  return `${await server.metric("open_streams")} streams alive; memory ${megabytes(before)} before, ${megabytes(after)} after`;
}

async function flat(server) {
  const socket = await openSocket(server.wsUrl);
  async function after(limit) {
    socket.subscribe(String(limit), `subscription { tupleBatches(${DECK}) { texts } }`);
    while ((await server.metric("tuples_sent_total")) < limit) await sleep(20);
    const { bytes } = await server.probe();
    socket.send(JSON.stringify({ id: String(limit), type: "complete" }));
    return megabytes(bytes);
  }
  const [early, late] = [await after(100_000), await after(10_000_000)];
  socket.terminate();
  return `${early} after 100,000 tuples, ${late} after 10,000,000`;
}

const beside = (query) => async (server) => {
  const start = performance.now();
  const slow = dataOf(server, query);
  const times = await smallQueryTimes(server.url, slow);
  await slow;
  return `${latencies(times)}; it took ${((performance.now() - start) / 1000).toFixed(1)} s`;
};

const SCENARIOS = {
  "50 unbounded streams and a costly count": crowd,
  "1,000 paced subscribers": paced,
  "100 clients that stop reading": stalled,
  "10,000 subscribe-and-drop cycles": churn,
  "one stream of 52!": flat,
  "a page of 500 at rank 10^35000 of the permutations of 10,000": beside(
    `{ tuples(of: { permutations: { range: { from: 1, to: 10000 } } }, from: "1${"0".repeat(35_000)}", first: 500) { nodes { rank values } } }`,
  ),
  "a sample of 10,000 permutations of 500": beside(
    '{ tupleSpace(of: { permutations: { range: { from: 1, to: 500 } } }) { sample(size: 10000, seed: "s") { cursor } } }',
  ),
};

console.log("| Scenario | Result |\n| --- | --- |");
for (const [name, scenario] of Object.entries(SCENARIOS)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const server = await startServer([], ["--max-old-space-size=512"]);
  try {
    await smallQueryTimes(server.url, sleep(300));
    console.log(`| ${name} | ${await scenario(server)} |`);
  } finally {
    await server.stop();
  }
}
