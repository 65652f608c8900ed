import { describe, expect, test } from "vitest";
import { fromSpec } from "../../src/index.js";
import { upTo } from "../support/naive.js";
import { errorOf, open } from "../support/spaces.js";

const abc = { permutations: { chars: "abc" } };
const nest = (depth: number, wrap, inner) => upTo(depth).reduce((held) => wrap(held), inner);

test.each([
  [null, /^expected a space such as/],
  [{}, /^give exactly one of permutations, .*; found none/],
  [{ ...abc, chain: [] }, /found permutations and chain/],
  [{ permutation: {} }, /^there is no "permutation" here; the choices are permutations, combinations/],
  [
    { permutations: { chars: "a", sise: 1 } },
    /^permutations: there is no "sise" here; the choices are .*size/,
  ],
  [
    { permutations: { chars: "a", items: [] } },
    /^permutations: give exactly one of items, chars, range; found items and chars/,
  ],
  [{ permutations: { chars: 12 } }, /^permutations.chars: expected a string, found 12/],
  [
    { permutations: { chars: "a", size: -1 } },
    /^permutations.size: expected a whole number of 0 or more, found -1/,
  ],
  [
    { permutations: { chars: "a", repeat: "yes" } },
    /^permutations.repeat: expected true or false, found "yes"/,
  ],
  [
    { permutations: { items: [1, [Number.NaN]] } },
    /^permutations.items\[1\]: expected a JSON value, found NaN/,
  ],
  [
    { subsets: { chars: "a", order: "size" } },
    /^subsets.order: expected SIZE or BINARY or GRAY, found "size"/,
  ],
  [{ pipes: {} }, /^pipes.text: expected a string, but it is missing/],
  [
    { product: { factors: [{ chars: "a" }, { range: { from: "x", to: 1 } }] } },
    /^product.factors\[1\].range.from: expected a number/,
  ],
  [
    { chain: [abc, { reverse: { combinations: { chars: "a" } } }] },
    /^chain\[1\].reverse.combinations.size: combinations need size/,
  ],
  [{ slice: { of: abc, from: -1 } }, /^slice.from: expected a whole number of 0 or more/],
  [{ slice: { of: abc, from: 2 ** 53 } }, /^slice.from: .* quote it/],
  [{ slice: { from: 1 } }, /^slice.of: .*missing/],
  [
    { subsets: { range: { from: "9007199254740993", to: "9007199254740993" } } },
    /^subsets.range: 9007199254740993 has more digits/,
  ],
])("%j is refused with its cause", (spec, message) => {
  expect(errorOf(() => open(spec))).toMatchObject({
    code: "BAD_USER_INPUT",
    message: expect.stringMatching(message),
  });
});

describe("limits", () => {
  const wide = { product: { factors: upTo(101).map(() => ({ chars: "a" })) } };
  test.each([
    ["maxItems", { combinations: { items: upTo(100_001), size: 1 } }],
    ["maxItems", { combinations: { chars: "a".repeat(100_001), size: 1 } }],
    ["maxItems", { permutations: { range: { from: 0, to: 1, step: "1e-300" } } }],
    ["maxItems", { pipes: { text: "a|".repeat(60_000) } }],
    [
      "maxTotalItems",
      { chain: upTo(6).map(() => ({ combinations: { range: { from: 1, to: 100_000 }, size: 1 } })) },
    ],
    ["maxParts", { chain: Array(250_001).fill(abc) }],
    ["maxTupleLength", { permutations: { range: { from: 1, to: 10_001 } } }],
    ["maxTupleLength", { combinations: { chars: "a", maxSize: 2 ** 40, repeat: true } }],
    ["maxTupleLength", { pipes: { text: ",".repeat(10_000) } }],
    ["maxTupleLength", { product: { factors: upTo(100).map((i) => ({ name: `n${i}`, space: wide })) } }],
    ["maxTupleBytes", { permutations: { items: ["x".repeat(1000)], size: 10_000, repeat: true } }],
    ["maxSpecDepth", nest(50_000, (reverse) => ({ reverse }), abc)],
    ["maxValueDepth", { permutations: { items: [nest(50_000, (held) => [held], 1)] } }],
    ["maxRankDigits", { slice: { of: abc, from: "9".repeat(60_001) } }],
    ["maxDecimalDigits", { permutations: { range: { from: 1, to: "1e999999999" } } }],
    ["maxDecimalDigits", { permutations: { range: { from: "1e-999999999", to: 1 } } }],
  ])("%s is named when it is passed (%#)", (limit, spec) => {
    expect(errorOf(() => open(spec))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit,
      message: expect.stringContaining(limit),
    });
  });

  test("what is just within them is built", () => {
    expect(fromSpec({ combinations: { range: { from: 1, to: 100_000 }, size: 2 } }).count).toBe(
      4_999_950_000n,
    );
    expect(fromSpec({ combinations: { chars: "😃".repeat(100_000), size: 10_000 } }).count).toBe(1n);
    expect(fromSpec({ subsets: { chars: "ab", maxSize: 2 ** 30 } }).count).toBe(4n);
  });

  test("the library's caller may set them", () => {
    expect(errorOf(() => fromSpec(abc, { limits: { maxItems: 2 } })).limit).toBe("maxItems");
  });

  test("a multiset too large to count is TOO_COMPLEX", () => {
    const spec = { permutations: { chars: "ab".repeat(5000), size: 9000 } };
    expect(errorOf(() => open(spec))).toMatchObject({ code: "TOO_COMPLEX", limit: "maxStates" });
  });
});

test("spellings of one space have one canonical form", () => {
  const range = { to: "3.0", step: 1, from: "+1e0" };
  const verbose = { sort: false, repeat: null, range, distinct: true, items: null };
  expect(open({ slice: { from: 0, limit: 2n, of: { permutations: verbose, id: null } } }).json).toBe(
    '{"slice":{"limit":"2","of":{"permutations":{"range":{"from":"1","to":"3"}}}}}',
  );
});

test("ranges are exact, count down, and may be empty", () => {
  const listed = (range) => [...fromSpec({ product: { factors: [{ range }] } })].flat();
  expect(listed({ from: 0.1, to: 0.7, step: 0.2 })).toEqual([0.1, 0.3, 0.5, 0.7]);
  expect(listed({ from: 1, to: -1.2, step: "-0.75" })).toEqual([1, 0.25, -0.5]);
  expect(listed({ from: 1e-7, to: 2e-7, step: 1e-7 })).toEqual([1e-7, 2e-7]);
  expect(listed({ from: 2, to: 1 })).toEqual([]);
});

test("keys such as __proto__ are ordinary data", () => {
  const items = JSON.parse('[{"__proto__": {"a": 1}}, {"constructor": 1}, {}]');
  const space = fromSpec({ product: { factors: [{ name: "__proto__", items }] } });
  expect(space.columns).toEqual(["__proto__"]);
  expect(JSON.stringify([...space].flat())).toBe(JSON.stringify(items));
  expect(items.map((item) => space.rankOf([item]))).toEqual([0n, 1n, 2n]);
  expect(errorOf(() => open(JSON.parse('{"__proto__": {"chars": "a"}}'))).code).toBe("BAD_USER_INPUT");
});
