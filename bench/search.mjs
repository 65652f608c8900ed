// node bench/search.mjs [WORD]: the CPU time of searches in spaces that are far too large to list.
import { search } from "../dist/index.js";

let state = 1;
/** From `low` to `high`, the same in every run. */
function between(low, high) {
  state = (state * 48_271) % 2_147_483_647;
  return low + (state % (high - low + 1));
}
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const sumOf = (numbers) => numbers.reduce((a, b) => a + b, 0);
const payment = (items, equals) => ({ subsets: { items, where: [{ sum: { equals } }] } });

const goods = list(200, (id) => ({
  id,
  price: between(100, 100_000) / 100,
  worth: between(100, 100_000) / 100,
}));
const knapsack = { subsets: { items: goods, where: [{ check: "sum(price) <= 40000" }] } };
const invoices = list(200, () => between(100_000, 250_000));
const workers = list(50, () => list(50, () => between(1, 1000)));
const ratings = list(40, () => between(500, 3000));
const people = list(60, (i) => `p${i}`);
const draw = {
  items: people,
  loops: "SINGLE",
  apart: list(15, (i) => people.slice(4 * i, 4 * i + 4)),
  avoid: people.map((giver, i) => [giver, people[(i + 7) % 60]]),
};
const rounds = [
  [0, 0, 0, 0],
  [0, 1, 2, 3],
  [0, 2, 5, 7],
];
const met = rounds.flatMap((shifts) =>
  list(8, (group) => shifts.map((shift, seat) => 4 * ((group + shift) % 8) + seat)),
);
const golf = {
  items: list(32, (i) => i),
  minSize: 4,
  maxSize: 4,
  where: met.map((of) => ({ occurs: { of, max: 1 } })),
};

const tour = (count) => {
  const towns = list(count, (i) => ({ name: `t${i}`, x: between(0, 1000), y: between(0, 1000) }));
  const milesFrom = (a) => towns.map((b) => [b.name, Math.round(Math.hypot(a.x - b.x, a.y - b.y))]);
  const items = towns.map((town) => ({ name: town.name, miles: Object.fromEntries(milesFrom(town)) }));
  return [
    { permutations: { items, where: [{ check: '$[0].name == "t0"' }] } },
    { minimize: "sum(it.miles[$next.name]) + $[-1].miles[$[0].name]", limit: 1 },
  ];
};
const squad = list(338, (id) => {
  const salary = 100 * between(30, 95);
  const role = ["QB", "RB", "RB", "WR", "WR", "WR", "TE", "DST"][id % 8];
  return { id, role, salary, points: Math.round((salary * between(150, 350)) / 1000) / 100 };
});
const quotas = Object.entries({ QB: [1, 1], RB: [2, 3], WR: [3, 4], TE: [1, 2], DST: [1, 1] }).map(
  ([role, [min, max]]) => ({ occurs: { field: "role", of: [role], min, max } }),
);

const CASES = {
  "knapsack of 200 items, the best": [knapsack, { maximize: "sum(worth)", limit: 1 }],
  "knapsack of 200 items, the best 1,000": [knapsack, { maximize: "sum(worth)", limit: 1000 }],
  "50 workers to 50 jobs, the best 1,000": [
    { permutations: { items: workers } },
    { minimize: list(50, (job) => `$[${job}][${job}]`).join(" + "), limit: 1000 },
  ],
  "two teams of 20, the fairest 1,000": [
    { combinations: { items: ratings, size: 20, distinct: false } },
    { minimize: `abs(2 * sum(it) - ${sumOf(ratings)})`, limit: 1000 },
  ],
  "200 invoices, a payment of seven": [
    payment(invoices, sumOf(invoices.toSorted((a, b) => b - a).slice(5, 12))),
    { limit: 4 },
  ],
  "200 invoices, a payment of none": [
    payment(
      invoices.map((cents) => cents - (cents % 100) + 99),
      1_200_050,
    ),
    {},
  ],
  "one loop through 60 people": [{ derangements: draw }, { seed: "winter", limit: 1 }],
  "a fourth round for 32 golfers": [{ groups: golf }, { seed: "monday", limit: 1 }],
  "150 varied line-ups of 338 players": [
    { combinations: { items: squad, size: 9, where: [{ check: "sum(salary) <= 50000" }, ...quotas] } },
    { maximize: "sum(points)", maxShared: 5, maxUses: 45, limit: 150 },
  ],
  "the shortest tour of 15 towns": tour(15),
  "the shortest tour of 30 towns": tour(30),
};

console.log("| Search | Found | CPU time |\n| --- | --- | --- |");
for (const [name, [spec, options]] of Object.entries(CASES)) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const start = process.cpuUsage();
  const { length } = [...search(spec, options)];
  const { user, system } = process.cpuUsage(start);
  console.log(`| ${name} | ${length} | ${Math.round((user + system) / 1000)} ms |`);
}
