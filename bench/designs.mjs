// node bench/designs.mjs [WORD] [SEEDS]: makes each design for several seeds, and counts its faults afresh.
// Fails if one has any. Times are CPU seconds.
import { combinations, design, groups, permutations, product, range } from "../dist/index.js";
import { median, timed } from "./support/measure.mjs";

const pairsOf = (list) => list.flatMap((a, i) => list.slice(i + 1).map((b) => `${a} ${b}`));

/** How many of the keys come beyond `most` times. */
function surplus(keys, most = 1) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].reduce((sum, count) => sum + Math.max(0, count - most), 0);
}

const rounds = (people, size, rows) => ({
  name: `${people} in groups of ${size}, ${rows} rounds`,
  space: groups(range(1, people), { minSize: size, maxSize: size }),
  options: { rows },
  faults: (found) => surplus(found.flat().flatMap(pairsOf)),
});

const trials = (columns, values, rows) => ({
  name: `${columns} columns of ${values} in ${rows} rows`,
  space: product(new Array(columns).fill(range(1, values))),
  options: { rows },
  faults: (found) =>
    surplus(
      found.flatMap((row) => pairsOf([...row.entries()])),
      rows / values ** 2,
    ),
});

function quotas(rows, where) {
  const shares = [...range(0, 7)].map((position) => ({
    position,
    weights: [...range(0, 9)].map((value) => 1 + ((7 * value + 3 * position) % 20)),
  }));
  const misses = ({ position, weights }, found) => {
    const total = weights.reduce((a, b) => a + b);
    const held = (value) => found.filter((row) => row[position] === value).length;
    return weights.filter((weight, value) => Math.abs(held(value) - (rows * weight) / total) >= 1);
  };
  return {
    name: `${rows} rows of 8 columns with quotas${where.length > 0 ? " and rules" : ""}`,
    space: product(new Array(8).fill(range(0, 9)), { where }),
    options: { rows, shares },
    faults: (found) => surplus(found.map(String)) + shares.flatMap((share) => misses(share, found)).length,
  };
}

const exclusion = (position) => ({
  exclude: [
    { position, in: [0] },
    { position: position + 1, in: [1, 2] },
  ],
});

const JOBS = [
  rounds(16, 4, 5),
  rounds(15, 3, 7),
  rounds(20, 4, 5),
  rounds(32, 4, 7),
  rounds(32, 4, 8),
  rounds(40, 4, 9),
  rounds(1000, 5, 20),
  trials(7, 3, 18),
  trials(8, 7, 49),
  {
    name: "21 panels of 5 from 21",
    space: combinations(range(1, 21), { size: 5 }),
    options: { rows: 21 },
    faults: (found) => surplus(found.flatMap(pairsOf)),
  },
  {
    name: "a balanced Latin square of 8",
    space: permutations(range(1, 8)),
    options: { rows: 8 },
    faults: (found) =>
      surplus(
        found.flatMap((row) => row.flatMap((item, i) => [`${item} at ${i}`, `${item} after ${row[i - 1]}`])),
      ),
  },
  quotas(10_000, []),
  quotas(10_000, [exclusion(0), exclusion(2)]),
];

const [word = "", seeds = "5"] = process.argv.slice(2);
console.log(`| Job | Most faults in ${seeds} seeds | Median | Slowest |\n| --- | --- | --- | --- |`);
for (const { name, space, options, faults } of JOBS.filter(({ name }) => name.includes(word))) {
  const runs = [...range(1, Number(seeds))].map((seed) => timed(() => design(space, { ...options, seed })));
  const most = Math.max(...runs.map(([, found]) => faults(found)));
  const times = runs.map(([seconds]) => seconds);
  console.log(`| ${name} | ${most} | ${median(times).toFixed(2)} s | ${Math.max(...times).toFixed(2)} s |`);
  if (most > 0) process.exitCode = 1;
}
