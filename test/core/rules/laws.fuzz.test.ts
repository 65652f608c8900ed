import fc from "fast-check";
import { afterEach, describe, it } from "vitest";
import { keyedBijection } from "../../../src/core/math/keyed-bijection.js";
import { TUNING } from "../../../src/core/rules/tuning.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { sourceOf } from "../../support/spaces.js";
import { RULED_CASES, ruledProductCase, ruledSelectionCase } from "./cases.js";

const DEFAULTS = { ...TUNING };
afterEach(() => void Object.assign(TUNING, DEFAULTS));

describe.each([
  ["as small spaces are built", DEFAULTS],
  ["as large spaces are built", { smallGraph: -1, digitsPerEdge: 1000 }],
  ["as spaces with scattered totals are built", { smallReach: -1 }],
  ["as spaces are built whose graphs would outgrow them", { graphStates: () => 0 }],
])("rules agree with generate-and-filter, %s", (_, tuning) => {
  it.each(Object.keys(RULED_CASES))("on %s", (kind) => {
    Object.assign(TUNING, tuning);
    forAll(RULED_CASES[kind], ({ spec, all, listing }) => expectLaws(sourceOf(spec), listing, all), 200);
  });
});

it.each(["sum", "step"])(
  "a lone %s, which large ordered spaces count without a graph, agrees too",
  (only) => {
    Object.assign(TUNING, { smallGraph: -1 });
    const cases = fc.oneof(ruledSelectionCase("permutations", only), ruledProductCase(only));
    forAll(cases, ({ spec, all, listing }) => expectLaws(sourceOf(spec), listing, all), 300);
  },
);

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
