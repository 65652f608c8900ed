import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { Slice } from "../../../src/core/spaces/combinators/slice.js";
import { TupleIterator } from "../../../src/core/spaces/reading/iterators.js";
import { Walk } from "../../../src/core/spaces/reading/walk.js";
import { chain, combinations, permutations, product, range } from "../../../src/index.js";
import { composedCase, itemsSpec, selectionCase, upToAtMost } from "../../support/arbitraries.js";
import { forAll, isFullRun } from "../../support/laws.js";
import { sourceOf } from "../../support/spaces.js";

const tuning = fc.record({
  plainSteps: fc.integer({ min: 1, max: 5 }),
  maxRows: fc.constantFrom(3, 12, 60, 5000),
});
const letters = fc.string({ unit: fc.constantFrom(..."abcdef"), minLength: 4, maxLength: 9 });
const selection = fc.record({
  chars: letters,
  minSize: fc.integer({ min: 1, max: 5 }),
  maxSize: fc.integer({ min: 5, max: 8 }),
  repeat: fc.boolean(),
  distinct: fc.boolean(),
});

test.each([
  ["permutations", selection.map((permutations) => ({ permutations }))],
  [
    "whole permutations",
    fc.record({ chars: letters, distinct: fc.boolean() }).map((permutations) => ({ permutations })),
  ],
  ["combinations", selection.map((combinations) => ({ combinations }))],
  ["products", fc.array(itemsSpec(5), { maxLength: 6 }).map((factors) => ({ product: { factors } }))],
])("replaying tables gives what plain steps give, for %s from any rank", (_name, specs) => {
  let replayed = 0;
  forAll(
    fc.tuple(specs, upToAtMost(1000), upToAtMost(1500), tuning, fc.boolean()),
    ([spec, start, limit, tuned, borrows]) => {
      const whole = sourceOf(spec);
      const source = new Slice(whole, (whole.count * BigInt(start)) / 1000n, BigInt(limit));
      const plain = finish(
        new Walk(source, { from: 0n, limit: source.count }).read(limit, (cursor) => cursor.copy()),
      );
      const iterator = new TupleIterator(source, borrows, tuned);
      expect(Array.from(iterator, (tuple) => JSON.stringify(tuple))).toEqual(
        plain.map((tuple) => JSON.stringify(tuple)),
      );
      if (iterator.items.length > 0) replayed++;
    },
    200,
  );
  if (isFullRun) expect(replayed).toBeGreaterThan(10);
});

test("iteration gives the naive listing of any composition", () => {
  forAll(
    fc.tuple(fc.oneof(composedCase(2), selectionCase("subsets")), tuning),
    ([{ spec, listing }, tuned]) => {
      expect([...new TupleIterator(sourceOf(spec), false, tuned)]).toEqual(listing);
    },
    300,
  );
});

test("items that are lists, and tuples of every length, come through whole", () => {
  const nested = product([range(1, 30), range(1, 30), [[1], [2, 3]]]);
  expect([...nested].at(-1)).toEqual([30, 30, [2, 3]]);
  for (const size of range(0, 20))
    expect([...combinations(range(1, size), { size })]).toEqual([range(1, size)]);
});

test("fresh tuples are the caller's to change, and borrowed ones share an array", () => {
  const space = permutations("abcdefg");
  const wiped = Array.from(space, (tuple) => tuple.splice(0).join(""));
  expect(new Set(wiped).size).toBe(5040);
  expect(new Set(space.borrow()).size).toBe(1);
});

test("each part of a chain keeps its own form", () => {
  const space = chain([product({ a: range(1, 40), b: range(1, 40) }), permutations("xy")]);
  expect([...space].slice(-3)).toEqual([{ a: 40, b: 40 }, ["x", "y"], ["y", "x"]]);
});
