// Checks on draws and on groups, against the naive evaluator.
import fc from "fast-check";
import { afterEach, test } from "vitest";
import { DRAW_TUNING } from "../../src/core/ruled/draws/counting.js";
import { naiveDraws, naiveGroups } from "../core/families/naive.js";
import { expectLaws, forAll } from "../support/laws.js";
import { sourceOf } from "../support/spaces.js";
import { Dice, FLAVOURS, randomExpression } from "./naive-checks.js";

const DEFAULTS = { ...DRAW_TUNING };
afterEach(() => void Object.assign(DRAW_TUNING, DEFAULTS));

const dice = fc.noShrink(fc.noBias(fc.integer())).map((seed) => new Dice(seed));

/** A check that keeps all tuples or none is mostly drawn again. */
function narrowed(die, flavour, names, all, keeps) {
  for (;;) {
    const { text, meaning } = randomExpression(die, flavour, names);
    const holds = (tuple) =>
      meaning({ tuple, record: Object.fromEntries(names.map((name, i) => [name, tuple[i]])) }) === true;
    const listing = all.filter((tuple) => keeps(tuple, holds));
    if ((listing.length > 0 && listing.length < all.length) || die.below(20) === 0)
      return { where: [{ check: text }], listing };
  }
}

test("draws agree with a naive evaluator, however they are counted", () => {
  forAll(
    dice,
    (die) => {
      const named = die.below(3) === 0;
      const flavour = named ? "mixed" : die.among(FLAVOURS);
      const items = named ? ["a", "b", "c", "d", "e"] : die.items(flavour, 4 + die.below(2));
      const options = { items, named, loops: die.among(["ANY", "ANY", "NO_SWAPS", "SINGLE"]) };
      const { where, listing } = narrowed(
        die,
        flavour,
        named ? items : [],
        naiveDraws(options),
        (draw, holds) => holds(draw),
      );
      Object.assign(
        DRAW_TUNING,
        DEFAULTS,
        die.among([{}, { fewPeople: -1, quickTable: -1 }, { fewPeople: -1, mostCases: 0 }]),
      );
      expectLaws(sourceOf({ derangements: { ...options, where } }), listing);
    },
    12,
  );
});

test("groups agree with a naive evaluator", () => {
  forAll(
    dice,
    (die) => {
      const flavour = die.among(FLAVOURS);
      const sizes = die.among([
        { count: 2 },
        { minSize: 2, maxSize: 4 },
        { count: 2, minSize: 3, maxSize: 3 },
      ]);
      const options = { items: die.items(flavour, 6), ...sizes };
      const { where, listing } = narrowed(die, flavour, [], naiveGroups(options), (split, holds) =>
        split.every(holds),
      );
      expectLaws(sourceOf({ groups: { ...options, where } }), listing);
    },
    12,
  );
});
