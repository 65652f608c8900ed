import fc from "fast-check";
import { expect, test } from "vitest";
import { pipes, wildcards } from "../../../src/index.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { cartesian } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";

const word = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

test("pipes obey the laws, whatever needs escaping", () => {
  const alternatives = fc.array(word(["a", " ", ",", "|", "\\", "é"], 2), { minLength: 1, maxLength: 3 });
  forAll(fc.array(alternatives, { minLength: 1, maxLength: 3 }), (lists) => {
    const text = lists
      .map((list) => list.map((item) => ` ${item.replace(/[ ,|\\]/g, "\\$&")}\t`).join("|"))
      .join(",");
    expectLaws(sourceOf({ pipes: { text } }), cartesian(lists));
  });
});

test("pipes keep inner blanks and take marks of any length", () => {
  expect([...pipes("new york || rome | x", { separator: "|", or: "||" })]).toEqual([
    ["new york", "x"],
    ["rome", "x"],
  ]);
  expect([...pipes("a\\")]).toEqual([["a\\"]]);
  expect(() => pipes("a", { or: "," })).toThrow('or: "," is the separator too');
  expect(() => pipes("a", { separator: "" })).toThrow("separator: expected at least one character");
});

test("wildcards obey the laws, even where items run into one another", () => {
  const items = fc.array(word(["1", "2"], 2), { maxLength: 3 });
  const tokens = fc.array(fc.constantFrom("#", "?d", "1", "\\#", "-"), { maxLength: 4 });
  forAll(
    fc.tuple(tokens, items, items),
    ([parts, hashes, digits]) => {
      const symbols = [
        { symbol: "#", items: hashes },
        { symbol: "?d", items: digits },
        { symbol: "?", chars: "xy" },
      ];
      const lists = parts.map((part) => ({ "#": hashes, "?d": digits })[part] ?? [part.at(-1)]);
      const listing = cartesian(lists).map((pieces) => [pieces.join("")]);
      expectLaws(sourceOf({ wildcards: { text: parts.join(""), symbols } }), listing, [
        ["1"],
        ["111"],
        ["12-"],
        [1],
      ]);
    },
    300,
  );
});

test("an ambiguous pattern is ranked without trying every parse", () => {
  const space = wildcards("#".repeat(300), { "#": ["a", "aa"] });
  expect(space.rankOf(["a".repeat(450)])).toBe(2n ** 150n - 1n);
  expect(space.rankOf([`${"a".repeat(450)}b`])).toBeUndefined();
});
