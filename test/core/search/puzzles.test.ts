// Searches that propagate, and the evenness of random orders.
import { expect, it } from "vitest";
import { fromSpec } from "../../../src/index.js";
import { forAll } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { puzzleCase } from "../rules/puzzles.js";
import { inAnyOrder, searched, starve } from "./support.js";

const valuesOf = (...asked) => searched(...asked).map(({ values }) => values);
const bagOf = (copies) => copies.flatMap((times, item) => new Array(times).fill(item));

it("finds every answer of a puzzle once: at random, in order and best first", () => {
  let seed = 0;
  forAll(
    puzzleCase,
    ({ spec, listing }) => {
      // Without room for graphs, all rules are left to propagation.
      starve(seed++);
      expect(inAnyOrder(valuesOf(spec, { seed: `${seed}` }))).toEqual(inAnyOrder(listing));
      expect(valuesOf(spec)).toEqual(listing);
      expect(valuesOf(spec, { maximize: "$[1]" })).toEqual(listing.toSorted((a, b) => b[1] - a[1]));
    },
    60,
  );
});

it.each([
  ["no stimulus twice running", [6, 6, 6, 6], { maxRun: 1 }],
  ["a common stimulus, at most twice running", [14, 5, 5], { maxRun: 2 }],
  ["small steps", [5, 5, 5, 5], { step: { min: -1, max: 2 } }],
])("draws orders with %s as evenly as an exact sample", (_, copies, rule) => {
  const spec = { permutations: { items: bagOf(copies), where: [rule] } };
  const DRAWS = 500;
  const exact = fromSpec(spec).sample(4 * DRAWS, "exact");
  const drawn = valuesOf(spec, { seed: "drawn" }, { limit: DRAWS });
  for (const measure of [
    (order) => new Set(order.slice(0, 6)).size,
    (order) => new Set(order.slice(-6)).size,
    (order) => order.slice(0, 4).filter((item) => item === 0).length,
    (order) => order.slice(-4).filter((item) => item === 0).length,
    (order) => order.filter((item, i) => item === order[i + 2]).length,
  ]) {
    const meanOf = (orders, of) => orders.reduce((sum, order) => sum + of(order), 0) / orders.length;
    const mean = meanOf(exact, measure);
    const error = Math.sqrt((1.25 * meanOf(exact, (order) => (measure(order) - mean) ** 2)) / DRAWS);
    expect(Math.abs(meanOf(drawn, measure) - mean)).toBeLessThan(4 * error);
  }
});

it("keeps 320 trials as varied at the end as at the start", () => {
  const spec = { permutations: { items: bagOf(new Array(8).fill(40)), where: [{ maxRun: 1 }] } };
  const orders = valuesOf(spec, { seed: "trials" }, { limit: 20 });
  const different = orders.reduce((sum, order) => sum + new Set(order.slice(-16)).size, 0) / orders.length;
  expect(different).toBeGreaterThan(6.8);
});

it("spreads an artist who has nearly half of the songs", () => {
  const items = bagOf([29, 7, 6, 6, 6, 6]).map((artist, id) => ({ id, artist }));
  const spec = { permutations: { items, where: [{ check: "windows(2, distinct(artist) == 2)" }] } };
  const [order] = valuesOf(spec, { seed: "tight" }, { limit: 1 });
  expect(order.map(({ id }) => id).sort((a, b) => a - b)).toEqual(upTo(60));
  expect(order.filter((song, i) => song.artist === order[i + 1]?.artist)).toEqual([]);
});
