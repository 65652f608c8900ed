import { expect, test } from "vitest";
import { chain, permutations, product, range, subsets, zip } from "../../../src/index.js";
import { composedCase } from "../../support/arbitraries.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { errorOf, sourceOf } from "../../support/spaces.js";

test.each([1, 2, 3])("the laws hold for random compositions %i deep", (depth) => {
  forAll(composedCase(depth), ({ spec, listing }) => expectLaws(sourceOf(spec), listing), 400);
});

test("a reverse longer than its blocks is the listing backwards", () => {
  const space = permutations("abcdef");
  expect([...space.reverse()]).toEqual([...space].reverse());
});

test("steps that are too slow to take at once still give the right tuples", () => {
  const huge = permutations(range(1, 1500));
  const deep = huge.slice({ from: huge.count / 3n, limit: 2 });
  for (const space of [huge.shuffle("s"), huge.reverse(), chain([deep, deep]), product([[1, 2, 3], deep])]) {
    expect([...space.slice(0, 4)]).toEqual([0, 1, 2, 3].map((rank) => space.at(rank)));
  }
});

test("lists that a space made are fresh in each tuple", () => {
  for (const space of [
    product({ set: subsets("a"), n: [1, 2] }),
    product({ set: subsets("a"), n: [1, 2] }).reverse(),
  ]) {
    const sets = [...space].map(({ set }) => set);
    expect(new Set(sets).size).toBe(4);
  }
});

test("a hopeless search among equal tuples is TOO_COMPLEX, not a hang", () => {
  const letters = [..."ab".repeat(20)];
  const shuffled = permutations(letters, { distinct: false }).shuffle("s");
  expect(errorOf(() => shuffled.rankOf(letters)).code).toBe("TOO_COMPLEX");
});

test.each([
  [() => product([subsets("ab")]), /factors\[0\]: this space's tuples vary in length/],
  [() => product([zip({ a: [1] }), zip({ a: [2] })]), /factors\[1\]: two columns are named "a"/],
  [() => zip([[1, 2], [1]]), /factors\[1\]: this factor's length is 1 and the first's is 2/],
])("factors that do not fit are refused (%#)", (action, message) => {
  expect(action).toThrow(message);
});
