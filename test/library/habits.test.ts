// What people try first, coming from arrays and from itertools.
import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as everyway from "../../src/index.js";
import { forAll } from "../support/laws.js";
import { errorOf } from "../support/spaces.js";

const { braces, chain, combinations, fromSpec, groups, permutations, product, range, subsets, zip } =
  everyway;
const texts = (space) => [...space].map((tuple) => tuple.join("")).join(" ");
const huge = permutations(range(1, 30));

test.each([
  [() => combinations("abc", 2), "ab ac bc"],
  [() => combinations("abc", 0), ""],
  [() => combinations("ab", 2, { repeat: true }), "aa ab bb"],
  [() => permutations("abc", 2), "ab ac ba bc ca cb"],
  [() => permutations("aa", undefined, { distinct: false }), "aa aa"],
  [() => product("ab", [1, 2]), "a1 a2 b1 b2"],
  [() => product(["ab", "cd"], new Set([1])), "ab1 cd1"],
  [() => product([1], permutations("ab"), [2]), "1ab2 1ba2"],
  [() => product([1, 2], [1, 2], { where: [{ maxEach: 1 }] }), "12 21"],
  [() => product([1, 2], []), ""],
  [() => zip("abc", [1, 2], { shortest: true }), "a1 b2"],
  [() => chain(braces("a"), braces("{b,c}")), "a b c"],
])("sizes, factors and spaces may be plain arguments (%#)", (make, expected) => {
  expect(texts(make())).toBe(expected);
});

test("at, slice, take, map and filter agree with an array's, in any order", () => {
  const place = fc.integer({ min: -30, max: 30 });
  const step = fc.oneof(
    fc.tuple(fc.constant("slice"), place, fc.option(place, { nil: undefined })),
    fc.tuple(fc.constant("take"), fc.nat(30)),
    fc.constant(["reverse"]),
    fc.constant(["map", (value, index) => ({ value, index })]),
  );
  const spaces = [permutations("abcd"), product({ a: "xyz", b: subsets("pq") }), groups("abcd").shuffle(1)];
  const isKept = (_, index) => index % 3 !== 1;
  forAll(
    fc.tuple(fc.constantFrom(...spaces), fc.array(step, { maxLength: 5 }), place),
    ([space, steps, i]) => {
      let [lazy, array] = [space, [...space]];
      for (const [name, ...args] of steps) {
        lazy = lazy[name](...args);
        array = name === "take" ? array.slice(0, ...args) : array[name](...args);
      }
      expect([lazy.count, lazy.at(i), lazy.toArray()]).toEqual([BigInt(array.length), array.at(i), array]);
      const kept = lazy.filter(isKept).map(Array.of).take(4);
      const expected = array.filter(isKept).map((value, index) => [value, index]);
      expect([kept.toArray(), [...kept]]).toEqual([expected.slice(0, 4), expected.slice(0, 4)]);
    },
  );
});

test("ranks count from the end of a space of any size", () => {
  expect(huge.at(-1)).toEqual(range(30, 1, -1));
  expect(huge.slice(-2n).toArray()).toEqual([huge.at(huge.count - 2n), huge.at(-1n)]);
  expect(huge.slice(1, Number.POSITIVE_INFINITY).count).toBe(huge.count - 1n);
});

test("without a seed, each shuffle and sample is new", () => {
  expect(huge.sample(2)).not.toEqual(huge.sample(2));
  const shuffled = permutations("abcde").shuffle();
  expect(texts(shuffled)).toBe(texts(shuffled));
  expect(texts(shuffled)).not.toBe(texts(permutations("abcde").shuffle()));
  expect(texts(shuffled).split(" ").sort().join(" ")).toBe(texts(permutations("abcde")));
});

test("map runs only for what is read, and keeps its index through a shuffle or a stream", async () => {
  const callback = vi.fn((tuple) => tuple[0]);
  expect(huge.map(callback).reverse().at(0)).toBe(30);
  expect(callback).toHaveBeenCalledTimes(1);

  const space = permutations("abcd");
  const indexes = space.map((_, index) => index);
  expect(indexes.shuffle(1).toArray()).toEqual(
    [...space.shuffle(1)].map((tuple) => Number(space.rankOf(tuple))),
  );
  expect(indexes.sample(3, 1)).toEqual(indexes.shuffle(1).take(3).toArray());
  const streamed = [];
  for await (const index of indexes.stream({ from: 22 })) streamed.push(index);
  expect(streamed).toEqual([22, 23]);
  expect([...space.take(2).map(() => undefined)]).toEqual([undefined, undefined]);
});

