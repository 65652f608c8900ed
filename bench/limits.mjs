// What a server with a 512 MB heap does with the worst requests that we know, and how cost grows
// below the limits: node bench/limits.mjs [WORD]
import { post, postText, smallQueryTimes, startServer } from "./support/server.mjs";

const STEP_PROBE = new URL("./support/steps.mjs", import.meta.url).href;
const word = process.argv[2] ?? "";
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const repeated = (count, make) => times(count, make).join(" ");
const range = (to) => `range: { from: 1, to: ${to} }`;
const orders = (length) => `of: { permutations: { ${range(length)} } }`;
const ABC = 'of: { permutations: { chars: "abc" } }';
const COUNT = "query($of: SpaceInput!) { tupleCount(of: $of) }";
const asBody = (query, variables) => JSON.stringify({ query, variables });
const withItems = (json) =>
  `{"query":"${COUNT}","variables":{"of":{"combinations":{"size":2,"items":${json}}}}}`;
const wideProduct = (i) =>
  `of: { product: { factors: [${repeated(5, (j) => `{ ${range(99_000 + 5 * i + j)} }`)}] } }`;

const keyedItems = (count, keys) =>
  `[${times(count, (i) => `{${times(keys, (j) => `"${(i * keys + j).toString(36)}_":0`)}}`)}]`;
const crowdedItems = (mark) => `[${mark},${times(10, () => `[${times(49_000, () => "{}")}]`)}]`;
const SWITCHES = times(1000, (i) => ({ name: `f${i}`, items: [false, true] }));
const ruleOf = (i) => ({ exclude: times(7, (j) => ({ column: `f${(i % 140) * 7 + j}`, in: [true] })) });

