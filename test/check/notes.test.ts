import { expect, it } from "vitest";
import { formatNote } from "../../src/core/ground/notes.js";
import { finish } from "../../src/core/ground/work.js";
import { chain, combinations, fromSpec, product, range } from "../../src/index.js";
import { SpaceCache } from "../../src/spec/cache.js";
import { DEFAULT_SPEC_LIMITS } from "../../src/spec/limits.js";
import { openSpec } from "../../src/spec/open.js";

const shirts = { cloth: ["Wool", "Linen"], size: ["38", "40"], sleeves: [0, 2], lined: [true, false] };

it.each([
  [
    { exclude: [{ column: "cloth", in: ["wool"] }] },
    'where[0].exclude[0]: no item in column "cloth" equals "wool"; did you mean "Wool"?',
  ],
  [
    { exclude: [{ position: 1, notIn: ["40", 38] }] },
    'where[0].exclude[0]: no item in column "size" equals 38; did you mean "38"?',
  ],
  [{ occurs: { of: ["2"], max: 1 } }, 'where[0].occurs: no item equals "2"; did you mean 2?'],
  [{ occurs: { of: [39], max: 1 } }, "where[0].occurs: no item equals 39"],
  [
    { check: '"Linnen" != cloth' },
    'where[0].check: no item equals "Linnen"; did you mean "Linen"? (at character 1: ▸"Linnen" != cloth)',
  ],
  [{ check: "size in [38, 42]" }, "where[0].check: no item equals 42 (at character 9: size in ▸[38, 42])"],
  [{ check: 'lined == "true"' }, expect.stringContaining("did you mean true?")],
  [{ check: 'cloth == "Wool" || "Linen"' }, expect.stringContaining("this is never true")],
  [{ check: "sleeves" }, expect.stringContaining("this is never true")],
  [{ check: "0 < sleeves < 3" }, expect.stringContaining("write a < b && b < c")],
  [
    { check: "2 - cloth > 1" },
    'where[0].check: arithmetic needs numbers, and finds only values such as "Wool" (at character 5: 2 - ▸cloth > 1)',
  ],
  [{ check: 'size + "cm" == "38cm"' }, expect.stringContaining('finds only values such as "cm"')],
  [{ check: '"W" in cloth' }, expect.stringContaining('"in" needs a list')],
  [{ check: "$[4] != 1" }, expect.stringContaining("no tuple has a position 4")],
])("%j has a note", (rule, note) => {
  expect(product(shirts, { where: [rule] }).notes).toEqual([note]);
});

it("sound rules have none, though one part of an every lacks the value", () => {
  const where = [{ check: "size == 38 || lined && sleeves + 1 == 7" }, { exclude: [{ in: ["Wool", 2] }] }];
  expect(product(shirts, { where }).notes).toEqual([]);
  const people = [
    { team: 1, role: "cook" },
    { team: 2, role: "guide" },
  ];
  expect(
    combinations(people, { size: 1, where: [{ check: 'every(team, count(role == "cook") < 2)' }] }).notes,
  ).toEqual([]);
});

it("a nested space's notes have its whole path, from the cache too", () => {
  const slip = { combinations: { items: ["a"], size: 1, where: [{ occurs: { of: ["z"], max: 0 } }] } };
  const inner = { shuffle: { seed: "s", of: { chain: [{ reverse: slip }, slip] } } };
  const spec = {
    product: { factors: [{ items: [1] }, { space: inner }], where: [{ occurs: { of: ["y"], max: 0 } }] },
  };
  const expected = [
    'product.factors[1].space.shuffle.of.chain[0].reverse.combinations.where[0].occurs: no item equals "z"',
    'product.factors[1].space.shuffle.of.chain[1].combinations.where[0].occurs: no item equals "z"',
    'product.where[0].occurs: no item equals "y"',
  ];
  expect(fromSpec(spec).notes).toEqual(expected);
  const cache = new SpaceCache(1e8);
  for (const _ of [1, 2])
    expect(finish(openSpec(spec, DEFAULT_SPEC_LIMITS, cache)).notes.map(formatNote)).toEqual(expected);
});

it("the library's spaces keep the notes of those they are made from", () => {
  const slip = combinations(["a"], { size: 1, where: [{ occurs: { of: ["z"], max: 0 } }] });
  expect(
    product({ pick: chain(slip.reverse()) })
      .shuffle(1)
      .take(1).notes,
  ).toEqual(['factors.pick.spaces[0].where[0].occurs: no item equals "z"']);
});

it("there are at most 100, and one that says so", () => {
  const { notes } = combinations([0], { size: 1, where: [{ occurs: { of: range(1, 500), max: 0 } }] });
  expect(notes).toHaveLength(101);
  expect(notes[100]).toContain("the rest are left out");
});
