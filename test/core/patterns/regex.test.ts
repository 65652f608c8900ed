import { expect, test } from "vitest";
import { product, regex } from "../../../src/index.js";
import { expectSpotChecks } from "../../support/large.js";
import { expectLaws } from "../../support/laws.js";
import { cartesian, upTo } from "../../support/naive.js";
import { errorOf, sourceOf } from "../../support/spaces.js";

const wordsOf = (source, options = {}) => [...regex(source, options)].flat();

test.each([
  ["(a|ab)(c|bc)?", {}, ["a", "ab", "ac", "abc", "abbc"]],
  ["", {}, [""]],
  ["[]", {}, []],
  ["[]*|(?:)+", {}, [""]],
  ["(?:){1000000000}(^){1000000000}a", {}, ["a"]],
  ["(^|a){1000000000}", { maxLength: 2 }, ["", "a", "aa"]],
  ["(((a{1000}){1000}){1000})", { maxLength: 1e8 }, []],
  [`${"(".repeat(100)}a${")+".repeat(100)}`, { maxLength: 2 }, ["a", "aa"]],
  ["a{2}", { maxLength: 1e9 }, ["aa"]],
  ["^(?<name>a+?)$", { maxLength: 2 }, ["a", "aa"]],
  ["[a-]\\b[a-]", {}, ["-a", "a-"]],
  [".", { alphabet: "b\naa" }, ["a", "b"]],
  ["[^]", { alphabet: "b\n" }, ["\n", "b"]],
  ["x|\\D", { alphabet: "a1" }, ["a", "x"]],
  ["\\P{Lu}", { alphabet: "aÉé" }, ["a", "é"]],
  ["😀|\\uffff|\\ud83d\\ude01|aa", {}, ["\uffff", "😀", "😁", "aa"]],
  ["[\\ud7ff-\\ue000]", {}, ["\ud7ff", "\ue000"]],
])("%s with %j", (source, options, words) => {
  expect(wordsOf(source, options)).toEqual(words);
});

test.each(["\\d", "\\w", "\\s", "\\p{Script=Greek}", "[\\p{Nd}\\p{Emoji_Presentation}x]"])(
  "%s is JavaScript's",
  (source) => {
    const matcher = new RegExp(source, "u");
    const all = upTo(0x20000).map((codePoint) => String.fromCodePoint(codePoint));
    expect(wordsOf(source).join("")).toBe(all.filter((char) => matcher.test(char)).join(""));
  },
);

test.each([
  [{ source: "[0-9]{2}[0-9]{2}" }, 10_000n],
  [{ source: "." }, 95n],
  [{ source: "[\\0-\\u{10ffff}]{3}" }, 1_112_064n ** 3n],
  [{ source: "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}" }, 16n ** 32n],
  [{ source: "((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.|$)){4}" }, 2n * 266n ** 4n],
  [{ source: "[ab]{1,3000}" }, 2n ** 3001n - 2n],
  [{ source: "(a*b*)*", maxLength: 500 }, 2n ** 501n - 1n],
  [{ source: "(a|b)*a(a|b){40}", maxLength: 43 }, 7n * 2n ** 40n],
])("%j is counted and ranked", (spec, count) => {
  const source = sourceOf({ regex: spec });
  expect(source.count).toBe(count);
  expectSpotChecks(source, ([text]) =>
    new RegExp(`^(?:${spec.source.replace("(a*b*)", "[ab]")})$`, "u").test(text),
  );
});

test("a RegExp is taken unless a flag changes what it matches", () => {
  expect(wordsOf(/a\/[bc]/gu)).toEqual(["a/b", "a/c"]);
  expect(() => regex(/a/i)).toThrow("source: the i flag is not supported");
});

test("as a named factor a match stands bare", () => {
  expect(product({ code: regex("[ab]\\d"), size: [1, 2] }).at(21)).toEqual({ code: "b0", size: 2 });
  expectLaws(
    sourceOf({
      product: { factors: [{ chars: "xy" }, { name: "a", space: { regex: { source: "a?b?" } } }] },
    }),
    cartesian([[..."xy"], ["", "a", "b", "ab"]]),
  );
});

test.each([
  [{ source: "a+" }, "BAD_USER_INPUT", "regex.maxLength: this expression matches strings of any length"],
  [{ source: "(a)\\1" }, "BAD_USER_INPUT", "regex.source: the back-reference"],
  [{ source: "(?<x>a)\\k<x>" }, "BAD_USER_INPUT", "back-reference"],
  [{ source: "a(?!b)" }, "BAD_USER_INPUT", 'the look-ahead "(?!b)" at offset 1'],
  [{ source: "((?<=a)b){0}" }, "BAD_USER_INPUT", "look-behind"],
  [{ source: "(?i:a)" }, "BAD_USER_INPUT", "modifiers such as (?i:"],
  [{ source: "\\ud800" }, "BAD_USER_INPUT", "lone surrogate"],
  [{ source: ".", alphabet: "\udc00" }, "BAD_USER_INPUT", "regex.alphabet"],
  [{ source: "(a: b" }, "BAD_USER_INPUT", "regex.source: unterminated group at offset 5"],
  [{ source: "\\p{Nope}" }, "BAD_USER_INPUT", "invalid property name"],
  [{ source: "(((a{1000}){1000}){1000})" }, "LIMIT_EXCEEDED", "regex.source: 1,000,000,000 positions"],
  [{ source: "a*", maxLength: 1e9 }, "LIMIT_EXCEEDED", "regex.maxLength"],
  [{ source: "a|".repeat(6000) }, "LIMIT_EXCEEDED", "counts for ten"],
  [{ source: `${"(".repeat(4000)}${")".repeat(4000)}` }, "TOO_COMPLEX", "nest more than 100 deep"],
  [{ source: "(a|b)*a(a|b){40}", maxLength: 100 }, "TOO_COMPLEX", "smaller maxLength"],
  [{ source: "(((a?b?){50}){50}){50}", maxLength: 10_000 }, "TOO_COMPLEX", "smaller maxLength"],
])("refusal %#", (spec, code, message) => {
  const error = errorOf(() => sourceOf({ regex: spec }, { maxStates: 1_000_000 }));
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
});
