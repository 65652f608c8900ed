// Spaces too large to list, against closed formulas and a plain dynamic programme.
import { describe, expect, it } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { Walk } from "../../../src/core/spaces/reading/walk.js";
import { REOPEN } from "../../../src/core/spaces/source.js";
import { combinations, permutations, product, range, subsets } from "../../../src/index.js";
import { SpaceCache } from "../../../src/spec/cache.js";
import { DEFAULT_SPEC_LIMITS } from "../../../src/spec/limits.js";
import { openSpec } from "../../../src/spec/open.js";
import { upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";
import { passes } from "./naive-rules.js";

const factorial = (n: number) => upTo(n).reduce((all, i) => all * BigInt(i + 1), 1n);
const choose = (n: number, k: number) => factorial(n) / factorial(k) / factorial(n - k);

/** For each size, the ways to each total. Equal weights are copies of one item. */
function waysBySum(weights: number[], longest: number, ordered = false) {
  const rows = upTo(longest + 1).map((size) => new Map(size === 0 ? [[0, 1n]] : []));
  for (const weight of new Set(weights)) {
    const copies = weights.filter((other) => other === weight).length;
    for (let size = longest; size > 0; size--) {
      for (let used = 1; used <= Math.min(copies, size); used++) {
        const places = ordered ? choose(size, used) : 1n;
        for (const [sum, ways] of rows[size - used])
          rows[size].set(sum + used * weight, (rows[size].get(sum + used * weight) ?? 0n) + places * ways);
      }
    }
  }
  return rows;
}

const waysWithin = (rows, { min = -1e99, max = 1e99 }) =>
  rows
    .flatMap((row) => [...row])
    .reduce((all, [sum, ways]) => (sum >= min && sum <= max ? all + ways : all), 0n);

/** Seeks, steps and ranks agree with each other all over the space, on tuples that pass. */
function expectConsistent(space, where) {
  for (const part of [0n, 1n, 2n, 3n, 4n, 5n]) {
    const from = ((space.count - 30n) * part) / 5n;
    const page = [...space.slice({ from, limit: 30 })];
    expect(page.filter((tuple) => !passes(tuple, where))).toEqual([]);
    expect([0, 1, 29].map((i) => space.rankOf(page[i]))).toEqual([from, from + 1n, from + 29n]);
  }
}

describe("sums", () => {
  const weights = upTo(70).map((i) => ((i * i * 31 + i * 7) % 101) - 20);
  const bounds = [{ max: 700 }, { min: 900 }, { min: 800, max: 800 }, { min: 300, max: 1000 }];
  const rows = waysBySum(weights, 70);
  const orderedRows = waysBySum(weights, 20, true);

  it.each(bounds)("of combinations, subsets and permutations with copies, within %o", (sum) => {
    const where = [{ sum }];
    for (const [space, expected] of [
      [combinations(weights, { size: 30, where }), rows.slice(30, 31)],
      [subsets(weights, { where }), rows],
      [permutations(weights, { minSize: 18, maxSize: 20, where }), orderedRows.slice(18)],
    ]) {
      expect(space.count).toBe(waysWithin(expected, sum));
      expectConsistent(space, where);
    }
  });

  it("of permutations of many items", () => {
    const where = [{ sum: { equals: 500 } }];
    const space = permutations(range(1, 300), { size: 4, where });
    expect(space.count).toBe(waysBySum(range(1, 300), 4, true)[4].get(500));
    expectConsistent(space, where);
  });

  it("steps from one first item to the next in a long permutation", () => {
    const space = permutations(range(1, 100), { size: 30, where: [{ sum: { max: 1500 } }] });
    const first = space.rankOf([2, 1, ...range(3, 30)]);
    expect([...space.slice(first - 1n, first + 1n)]).toEqual([space.at(first - 1n), space.at(first)]);
    expect(space.at(first - 1n)[0]).toBe(1);
  });

  it("leaves a step that must remake large tables to a seek, which gives way", () => {
    const spec = {
      permutations: { range: { from: 1, to: 100 }, size: 40, where: [{ sum: { min: 500, max: 2000 } }] },
    };
    const source = sourceOf(spec);
    const first = finish(source.find([2, 1, ...range(3, 40)], 0n, false));
    const walk = new Walk(source, { from: first - 1n, limit: 3n });
    walk.next();
    expect(walk.tryNext()).toBe(REOPEN);
    finish(walk.reopen());
    expect(walk.cursor.values).toEqual([2, 1, ...range(3, 40)]);
    expect(walk.tryNext()).toBe(39);
  });

  it.each(["", "000000000000000001"])("of 5 of 40 amounts in the millions, with cents%s", (finer) => {
    const cents = upTo(40).map((i) => 1e8 + (((i + 1) ** 6 * 7919) % 9e8));
    const amounts = cents.map((amount, i) => (amount / 100).toFixed(2) + (i % 2 ? finer : ""));
    const where = [{ sum: { max: "25000000.005" } }];
    let expected = 0n;
    for (const pick of combinations(cents, { size: 5 }).borrow())
      if (pick[0] + pick[1] + pick[2] + pick[3] + pick[4] <= 25e8) expected++;
    const space = combinations(amounts, { size: 5, where });
    expect(space.count).toBe(expected);
    expectConsistent(space, where);
  });

  it("finds the one subset of 32 scattered amounts that makes a total", () => {
    const amounts = upTo(32).map((i) => 2 ** ((i * 7) % 32) * 1000 + i);
    const paid = amounts.filter((_, i) => i % 3 !== 1);
    const equals = paid.reduce((sum, amount) => sum + amount);
    expect([...subsets(amounts, { where: [{ sum: { equals } }] })]).toEqual([paid]);
  });
});

const notAt = (position: number, value: number) => ({ exclude: [{ position, in: [value] }] });

it.each([
  [
    "52 items, two of them kept from a place",
    (where) => permutations(range(1, 52), { where }),
    [notAt(0, 1), notAt(51, 2)],
    factorial(52) - 2n * factorial(51) + factorial(50),
  ],
  [
    "13 of 52 in order, four from one quarter",
    (where) => permutations(range(1, 52), { size: 13, where }),
    [{ occurs: { of: range(1, 13), equals: 4 } }],
    choose(13, 4) * choose(39, 9) * factorial(13),
  ],
  [
    "60 of 30 values, each twice",
    (where) => permutations(range(1, 30), { size: 60, repeat: true, where }),
    [{ maxEach: 2 }],
    factorial(60) / 2n ** 30n,
  ],
  [
    "12 columns of 1,000 values, all different",
    (where) => product(new Array(12).fill(range(1, 1000)), { where }),
    [{ maxEach: 1 }],
    factorial(1000) / factorial(988),
  ],
  [
    "3,000 positions, no equal neighbours",
    (where) => permutations([1, 2, 3, 4], { size: 3000, repeat: true, where }),
    [{ maxRun: 1 }],
    4n * 3n ** 2999n,
  ],
  [
    "4 columns of 3,000 values, rising",
    (where) => product(new Array(4).fill(range(1, 3000)), { where }),
    [{ step: { min: 1 } }],
    choose(3000, 4),
  ],
  [
    "subsets that never hold all of 40 values",
    (where) => subsets(range(1, 50), { where }),
    [{ exclude: range(1, 40).map((value) => ({ in: [value] })) }],
    2n ** 50n - 2n ** 10n,
  ],
  [
    "40 exclusions of pairs",
    (where) => product(new Array(80).fill([0, 1]), { where }),
    upTo(40).map((i) => ({ exclude: [2 * i, 2 * i + 1].map((position) => ({ position, in: [1] })) })),
    3n ** 40n,
  ],
])("%s", (_, build, where, count) => {
  const space = build(where);
  expect(space.count).toBe(count);
  expectConsistent(space, where);
});

it("a build gives way often, and is kept in the cache with its size", () => {
  const spec = {
    combinations: { range: { from: 1, to: 100 }, size: 50, where: [{ sum: { equals: 2525 } }] },
  };
  const cache = new SpaceCache(2 ** 28);
  const yields = () => [...openSpec(spec, DEFAULT_SPEC_LIMITS, cache)].length;
  expect(yields()).toBeGreaterThan(8);
  expect(yields()).toBeLessThan(3);
  expect(cache.stats.bytes).toBeGreaterThan(2 ** 21);
  expect(finish(openSpec(spec, DEFAULT_SPEC_LIMITS, cache)).source.count).toBe(
    waysBySum(range(1, 100), 50)[50].get(2525),
  );
});
