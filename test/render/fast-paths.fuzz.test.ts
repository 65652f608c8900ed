import fc from "fast-check";
import { describe, test } from "vitest";
import { composedCase } from "../support/arbitraries.js";
import { expectPathsAgree } from "./support.js";

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const letter = fc.constantFrom(..."abcdefghij");
const word = fc.oneof(textOf("abé日😃\x7f\0", 4), textOf("xyz😃\x7f", 30));
const awkward = textOf([...'a1 ,;\t"\n\\=+-\uFEFF', "\ud83d", "\ude03"], 3);
const value = fc.oneof(
  word,
  awkward,
  fc.constantFrom(null, -1.5, true, [], [1, ["=a"]], { name: "n" }, { x: 1 }),
);
const listOf = (minLength, maxLength) =>
  fc.oneof(...[letter, word, value].map((item) => fc.array(item, { minLength, maxLength })));

const product = fc.tuple(fc.array(listOf(1, 4), { maxLength: 10 }), fc.boolean()).map(([lists, named]) => ({
  product: { factors: lists.map((items, i) => (named ? { name: `"${9 - i}é`, items } : { items })) },
}));
const pipes = fc
  .array(fc.array(word, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 5 })
  .map((lists) => ({ pipes: { text: lists.map((list) => list.join("|")).join(",") } }));
const sizes = fc.oneof(
  fc.record({ size: fc.integer({ min: 0, max: 7 }) }),
  fc.record({ minSize: fc.integer({ min: 0, max: 2 }), maxSize: fc.integer({ min: 2, max: 6 }) }),
);
const selection = (kind, flags, sized = sizes) =>
  fc
    .tuple(listOf(2, 9), sized, fc.boolean())
    .map(([items, size, distinct]) => ({ [kind]: { items, distinct, ...size, ...flags } }));
const permutations = selection("permutations", {}, fc.oneof(sizes, fc.constant({})));
const multiset = fc
  .tuple(
    fc.string({ unit: fc.constantFrom(..."aaabbé😃"), minLength: 4, maxLength: 12 }),
    fc.oneof(sizes, fc.constant({})),
  )
  .map(([chars, size]) => ({ permutations: { chars, ...size } }));
const combinations = fc.oneof(selection("combinations", {}), selection("combinations", { repeat: true }));
const wildcards = (texts) =>
  fc
    .tuple(
      fc.array(fc.oneof(fc.constantFrom("#", "?"), fc.constantFrom("#", "?"), texts), {
        minLength: 1,
        maxLength: 8,
      }),
      ...["#", "?"].map((symbol) =>
        fc.array(fc.oneof(letter, texts), { minLength: 1, maxLength: 3 }).map((items) => ({ symbol, items })),
      ),
    )
    .map(([parts, ...symbols]) => ({ wildcards: { text: parts.join(""), symbols } }));
const leaf = fc.oneof(product, permutations, combinations, wildcards(word));

