// Scores that add up over neighbouring positions, against brute force and against Held and Karp's exact method.
import fc from "fast-check";
import { expect, it } from "vitest";
import { Dice } from "../../check/naive-checks.js";
import { forAll } from "../../support/laws.js";
import { cartesian, naiveSelection, upTo } from "../../support/naive.js";
import { expectBest, searched, sortedByScore } from "./support.js";

const TOUR = "sum(it.miles[$next.name]) + $[-1].miles[$[0].name]";
const miles = (from, to) => from.miles[to.name] ?? Number.NaN;
const overLegs = (tuple, of) => tuple.slice(1).reduce((sum, to, i) => sum + of(tuple[i], to, i), 0);
const SCORES = [
  { text: TOUR, of: (t) => overLegs(t, miles) + miles(t.at(-1), t[0]) },
  {
    text: "sum(it.miles[$next.name] * ($index - 1))",
    of: (t) => overLegs(t, (a, b, i) => miles(a, b) * (i - 1)),
  },
  {
    text: "sum(abs(x - $next.x) + it.miles[$next.name]) - 2 * $[2].x + $[-1].x",
    of: (t) => overLegs(t, (a, b) => Math.abs(a.x - b.x) + miles(a, b)) - 2 * t[2].x + t.at(-1).x,
  },
  {
    text: "$[1].miles[$[2].name] + $[1].miles[$[3].name] - $[0].x * $[2].x + 5",
    of: (t) => miles(t[1], t[2]) + miles(t[1], t[3]) - t[0].x * t[2].x + 5,
  },
];

function townsOf(count: number, distance: (from: number, to: number) => number | null, x = (i: number) => i) {
  const roadsFrom = (from) => upTo(count).map((to) => [`t${to}`, distance(from, to)]);
  return upTo(count).map((i) => ({
    name: `t${i}`,
    x: x(i),
    miles: Object.fromEntries(roadsFrom(i).filter(([, length]) => length !== null)),
  }));
}

it("agrees with brute force, with one-way roads, missing roads and repeated stops", () => {
  forAll(
    fc.noShrink(fc.noBias(fc.integer())),
    (seed) => {
      const dice = new Dice(seed);
      const [scale, gaps] = [dice.among([3, 100, 1e9]), dice.among([6, 1000])];
      const amount = () => dice.below(scale) - 1;
      const items = townsOf(
        5,
        () => (dice.below(gaps) === 0 ? null : amount()),
        () => dice.below(20),
      );
      const [kind, options] = dice.among([
        ["permutations", { items, minSize: 5, maxSize: 5 }],
        ["permutations", { items: [...items, items[1]], minSize: 6, maxSize: 6, distinct: true }],
        ["permutations", { items, minSize: 4, maxSize: 4 }],
        ["permutations", { items: items.slice(2), minSize: 4, maxSize: 4, repeat: true }],
        ["combinations", { items, minSize: 4, maxSize: 4, repeat: true }],
        ["product", { factors: [0, 2, 1, 3].map((first) => ({ items: items.slice(first) })) }],
      ]);
      const listing = options.factors
        ? cartesian(options.factors.map((factor) => factor.items))
        : naiveSelection(kind, options);
      const { text, of } = dice.among(SCORES);
      const [direction, sign] = dice.among([
        ["maximize", 1],
        ["minimize", -1],
      ]);
      const limit = dice.among([1, 5, 1000]);
      expectBest(
        searched({ [kind]: options }, { [direction]: text }, { limit }),
        sortedByScore(listing, of, sign).slice(0, limit),
      );
    },
    100,
  );
});

it.each(["scattered", "clustered", "one-way"])("finds the shortest tour of 15 %s towns", (kind) => {
  const dice = new Dice(15);
  const place = (i) => (kind === "clustered" ? 400 * (i % 3) + dice.below(50) : dice.below(1000));
  const points = upTo(15).map((i) => [place(i), place(i * i)]);
  const items = townsOf(15, (a, b) =>
    kind === "one-way"
      ? dice.below(1000)
      : Math.round(Math.hypot(...points[a].map((x, i) => x - points[b][i]))),
  );
  const known = new Map();
  const shortest = (at: number, visited: number) => {
    if (visited === 2 ** 15 - 1) return miles(items[at], items[0]);
    if (!known.has(16 * visited + at)) {
      const open = upTo(15).filter((to) => !(visited & (1 << to)));
      const lengths = open.map((to) => miles(items[at], items[to]) + shortest(to, visited | (1 << to)));
      known.set(16 * visited + at, Math.min(...lengths));
    }
    return known.get(16 * visited + at);
  };
  const [best] = searched({ permutations: { items } }, { minimize: TOUR }, { limit: 1 });
  expect(Number(best.score)).toBe(shortest(0, 1));
});
