import { describe, expect, test } from "vitest";
import { chain, cover, permutations, pipes, product, range } from "../../src/index.js";
import { expectCover } from "../support/covers.js";
import { errorOf } from "../support/spaces.js";

const uniform = (columns: number, values: number, where = []) =>
  product(new Array(columns).fill(range(1, values)), { where });
const matrix = product(
  { os: ["linux", "mac", "windows"], browser: ["chrome", "safari", "edge"], node: [20, 22, 24] },
  { where: [{ check: "browser != 'safari' || os == 'mac'" }] },
);

describe.each(cover(matrix).slice(0, 2))("$browser on $os", ({ os, browser, node }) => {
  test("is a tuple of the space", () => expect(matrix.rankOf({ os, browser, node })).toBeDefined());
});

// The smallest sizes that exist, from the tables of covering arrays.
test.each([
  [4, 3, 2, 9],
  [5, 4, 2, 16],
  [10, 2, 2, 6],
  [5, 3, 2, 11],
  [4, 2, 3, 8],
  [11, 2, 3, 12],
])("%i columns of %i values at strength %i take %i rows", (columns, values, strength, rows) => {
  expect(cover(uniform(columns, values), { strength, effort: 0.3 })).toHaveLength(rows);
});

test.each([
  ["an exact sum", uniform(5, 4, [{ sum: { equals: 12 } }])],
  ["all different", uniform(6, 6, [{ maxEach: 1 }])],
])("the search moves even where no single cell can: %s", (_, space) => {
  const rows = cover(space, { effort: 0.1 });
  expectCover(rows, [...space], 2);
  expect(rows.length).toBeLessThan(cover(space, { effort: 0 }).length);
});

test("a seed changes the cover, and nothing else does", () => {
  const space = uniform(6, 3);
  const run = (seed?: string | number) => cover(space, { seed, effort: 0.05 });
  expect(run(7)).toEqual(run("7"));
  expect(run()).toEqual(run());
  expect(run(7)).not.toEqual(run(8));
});

test("an earlier cover takes a new column without new rows", () => {
  const factors = { a: [1, 2, 3], b: [1, 2, 3], c: [1, 2, 3] };
  const earlier = cover(product(factors));
  const wider = product({ ...factors, d: [false, true] });
  const rows = cover(wider, { include: earlier });
  expectCover(rows, [...wider], 2);
  expect(rows).toMatchObject(earlier);
});

test("items come back as themselves", () => {
  const [sort, date] = [() => {}, new Date(0)];
  expect(cover(product({ run: [sort], at: [date, undefined] }))).toStrictEqual([
    { run: sort, at: date },
    { run: sort, at: undefined },
  ]);
});

test("pipes, one column, no columns and no tuples", () => {
  expect(cover(pipes("a|b,c"))).toEqual([
    ["a", "c"],
    ["b", "c"],
  ]);
  expect(cover(product({ os: ["mac", "linux", "mac"] }))).toEqual([{ os: "mac" }, { os: "linux" }]);
  expect(cover(product([]))).toEqual([[]]);
  const none = cover(uniform(3, 2, [{ sum: { max: 1 } }]), { strength: 3 });
  expect([none, none.interactions, none.lowerBound]).toEqual([[], 0n, 0]);
});

test("each part of a chain keeps its columns, even one too narrow for an interaction", () => {
  const space = chain([
    product({ a: [1, 2], b: [1, 2], c: [1, 2] }),
    product({ c: [3], d: [1, 2] }),
    product({ e: [1] }),
  ]);
  const rows = cover(space, { include: [{ d: 2, c: 3 }] });
  expectCover(rows, [...space], 2);
  expect(rows).toHaveLength(7);
  expect([rows[0], rows.at(-1)]).toEqual([{ c: 3, d: 2 }, { e: 1 }]);
});

test("branches that differ only in the order of their columns stay apart under a rule on positions", () => {
  const branches = chain([product({ x: [1], y: [2] }), product({ y: [2], x: [1] })]);
  const space = product([[1, 2], branches], { where: [{ check: "$[0] == $[1]" }] });
  expect(cover(space)).toEqual([...space]);
});

test("a product within a product is not listed", () => {
  expect(cover(product([uniform(30, 2), uniform(30, 2)]), { effort: 0 }).interactions).toBe(7080n);
});

test.each([
  [() => cover(permutations("abc")), /needs a product/],
  [() => cover(matrix.slice(1)), /needs a product/],
  [() => cover({ os: ["mac"] }), /^space: expected a space/],
  [() => cover(matrix, { strength: 0 }), /^strength: expected a whole number of 1 or more/],
  [() => cover(matrix, { strength: 4 }), /^strength: expected at most 3, the number of columns/],
  [() => cover(matrix, { effort: Number.NaN }), /^effort: /],
  [() => cover(matrix, { order: 3 }), /there is no "order"/],
  [() => cover(matrix, { include: [{ os: "bsd" }] }), /^include\[0\]: .* no tuple has "bsd" for "os"/],
  [
    () => cover(matrix, { include: [{}, { os: "linux", browser: "safari" }] }),
    /^include\[1\]: .* all these values/,
  ],
  [() => cover(matrix, { include: [{ arch: "arm" }] }), /no column "arch"/],
  [() => cover(matrix, { include: [["mac"]] }), /1 values for 3 columns/],
  [() => cover(matrix, { include: [7] }), /expected a tuple/],
])("bad input is refused: %#", (action, message) => {
  expect(errorOf(action)).toMatchObject({ code: "BAD_USER_INPUT", message: expect.stringMatching(message) });
});

test.each([
  [() => cover(uniform(200, 10), { strength: 3 }), /1,313,400,000 interactions of 3 columns/],
  [() => cover(uniform(3000, 2), { strength: 1500 }), /interactions of 1500 columns/],
  [() => cover(uniform(5, 5), { maxStates: 400 }), /maxStates/],
  [() => cover(product({ order: permutations(range(1, 20)), b: [1] })), /tuples are too many to list/],
])("what would not fit is refused before it is built: %#", (action, message) => {
  expect(errorOf(action)).toMatchObject({ code: "TOO_COMPLEX", message: expect.stringMatching(message) });
});
