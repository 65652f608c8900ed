// Spaces that are small enough to test tuple by tuple, with rules whose graphs would pass the budget.
import { afterEach, expect, it } from "vitest";
import { TUNING } from "../../../src/core/constraints/tuning.js";
import { Budget } from "../../../src/core/ground/budget.js";
import { finish } from "../../../src/core/ground/work.js";
import { selectionSource } from "../../../src/core/ruled/sources.js";
import { combinationsOutline } from "../../../src/core/spaces/families/selections/index.js";
import { ItemList } from "../../../src/core/spaces/items.js";
import { combinations, permutations, range, subsets } from "../../../src/index.js";
import { upTo } from "../../support/naive.js";

const DEFAULTS = { ...TUNING };
afterEach(() => void Object.assign(TUNING, DEFAULTS));

const PEOPLE = 120;
const feuds = upTo(600).map((i) => [(i * 37) % PEOPLE, (i * i * 7 + Math.floor(i / 7) + 1) % PEOPLE]);
const where = feuds.map((pair) => ({ exclude: pair.map((person) => ({ in: [person] })) }));
const maxStates = 1_000_000;

it("lists the trios that hold none of 600 scattered pairs", () => {
  const apart = upTo(PEOPLE).map(() => new Uint8Array(PEOPLE));
  for (const [a, b] of feuds) [apart[a][b], apart[b][a]] = [1, 1];
  const expected = [...combinations(upTo(PEOPLE), { size: 3 })].filter((trio) =>
    trio.every((a) => trio.every((b) => apart[a][b] === 0)),
  );
  const space = combinations(upTo(PEOPLE), { size: 3, where, maxStates });
  expect([...space].join(";") === expected.join(";")).toBe(true);
  for (let rank = 0; rank < expected.length; rank += 997) {
    expect(space.at(rank)).toEqual(expected[rank]);
    expect(space.rankOf(expected[rank])).toBe(BigInt(rank));
  }
});

const triples = (budget) =>
  selectionSource(
    finish(combinationsOutline(finish(ItemList.of(upTo(PEOPLE))), { size: 3 }, budget)),
    { where },
    budget,
  );

it("keeps to the budget, gives way often, and keeps a thirty-second of its memory", () => {
  const budget = new Budget({ maxStates });
  const work = triples(budget);
  expect([...work].length).toBeGreaterThan(50);
  expect(budget.states).toBeLessThanOrEqual(maxStates);
  const { family } = finish(triples(new Budget({ maxStates }))).model;
  expect(family.checkpoints.bytes).toBeLessThanOrEqual((16 * maxStates) / 32);
  expect(budget.keptBytes).toBeGreaterThan(family.checkpoints.bytes);
});

it("finds the pairs of 2,000 invoices that make a payment", () => {
  const cents = upTo(2000).map((i) => 100 + ((i * i * 7919 + i) % 49_999));
  const pairs = cents.flatMap((a, i) =>
    cents.slice(i + 1).flatMap((b) => (a + b === 50_000 ? [[a, b]] : [])),
  );
  const options = { size: 2, distinct: false, where: [{ sum: { equals: 50_000 } }], maxStates };
  expect(pairs.length).toBeGreaterThan(10);
  expect([...combinations(cents, options)]).toEqual(pairs);
});

it("places eight queens, each pair of columns with rules of its own", () => {
  const attacks = [...combinations(upTo(8), { size: 2 })].flatMap(([a, b]) =>
    upTo(8).map((row) => ({
      exclude: [
        { position: a, in: [row] },
        { position: b, in: [row + b - a, row - b + a] },
      ],
    })),
  );
  const queens = permutations(upTo(8), { where: attacks, maxStates: 200_000 });
  expect([queens.count, queens.at(0)]).toEqual([92n, [0, 4, 7, 5, 2, 6, 1, 3]]);
});

it("steps over long gaps, from one size to the next", () => {
  const options = { where: [{ sum: { equals: 60 } }, { step: { max: 2 } }] };
  const byGraph = [...subsets(range(1, 16), options)];
  TUNING.diagramStates = () => 0;
  expect(new Set(byGraph.map(({ length }) => length)).size).toBeGreaterThan(3);
  expect([...subsets(range(1, 16), options)]).toEqual(byGraph);
});
