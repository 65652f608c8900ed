import fc from "fast-check";
import { expect, test } from "vitest";
import { keyedBijection } from "../../../src/core/ground/math/keyed-bijection.js";
import { finish } from "../../../src/core/ground/work.js";
import { forAll, isFullRun } from "../../support/laws.js";
import { sourceOf } from "../../support/spaces.js";

const numbers = (to) => ({ range: { from: 1, to } });

test("the bijection in doubles is the one in bigints, before and after it has its table", () => {
  const sizes = [1, 1024, 1025, 2048, 2049, 40_320, 2 ** 31 + 1, 2 ** 32, 2 ** 32 + 1, 2 ** 52 - 1, 2 ** 52];
  for (const size of sizes) {
    const order = keyedBijection(BigInt(size), "seed");
    const read = (first, count) => {
      const reader = order.inDoubles(first);
      return Array.from({ length: count }, () => reader.next());
    };
    const count = Math.min(size, 600);
    for (const first of [0, Math.floor((size - count) / 3), size - count]) {
      const expected = Array.from({ length: count }, (_, i) => Number(order.forward(BigInt(first + i))));
      expect(read(first, count)).toEqual(expected);
      read(0, Math.min(size, 100_000));
      expect(read(first, count)).toEqual(expected);
    }
  }
});

function expectSameSeeks(spec, parts = 40n) {
  const { family, lists } = sourceOf(spec);
  const unrank = family.count > 0n ? family.unranker() : null;
  const into = new Int32Array(lists.length);
  for (let part = 0n; unrank && part <= parts; part++) {
    const rank = ((family.count - 1n) * part) / parts;
    const { indexes, length } = finish(family.open(rank));
    expect(into.subarray(0, unrank(Number(rank), into)).join()).toBe(indexes.subarray(0, length).join());
  }
  return unrank !== null;
}

test.each([
  { permutations: numbers(16) },
  { permutations: numbers(17) },
  { permutations: { ...numbers(8000), size: 4 } },
  { permutations: { chars: "01", size: 52, repeat: true } },
  { permutations: { chars: "mississippiriverbank" } },
  { combinations: { ...numbers(54), size: 27 } },
  { combinations: { ...numbers(200), size: 197 } },
  { combinations: { ...numbers(20), size: 35, repeat: true } },
  { derangements: numbers(18) },
  { permutations: { ...numbers(30), size: 5, where: [{ sum: { equals: 75 } }] } },
  { permutations: { ...numbers(60), minSize: 3, maxSize: 9, where: [{ sum: { min: 90, max: 200 } }] } },
  { permutations: { ...numbers(100), size: 7, where: [{ sum: { min: 600 } }] } },
  { subsets: numbers(52) },
  { subsets: { ...numbers(52), where: [{ sum: { max: 700 } }] } },
  { combinations: { ...numbers(60), size: 12, where: [{ sum: { min: 360, max: 362 } }] } },
  { permutations: { ...numbers(9), size: 17, repeat: true, where: [{ step: { max: 3 } }] } },
  { product: { factors: [numbers(2000), numbers(33), numbers(2500)], where: [{ check: "$[0] != 7" }] } },
  { product: { factors: [numbers(8191), numbers(1), numbers(8191), numbers(8191), numbers(8191)] } },
])("a seek in doubles is exact in %j", (spec) => {
  expect(expectSameSeeks(spec)).toBe(true);
});

test("a seek in doubles is the one in bigints, for small selections", () => {
  const options = fc.record({
    chars: fc.string({ unit: fc.constantFrom(..."aabcdefg"), minLength: 1, maxLength: 8 }),
    minSize: fc.nat(3),
    maxSize: fc.integer({ min: 3, max: 8 }),
    repeat: fc.boolean(),
    distinct: fc.boolean(),
  });
  let compared = 0;
  forAll(
    fc.tuple(fc.constantFrom("permutations", "combinations"), options),
    ([kind, given]) => {
      if (expectSameSeeks({ [kind]: given })) compared++;
    },
    200,
  );
  if (isFullRun) expect(compared).toBeGreaterThan(100);
});

test.each([
  { partitions: { total: 280 } },
  { partitions: { total: 500, distinct: true, minPart: 2 } },
  { partitions: { total: 100_000, size: 4, minPart: 0 } },
  { partitions: { total: 100, size: 10, maxPart: 30, distinct: true } },
  { compositions: { total: 52 } },
])("the seeks of %j are the same once they have a table", (spec) => {
  const source = sourceOf(spec);
  const ranks = Array.from({ length: 21 }, (_, part) => ((source.count - 1n) * BigInt(part)) / 20n);
  for (let seeks = 0; seeks < 300; seeks++) finish(source.open(0n));
  expect(source.table).toBeDefined();
  for (const rank of ranks)
    expect(finish(source.find(finish(source.open(rank)).values, 0n, false))).toBe(rank);
});

test("a seek through a wide column is exact at every rank", () => {
  const where = [{ check: "$[0] != 7 && ($[0] > 20 || $[1] > 3)" }];
  expect(expectSameSeeks({ product: { factors: [numbers(40), numbers(50)], where } }, 2000n)).toBe(true);
});

test("a seek is exact where there is no room for the running totals of every node", () => {
  const where = [{ check: "$[0] != $[1]" }];
  expect(expectSameSeeks({ product: { factors: Array(3).fill(numbers(800)), where } }, 1000n)).toBe(true);
});
