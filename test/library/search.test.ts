import { describe, expect, test } from "vitest";
import {
  chain,
  combinations,
  fromSpec,
  permutations,
  product,
  search,
  subsets,
  zip,
} from "../../src/index.js";
import { errorOf } from "../support/spaces.js";

const scoresOf = (found) => [...found].map(({ score }) => score);

describe("search", () => {
  test("hands out the space's own tuples: records, and the very items", () => {
    const items = [{ n: 1 }, { n: 5 }];
    const [best] = search(product({ item: items, times: [2, 3] }), { maximize: "item.n * times" });
    expect(best).toEqual({ tuple: { item: { n: 5 }, times: 3 }, score: "15" });
    expect(best.tuple.item).toBe(items[1]);
  });

  test("leaves out the results before `from`, and counts its limit from there", () => {
    const found = search(combinations([1, 2, 4, 8], 2), { maximize: "sum(it)", from: 2, limit: 3 });
    expect(scoresOf(found)).toEqual(["9", "6", "5"]);
    expect(errorOf(() => search(subsets([1]), { from: -1 })).path).toEqual(["from"]);
  });

  test("can be looped over again, and with for await", async () => {
    const found = search({ permutations: { chars: "abc" } }, { limit: 2 });
    const expected = [{ tuple: ["a", "b", "c"] }, { tuple: ["a", "c", "b"] }];
    const awaited = [];
    for await (const one of found) awaited.push(one);
    expect([[...found], [...found], awaited]).toEqual([expected, expected, expected]);
  });

  test("ends a for await loop on abort, in the middle of a long search", async () => {
    const spec = {
      permutations: { range: { from: 1, to: 40 }, where: [{ check: "($[38] * $[39] * 2) % 4 == 1" }] },
    };
    const found = search(spec, { signal: AbortSignal.timeout(5) });
    await expect(found[Symbol.asyncIterator]().next()).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("draws as the shuffle does where the space can be counted", () => {
    const spec = { combinations: { range: { from: 1, to: 30 }, size: 4, where: [{ sum: { max: 40 } }] } };
    expect([...search(spec, { seed: 7, limit: 5 })].map(({ tuple }) => tuple)).toEqual(
      fromSpec(spec).sample(5, "7"),
    );
  });

  test.each([
    ["1 / 3", "0.33333333333333333333"],
    ["-2 / 3", "-0.66666666666666666667"],
    ["1 / 3000", "0.00033333333333333333333"],
    ["2e25 / 3", "6666666666666666666700000"],
    ["1 / 1024 / 1024 / 1024 / 1024", "0.0000000000009094947017729282379150390625"],
    ["1 - 1 / 3e25", "1"],
    ["2.50 * 40", "100"],
    ["0 * -1", "0"],
    ["1e399 * 10", `1${"0".repeat(400)}`],
  ])("writes the score %s", (score, text) => {
    expect(scoresOf(search(subsets([]), { maximize: score }))).toEqual([text]);
    expect(scoresOf(search(subsets([]), { minimize: score }))).toEqual([text]);
  });

  test("takes a column or a field that only some parts of a chain have", () => {
    const parts = chain(product({ a: [1, 2] }), product({ b: [7] }), zip({ a: [3], c: [0] }));
    expect(scoresOf(search(parts, { maximize: "a" }))).toEqual(["3", "2", "1"]);
    const mixed = chain(permutations([{ x: 1 }]), permutations([{ y: 2 }]));
    expect(scoresOf(search(mixed, { maximize: "$[0].y" }))).toEqual(["2"]);
  });

  test.each([
    [product({ depth: [1] }), "dept", /did you mean depth/],
    [zip({ depth: [1] }), "dept", /did you mean depth/],
    [chain(product({ depth: [1] }), product({ width: [1] })), "dept", /no column "dept"/],
    [zip([[{ price: 1 }]]), "$[0].prize", /did you mean "price"/],
    [combinations("ab", { size: 1 }), "sum(it)", /needs numbers/],
    [zip(["ab"]), "sum(it)", /needs numbers/],
  ])("refuses a score that cannot be meant (%#)", (space, maximize, message) => {
    expect(errorOf(() => [...search(space, { maximize })])).toMatchObject({
      code: "BAD_USER_INPUT",
      message: expect.stringMatching(message),
    });
  });

  test.each([
    { maximise: "1" },
    { maximize: () => 1 },
    { limit: -1 },
    { seed: {} },
    { maximize: "1", minimize: "1" },
  ])("refuses the options %j at once", (options) =>
    expect(errorOf(() => search(subsets([1]), options)).code).toBe("BAD_USER_INPUT"),
  );

  test("is named by a count that is too complex, and says so where it needs that count too", () => {
    const items = Array.from({ length: 60 }, (_, i) => 10_007 + ((i * i * 7919) % 99_991));
    const spec = {
      subsets: {
        items,
        where: [{ sum: { equals: items[5] + items[20] + items[41] + items[50] + items[59] } }],
      },
    };
    const limits = { maxStates: 200_000 };
    expect(errorOf(() => fromSpec(spec, { limits })).message).toMatch(/Or search/);
    expect([...search(spec, { limits, limit: 3 })]).toHaveLength(3);
    expect(errorOf(() => search({ shuffle: { of: spec, seed: "s" } }, { limits })).message).toMatch(
      /search that space by itself/,
    );
  });
});

test("a score that is the same for all tuples needs no price for a sum that stays out of the graph", () => {
  const lists = [
    [5, 6, 2, -2],
    [1, 0],
    [2, 3, 3, 3],
    [1, 3, -2, 1],
    [6, 0, 6],
  ];
  const where = [{ check: "$[0] + $[2] == mean(it)" }];
  const spec = { product: { factors: lists.map((items) => ({ items })), where } };
  const [first] = product(lists).filter(([a, b, c, d, e]) => 4 * (a + c) === b + d + e);
  expect([...search(spec, { maximize: "count()", limit: 1, limits: { maxStates: 1200 } })]).toEqual([
    { tuple: first, score: "5" },
  ]);
});
