// All that the page parses: typed items, JSON, numbers and links.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EverywayError } from "../../src/core/ground/errors.js";
import { readItems, writeItems } from "../../src/explorer/editor/item-text.js";
import { pretty, readJson } from "../../src/explorer/json.js";
import { readLink, writeLink } from "../../src/explorer/link.js";
import { readWhole, scientific, shortRank, withCommas } from "../../src/explorer/numbers.js";
import { forAll } from "../support/laws.js";

const awkward = fc.string({ unit: fc.constantFrom(...'", \n\t01.-e\\a%&=#+é😀\u00a0'), maxLength: 8 });

describe("typed items", () => {
  it.each([
    ["1, 2.5,-3", [1, 2.5, -3]],
    ["007, 8", ["007", "8"]],
    ["1.9, 1.10", ["1.9", "1.10"]],
    ["1e3, -0", ["1e3", "-0"]],
    ["9007199254740993", ["9007199254740993"]],
    ["null, true, NaN, Infinity", ["null", "true", "NaN", "Infinity"]],
    ["New York,\n\n  Oslo , ", ["New York", "Oslo"]],
    ['"Smith, Jo" , "", " x", "say ""hi"""', ["Smith, Jo", "", " x", 'say "hi"']],
    ['"1", "2"', ["1", "2"]],
    ['13", 15"', ['13"', '15"']],
    [" ", []],
  ])("reads %j", (text, items) => expect(readItems(text)).toEqual(items));

  it.each(['a, "b', 'a, "b" c'])("refuses %j", (text) => expect(() => readItems(text)).toThrow(/item 2/));

  it("reads back what it writes", () => {
    const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0));
    forAll(
      fc.oneof(fc.array(awkward), numbers),
      (items) => expect(readItems(writeItems(items))).toEqual(items),
      500,
    );
  });
});

describe("JSON", () => {
  it.each(["[1.10]", '{"a": 12345678901234567890}', "[1e999]"])(
    "refuses to change the number in %s",
    (text) => {
      expect(() => readJson(text)).toThrow(/would become/);
    },
  );

  it("leaves digits in strings alone", () => expect(readJson('["\\" 1.10", 1.1]')).toEqual(['" 1.10', 1.1]));

  it("reads back what it writes", () => {
    forAll(
      fc.jsonValue(),
      (value) => expect(JSON.stringify(readJson(pretty(value)))).toBe(JSON.stringify(value)),
      300,
    );
  });
});

describe("numbers", () => {
  it.each([
    [80658175170943878571660636856403766975289505440883277824000000000000n, "8.07", 67],
    [9995n * 10n ** 20n, "1.00", 24],
    [10n ** 15n, "1.00", 15],
  ])("rounds %s", (count, mantissa, exponent) => expect(scientific(count)).toEqual({ mantissa, exponent }));

  it("groups digits as Intl does, and reads them back", () => {
    forAll(fc.bigInt(0n, 10n ** 40n), (number) => {
      expect(withCommas(number)).toBe(number.toLocaleString("en-US"));
      expect(readWhole(withCommas(number), "rank")).toBe(number);
    });
  });

  it("keeps the end of a long rank", () => expect(shortRank(10n ** 30n + 42n)).toBe("1000…000042"));

  it.each(["1,5", "1.5", "-1", "1e3"])("refuses %s as a rank", (text) => {
    expect(() => readWhole(text, "rank")).toThrow(/^rank: expected a whole number/);
  });
});

describe("links", () => {
  it("keep their format", () => {
    const link = { space: '{"braces":"a b"}', seed: "s", from: 40n };
    const hash = "#v=1&space=%7B%22braces%22%3A%22a+b%22%7D&seed=s&from=40";
    expect(writeLink(link)).toBe(hash);
    expect(readLink(hash)).toEqual(link);
  });

  it("hold any space, seed and rank", () => {
    const space = awkward.map((text) => JSON.stringify({ braces: text }));
    const links = fc.record({
      space,
      seed: fc.option(awkward, { nil: undefined }),
      from: fc.bigInt(0n, 10n ** 30n),
    });
    forAll(links, (link) => expect(readLink(new URL(writeLink(link), "http://host").hash)).toEqual(link));
  });
});

it("any text gives a result or a coded error", () => {
  const readers = [
    readItems,
    readJson,
    (text) => readWhole(text, "rank"),
    (text) => readLink(`#space=1&from=${text}`),
  ];
  const check = (text: string) => {
    for (const read of [...readers, readLink]) {
      try {
        read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(EverywayError);
      }
    }
  };
  forAll(awkward, check, 500);
});
