// How one attempt at a search hands over to the next.
import { expect, it } from "vitest";
import { Mixer } from "../../../src/core/ground/math/mixer.js";
import { charge, due } from "../../../src/core/ground/work.js";
import { carriedOn, mixedTies } from "../../../src/core/questions/search/mixed-ties.js";
import { gaveUp, SearchMeter } from "../../../src/core/questions/search/search-meter.js";

/** "1a" is the tuple `["a"]` with the score 1, and "!" gives up. */
function* findsOf(words: string) {
  for (const [score, value] of words.split(" ")) {
    if (score === "!") throw gaveUp();
    yield { score, values: [value], layout: { names: null } };
  }
}

it("gives up at the same step, whatever other tasks do between its slices", () => {
  const stepsBeside = (otherCost: number) => {
    let steps = 0;
    function* endless() {
      for (; ; steps++) if (due(1000)) yield;
    }
    charge(otherCost);
    expect(() => {
      for (const _ of new SearchMeter({ maxStates: 100_000 }, false).patiently(endless())) charge(otherCost);
    }).toThrow("gave up");
    return steps;
  };
  expect(stepsBeside(30_000)).toBe(stepsBeside(0));
});

it("sends the ties that were waiting to be mixed before it gives up", () => {
  const sent = [];
  expect(() => {
    for (const found of mixedTies(findsOf("2a 1b 1c !"), new Mixer())) sent.push(found.values[0]);
  }).toThrow("gave up");
  expect(sent.sort()).toEqual(["a", "b", "c"]);
});

it("carries on among ties in another order, with equal tuples as often as they come", () => {
  const found = [...carriedOn(findsOf("2a 2b 1d !"), findsOf("2b 2a 1c 1d 1d 0e"))];
  expect(found.map(({ values }) => values[0]).join("")).toBe("abdcde");
});