/** Each is a body, or a list of bodies that are sent at once. */
const REQUESTS = {
  "12 counts of 217 MB each at once": () =>
    times(12, (i) =>
      asBody(
        `{ tupleCount(of: { combinations: { ${range(250)}, size: 115, where: [{ check: "sum(it) == ${14_400 + i}" }] } }) }`,
      ),
    ),
  "a billion items": () => asBody(`{ tupleCount(${orders(1e9)}) }`),
  "a body of 40 MB": () => withItems(`["${"a".repeat(4e7)}"]`),
  "100,000 items in a variable": () => withItems(JSON.stringify(times(1e5, (i) => `item ${i}`))),
  "100,000 items in the document": () =>
    asBody(`{ tupleCount(of: { combinations: { size: 2, items: [${repeated(1e5, String)}] } }) }`),
  "a million empty objects in one item": () => withItems(`[[${times(1e6, () => "{}")}]]`),
  "ten items of 49,000 of them": () => withItems(crowdedItems(0)),
  "20 of those at once": () => times(20, (i) => withItems(crowdedItems(i))),
  "one item with 380,000 keys": () => withItems(`[{${times(38e4, (i) => `"${i.toString(36)}_":0`)}}]`),
  "38 items with 10,000 keys each": () => withItems(keyedItems(38, 1e4)),
  "20 of those 38 at once": () => times(20, (i) => withItems(keyedItems(38, 1e4 - i))),
  "one item of those 38": () => withItems(`[${keyedItems(38, 1e4)}]`),
  "one item of two million numbers": () => withItems(`[[${times(2e6, (i) => i % 10)}]]`),
  "an id of an item with 380,000 keys": async () => {
    const item = Object.fromEntries(times(38e4, (i) => [`${i.toString(36)}_`, 0]));
    const lenient = await startServer([
      "--max-object-keys",
      "1000000",
      "--max-item-values",
      "1000000",
      "--max-work-ms",
      "600000",
    ]);
    const query = "query($of: SpaceInput!) { tupleSpace(of: $of) { id } }";
    const { data, errors } = await post(lenient.url, query, { of: { subsets: { items: [item] } } });
    await lenient.stop();
    if (errors) throw new Error(errors[0].message);
    return asBody(COUNT, { of: data.tupleSpace });
  },
  "15,000 rules": () =>
    asBody(COUNT, { of: { product: { factors: SWITCHES, where: times(15_000, ruleOf) } } }),
  "the options of 5,000 columns": () =>
    asBody(
      "query($of: SpaceInput!) { tupleSpace(of: $of) { options { columns { values { value count } } } } }",
      { of: { product: { factors: times(5000, (i) => ({ name: `f${i}`, items: [false, true] })) } } },
    ),
  "a text of a million escapes": () =>
    asBody(`{ tupleCount(of: { subsets: { items: ["${"\\n".repeat(13e5)}"] } }) }`),
  "200,000 brackets deep": () => withItems(`${"[".repeat(2e5)}${"]".repeat(2e5)}`),
  "a million comments": () => asBody(`${"#\n".repeat(1e6)}{ __typename }`),
  "a name of 4 MB": () => asBody(`{ ${"a".repeat(4e6)} }`),
  "one argument 30,000 times": () => asBody(`${"\n".repeat(1e6)}{ tupleCount(${"of: 1 ".repeat(3e4)}) }`),
  "25,000 variables": () => asBody(`query(${repeated(25_000, (i) => `$v${i}: Int`)}) { __typename }`),
  "one field 200 times": () => asBody(`{ ${"__typename ".repeat(200)} }`),
  "2,000 operations": () =>
    asBody(
      `${repeated(2000, (i) => `query q${i}($a: SpaceInput!) { ...F }`)} fragment F on Query { tupleCount(of: { chain: [${"$a ".repeat(4e4)}] }) }`,
    ),
  "fragments that double 30 times": () =>
    asBody(
      `{ ...F0 } ${repeated(30, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`)} fragment F30 on Query { __typename }`,
    ),
  "a separator of 1 MB": () =>
    asBody(`query($s: String) { tuples(${orders(10_000)}) { nodes { text(separator: $s) } } }`, {
      s: "-".repeat(1e6),
    }),
  "500 aliases of a full page": () =>
    asBody(`{ ${repeated(500, (i) => `a${i}: tuples(${orders(52)}, first: 10000) { nodes { values } }`)} }`),
  "a full page of 10,000 positions": () =>
    asBody(`{ tuples(${orders(10_000)}, first: 10000) { nodes { values } } }`),
  "12 products of 495,000 items at once": () => times(12, (i) => asBody(`{ tupleCount(${wideProduct(i)}) }`)),
  "500 small aliases": () => asBody(`{ ${repeated(500, (i) => `a${i}: tupleCount(${ABC})`)} }`),
};

async function outcomeOf(url, body) {
  const text = await (await postText(url, body)).text();
  const { limit, code } = text.length < 1e5 ? (JSON.parse(text).errors?.[0].extensions ?? {}) : {};
  return limit ?? code ?? "answered";
}

console.log(
  "| Request | Outcome | Server CPU | Longest step | Slowest small query beside it |\n| --- | --- | --- | --- | --- |",
);
const server = await startServer([], ["--max-old-space-size=512", "--import", STEP_PROBE]);
await smallQueryTimes(server.url, new Promise((resolve) => setTimeout(resolve, 500)));
for (const [name, make] of Object.entries(REQUESTS).filter(([name]) => name.includes(word))) {
  const bodies = [await make()].flat().map((body) => Buffer.from(body));
  const before = await server.probe();
  const outcomes = Promise.all(bodies.map((body) => outcomeOf(server.url, body)));
  const slowest = Math.max(...(await smallQueryTimes(server.url, outcomes)));
  const after = await server.probe();
  const cpuMs = after.cpuMs - before.cpuMs;
  console.log(
    `| ${name} | ${[...new Set(await outcomes)].join(", ")} | ${cpuMs.toFixed(0)} ms | ${after.longestStepMs.toFixed(0)} ms | ${slowest.toFixed(0)} ms |`,
  );
}
console.log(`\nPeak memory: ${((await server.probe()).peakBytes / 2 ** 20).toFixed(0)} MiB\n`);

const GROWING = {
  "tuples in a page": [1000, (n) => [`{ tuples(${orders(52)}, first: ${n}) { nodes { rank text } } }`]],
  "tuples in a sample": [
    1000,
    (n) => [`{ tupleSpace(${orders(52)}) { sample(size: ${n}, seed: "s") { text } } }`],
  ],
  "positions in each of 100 tuples": [1000, (n) => [`{ tuples(${orders(n)}) { nodes { values } } }`]],
  "items in a list": [
    10_000,
    (n, i) => [COUNT, { of: { combinations: { size: 2, items: times(n, (j) => `${i} ${j}`) } } }],
  ],
};
const REPEATS = 10;

async function cpuMsFor(size, make) {
  for (let i = 1; i <= REPEATS; i++) await post(server.url, ...make(size, -i));
  const before = await server.probe();
  for (let i = 0; i < REPEATS; i++) {
    const { errors } = await post(server.url, ...make(size, i));
    if (errors) throw new Error(errors[0].message);
  }
  return ((await server.probe()).cpuMs - before.cpuMs) / REPEATS;
}

console.log("| What grows | Usual size | Server CPU | At ten times |\n| --- | --- | --- | --- |");
for (const [name, [size, make]] of Object.entries(GROWING).filter(([name]) => name.includes(word))) {
  const tenfold = await cpuMsFor(10 * size, make);
  const usual = await cpuMsFor(size, make);
  console.log(
    `| ${name} | ${size.toLocaleString("en")} | ${usual.toFixed(1)} ms | ${tenfold.toFixed(1)} ms |`,
  );
}
await server.stop();
