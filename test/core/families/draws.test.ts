import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { testOf } from "../../../src/core/constraints/problem.js";
import { plainSearch } from "../../../src/core/engines/tree/plain-search.js";
import { Budget } from "../../../src/core/ground/budget.js";
import { Meter } from "../../../src/core/ground/meter.js";
import { finish } from "../../../src/core/ground/work.js";
import { DRAW_TUNING } from "../../../src/core/ruled/draws/counting.js";
import { derangementsProblem } from "../../../src/core/ruled/draws/index.js";
import { ItemList } from "../../../src/core/spaces/items.js";
import { derangements } from "../../../src/index.js";
import { factorial } from "../../support/large.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { errorOf, open, sourceOf } from "../../support/spaces.js";
import { rulesOf, world } from "../rules/cases.js";
import { inRuns, isDraw, LOOPS, naiveDraws, people } from "./naive.js";

const DEFAULTS = { ...DRAW_TUNING };
afterEach(() => void Object.assign(DRAW_TUNING, DEFAULTS));

function barriers(items) {
  if (items.length === 0) return fc.record({ items: fc.constant(items), loops: fc.constantFrom(...LOOPS) });
  const item = fc.constantFrom(...items);
  return fc.record({
    items: fc.constant(items),
    apart: fc.array(fc.array(item, { maxLength: 3 }), { maxLength: 3 }),
    avoid: fc.array(fc.tuple(item, item), { maxLength: 7 }),
    loops: fc.constantFrom(...LOOPS),
  });
}

const sized = (item) =>
  fc.constantFrom(0, 1, 2, 3, 4, 4, 5, 5).chain((n) => fc.array(item, { minLength: n, maxLength: n }));
const plainCase = fc.oneof(
  fc.constantFrom(0, 1, 2, 3, 4, 5, 5, 5, 6).chain((size) => barriers(people(size))),
  sized(fc.constantFrom("a", "b", "c", "d", { e: 1 })).chain(barriers),
);
const ruledCase = world.chain((given) =>
  sized(given.item).chain((items) =>
    fc
      .tuple(fc.oneof(barriers(items), fc.constant({ items })), rulesOf(given, items.length, []))
      .map(([options, where]) => ({ ...options, where })),
  ),
);
const namedCase = fc.integer({ min: 2, max: 5 }).chain((size) => {
  const items = upTo(size).map(String);
  const listed = (key) => fc.record({ [key]: fc.subarray(items) });
  const measured = fc.record({ min: fc.integer({ min: -3, max: 1 }), max: fc.integer({ min: 2, max: 16 }) });
  return fc
    .tuple(barriers(items), rulesOf({ listed, measured }, size, items))
    .map(([options, where]) => ({ ...options, where, named: true }));
});
const anyCase = fc.oneof(plainCase, ruledCase, namedCase);

describe.each([
  ["a graph", {}],
  ["rooks", { fewPeople: -1, quickTable: -1 }],
  ["a table of subsets, or the rules' graph first", { fewPeople: -1, mostCases: 0 }],
])("counted by %s", (_, tuning) => {
  test("draws obey the laws", () => {
    Object.assign(DRAW_TUNING, tuning);
    forAll(
      anyCase,
      (options) => expectLaws(sourceOf({ derangements: options }), naiveDraws(options), [options.items]),
      40,
    );
  });
});

function searched({ items, ...options }, limit = Number.POSITIVE_INFINITY) {
  const list = finish(ItemList.of(items));
  const { problem } = finish(
    derangementsProblem(list, { loops: "ANY", named: false, ...options }, new Budget()),
  );
  const search = plainSearch(problem.base, finish(testOf(problem, new Meter(new Budget())))).backtracker();
  search.start(items.length);
  const found = [];
  while (found.length < limit && search.advance(1e7) >= 0) found.push([...search.indexes]);
  return found;
}

test("a search without counts finds every draw", () => {
  forAll(
    anyCase,
    (options) =>
      expect(searched(options).map((order) => order.map((index) => options.items[index]))).toEqual(
        naiveDraws(options),
      ),
    100,
  );
});

