import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/core/ground/budget.js";
import { finish } from "../../../src/core/ground/work.js";
import { groupsTree } from "../../../src/core/ruled/groups/index.js";
import { ItemList } from "../../../src/core/spaces/items.js";
import { groups } from "../../../src/index.js";
import { expectSpotChecks, factorial } from "../../support/large.js";
import { expectLaws, forAll, jsonKey } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";
import { rulesOf, world } from "../rules/cases.js";
import { passes } from "../rules/naive-rules.js";
import { bounds, naiveGroups } from "./naive.js";

const apart = (...members) => ({ occurs: { of: members, max: 1 } });
// biome-ignore lint/suspicious/noThenProperty: it holds no function
const needs = (one, ...others) => ({ require: { if: [{ in: [one] }], then: [{ in: others }] } });
const never = (one, other) => ({ exclude: [{ in: [one] }, { in: [other] }] });

const anyRules = fc
  .tuple(
    world,
    fc.oneof(bounds(4), fc.constant({}), fc.constantFrom({ sizes: [1, 2, 2] }, { sizes: [3, 1, 2] })),
  )
  .chain(([given, sizes]) =>
    fc
      .array(given.item, { maxLength: 6, size: "max" })
      .chain((items) =>
        rulesOf(given, sizes.maxSize ?? items.length, []).map((where) => ({ items, ...sizes, where })),
      ),
  );
const person = fc.nat(6);
const teamRules = fc
  .tuple(
    fc.constantFrom(
      { count: 2 },
      { maxSize: 2 },
      { minSize: 2, maxSize: 3 },
      { count: 3, minSize: 2 },
      { minSize: 3 },
      { sizes: [2, 3, 2] },
      { sizes: [4, 1, 2] },
    ),
    fc.array(
      fc.oneof(
        fc.tuple(person, person).map((two) => never(...two)),
        fc.tuple(person, person, person).map((three) => apart(...three)),
        fc.array(person, { minLength: 2, maxLength: 3 }).map((some) => needs(...some)),
        fc.record({ sum: fc.record({ min: fc.nat(9), max: fc.integer({ min: 9, max: 18 }) }) }),
      ),
      { minLength: 2, maxLength: 6 },
    ),
  )
  .map(([sizes, where]) => ({ items: upTo(7), ...sizes, where }));

test("groups with rules obey the laws", () => {
  const check = (options) => {
    const others = naiveGroups({ ...options, where: [] }).slice(0, 40);
    expectLaws(sourceOf({ groups: options }), naiveGroups(options), others);
  };
  forAll(anyRules, check, 60);
  forAll(teamRules, check, 8);
});

/** The leaves from left to right, and how many choices it took to get them. */
function searched({ items, ...options }, anyOrder, limit = Number.POSITIVE_INFINITY) {
  const tree = finish(groupsTree(finish(ItemList.of(items)), { minSize: 1, ...options }, new Budget())).tree(
    anyOrder,
  );
  const found = [];
  let pushes = 0;
  const visit = () => {
    const choices = tree.choices();
    if (choices === 0 && tree.isTuple()) found.push(tree.values());
    for (let choice = 0; choice < choices && found.length < limit; choice++) {
      if (++pushes > 200_000) throw new Error("the search is lost");
      if (tree.push(choice)) visit();
      tree.pop();
    }
  };
  visit();
  return found;
}

test("the tree for search has each split once", () => {
  forAll(
    fc.oneof(anyRules, teamRules),
    (options) => {
      const listing = naiveGroups(options);
      expect(searched(options, false)).toEqual(listing);
      expect(searched(options, true).map(jsonKey).sort()).toEqual(listing.map(jsonKey).sort());
    },
    60,
  );
});

const inFours = { items: upTo(32), minSize: 4, maxSize: 4 };
const rounds = [1, 5, 11].flatMap((stride) =>
  upTo(8).map((group) => upTo(4).map((seat) => ((4 * group + seat) * stride) % 32)),
);

test.each([
  ["nobody meets again", { ...inFours, where: rounds.map((group) => apart(...group)) }],
  ["the last eight are kept apart", { ...inFours, where: [apart(...upTo(32).slice(24))] }],
  ["the last needs the second", { ...inFours, where: [needs(31, 1)] }],
  ["sums are equal", { ...inFours, where: [{ sum: { max: 62 } }] }],
  [
    "pairs are split between two halves",
    { items: upTo(40), count: 2, minSize: 20, where: upTo(10).map((i) => never(20 + 2 * i, 21 + 2 * i)) },
  ],
])("the tree looks ahead where %s", (_, options) => {
  for (const anyOrder of [false, true]) {
    const [split] = searched(options, anyOrder, 1);
    expect(split.flat().sort((a, b) => a - b)).toEqual(options.items);
    expect(split.filter((group) => !passes(group, options.where))).toEqual([]);
  }
});

test("the tree sees at once that nine cannot be kept apart in eight groups", () => {
  expect(searched({ ...inFours, where: [apart(...upTo(32).slice(23))] }, false)).toEqual([]);
});

test("items that the rules treat alike count as one kind", () => {
  // Each of 20 groups has its captain, and four of the other 80 people.
  const options = {
    items: upTo(100),
    minSize: 5,
    maxSize: 5,
    where: [apart(...upTo(20).map((i) => 5 * i + 2))],
  };
  const source = sourceOf({ groups: options }, { maxStates: 100_000 });
  expect(source.count).toBe(factorial(80) / 24n ** 20n);
  expectSpotChecks(source, (split) =>
    split.every((group) => group.length === 5 && passes(group, options.where)),
  );
});

test("large groups are counted exactly", () => {
  const space = groups(upTo(120), { count: 2, minSize: 60, where: [never(3, 77)] });
  expect(space.count).toBe(factorial(118) / factorial(59) ** 2n);
  expect(space.rankOf(space.at(space.count / 3n))).toBe(space.count / 3n);
});

test("a thousand groups are counted, and step", () => {
  const space = groups(upTo(2000), { minSize: 2, maxSize: 2, where: [never(1996, 1997)] });
  expect(space.count).toBe((factorial(1998) / factorial(999) / 2n ** 999n) * 1998n);
  expect([...space.slice({ limit: 2 })].map((split) => split.slice(-2).join(" "))).toEqual([
    "1996,1998 1997,1999",
    "1996,1999 1997,1998",
  ]);
});

test("many kinds and many groups are counted where few splits of them pass", () => {
  // Only neighbours can pair off, so the groups of one or two are counted by Fibonacci's numbers.
  const fibonacci = [1n, 1n];
  while (fibonacci.length <= 80) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  const source = sourceOf({ groups: { items: upTo(80), maxSize: 2, where: [{ step: { max: 1 } }] } });
  expect(source.count).toBe(fibonacci[80]);
  expectSpotChecks(source, (split) => split.flat().every((item, place) => item === place));
});

test("teams that are too hard to count point to search", () => {
  const spec = { groups: { items: upTo(60), minSize: 5, maxSize: 5, where: [{ sum: { max: 150 } }] } };
  const error = errorOf(() => sourceOf(spec, { maxStates: 100_000 }));
  expect([error.code, error.message]).toEqual(["TOO_COMPLEX", expect.stringMatching(/60 kinds.*search/i)]);
});