describe("each fast path gives the plain renderer's bytes, from any rank", () => {
  test("products and pipes", () => expectPathsAgree(fc.oneof(product, product, pipes), ["runs", "indexes"]));

  test("permutations with repetition", () =>
    expectPathsAgree(selection("permutations", { repeat: true }), ["runs", "indexes"]));

  test("wildcards", () => expectPathsAgree(wildcards(word), ["sought"]));

  test("wildcards that need quoting or guarding on some lines or on all", () =>
    expectPathsAgree(wildcards(awkward), ["sought", "plain"], 600));

  test("regular expressions", () => {
    const atom = fc.constantFrom(
      "[a-c]",
      "[0-9]",
      "x",
      "(ab|c)",
      "[é😃]",
      "[ ,=-]",
      '["a]',
      "[ab]?",
      "(a|[0-3]{2})",
    );
    const regex = fc.array(atom, { minLength: 1, maxLength: 6 }).map((atoms) => ({ source: atoms.join("") }));
    expectPathsAgree(fc.record({ regex }), ["sought", "plain"]);
  });

  test("braces", () => {
    const bound = fc.oneof(fc.integer({ min: -30, max: 330 }), fc.constantFrom("000", "09", "0250"));
    const sequence = fc
      .tuple(bound, bound, fc.constantFrom("", "", "..3"))
      .map(([a, b, by]) => `{${a}..${b}${by}}`);
    const part = fc.oneof(
      sequence,
      fc.constantFrom("{a..d}", "{x,y{1..12},}", "{é,=,\\,}", "id", " ", "-", ";"),
    );
    const braces = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
    expectPathsAgree(fc.record({ braces }), ["sought", "plain"], 400);
  });

  test("chains whose parts have different columns", () => {
    const factorsOf = (names) =>
      fc.tuple(...names.map((name) => listOf(1, 4).map((items) => ({ name, items }))));
    const part = fc.shuffledSubarray([..."abcd"], { minLength: 1 }).chain(factorsOf);
    const chain = fc.array(fc.record({ product: fc.record({ factors: part }) }), {
      minLength: 2,
      maxLength: 4,
    });
    expectPathsAgree(fc.record({ chain }), ["runs", "indexes", "values"], 200);
  });

  test("shuffles of item indexes", () => {
    const shuffle = fc.record({ of: fc.oneof(product, permutations, combinations), seed: fc.constant("1") });
    expectPathsAgree(fc.record({ shuffle }), ["indexes"], 200);
  });

  test("permutations, whole and partial", () => expectPathsAgree(permutations, ["runs", "indexes"]));

  test("permutations of a few of many items", () => {
    const chars = fc.string({ unit: fc.constantFrom(..."abcdefghijklmné😃"), minLength: 10, maxLength: 20 });
    expectPathsAgree(
      fc.record({ permutations: fc.record({ chars, size: fc.integer({ min: 2, max: 5 }) }) }),
      ["runs", "indexes"],
    );
  });

  test("permutations of a multiset", () => expectPathsAgree(multiset, ["runs"]));

  test("combinations", () => expectPathsAgree(combinations, ["runs"]));

  test("subsets", () =>
    expectPathsAgree(selection("subsets", {}, fc.record({ order: fc.constantFrom("SIZE", "BINARY") })), [
      "runs",
      "indexes",
    ]));

  test("spaces with rules", () => {
    const rules = fc.constantFrom([{ sum: { max: 12 } }], [{ sum: { min: 9 } }], [{ step: { min: 2 } }]);
    const ruled = fc
      .tuple(fc.constantFrom("permutations", "combinations"), sizes, fc.boolean(), rules)
      .map(([kind, size, repeat, where]) => ({
        [kind]: { range: { from: 1, to: 7 }, ...size, repeat, where },
      }));
    expectPathsAgree(ruled, ["indexes"], 100);
  });

  test("derangements", () =>
    expectPathsAgree(
      fc.record({ derangements: fc.record({ items: listOf(0, 9) }) }),
      ["runs", "indexes"],
      200,
    ));

  test("chains and slices", () => {
    const slice = (of) => fc.record({ slice: fc.record({ of, from: fc.nat(30), limit: fc.nat(150) }) });
    const chain = fc.record({ chain: fc.array(fc.oneof(leaf, slice(leaf), slice(leaf)), { maxLength: 4 }) });
    expectPathsAgree(fc.oneof(chain, slice(chain)), ["runs"]);
  });

  test("products whose last factors repeat", () => {
    const factor = fc.oneof(
      listOf(1, 4).map((items) => ({ items })),
      leaf.map((space) => ({ space })),
    );
    const factors = fc.array(factor, { minLength: 2, maxLength: 4 });
    const named = factors.map((list) => ({
      product: { factors: list.map((each, i) => ({ ...each, name: `c${i}` })) },
    }));
    const spliced = fc.tuple(listOf(2, 4), listOf(1, 3), listOf(1, 3)).map(([items, ...lists]) => ({
      product: { factors: [{ space: { permutations: { items } } }, ...lists.map((items) => ({ items }))] },
    }));
    expectPathsAgree(fc.oneof(named, spliced), ["sought"]);
  });

  test("products of spaces, shuffles and reverses", () => {
    const parts = fc.record({ chain: fc.array(leaf, { minLength: 1, maxLength: 2 }) });
    const specs = fc.oneof(
      composedCase(2).map(({ spec }) => spec),
      fc.record({ reverse: parts }),
      parts.map((of) => ({ shuffle: { of, seed: "1" } })),
      fc
        .tuple(leaf, listOf(1, 3))
        .map(([space, items]) => ({ product: { factors: [{ name: "n", space }, { items }] } })),
    );
    expectPathsAgree(specs, ["values"]);
  });
});