test("filter tests no more than it must", () => {
  const callback = vi.fn((_, index) => index === 2);
  expect(huge.filter(callback).take(1).toArray()).toEqual([huge.at(2)]);
  expect(huge.filter(callback).take(0).toArray()).toEqual([]);
  expect(callback).toHaveBeenCalledTimes(3);
});

describe("toArray", () => {
  test.each([permutations(range(1, 13)), permutations(range(1, 200)), huge.map(String)])(
    "refuses at once what cannot fit (%#)",
    (space) => {
      expect(errorOf(() => space.toArray())).toMatchObject({
        code: "LIMIT_EXCEEDED",
        reason: expect.stringContaining("for…of"),
      });
    },
  );

  test("refuses before a small heap runs out, and lists what fits in it", () => {
    const script = `
      import { braces, groups, permutations, range } from "./dist/index.js";
      const orders = permutations(range(1, 10));
      const tooLarge = [orders, orders.filter(Boolean), groups(range(1, 11)), braces("x".repeat(900) + "{1..300000}")];
      for (const space of [...tooLarge, orders.take(50_000)]) {
        try { console.log(space.toArray().length); } catch ({ code }) { console.log(code); }
      }`;
    const args = ["--max-old-space-size=64", "--input-type=module", "--eval", script];
    expect(String(execFileSync(process.execPath, args))).toBe(`${"LIMIT_EXCEEDED\n".repeat(4)}50000\n`);
  });
});

test.each([
  [permutations([1, 2]), "Space(2) [ [ 1, 2 ], [ 2, 1 ] ]"],
  [combinations("a", 2), "Space(0) []"],
  [
    subsets(range(1, 20)).map((set) => set.join()),
    "Sequence(1,048,576) [ '', '1', '2', '3', '4', ... 1,048,571 more ]",
  ],
  [[[[braces("a")]]], "[ [ [ [Space(1)] ] ] ]"],
  [
    product({ system: ["linux", "mac"], node: [20, 24] }).take(3),
    "Space(3) [\n  { system: 'linux', node: 20 },\n  { system: 'linux', node: 24 },\n  { system: 'mac', node: 20 }\n]",
  ],
])("console.log shows the count and the first tuples (%#)", (space, shown) => {
  expect(inspect(space)).toBe(shown);
});

test("console.log of a filter tests no tuple, and says how to see some", () => {
  expect(inspect(huge.filter(() => expect.unreachable()))).toMatch(/^Filtered .*take\(5\)\.toArray\(\)/);
});

test.each([
  [() => permutations("ab", { where: () => true }), /^where: .*check.*filter/],
  [() => product("ab", "c", { where: [{ maxRun: 1 }, () => true] }), /^where\[1\]: .*check.*filter/],
  [() => subsets("ab", { where: [{ check: () => true }] }), /^where\[0\]: .*check.*filter/],
  [() => subsets("ab", { where: "size(it) > 1" }), /^where: expected a list of rules, such as \[\{ check/],
  [() => subsets("ab", { where: { maxRun: 1 } }), /^where: expected a list of rules/],
  [() => combinations("ab", 2n), /^size: expected a number, found the bigint 2n/],
  [() => huge.filter(Boolean).count, /no count.*check/],
  [() => huge.filter(Boolean).at(0), /no count.*check/],
  [() => huge.filter("a < b"), /^callback: expected a function/],
  [() => huge.map(), /^callback: expected a function/],
  [() => huge.take(-1), /^limit: expected a whole number of 0 or more/],
  [() => combinations("ab", -1), /^size: expected a whole number/],
  [() => combinations("ab", 1, { size: 2 }), /^size: give the size once/],
  [() => combinations("ab", 1, true), /^options: expected an object after the size/],
  [() => product("ab", "cd", 2), /^options: expected an object, found 2/],
  [() => product("ab", "cd", 2, "ef"), /^factors\[2\]: expected a list/],
])("a habit that cannot work says what does (%#)", (action, message) => {
  expect(errorOf(action)).toMatchObject({ code: "BAD_USER_INPUT", message: expect.stringMatching(message) });
});

test("plain objects may come from another realm, as they do under Jest", () => {
  const spec = runInNewContext("({ permutations: { items: [{ a: 1 }, { a: 1 }] } })");
  expect(fromSpec(spec).count).toBe(1n);
});
