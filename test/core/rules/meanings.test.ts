import { expect, it } from "vitest";
import { combinations, fromSpec, permutations, product, range, subsets } from "../../../src/index.js";
import { conformanceCases } from "../../support/cases.js";
import { errorOf, open } from "../../support/spaces.js";

it.each(conformanceCases(["rules"]))("$name", ({ of, count, tuples, at = [], error }) => {
  if (error) return expect(errorOf(() => fromSpec(of)).code).toBe(error);
  const space = fromSpec(of);
  expect(space.count).toBe(BigInt(count));
  if (tuples) expect([...space]).toEqual(tuples);
  for (const { rank, values } of at) expect(space.at(BigInt(rank))).toEqual(values);
});

it("an empty list of rules is the same as none", () => {
  const binary = { chars: "ab", order: "BINARY" };
  expect(open({ subsets: { ...binary, where: [] } }).json).toBe(open({ subsets: binary }).json);
  expect(product([[1], subsets([1], { minSize: 1 })], { where: [] }).count).toBe(1n);
});

it("the canonical form of rules, which ids hold, stays as it is", () => {
  const where = [
    { sum: { min: null, max: 2.5, equals: "02.50", columns: ["a"] }, step: null },
    { occurs: { of: [2, 1], max: 1 } },
    { exclude: [{ position: 0, notIn: [1], in: null }] },
    { maxEach: 0 },
  ];
  expect(open({ product: { where, factors: [{ name: "a", items: [1] }] } }).json).toBe(
    '{"product":{"factors":[{"items":[1],"name":"a"}],"where":[{"sum":{"columns":["a"],"equals":"2.5","max":"2.5"}},{"occurs":{"max":1,"of":[2,1]}},{"exclude":[{"notIn":[1],"position":0}]},{"maxEach":0}]}}',
  );
});

it("an object without the field is not listed, and other items stand for themselves", () => {
  const items = [{ role: "G" }, { role: null }, { name: "x" }, "G", null];
  const kept = (values) =>
    [...product([items], { where: [{ exclude: [{ field: "role", notIn: values }] }] })].flat();
  expect(kept(["G"])).toEqual([{ role: "G" }, "G"]);
  expect(kept([null, undefined])).toEqual([{ role: null }, null]);
});

it("reads a field named __proto__, and the getters of a class", () => {
  const odd = JSON.parse('[{"__proto__": 1}, {"__proto__": 2}]');
  const where = [{ sum: { field: "__proto__", min: 2 } }];
  expect(fromSpec({ combinations: { items: odd, size: 1, where } }).rankOf([odd[1]])).toBe(0n);
  class Box {
    get weight() {
      return 2n;
    }
  }
  expect(subsets([new Box(), new Box()], { where: [{ sum: { field: "weight", equals: 2n } }] }).count).toBe(
    2n,
  );
});

it("values are equal whatever the order of their keys, and 1 is not '1'", () => {
  const where = [{ maxEach: 1 }];
  expect(product([[{ a: 1, b: 2 }], [{ b: 2, a: 1 }]], { where }).count).toBe(0n);
  expect(product([[1], ["1"]], { where }).count).toBe(1n);
});

it("a position past the end of a shorter tuple holds nothing", () => {
  const kept = (match) =>
    [...subsets("ab", { where: [{ exclude: [match] }] })].map((tuple) => tuple.join(""));
  expect(kept({ position: 1, in: ["b"] })).toEqual(["", "a", "b"]);
  expect(kept({ position: 1, notIn: ["b"] })).toEqual(["ab"]);
});

it("rules see the items after sorting, and a named product gives records", () => {
  const where = [{ step: { equals: 1 } }];
  expect([...combinations([3, 1, 2], { size: 3, sort: true, where })]).toEqual([[1, 2, 3]]);
  expect([...product({ from: [1, 5], to: [2, 3] }, { where })]).toEqual([{ from: 1, to: 2 }]);
});

it("bounds may be far larger or finer than the values", () => {
  const count = (sum) => permutations(range(1, 4), { size: 2, where: [{ sum }] }).count;
  expect([count({ max: "1e300" }), count({ min: "1e300" }), count({ max: "-1e300" })]).toEqual([12n, 0n, 0n]);
  expect([count({ min: `3.${"0".repeat(99)}1` }), count({ equals: 3.5 })]).toEqual([10n, 0n]);
});