test.each(LOOPS)("a search saves outsiders for a large household that draws last: %s", (loops) => {
  const items = people(60);
  const rule = {
    exclude: [
      { position: 0, in: ["p30"] },
      { position: 59, notIn: ["p0"] },
    ],
  };
  const options = { items, apart: [items.slice(30)], loops, where: [rule] };
  expect(searched(options, 3).map((order) => isDraw(order, options))).toEqual([true, true, true]);
});

test("large draws have the counts that formulas give", () => {
  const choose = (n, k) => factorial(n) / factorial(k) / factorial(n - k);
  const countOf = (size, options) => derangements(people(size), options).count;
  expect(countOf(40, { loops: "SINGLE" })).toBe(factorial(39));
  // Each couple has two barred draws, and one loop cannot use both.
  const oneLoop = upTo(21).map((k) => choose(20, k) * (-2n) ** BigInt(k) * factorial(39 - k));
  expect(countOf(40, { apart: inRuns(people(40), 2), loops: "SINGLE" })).toBe(
    oneLoop.reduce((a, b) => a + b),
  );
  // Two halves that draw each other.
  expect(countOf(40, { apart: inRuns(people(40), 20) })).toBe(factorial(20) ** 2n);
  const noSwaps = [1n, 0n, 0n];
  for (let n = 3n; n <= 30n; n++)
    noSwaps.push((n - 1n) * noSwaps.at(-1) + (n - 1n) * (n - 2n) * noSwaps.at(-3));
  expect(countOf(30, { loops: "NO_SWAPS" })).toBe(noSwaps[30]);
  // Touchard's formula for the ménage numbers.
  const menage = upTo(31).map(
    (k) => ((-1n) ** BigInt(k) * 60n * choose(60 - k, k) * factorial(30 - k)) / BigInt(60 - k),
  );
  const avoid = people(30).map((giver, i) => [giver, `p${(i + 1) % 30}`]);
  expect(countOf(30, { avoid })).toBe(menage.reduce((a, b) => a + b));
});

test("named draws are records", () => {
  const space = derangements(["Ann", "Ben", "Cy"], { named: true, avoid: [["Ann", "Ben"]] });
  expect([...space]).toEqual([{ Ann: "Cy", Ben: "Ann", Cy: "Ben" }]);
  expect(space.rankOf({ Cy: "Ben", Ben: "Ann", Ann: "Cy" })).toBe(0n);
  expect(derangements("abc", { named: true }).at(0)).toEqual({ a: "b", b: "c", c: "a" });
});

test("options that say nothing leave the id as it is", () => {
  const idle = { named: false, apart: [], avoid: [], loops: "ANY", where: [] };
  expect(open({ derangements: { chars: "abc", ...idle } }).fingerprint).toBe(
    open({ derangements: { chars: "abc" } }).fingerprint,
  );
});

test.each([
  [
    { apart: [["Ann", "ben "]] },
    'derangements.apart[0][1]: "ben " is not one of the items; did you mean "Ben"?',
  ],
  [
    { avoid: [["Di", "Ann"]] },
    'derangements.avoid[0][0]: "Di" is not one of the items; they are "Ann", "Ben"',
  ],
  [{ avoid: [["Ann"]] }, 'derangements.avoid[0]: expected a giver and whom they may not draw, found ["Ann"]'],
  [{ items: [1, 2], named: true }, "derangements.named: needs items that are strings, found 1"],
  [{ items: ["a", "a"], named: true }, 'derangements.named: needs items that all differ, found "a" twice'],
])("refuses %j", (options, message) => {
  const error = errorOf(() => sourceOf({ derangements: { items: ["Ann", "Ben"], ...options } }));
  expect([error.code, error.message]).toEqual(["BAD_USER_INPUT", message]);
});

test("a draw that is too tangled to count points to search", () => {
  const items = people(60);
  const avoid = [7, 11, 13].flatMap((factor) =>
    items.map((giver, i) => [giver, items[(factor * i + 1) % 60]]),
  );
  const error = errorOf(() => sourceOf({ derangements: { items, avoid } }, { maxStates: 200_000 }));
  expect([error.code, error.message]).toEqual(["TOO_COMPLEX", expect.stringMatching(/search/i)]);
});
