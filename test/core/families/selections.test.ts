import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { combinations, permutations, range, subsets } from "../../../src/index.js";
import { selectionCase } from "../../support/arbitraries.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { naiveSelection, upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";

describe("the laws", () => {
  test.each(["permutations", "combinations", "subsets"])("hold for %s", (kind) => {
    const cases = selectionCase(kind).filter(({ listing }) => listing.length <= 400);
    forAll(cases, ({ spec, listing }) => expectLaws(sourceOf(spec), listing), 300);
  });

  test.each([
    ["permutations", { chars: "aaabbcd", minSize: 3, maxSize: 4 }],
    ["permutations", { chars: "aabbcc", minSize: 5 }],
    ["permutations", { chars: "aaaabbbcc", size: 5 }],
    ["combinations", { chars: "aaaabccdde", minSize: 2, maxSize: 4 }],
    ["combinations", { range: { from: 1, to: 70 }, size: 2 }],
    ["combinations", { range: { from: 1, to: 20 }, size: 1, repeat: true }],
    ["subsets", { chars: "aabbbc", minSize: 2, maxSize: 5, order: "BINARY" }],
    ["subsets", { chars: "ababab", minSize: 3, maxSize: 4, order: "BINARY", distinct: false }],
  ])("hold for %s of %j", (kind, options) => {
    expectLaws(sourceOf({ [kind]: options }), naiveSelection(kind, options));
  });
});

describe("Gray order", () => {
  test("obeys the laws, within bounds on the size and with equal items too", () => {
    const cases = fc.tuple(fc.array(fc.nat(3), { maxLength: 6, size: "max" }), fc.nat(4), fc.nat(6));
    forAll(
      cases,
      ([items, minSize, more]) => {
        const options = { items, minSize, maxSize: minSize + more, order: "GRAY", distinct: false };
        expectLaws(sourceOf({ subsets: options }), naiveSelection("subsets", options));
      },
      60,
    );
  });

  test("has at rank r what BINARY has at r xor (r >> 1)", () => {
    const [gray, binary] = ["GRAY", "BINARY"].map((order) => subsets(upTo(200), { order }));
    forAll(fc.bigInt({ min: 0n, max: 2n ** 200n - 1n }), (rank) => {
      expect(gray.at(rank)).toEqual(binary.at(rank ^ (rank >> 1n)));
    });
  });

  test("refuses items that are interchangeable", () => {
    expect(() => subsets("aba", { order: "GRAY" })).toThrow(
      'order: GRAY needs items that all differ, found "a" twice',
    );
  });
});

describe("large spaces", () => {
  const multiset = upTo(100).flatMap((kind) => upTo((kind % 4) + 1).map(() => kind));
  test.each([
    ["1,000 of 2,000", combinations(range(1, 2000), { size: 1000 })],
    ["3 of 100,000", combinations(range(1, 100_000), { size: 3 })],
    ["50 of 300 with repetition", combinations(range(1, 300), { size: 50, repeat: true })],
    ["permutations of 1,000", permutations(range(1, 1000))],
    ["anagrams of 250", permutations(multiset)],
    ["10 from a multiset, ordered", permutations(multiset, { size: 10 })],
    ["10 from a multiset", combinations(multiset, { size: 10 })],
    ["binary subsets of a multiset", subsets(multiset, { order: "BINARY", minSize: 100, maxSize: 240 })],
    ["Gray subsets of 300", subsets(range(1, 300), { order: "GRAY", minSize: 100, maxSize: 140 })],
    ["subsets of 500", subsets(range(1, 500))],
  ])("%s: seeking, stepping and ranking agree", (_name, space) => {
    forAll(
      fc.bigInt({ min: 0n, max: space.count - 3n }),
      (rank) => {
        const stepped = [...space.slice(rank, rank + 3n)];
        expect(stepped).toEqual([space.at(rank), space.at(rank + 1n), space.at(rank + 2n)]);
        expect(stepped.map((tuple) => space.rankOf(tuple))).toEqual([rank, rank + 1n, rank + 2n]);
      },
      8,
    );
  });

  test("a tuple of 10,000 positions needs no deep recursion", () => {
    const items = range(1, 10_000);
    const space = permutations(items);
    expect(space.at(space.count - 1n)).toEqual(items.toReversed());
    expect(space.rankOf(items.toReversed())).toBe(space.count - 1n);
  });

  test("equal items by position get their lowest rank without a search", () => {
    const letters = [..."a".repeat(200), "b"];
    const space = permutations(letters, { distinct: false });
    expect(space.rankOf(letters)).toBe(0n);
    expect(space.rankOf(letters.toReversed())).toBe((space.count / 201n) * 200n);
    expect(space.reverse().rankOf(letters.toReversed())).toBe(0n);
  });
});

describe("items", () => {
  test("objects are equal whatever the order of their keys, and the first stands for all", () => {
    const space = combinations([{ a: 1, b: 2 }, "x", { b: 2, a: 1 }], { size: 2 });
    expect(JSON.stringify([...space])).toBe('[[{"a":1,"b":2},{"a":1,"b":2}],[{"a":1,"b":2},"x"]]');
  });

  test("strings sort by code point, not by UTF-16 unit", () => {
    expect(permutations(["😃", "ﬁ", "a"], { sort: true }).at(0)).toEqual(["a", "ﬁ", "😃"]);
  });

  test("characters are those that a reader sees, however long the text", () => {
    const characters = upTo(900).map(
      (i) => ["👨‍👩‍👧‍👦", "e\u0301", "🇫🇷", "🇩🇪", "x", "👍🏽", "\r\n"][(i * i + (i >> 3)) % 7],
    );
    expect([...combinations(characters.join(""), { size: 1, distinct: false })].flat()).toEqual(characters);
  });

  test.each([
    [
      () => permutations([1, "a"], { sort: true }),
      'sort: sorting needs all numbers or all strings, found "a" beside 1',
    ],
    [
      () => permutations("ab", { size: 1, maxSize: 2 }),
      "size: give either size, or minSize and maxSize, not both",
    ],
    [() => subsets("ab", { minSize: 2, maxSize: 1 }), "minSize: 2 is above maxSize, which is 1"],
    [() => combinations("ab", { size: 1.5 }), "size: expected a whole number of 0 or more, found 1.5"],
    [() => permutations(7 as never), "items: expected a list of items or a string of characters, found 7"],
  ])("bad input %# names its cause", (action, message) => {
    expect(errorOf(action)).toMatchObject({ code: "BAD_USER_INPUT", message });
  });
});
