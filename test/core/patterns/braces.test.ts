import fc from "fast-check";
import { expect, test } from "vitest";
import { braces, product } from "../../../src/index.js";
import { expectSpotChecks } from "../../support/large.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { cartesian } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";

const wordsOf = (text) => [...braces(text)].flat();

/** Well-formed patterns, each made together with its words. Their pieces run into one another. */
const { word } = fc.letrec((tie) => ({
  piece: fc.oneof(
    { maxDepth: 2, depthIdentifier: "braces" },
    fc.constantFrom(
      ["1", ["1"]],
      ["-", ["-"]],
      ["\\,", [","]],
      ["{0..11..11}", ["0", "11"]],
      ["{1..-1}", ["1", "0", "-1"]],
      ["{11..01..10}", ["11", "01"]],
      ["{Z..a..2}", ["Z", "", "^", "`"]],
    ),
    fc
      .array(tie("word"), { minLength: 2, maxLength: 3 })
      .map((list) => [`{${list.map(([text]) => text)}}`, list.flatMap(([, words]) => words)]),
  ),
  word: fc
    .array(tie("piece"), { maxLength: 2 })
    .map((pieces) => [
      pieces.map(([text]) => text).join(""),
      cartesian(pieces.map(([, words]) => words)).map((parts) => parts.join("")),
    ]),
}));

test("braces obey the laws, with duplicates and words that parse in several ways", () => {
  forAll(
    word.filter(([, words]) => words.length < 200),
    ([text, words]) =>
      expectLaws(
        sourceOf({ braces: text }),
        words.map((one) => [one]),
        [[""], ["1"], ["11"], ["111"], ["-0"], ["001"], ["\\"], [1]],
      ),
    300,
  );
});

test.each([
  ["", [""]],
  ["{,}", ["", ""]],
  ["{a}b,c}", ["a}b", "c"]],
  ["{},a}", ["{},a}"]],
  ["x{},a}", ["x}", "xa"]],
  ["{a..{b,c}}", ["a..b", "a..c"]],
  ["{a..{1..2}}{x,y}", ["{a..{1..2}}x", "{a..{1..2}}y"]],
  ["{-01..1}", ["-01", "000", "001"]],
  ["{3..1..0}", ["3", "2", "1"]],
  ["{1..4..-3}", ["1", "4"]],
  ["{9223372036854775806..9223372036854775807}", ["9223372036854775806", "9223372036854775807"]],
  ["{9223372036854775807..9223372036854775808}", ["{9223372036854775807..9223372036854775808}"]],
  // A shell would take these for its own syntax, and bash 5.2 cuts padded numbers to 32 bits.
  ["it's {$a, b}\\", ["it's $a\\", "it's  b\\"]],
  ["{04294967296..04294967297}", ["04294967296", "04294967297"]],
])("%s", (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});

test("ranges are never listed", () => {
  const source = sourceOf({ braces: "{1..1000000000}-{9000000000000000000..1..7}" }, { maxStates: 100 });
  expect(source.count).toBe(10n ** 9n * 1285714285714285715n);
  expectSpotChecks(source, ([text]) => /^\d+-\d+$/.test(text), 7n);
});

test("an ambiguous pattern is ranked without trying every parse", () => {
  const space = braces("{a,aa}".repeat(300));
  expect(space.rankOf(["a".repeat(450)])).toBe(2n ** 150n - 1n);
  expect(space.reverse().rankOf(["a".repeat(450)])).toBe(2n ** 150n - 1n);
  expect(space.rankOf([`${"a".repeat(449)}b`])).toBeUndefined();
});

test("no depth overflows the stack", () => {
  const nested = braces(`${"{a,".repeat(20_000)}b${"}".repeat(20_000)}`);
  expect([nested.count, nested.at(20_000), nested.rankOf(["b"])]).toEqual([20_001n, ["b"], 20_000n]);
  for (const text of ["{".repeat(100_000), "{a,".repeat(30_000), "{".repeat(50_000) + "}".repeat(50_000)])
    expect(wordsOf(text)).toEqual([text]);
});

test("limits count the choices of a word, and the digits of its rank", () => {
  for (const text of ["{a,b}".repeat(10_001), "{1..1000000000000000000}".repeat(3300)])
    expect(errorOf(() => sourceOf({ braces: text }))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit: "maxTupleLength",
    });
});

test("as a named factor a word stands bare", () => {
  expect(product({ host: braces("db{1,2}"), port: [1, 2] }).at(2)).toEqual({ host: "db2", port: 1 });
  expectLaws(
    sourceOf({
      product: { factors: [{ name: "a", space: { braces: "{x,y,x}" } }, { space: { braces: "{1,1}" } }] },
    }),
    cartesian([[..."xyx"], [..."11"]]),
  );
});
