import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { keyedBijection } from "../../../src/core/ground/math/keyed-bijection.js";
import { expectLaws, forAll, isFullRun } from "../../support/laws.js";
import { sourceOf } from "../../support/spaces.js";
import { RULED_CASES, ruledProductCase, ruledSelectionCase, tangledProductCase } from "./cases.js";
import { puzzleCase } from "./puzzles.js";
import { engineOf, tune } from "./tunings.js";

// The best order of a few items is mostly the given one, which would prove little.
vi.mock("../../../src/core/engines/diagram/inner-order.js", async (original) => ({
  ...(await original()),
  *narrowOrder(_, size: number) {
    const order = keyedBijection(BigInt(size), "inner");
    return new Int32Array(size).map((_, member) => Number(order.forward(BigInt(member))));
  },
}));

const CASES = {
  ...RULED_CASES,
  selections: fc.oneof(RULED_CASES.combinations, RULED_CASES.subsets),
  "tangled products": tangledProductCase,
  "lone sums": fc.oneof(ruledSelectionCase("permutations", "sum"), ruledProductCase("sum")),
  "lone steps": fc.oneof(ruledSelectionCase("permutations", "step"), ruledProductCase("step")),
  puzzles: puzzleCase,
  anything: fc.oneof(...Object.values(RULED_CASES)),
};

it.each([
  ["permutations", "small", ["layers", "pools"]],
  ["selections", "small", ["layers"]],
  ["product", "small", ["layers", "pools"]],
  ["permutations", "large", ["pools"]],
  ["selections", "large", ["windows"]],
  ["product", "large", ["windows"]],
  ["lone sums", "large", ["sums", "windows"]],
  ["lone steps", "large", ["steps"]],
  ["anything", "scattered", ["layers"]],
  ["anything", "pruned", ["pruned"]],
  ["tangled products", "pruned", ["pruned"]],
  ["anything", "propagated", ["pruned"]],
  ["tangled products", "propagated", ["pruned"]],
  ["puzzles", "propagated", ["pruned"]],
  ["product", "parts", ["parts"]],
  ["tangled products", "parts", ["parts"]],
  ["product", "reordered", ["reordered layers"]],
  ["selections", "reordered", ["reordered items"]],
  ["product", "reorderedLarge", ["reordered windows"]],
  ["selections", "reorderedLarge", ["reordered windows"]],
  ["anything", "searching", ["layers", "windows", "pools"]],
  ["anything", "seeking", ["layers", "pools"]],
])("rules on %s agree with generate-and-filter when tuned as %s, through %j", (cases, tuning, engines) => {
  tune(tuning);
  const ran = new Set();
  forAll(
    CASES[cases],
    ({ spec, all, listing }) => {
      const source = sourceOf(spec);
      expectLaws(source, listing, all);
      if (listing.length > 1) ran.add(engineOf(source));
    },
    cases === "tangled products" ? 40 : 150,
  );
  if (isFullRun) expect([...ran]).toEqual(expect.arrayContaining(engines));
});

it("a space with rules can be shuffled, sliced, reversed, chained and used as a factor", () => {
  const small = fc.oneof(...Object.values(RULED_CASES)).filter(({ listing }) => listing.length < 40);
  forAll(fc.tuple(small, small), ([{ spec, listing }, other]) => {
    const order = keyedBijection(BigInt(listing.length), "s");
    const shuffled = listing.map((_, rank) => listing[Number(order.forward(BigInt(rank)))]);
    expectLaws(sourceOf({ shuffle: { of: spec, seed: "s" } }), shuffled);
    expectLaws(sourceOf({ slice: { of: spec, from: 1, limit: 5 } }), listing.slice(1, 6));
    expectLaws(sourceOf({ reverse: spec }), listing.toReversed());
    expectLaws(sourceOf({ chain: [spec, other.spec] }), [...listing, ...other.listing]);
    expectLaws(
      sourceOf({ product: { factors: [{ items: [1, 2] }, { name: "inner", space: spec }] } }),
      [1, 2].flatMap((first) => listing.map((tuple) => [first, tuple])),
    );
  });
});
