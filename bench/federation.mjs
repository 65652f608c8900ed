// What Hive Gateway changes: rates, a client that stops reading, and the size of joins.
// Everyway runs in a process of its own; the gateway, the subgraphs and the client share this one.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { buildSubgraphSchema } from "@apollo/subgraph";
import { parse } from "graphql";
import { createClient } from "graphql-ws";
import { createYoga } from "graphql-yoga";
import WebSocket from "ws";
import { createGateway } from "../examples/federation/gateway.mjs";
import { ask, listen } from "../examples/federation/http.mjs";
import { createShop } from "../examples/federation/shop.mjs";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const PAGE = 10_000;

/** A subgraph that stores tuples' keys, so that the gateway sends a whole page of them to Everyway. */
function createOrders() {
  const typeDefs = parse(`
    extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
    scalar BigInt
    type Tuple @key(fields: "spaceId rank", resolvable: false) { spaceId: ID! rank: BigInt! }
    type Query { ordered(spaceId: ID!): [Tuple!] }
  `);
  const ordered = (_, { spaceId }) =>
    Array.from({ length: PAGE }, (_, rank) => ({ spaceId, rank: `${rank}` }));
  return createServer(
    createYoga({ schema: buildSubgraphSchema({ typeDefs, resolvers: { Query: { ordered } } }) }),
  );
}

const socketTo = ({ url }, on) =>
  createClient({ url: url.replace("http", "ws"), webSocketImpl: WebSocket, on });

async function rateOf(endpoint, id, field, selection, limit) {
  const query = `subscription { ${field}(of: { id: "${id}" }, limit: ${limit}) { ${selection} } }`;
  const start = performance.now();
  for await (const { errors } of socketTo(endpoint).iterate({ query })) {
    if (errors) throw new Error(errors[0].message);
  }
  return limit / ((performance.now() - start) / 1000);
}

async function compareRates(everyway, gateway) {
  const { id } = (await ask(gateway, '{ product(id: "bracelet") { variants { id } } }')).product.variants;
  const works = {
    "direct, tuples": [everyway, id, "tuples", "text", 20_000],
    "direct, batches": [everyway, id, "tupleBatches", "texts", 200_000],
    "gateway, tuples": [gateway, id, "tuples", "text", 2000],
    "gateway, batches": [gateway, id, "tupleBatches", "texts", 200_000],
    "gateway, tuples with price": [gateway, id, "tuples", "text price", 200],
  };
  const runs = new Map(Object.keys(works).map((label) => [label, []]));
  const pages = [];
  for (let round = 0; round < 3; round++) {
    for (const [label, work] of Object.entries(works)) runs.get(label).push(await rateOf(...work));
    const start = performance.now();
    await ask(gateway, `{ tuples(of: { id: "${id}" }, first: ${PAGE}) { nodes { text price } } }`);
    pages.push(PAGE / ((performance.now() - start) / 1000));
  }
  runs.set("gateway, pages with price", pages);
  const median = (rates) => rates.toSorted((a, b) => a - b)[1];
  const base = median(runs.get("direct, tuples"));
  console.table(
    [...runs].map(([work, rates]) => ({
      work,
      "tuples/s": Math.round(median(rates)),
      ratio: +(median(rates) / base).toPrecision(2),
    })),
  );
}

async function tuplesSent({ url }) {
  const text = await (await fetch(new URL("/metrics", url))).text();
  return Number(/^everyway_tuples_sent_total (\d+)/m.exec(text)[1]);
}

/** Megabytes of a 200 MB stream that Everyway sends after its client has stopped reading. */
async function sentToStalledClient(everyway, endpoint) {
  const of = { product: { factors: [{ items: ["x".repeat(10_000)] }, { range: { from: 1, to: 20_000 } }] } };
  const query = "subscription ($of: SpaceInput!) { tupleBatches(of: $of, size: 10) { texts } }";
  const atStart = await tuplesSent(everyway);
  let socket;
  const batches = socketTo(endpoint, { opened: (opened) => (socket = opened) }).iterate({
    query,
    variables: { of },
  });
  await batches.next();
  socket.pause();
  let sent = 0;
  for (let before = -1; sent !== before; await sleep(1500))
    [before, sent] = [sent, await tuplesSent(everyway)];
  await batches.return();
  socket.terminate();
  return Math.round((sent - atStart) / 100);
}

async function joinsOf(everyway, gateway, itemCount) {
  const items = Array.from({ length: itemCount }, (_, i) =>
    createHash("sha256").update(`${i}`).digest("hex").slice(0, 8),
  );
  const of = { permutations: { items, size: 5, repeat: true } };
  const { id } = (await ask(everyway, "query ($of: SpaceInput!) { tupleSpace(of: $of) { id } }", { of }))
    .tupleSpace;
  const outcome = (query) =>
    ask(gateway, query, { id }).then(
      () => "ok",
      ({ message }) => message.split("answered: ")[1].slice(-60),
    );
  return {
    items: itemCount,
    "id length": id.length,
    "keys to Everyway": await outcome("query ($id: ID!) { ordered(spaceId: $id) { text } }"),
    "keys to the shop": await outcome(
      `query ($id: ID!) { tuples(of: { id: $id }, first: ${PAGE}) { nodes { price } } }`,
    ),
  };
}

const server = spawn(process.execPath, [CLI, "serve", "--port=0", "--log-level=error"], {
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());
const everyway = { url: /http\S+/.exec(await once(server.stdout, "data"))[0] };
const serve = async (httpServer) => ({ url: await listen(httpServer, 0) });
const subgraphs = {
  everyway,
  shop: await serve(await createShop(everyway)),
  orders: await serve(createOrders()),
};
const gateway = await serve(await createGateway(subgraphs, "sse"));
const wsGateway = await serve(await createGateway(subgraphs, "ws"));

await compareRates(everyway, gateway);
for (const [label, endpoint] of Object.entries({
  direct: everyway,
  "upstream sse": gateway,
  "upstream ws": wsGateway,
})) {
  console.log(
    `${label}: ${await sentToStalledClient(everyway, endpoint)} of 200 MB sent to a stalled client`,
  );
}
const joins = [];
for (const itemCount of [10, 30, 40, 300, 400, 1000]) joins.push(await joinsOf(everyway, gateway, itemCount));
console.table(joins);
process.exit();
