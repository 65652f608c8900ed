// Times large spaces of each family: `node bench/families.mjs [word]`, after `npm run build`.
// Each space runs cold, in a process of its own. Times are CPU time of all its threads, which other load
// on the machine disturbs far less than the clock. Exits with 1 if one that has a target misses it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { fromSpec } from "../dist/index.js";
import { timed } from "./support/measure.mjs";

const upTo = (to) => ({ range: { from: 1, to } });
const threeOfEach = { items: Array.from({ length: 300 }, (_, i) => i % 100) };
const TARGET_MS = 1000;

/** A label, a spec, and the columns that together must stay under the target. */
const SPACES = [
  ["1,000 of 2,000", { combinations: { ...upTo(2000), size: 1000 } }, ["count", "page", "rankOf"]],
  ["permutations of 1,000", { permutations: upTo(1000) }, ["count", "page", "rankOf"]],
  ["round tables of 1,000", { permutations: { ...upTo(1000), upTo: ["ROTATION", "REVERSAL"] } }, []],
  [
    "necklaces of 27 in two colours",
    { permutations: { chars: "01", size: 27, repeat: true, upTo: ["ROTATION"] } },
    [],
  ],
  ["Gray subsets of 1,000", { subsets: { ...upTo(1000), order: "GRAY" } }, []],
  ["10 of 100 kinds, ordered", { permutations: { ...threeOfEach, size: 10 } }, ["count", "page", "rankOf"]],
  ["10 of 100 kinds, unordered", { combinations: { ...threeOfEach, size: 10 } }, ["count", "page", "rankOf"]],
  ["`{1..1000000000}-{a..z}`", { braces: "{1..1000000000}-{a..z}" }, []],
  ["`\\w+@\\w+\\.[a-z]{2,6}` up to 64", { regex: { source: "\\w+@\\w+\\.[a-z]{2,6}", maxLength: 64 } }, []],
  ["derangements of 200", { derangements: upTo(200) }, ["count", "page", "rankOf"]],
  ["partitions of 1,000", { partitions: { total: 1000 } }, ["count", "page"]],
  ["partitions of 100,000 into 3", { partitions: { total: 100_000, size: 3 } }, []],
  ["compositions of 1,000", { compositions: { total: 1000 } }, ["count", "page"]],
  ["compositions of 1,000,000 into 5", { compositions: { total: 1_000_000, size: 5 } }, []],
  [
    "60 people in 12 teams of 5",
    { groups: { ...upTo(60), count: 12, minSize: 5 } },
    ["count", "page", "sample"],
  ],
  ["40 at tables of 10, 8, 8, 8 and 6", { groups: { ...upTo(40), sizes: [10, 8, 8, 8, 6] } }, []],
  ["splits of 12 items, two of them equal", { groups: { chars: "aabcdefghijk", distinct: true } }, []],
];

function measure(spec) {
  const times = {};
  function step(name, action) {
    const [seconds, result] = timed(action);
    times[name] = 1000 * seconds;
    return result;
  }
  const space = step("count", () => fromSpec(spec));
  const from = (space.count * 5n) / 7n;
  const page = step("page", () => [...space.slice({ from, limit: 100 })]);
  assert.equal(
    step("rankOf", () => space.rankOf(page[99])),
    from + 99n,
  );
  assert.equal(step("sample", () => space.sample(100, "seed")).length, 100);
  return times;
}

function report(word = "") {
  const columns = ["count", "page", "rankOf", "sample"];
  console.log(
    `| Space (ms) | ${columns.join(" | ")} | under ${TARGET_MS} ms |\n|${" --- |".repeat(columns.length + 2)}`,
  );
  for (const [index, [label, , held]] of SPACES.entries()) {
    if (!label.includes(word)) continue;
    const runs = Array.from({ length: 5 }, () =>
      JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--child", String(index)])),
    );
    const median = (column) => runs.map((times) => times[column]).sort((a, b) => a - b)[2];
    const isMet = held.reduce((sum, column) => sum + median(column), 0) < TARGET_MS;
    if (!isMet) process.exitCode = 1;
    const verdict = held.length === 0 ? "" : `${held.join(" + ")}: ${isMet ? "yes" : "NO"}`;
    console.log(
      `| ${label} | ${columns.map((column) => median(column).toFixed(1)).join(" | ")} | ${verdict} |`,
    );
  }
}

if (process.argv[2] === "--child") console.log(JSON.stringify(measure(SPACES[process.argv[3]][1])));
else report(process.argv[2]);
