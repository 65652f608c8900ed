import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../src/core/ground/budget.js";
import { finish } from "../../../src/core/ground/work.js";
import { plainGroups } from "../../../src/core/spaces/families/groups/index.js";
import { ItemList } from "../../../src/core/spaces/items.js";
import { groups, partitions } from "../../../src/index.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";
import { rulesOf, world } from "../rules/cases.js";
import { inAnyOrder, searched } from "../search/support.js";
import { bounds, naiveGroups } from "./naive.js";

const sizes = fc.oneof(bounds(4), fc.constantFrom({}, {}, { sizes: [2, 1, 2] }, { sizes: [1, 1, 4] }));
const plain = fc
  .tuple(fc.array(fc.constantFrom("a", "a", "b", "c", ["d"]), { maxLength: 7, size: "max" }), sizes)
  .map(([items, bound]) => ({ items, ...bound, distinct: true }));
const ruled = fc.tuple(world, sizes).chain(([given, bound]) =>
  fc.array(given.item, { maxLength: 3, size: "max" }).chain((some) => {
    const items = [...some, ...some.slice(-2), ...some.slice(-1)];
    return rulesOf(given, bound.maxSize ?? items.length, []).map((where) => ({
      items,
      ...bound,
      where,
      distinct: true,
    }));
  }),
);

test.each(Object.entries({ plain, ruled }))(
  "%s partitions of a multiset obey the laws, and are searched",
  (_, cases) => {
    forAll(
      cases,
      (options) => {
        const [spec, listing] = [{ groups: options }, naiveGroups(options)];
        expectLaws(sourceOf(spec), listing, naiveGroups({ items: options.items }).slice(-60));
        const found = (order) => searched(spec, order).map(({ values }) => values);
        expect(found({})).toEqual(listing);
        expect(inAnyOrder(found({ seed: "s" }))).toEqual(inAnyOrder(listing));
      },
      80,
    );
  },
);

test("items that are all equal give the partitions of their number", () => {
  const split = [...groups("x".repeat(20), { distinct: true })];
  expect(split.map((all) => all.map(({ length }) => length))).toEqual([...partitions(20)]);
});

test("too many splits are refused, but can be searched", () => {
  const spec = { groups: { items: [0, ...upTo(40)], distinct: true } };
  expect(errorOf(() => sourceOf(spec))).toMatchObject({
    code: "TOO_COMPLEX",
    message: expect.stringMatching(/With distinct.* Or search/),
  });
  expect(searched(spec, { seed: "s" }, { limit: 1 })[0].values.flat().length).toBe(41);
});

test.each([
  ["x".repeat(200), {}],
  ["xy".repeat(40), {}],
  ["x".repeat(300), { count: 20 }],
])("a hopeless split of equal items is refused before the search (%#)", (chars, bounds) => {
  const work = plainGroups(
    finish(ItemList.from(chars)),
    { minSize: 1, distinct: true, ...bounds },
    new Budget(),
  );
  let yields = 0;
  expect(() => {
    for (const _ of work) yields++;
  }).toThrow("With distinct");
  // A search that uses up the budget yields 5,000 times.
  expect(yields).toBeLessThan(500);
});
