import fc from "fast-check";
import { expect, test } from "vitest";
import { groups, product } from "../../../src/index.js";
import { expectSpotChecks, factorial } from "../../support/large.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { cartesian, upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";
import { allowedBy, bounds, naiveGroups, splits, withItems } from "./naive.js";

test("groups obey the laws", () => {
  forAll(
    fc.tuple(fc.nat(6), bounds(4)),
    ([length, options]) => {
      const spec = { items: upTo(length), ...options };
      expectLaws(sourceOf({ groups: spec }), naiveGroups(spec), [
        [spec.items],
        [spec.items.toReversed()],
        [spec.items, []],
      ]);
    },
    150,
  );
});

test("equal items count by position", () => {
  const items = fc.array(fc.constantFrom("a", "a", "b", "b", ["c"]), { minLength: 3, maxLength: 7 });
  forAll(
    fc.tuple(items, bounds(4)),
    ([given, options]) => {
      const spec = { items: given, ...options };
      const strangers = splits(upTo(given.length)).slice(-40).map(withItems(given.toReversed()));
      expectLaws(sourceOf({ groups: spec }), naiveGroups(spec), strangers);
    },
    60,
  );
});

test("groups of given sizes obey the laws", () => {
  const sizeLists = fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 4 });
  forAll(
    fc.tuple(sizeLists, fc.constantFrom(0, 0, 0, 1), fc.constantFrom(2, 7)),
    ([sizes, spare, kinds]) => {
      const length = Math.min(
        7,
        sizes.reduce((sum, size) => sum + size, spare),
      );
      const items = upTo(length).map((index) => index % kinds);
      const others = naiveGroups({ items }).slice(-60);
      expectLaws(sourceOf({ groups: { items, sizes } }), naiveGroups({ items, sizes }), others);
    },
    40,
  );
});

test("given sizes are counted and ranked however many differ", () => {
  const sizes = [...upTo(60).map((size) => size + 1), 7, 7];
  const source = sourceOf({ groups: { items: upTo(1844), sizes } });
  expect(source.count).toBe(sizes.reduce((left, size) => left / factorial(size), factorial(1844)) / 6n);
  expectSpotChecks(source, allowedBy({ sizes }));
});

test("splits too many to list are counted and ranked", () => {
  forAll(fc.tuple(fc.nat(40), bounds(9)), ([length, options]) => {
    // Labelled groups, one more at a time; k groups have k! labellings.
    let labelled = upTo(length + 1).map((n) => (n === 0 ? 1n : 0n));
    let count = 0n;
    for (let k = 0; k <= length; k++) {
      if (k === (options.count ?? k)) count += labelled[length] / factorial(k);
      labelled = labelled.map((_, n, fewer) => {
        let [ways, choose] = [0n, 1n];
        for (let size = 1; size <= Math.min(n, options.maxSize ?? n); size++) {
          choose = (choose * BigInt(n - size + 1)) / BigInt(size);
          if (size >= (options.minSize ?? 1)) ways += choose * fewer[n - size];
        }
        return ways;
      });
    }
    const source = sourceOf({ groups: { items: upTo(length), ...options } });
    expect(source.count).toBe(count);
    expectSpotChecks(source, (split) => allowedBy(options)(split) && new Set(split.flat()).size === length);
  });
});

test("60 people make 12 teams of 5, however that is asked", () => {
  for (const options of [
    { count: 12, minSize: 5 },
    { count: 12, maxSize: 5 },
    { minSize: 5, maxSize: 5 },
  ])
    expect(groups(upTo(60), options).count).toBe(factorial(60) / factorial(5) ** 12n / factorial(12));
});

test.each([
  ["all equal", () => "x"],
  ["of two kinds", (index) => ((index * index) % 7) % 2],
  ["ten namesakes", (index) => index % 50],
  ["three of each name", (index) => (index * 7) % 20],
])("teams of people who are %s are ranked without trying every split", (_name, nameOf) => {
  const options = { minSize: 5, maxSize: 5 };
  const space = groups(upTo(60).map(nameOf), options);
  for (let spot = 1n; spot < 7n; spot++) {
    const rank = (space.count * spot) / 7n + spot ** 50n;
    const lowest = space.rankOf(space.at(rank));
    expect(lowest).toBeLessThanOrEqual(rank);
    expect(space.at(lowest)).toEqual(space.at(rank));
  }
});

test("groups are fresh lists, as a factor too", () => {
  const listing = naiveGroups({ items: [..."abc"] });
  expect([...groups("abc")]).toEqual(listing);
  expect([...product({ teams: groups("abc"), day: [1, 2] })]).toEqual(
    cartesian([listing, [1, 2]]).map(([teams, day]) => ({ teams, day })),
  );
  const pairs = { items: [1, 2, 3, 4], minSize: 2, maxSize: 2 };
  expectLaws(
    sourceOf({ product: { factors: [{ chars: "xy" }, { space: { reverse: { groups: pairs } } }] } }),
    cartesian([["x", "y"], naiveGroups(pairs).toReversed()]).map(([day, teams]) => [day, ...teams]),
  );
});

test.each([
  [{ range: { from: 1, to: 10_000 } }, "TOO_COMPLEX", "fewer items"],
  [{ range: { from: 1, to: 10_000 }, count: 100 }, "TOO_COMPLEX", "fewer items"],
  [{ range: { from: 0, to: 10_000 }, count: 1 }, "LIMIT_EXCEEDED", "10,001 positions"],
  [{ chars: "ab", count: 2e9 }, "LIMIT_EXCEEDED", "groups.count"],
  [{ chars: "ab", minSize: 0 }, "BAD_USER_INPUT", "groups.minSize: expected a whole number of 1 or more"],
  [{ chars: "ab", sizes: [2, 0] }, "BAD_USER_INPUT", "sizes[1]: expected a whole number of 1 or more"],
  [{ chars: "ab", sizes: [1, 1], count: 2 }, "BAD_USER_INPUT", "leave out the other bounds"],
  [{ chars: "ab", minSize: 3, maxSize: 2 }, "BAD_USER_INPUT", "3 is above maxSize"],
])("%j is refused", (options, code, message) => {
  expect(errorOf(() => sourceOf({ groups: options }))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});
