import fc from "fast-check";
import { expect, test } from "vitest";
import { EverywayError } from "../../../src/index.js";
import { expectSpotChecks } from "../../support/large.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { cartesian, upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";

/** In code point order. The expressions match nothing outside it. */
const ALPHABET = [..."-ab😀"];
const stringsUpTo = (maxLength) =>
  upTo(maxLength + 1).flatMap((length) =>
    cartesian(upTo(length).map(() => ALPHABET)).map((chars) => chars.join("")),
  );

const atoms = fc.constantFrom(
  ..."aaabb-.😀",
  "[ab]",
  "[^a]",
  "[a-b😀]",
  "\\W",
  "\\S",
  "[^\\W]",
  "[]",
  "\\x61",
  "(?:)",
);
const quantifiers = fc.constantFrom(
  ..."?*+",
  "??",
  "+?",
  "{0}",
  "{2}",
  "{3}",
  "{6}",
  "{0,2}",
  "{1,3}",
  "{2,}",
);
const { expression } = fc.letrec((tie) => ({
  expression: fc
    .array(
      fc.array(tie("term"), { maxLength: 3 }).map((terms) => terms.join("")),
      { minLength: 1, maxLength: 2 },
    )
    .map((options) => options.join("|")),
  atom: fc.oneof(
    { maxDepth: 2 },
    atoms,
    tie("expression").map((inner) => `(${inner})`),
  ),
  term: fc.oneof(
    { weight: 3, arbitrary: tie("atom") },
    { weight: 3, arbitrary: fc.tuple(tie("atom"), quantifiers).map((parts) => parts.join("")) },
    { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b", "\\B") },
  ),
}));

test("the strings are those that RegExp matches, and obey the laws", () => {
  const check = ([source, maxLength]) => {
    const matcher = new RegExp(`^(?:${source})$`, "u");
    const strings = stringsUpTo(maxLength + 1).map((text) => [text]);
    const listing = strings.filter(([text]) => [...text].length <= maxLength && matcher.test(text));
    expectLaws(sourceOf({ regex: { source, maxLength, alphabet: ALPHABET.join("") } }), listing, strings);
  };
  forAll(fc.tuple(expression, fc.nat(4)), check, 500);
});

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

test("any text is read as RegExp reads it, or refused by name", () => {
  const tokens = fc.constantFrom(
    ..."()()[]{}|*+?^$.\\\\-,:=!<>abdkpuwxBDS0129 😀",
    "(?",
    "{2}",
    "\\u{61}",
    "{Lu}",
    "\ud83d",
  );
  const check = (source) => {
    const matcher = outcomeOf(() => new RegExp(source, "u") && new RegExp(`^(?:${source})$`, "u"));
    const built = outcomeOf(() => sourceOf({ regex: { source, maxLength: 6 } }));
    if (matcher instanceof Error || built instanceof Error) {
      expect(built).toBeInstanceOf(EverywayError);
      if (matcher instanceof RegExp) expect(built.message).toMatch(/is not supported|are not supported/);
    } else expectSpotChecks(built, ([text]) => matcher.test(text));
  };
  forAll(fc.string({ unit: tokens, maxLength: 8 }), check, 4000);
});
