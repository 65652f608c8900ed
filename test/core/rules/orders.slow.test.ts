// Spaces that are too large in the order in which they are listed, against counts worked out by hand.
import { expect, it } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { Walk } from "../../../src/core/spaces/reading/walk.js";
import { lowestRank } from "../../../src/core/spaces/source.js";
import { DEFAULT_SPEC_LIMITS } from "../../../src/spec/limits.js";
import { openSpec } from "../../../src/spec/open.js";
import { upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";
import { passes } from "./naive-rules.js";
import { engineOf } from "./tunings.js";

const limits = { maxStates: 600_000 };
/** 0 to 100 in steps of 37, and so on: every number once, with neighbours far apart. */
const scattered = (length: number) => upTo(length).map((i) => (i * 37) % length);
const columns = (order: number[], items: unknown[]) => order.map((i) => ({ name: `c${i}`, items }));
const never = (a: number, b: number, first = 1, second = 1) => ({
  exclude: [
    { column: `c${a}`, in: [first] },
    { column: `c${b}`, in: [second] },
  ],
});
const fibonacci = (n: number) => upTo(n).reduce(([a, b]) => [b, a + b], [0n, 1n])[0];
const choose = (n: number, k: number) =>
  upTo(k).reduce((ways, i) => (ways * BigInt(n - i)) / BigInt(i + 1), 1n);

/** The coefficients of a polynomial's power. */
const power = (terms: bigint[], times: number) =>
  upTo(times).reduce(
    (all) =>
      upTo(all.length + terms.length - 1).map((k) =>
        terms.reduce((sum, term, i) => sum + term * (all[k - i] ?? 0n), 0n),
      ),
    [1n],
  );
const total = (terms: bigint[]) => terms.reduce((sum, term) => sum + term);

const PAIRS = { factors: columns(upTo(40), [0, 1, 2]), where: upTo(20).map((i) => never(i, i + 20)) };
const PLAYERS = upTo(120).map((id) => ({ id, team: id % 20, cost: Math.floor(id / 20) }));
const CAPS = upTo(20).map((team) => ({ occurs: { field: "team", of: [team], max: 1 } }));

it.each([
  ["20 pairs of columns, far apart", { product: PAIRS }, "parts", 8n ** 20n],
  [
    "those pairs under a sum",
    { product: { ...PAIRS, where: [...PAIRS.where, { sum: { max: 30 } }] } },
    "reordered layers",
    total(power([1n, 2n, 2n, 2n, 1n], 20).slice(0, 31)),
  ],
  [
    "a scattered chain of 600 columns",
    { product: { factors: columns(scattered(600), [0, 1]), where: upTo(599).map((i) => never(i, i + 1)) } },
    "parts",
    fibonacci(602),
  ],
  [
    "a cap for each team, listed by cost",
    { combinations: { items: PLAYERS, size: 8, where: [{ sum: { field: "cost", max: 15 } }, ...CAPS] } },
    "reordered items",
    choose(20, 8) * total(power(new Array(6).fill(1n), 8).slice(0, 16)),
  ],
  [
    "subsets without any of 30 pairs",
    {
      subsets: {
        items: upTo(60),
        where: upTo(30).map((i) => ({ exclude: [{ in: [i] }, { in: [i + 30] }] })),
      },
    },
    "reordered items",
    3n ** 30n,
  ],
])("%s are counted, and keep the public order", (_, spec, engine, count) => {
  const source = sourceOf(spec, limits);
  expect([engineOf(source), source.count]).toEqual([engine, count]);
  const { where, factors } = Object.values(spec)[0];
  const names = factors?.map(({ name }) => name);
  const indexOf = (value) => value.id ?? value;
  for (const from of [0n, (count * 3n) / 7n, count - 30n]) {
    const page = finish(new Walk(source, { from, limit: 30n }).read(30, (cursor) => cursor.copy()));
    expect(page.filter((tuple) => !passes(tuple, where, names))).toEqual([]);
    const keys = page.map((tuple) => String.fromCodePoint(tuple.length, ...tuple.map(indexOf)));
    expect(keys).toEqual([...new Set(keys)].sort());
    expect(finish(lowestRank(source, page[29]))).toBe(from + 29n);
  }
});

it("gives way while it splits a space into parts, and stays within the budget", () => {
  const spec = {
    product: { factors: columns(scattered(600), [0, 1]), where: upTo(599).map((i) => never(i, i + 1)) },
  };
  expect([...openSpec(spec, { ...DEFAULT_SPEC_LIMITS, ...limits })].length).toBeGreaterThan(50);
  expect(() => sourceOf(spec, { maxStates: 20_000 })).toThrow("20,000 states");
});
