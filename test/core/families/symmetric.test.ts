import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { TUNING } from "../../../src/core/constraints/tuning.js";
import { combinations, conflict, options, permutations, search } from "../../../src/index.js";
import { expectSpotChecks, factorial } from "../../support/large.js";
import { expectLaws, forAll, jsonKey } from "../../support/laws.js";
import { isLeast, naiveSelection, upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";
import { rulesOf, world } from "../rules/cases.js";
import { passes } from "../rules/naive-rules.js";
import { inAnyOrder, searched } from "../search/support.js";

const SYMMETRIES = [["ROTATION"], ["REVERSAL"], ["REVERSAL", "ROTATION"]];
const [ROUND, , BOTH] = SYMMETRIES;

const usual = { ...TUNING };
afterEach(() => Object.assign(TUNING, usual));

const casesOf = (items) =>
  fc
    .tuple(
      fc.record({ items, upTo: fc.constantFrom(...SYMMETRIES), distinct: fc.boolean() }),
      fc.oneof(
        fc.constant({}),
        fc.record({ minSize: fc.nat(2), maxSize: fc.integer({ min: 2, max: 4 }), repeat: fc.boolean() }),
      ),
    )
    .map(([own, sizes]) => ({ ...own, ...sizes }));

const withRules = world.chain((given) =>
  casesOf(fc.array(given.item, { maxLength: 5, size: "max" })).chain((plain) =>
    rulesOf(given, plain.maxSize ?? plain.items.length, []).map((where) => ({ ...plain, where })),
  ),
);
const listingOf = (given) =>
  naiveSelection("permutations", given).filter((tuple) => passes(tuple, given.where ?? []));

function expectLawsOf(given) {
  const others = naiveSelection("permutations", { ...given, upTo: [] }).slice(-150);
  expectLaws(sourceOf({ permutations: given }), listingOf(given), others);
}

describe.each(SYMMETRIES.map((symmetries) => [symmetries]))("up to %j", (symmetries) => {
  test.each([
    { items: upTo(5), minSize: 0 },
    { chars: "aaabbc" },
    { chars: "ab", size: 9, repeat: true },
    { chars: "abc", size: 6, repeat: true },
    { chars: "ababc", distinct: false },
  ])("the laws hold for %j", (given) => expectLawsOf({ ...given, upTo: symmetries }));

  test("60 of 200 different items are ranked by formula", () => {
    const source = sourceOf({ permutations: { items: upTo(200), size: 60, upTo: symmetries } });
    const alike = (symmetries.includes("ROTATION") ? 60n : 1n) * (symmetries.includes("REVERSAL") ? 2n : 1n);
    expect(source.count).toBe(factorial(200) / factorial(140) / alike);
    expectSpotChecks(source, (tuple) => new Set(tuple).size === 60 && isLeast(tuple, symmetries));
  });

  test("a search needs no count", () => {
    const spec = { permutations: { items: upTo(40), upTo: symmetries, where: [{ step: { max: 30 } }] } };
    const found = searched(spec, { seed: "s" }, { limit: 5 });
    expect(found.map(({ values }) => isLeast(values, symmetries))).toEqual(Array(5).fill(true));
  });
});

test("the laws hold for any items and sizes", () => {
  forAll(casesOf(fc.array(fc.nat(3), { maxLength: 5, size: "max" })), expectLawsOf, 60);
});

test.each([
  ["a diagram", { diagramStates: () => Number.POSITIVE_INFINITY }],
  ["pruned search", { diagramStates: () => 0 }],
])("rules read the least tuple, when they are counted by %s", (_, tuning) => {
  Object.assign(TUNING, tuning);
  forAll(withRules, expectLawsOf, 60);
});

test("searches and options see only the least tuples", () => {
  forAll(
    fc.tuple(withRules, fc.boolean()),
    ([ruled, hasRules]) => {
      const given = { ...ruled, where: hasRules ? ruled.where : [] };
      const [spec, listing] = [{ permutations: given }, listingOf(given)];
      const valuesOf = (found) => found.map(({ values }) => values);
      expect(valuesOf(searched(spec))).toEqual(listing);
      expect(inAnyOrder(valuesOf(searched(spec, { seed: "s" })))).toEqual(inAnyOrder(listing));
      for (const isCounted of [false, true])
        expect(valuesOf(searched(spec, { maximize: "0" }, { isCounted }))).toEqual(listing);
      const { items, ...others } = given;
      for (const { value, count } of options(permutations(items, others)).columns[0].values)
        expect(Number(count)).toBe(
          listing.filter((tuple) => tuple.map(jsonKey).includes(jsonKey(value))).length,
        );
    },
    60,
  );
});

test("a round table of thirty is counted with a rule", () => {
  const where = [{ exclude: [{ position: 1, in: [7] }] }];
  expect(permutations(upTo(30), { upTo: ROUND, where }).count).toBe(factorial(29) - factorial(28));
  expect(permutations(upTo(30), { upTo: BOTH, where: [{ sum: { min: 0 } }] }).count).toBe(factorial(29) / 2n);
});

test("the best tour is found once, and not once for each start and direction", () => {
  const tours = permutations(upTo(7), { upTo: BOTH });
  const found = [...search(tours, { maximize: "$[1] + $[6]", limit: 30 })];
  expect(found.filter(({ score }) => score === "11").length).toBe(24);
});

test("a conflict cites rules, and takes the symmetry for granted", () => {
  const where = [{ maxEach: 1 }, { check: '$[0] == "b"' }];
  expect(conflict(permutations("abc", { upTo: ROUND, where })).rules.map(({ text }) => text)).toEqual([
    where[1].check,
  ]);
});

test("necklaces and bracelets of 18 beads in two colours are as many as is known", () => {
  const countOf = (symmetries) => permutations("01", { size: 18, repeat: true, upTo: symmetries }).count;
  expect([countOf(ROUND), countOf(BOTH)]).toEqual([14_602n, 7685n]);
});

test("too many necklaces, and combinations, are refused", () => {
  const many = errorOf(() => permutations("01", { size: 2000, repeat: true, upTo: ROUND }));
  expect(many).toMatchObject({
    code: "TOO_COMPLEX",
    message: expect.stringMatching(/With upTo.* Or search/),
  });
  expect(() => combinations("abc", { size: 2, upTo: ROUND })).toThrow("upTo: combinations have no order");
});

test("a large table has options", () => {
  const holdersOf = (space, given) => options(space, given).columns[0].values[3].count;
  expect(holdersOf(permutations(upTo(30), { upTo: ROUND }))).toBe(factorial(29));
  expect(holdersOf(permutations(upTo(30), { upTo: ROUND }), [{ position: 1, in: [3] }])).toBe(factorial(28));
  // Two guests are known, so ten more are chosen from 28, and the twelve are seated in 11! / 2 ways.
  const twelve = permutations(upTo(30), { size: 12, upTo: BOTH });
  expect(holdersOf(twelve, [{ in: [20] }])).toBe((13_123_110n * factorial(11)) / 2n);
});

test("rankOf needs no long search where many equal items count by position", () => {
  const [a, b] = ["a", "b"].map((letter) => letter.repeat(20));
  const rows = permutations(a + b, { upTo: ["REVERSAL"], distinct: false });
  expect(rows.rankOf([...(b + a)])).toBeUndefined();
  const tables = permutations("ab".repeat(20), { upTo: BOTH, distinct: false });
  for (const space of [tables, tables.reverse()])
    expect(space.at(space.rankOf([...(a + b)])).join("")).toBe(a + b);
  const words = permutations("aab", { size: 13, repeat: true, upTo: ["REVERSAL"], distinct: false });
  expect(words.rankOf([..."baaaaaaaaaaaa"])).toBeUndefined();
});
