// maxShared and maxUses in spaces that are far too large to filter.
import { describe, expect, it } from "vitest";
import { combinations, search } from "../../../src/index.js";
import { upTo } from "../../support/naive.js";

const tuplesOf = (of, options) => [...search(of, options)].map(({ tuple }) => tuple);
const ORDERS = [{}, { seed: "s" }, { maximize: "sum(it)" }];

describe.each(ORDERS)("in the order %j", (order) => {
  it("deals 300 items into 30 hands, from a spec or a space", () => {
    const spec = { combinations: { items: upTo(300), size: 10 } };
    for (const of of [spec, combinations(upTo(300), 10)])
      for (const limits of [{ maxUses: 1 }, { maxShared: 0 }]) {
        const hands = tuplesOf(of, { ...order, ...limits });
        expect(hands.flat().sort((a, b) => a - b)).toEqual(upTo(300));
      }
  });

  it("gives only the empty tuple where no value may be used", () => {
    const subsets = { items: upTo(200) };
    expect(tuplesOf({ subsets }, { ...order, maxUses: 0, maxShared: 0 })).toEqual([[]]);
    expect(tuplesOf({ subsets: { ...subsets, minSize: 1 } }, { ...order, maxUses: 0 })).toEqual([]);
  });

  it("ends once the last column is used up", () => {
    const factors = [...upTo(30).map(() => ({ items: upTo(10) })), { items: [0, 1] }];
    expect(tuplesOf({ product: { factors } }, { ...order, maxUses: 3 })).toHaveLength(6);
  });

  it("sees the values that every tuple has to share", () => {
    expect(tuplesOf({ permutations: { items: upTo(30) } }, { ...order, maxShared: 29 })).toHaveLength(1);
    if ("maximize" in order) return;
    const where = [{ occurs: { of: [97, 98, 99], min: 3 } }];
    const hands = tuplesOf(
      { combinations: { items: upTo(100), size: 13, where } },
      { ...order, maxShared: 3 },
    );
    expect(hands).toHaveLength(9);
  });
});

it("finds the Golay code as a lexicode", () => {
  const factors = upTo(18).map(() => ({ items: [0, 1] }));
  // Shortened by six places, the 4,096 words of length 24 at distance 8 are 64.
  expect(tuplesOf({ product: { factors } }, { maxShared: 10 })).toHaveLength(64);
});

it("begins as the same seed does without limits", () => {
  const spec = { combinations: { items: upTo(49), size: 6 } };
  const plain = tuplesOf(spec, { seed: "s", limit: 5 });
  expect(tuplesOf(spec, { seed: "s", limit: 5, maxShared: 5 })).toEqual(plain);
});

it("gives no tuple twice where the walk takes over from the shuffle", () => {
  const factors = [{ items: upTo(1500) }];
  const crowd = { product: { factors: [{ items: ["x"] }, ...factors] } };
  const few = { product: { factors: [{ items: ["y", "z"] }, { items: [-1] }] } };
  for (const seed of upTo(10)) {
    const found = tuplesOf({ chain: [crowd, few] }, { seed, maxUses: 3 }).map(String);
    expect(new Set(found).size).toBe(5);
    expect(found).toHaveLength(5);
  }
});

it("draws subsets that differ whatever order their space has", () => {
  const subsets = { items: upTo(30), minSize: 1, order: "BINARY" };
  const hands = tuplesOf({ subsets }, { seed: "s", maxUses: 1 });
  expect(hands.flat().sort((a, b) => a - b)).toEqual(upTo(30));
});

it.each([
  [{ compositions: { total: 10, size: 3 } }, { maxUses: 1 }, "maxUses: this needs a product, permutations"],
  [{ derangements: { items: [1, 2, 3] } }, { maxShared: 1 }, "maxShared: this needs a product, permutations"],
  [{ groups: { items: [1, 2, 3] } }, { maxUses: 1 }, "maxUses: this needs a product, permutations"],
  [{ regex: { source: "a|b" } }, { maxUses: 1 }, "maxUses: this needs a product, permutations"],
  [
    { chain: [{ subsets: { items: [1] } }, { product: { factors: [{ items: [1] }] } }] },
    { maxUses: 1 },
    "search them apart",
  ],
  [{ subsets: { items: [1] } }, { maxShared: -1 }, "maxShared: expected a whole number"],
])("refuses %j with %j", (spec, limits, message) => {
  expect(() => search(spec, limits)).toThrow(message);
});
