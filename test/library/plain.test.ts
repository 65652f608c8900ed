import { expect, test } from "vitest";
import * as full from "../../src/index.js";
import * as plain from "../../src/plain.js";

const SPACES = {
  permutations: (from) => from.permutations("aabc", 3, { sort: true }),
  "round tables": (from) => from.permutations("abcde", { upTo: ["ROTATION"] }),
  bracelets: (from) => from.permutations("ab", 7, { repeat: true, upTo: ["ROTATION", "REVERSAL"] }),
  "Gray codes": (from) => from.subsets("abcd", { order: "GRAY" }),
  "tables of given sizes": (from) => from.groups("abcde", { sizes: [2, 1, 2] }),
  factorizations: (from) => from.groups([2, 3, 2, 5, 3], { distinct: true }),
  combinations: (from) => from.combinations([3, 1, 2], { maxSize: 3, repeat: true }),
  subsets: (from) => from.subsets("abb", { order: "BINARY" }),
  product: (from) => from.product({ size: [1, 2], pair: from.combinations("abc", 2) }),
  derangements: (from) => from.derangements(["Ann", "Ben", "Cy", "Di"], { named: true }),
  groups: (from) => from.groups("abcde", { count: 2 }),
};

test.each(Object.entries(SPACES))("the plain %s are those of everyway", (_, spaceFrom) => {
  const [light, whole] = [spaceFrom(plain), spaceFrom(full)];
  expect([...light]).toEqual([...whole]);
  expect([...light.shuffle("s")]).toEqual([...whole.shuffle("s")]);
  expect(light.rankOf(whole.at(-1))).toBe(whole.count - 1n);
});

test.each([
  ["where", () => plain.permutations("ab", 2, { where: [{ maxRun: 1 }] })],
  ["where", () => plain.combinations("ab", { size: 1, where: [{ maxRun: 1 }] })],
  ["where", () => plain.subsets("ab", { where: [{ maxRun: 1 }] })],
  ["where", () => plain.product([1], [2], { where: [{ maxRun: 1 }] })],
  ["where", () => plain.groups("ab", { where: [{ maxRun: 1 }] })],
  ["apart", () => plain.derangements("abc", { apart: [["a", "b"]] })],
  ["avoid", () => plain.derangements("abc", { avoid: [["a", "b"]] })],
  ["loops", () => plain.derangements("abc", { loops: "SINGLE" })],
])("%s is refused, never ignored", (name, build) => {
  expect(build).toThrow(`${name}: "everyway/plain" has no rules; import this function from "everyway"`);
});

test("the questions of everyway take a plain space", () => {
  const grid = plain.product({ os: ["linux", "mac"], node: [20, 22, 24] });
  expect(full.options(grid, { os: "mac" }).count).toBe(3n);
  expect(full.cover(grid).length).toBe(6);
  const [best] = full.search(plain.permutations(plain.range(1, 30)), { maximize: "$[29] - $[0]" });
  expect(best.score).toBe("29");
});
