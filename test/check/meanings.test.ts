import { describe, expect, it } from "vitest";
import { Space } from "../../src/core/spaces/reading/space.js";
import { combinations, permutations, product, range, search, subsets } from "../../src/index.js";
import { cartesian, upTo } from "../support/naive.js";
import { errorOf } from "../support/spaces.js";

const where = (...texts: string[]) => ({ where: texts.map((check) => ({ check })) });
const holds = (text: string, x: unknown = 0) => product({ x: [x] }, where(text)).count === 1n;
const choose = (n: number, k: number) =>
  upTo(k).reduce((ways, i) => (ways * BigInt(n - i)) / BigInt(i + 1), 1n);
const names = (count: number) => upTo(count).map((i) => `c${i}`);
const columns = (count: number, items: unknown[]) =>
  Object.fromEntries(names(count).map((name) => [name, items]));

it.each([
  ["0.1 + 0.2 == 0.3 && 1 / 3 * 3 === 1 && 1e21 + 1 > 1e21"],
  ["1 + 2 * 3 - 4 / 2 == 5 && 2 - 3 - 4 == -5 && 12 / 3 / 2 == 2 && 2 * 7 % 4 * 3 == 6"],
  ["-7 % 3 == -1 && 7 % -3 == 1 && 5.5 % 2 == 1.5"],
  ["true || false && false"],
  ["1 + 1 in [2] == true && (false ? 1 : true ? 2 : 3) == 2"],
  ['x == 3.1 && x != "3.1" && x in [3.1] && !(x in ["3.1"])', "3.10"],
  ['"10" > "9" && "10" < "9a" && !(10 < "9a")'],
  [String.raw`x == "\u00e9\x41\u{1F600}\n\"" && 'a' == "a"`, 'éA😀\n"'],
  ["x + 1 != x + 1 && !(x + 1 == x + 1) && !(x * 0 <= 0)", "red"],
  ["1 / 0 != 1 / 0 && !(1 % 0 >= 0) && !($[1] == null)"],
  ["!x && !(x || x)", 1],
  ['x == [1, [2]] && x[1][0] == 2 && 1 in x && !("2" in x)', [1, [2]]],
  ['x["unit price"].net == 2 && "b" in x.tags', { "unit price": { net: "2.0" }, tags: ["a", "b"] }],
  ["x.__proto__ + x.constructor == 3", JSON.parse('{"__proto__": 1, "constructor": 2}')],
  ['x != "1e5" && x in ["1e9999"]', "1e9999"],
  ['split(x, "/") == ["a b", "", "c"] && split("é😀", "") == ["é", "😀"]', " a b //c"],
  ["floor(-0.5) == -1 && floor(x) == 2 && max(x, 1) == 2.5 && mean(1, 2) == 1.5", "2.5"],
  ["x + 1 == 9007199254740994", 9007199254740993n],
])("%s", (text, x = 0) => {
  expect(holds(text, x)).toBe(true);
  expect(holds(`!(${text})`, x)).toBe(false);
});

it("inside every, the key's name is that part's key", () => {
  const items = ["a", "a", "b", "b"].map((team, id) => ({ id, team }));
  expect(subsets(items, where('every(team, count() <= (team == "a" ? 1 : 2))')).count).toBe(3n * 4n);
});

it("a field or column with the name of a function or of $index keeps its meaning", () => {
  const items = [{ $index: 5, $next: 1, floor: 2 }, { floor: 3 }];
  const kept = combinations(items, {
    size: 1,
    ...where("count($index == 5 && $next == 1 && floor == 2) == 1"),
  });
  expect([...kept]).toEqual([[items[0]]]);
  const factors = { $index: [1, 2], windows: [10, 11], split: [0] };
  expect(product(factors, where("$index + windows + split == 13", "count($index == 2) == 1")).count).toBe(1n);
});

describe("a faulty check is refused, with its place", () => {
  const factors = { os: ["mac"], "File system": ["FAT"], box: [{ price: 2 }, { price: "free" }] };
  it.each([
    ["", "expected an expression"],
    ["os ==", "(at character 6: os ==▸)"],
    ['os = "mac"', 'compare with == (at character 4: os ▸= "mac")'],
    ['os == "mac" and true', "write && for and"],
    ['os == "mac" & true', "no operator &; write && (at character 13"],
    ["true; false", "expected an operator"],
    ["os in [1 2]", "expected an operator"],
    ["os in [1,, 2]", "a comma too many"],
    ['os in "mac"', "expected a list after in"],
    ["(true, true)", "expected one expression"],
    ['os == "mac', "unclosed quote"],
    ['oss == "mac"', 'no column "oss"; did you mean os? (at character 1'],
    ["os == mac", 'if it is a value, write "mac"'],
    ["os == “mac”", "straight quotes"],
    ['$["file system"] == 1', 'did you mean $["File system"]?'],
    ["box.prize < 3", 'no item has a field "prize"; did you mean "price"?'],
    ["price < 3", "inside an aggregate, as in sum(price)"],
    ['count(os == "mac") > 0', 'the column is $["os"]'],
    ["sum(it) > 1", 'sum needs numbers or decimal strings, found "mac"'],
    ["max() > 1", "max takes what to read for each value"],
    ["max(os, 2) > 1", 'max needs numbers or decimal strings, found "mac"'],
    ["sum(it * $index) > 1", 'sum needs numbers or decimal strings, found none for "mac"'],
    ["$index == 0", "known only inside an aggregate"],
    ["every($next, true)", "must depend on each value alone"],
    ["windows(0, true)", "a whole number from 1"],
    ["windows(1.5, true)", "a whole number from 1"],
    ["windows(9, count(prize > 1) > 0)", 'no item has a field "prize"'],
    ["within(os, count()) > 0", 'within needs a list, found "mac"'],
    ["within([[1]], count(prize > 1) > box.price)", 'no item has a field "prize"'],
    ['within(split(os, "/"), sum(it)) > 0', 'sum needs numbers or decimal strings, found "mac"'],
    ["fills()", "fills takes one or more conditions"],
    ["$[os] == 1", "a position, which is a whole number"],
    ["avg(it) > 1", "did you mean mean?"],
    ["process.exit(1)", "this cannot be called"],
    ["constructor == 1", 'no column "constructor"'],
    ["box.toString == 1", 'no item has a field "toString"'],
    ["box[-1] == 1", "a position from 0"],
    ["every(it == $[0], true)", "must depend on each value alone"],
  ])("%s", (text, words) => {
    const error = errorOf(() => product(factors, where("true", text)));
    expect(error).toMatchObject({ code: "BAD_USER_INPUT", path: ["where", 1, "check"] });
    expect(error.reason).toContain(words);
  });

  it.each([
    ["maxExpressionLength", " ".repeat(50_001)],
    ["maxExpressionDepth", `${"(".repeat(20_000)}x${")".repeat(20_000)}`],
    ["maxExpressionDepth", `${"!".repeat(40_000)}x`],
    ["maxExpressionDepth", `${"x?x:".repeat(10_000)}x`],
    ["maxExpressionDepth", `x${"==x".repeat(10_000)}`],
    ["maxExpressionDepth", `x${".a".repeat(20_000)}`],
    ["maxExpressionDigits", `${"1e399*".repeat(5000)}x > 0`],
    ["maxDecimalDigits", "x < 1e999999999"],
  ])("past %s (%#)", (limit, text) => {
    expect(errorOf(() => holds(text))).toMatchObject({ code: "LIMIT_EXCEEDED", limit });
  });

  const list = `[${upTo(40)}]`;
  it.each([
    [
      "within",
      `count(within([1], count(within(${list}, count(within(${list}, sum(it)) > 0)) > 0) > $index)) > 0`,
    ],
    ["split", `distinct(split("${"1".repeat(20_000)}", it > 0 ? "1" : "")) > 0`],
    ["windows", "windows(900, windows(800, windows(700, sum(it) > 0)))"],
  ])("past the budget, for the work inside %s", (_, text) => {
    const options = { size: 1000, repeat: true, maxStates: 200_000, ...where(text) };
    expect(errorOf(() => permutations(range(1, 1000), options)).code).toBe("TOO_COMPLEX");
  });

  it("though a long sum or list is not deep", () => {
    expect(holds(`${"x + ".repeat(2000)}1 == 2001`, 1)).toBe(true);
    expect(holds(`x in [${upTo(2000)}]`, 1999)).toBe(true);
  });
});

describe("a check becomes the constraints that say the same", () => {
  const kindsOf = (space) => Space.sourceOf(space).model.problem.constraints.map(({ kind }) => kind);
  const players = upTo(12).map((id) => ({ id, team: id % 3, cost: 10 + id }));
  const grid = columns(3, range(1, 30));
  it.each([
    [product(grid, where("c0 != 1 || c1 in [2, 3] || c2 * c2 > 9")), ["conflict"]],
    [product(grid, where("c0 == 1 ? c1 > 5 : c2 > 5")), ["conflict", "conflict"]],
    [product(columns(2, ["a", "b"]), where("c0 != c1")), ["conflict", "conflict"]],
    [product(grid, where("c0 + 2 * c1 >= c2", "c2 - c0 + 9 > 2 * c1")), ["total"]],
    [product(grid, where("abs(c0 + c1 - c2) <= 3")), ["total"]],
    [product(grid, where("c0 < c1", "c2 > c1")), ["step"]],
    [product(grid, where("distinct(it) == 3")), ["repeat"]],
    [product(grid, where("every(it, count() <= 2)")), ["repeat"]],
    [product(grid, where("c0 * c1 <= 200 && c2 > 1")), ["check", "conflict"]],
    [combinations(players, { size: 4, ...where("every(team, count() <= 2)") }), ["total", "total", "total"]],
    [combinations(players, { size: 4, ...where("every(id, count() <= 1)") }), []],
    [combinations(players, { size: 4, ...where("count(id == 1) == 0 || count(id == 2) > 0") }), ["conflict"]],
    [subsets(players, where("mean(cost) < 15")), ["total", "total"]],
    [subsets(players, where("max(cost) < 15")), ["conflict", "conflict"]],
    [product(grid, where("windows(2, $[0] < $[1])")), ["step"]],
    [
      combinations(players, { size: 3, ...where("fills(team == 0, team == 0, team == 1)") }),
      ["total", "total"],
    ],
    [permutations("aabbcc", where("count(it == $next) == 0")), ["repeat"]],
    [permutations("aabbcc", where("windows(2, distinct(it) == 2)")), ["repeat"]],
    [permutations("aaabbb", where("windows(3, distinct(it) > 1)")), ["repeat"]],
    [permutations([1, "1", 2], where("count(it == $next) == 0")), ["check", "check"]],
    [permutations(range(1, 3), where("count(it == $index + 1) == 0")), ["conflict", "conflict", "conflict"]],
    [permutations(range(1, 4), where("$[0] != 1 || $[3] != 4")), ["conflict"]],
  ])("%#", (space, kinds) => {
    expect(kindsOf(space)).toEqual(kinds);
  });
});

describe("how a rule on order is written does not decide whether it is counted", () => {
  const small = { maxStates: 3_000_000 };
  const fibonacci = (n: number) => upTo(n).reduce(([a, b]) => [b, a + b], [0n, 1n])[0];

  it.each([
    "windows(2, sum(it) < 2)",
    "count(it == 1 && $next == 1) == 0",
    "!(count(it + $next == 2) > 0)",
    "count(it * $next == 0) == count() - 1",
    "max(it + $next) <= 1",
  ])("a year in which %s", (text) => {
    const year = permutations([0, 1], { size: 365, repeat: true, ...where(text), ...small });
    expect(year.count).toBe(fibonacci(367));
  });

  it.each([
    ["windows(2, $[1] - $[0] >= 3)", 0],
    ["count($next - it < 3) == 0", 0],
    ["min($next - it) >= 3", 2],
  ])("subsets of 60 in which %s", (text, least) => {
    const bySize = range(least, 20).map((size) => choose(60 - 2 * (size - 1), size));
    expect(subsets(range(1, 60), { ...where(text), ...small }).count).toBe(bySize.reduce((a, b) => a + b));
  });

  it.each(["distinct(it) > 1", "distinct(it) != 1", "2 <= distinct(it)"])(
    "trials with windows(3, %s)",
    (text) => {
      const trials = upTo(40).map((i) => i % 8);
      const expected = permutations(trials, { where: [{ maxRun: 2 }] }).count;
      expect(permutations(trials, { ...where(`windows(3, ${text})`), ...small }).count).toBe(expected);
    },
  );

  it("trials in blocks, each with every stimulus twice", () => {
    const blocks = where("every(floor($index / 16), every(it, count() == 2))");
    const spec = { permutations: { items: upTo(160).map((i) => i % 8), ...blocks } };
    const [{ tuple }] = search(spec, { seed: "a", limit: 1, limits: small });
    for (let start = 0; start < 160; start += 16)
      expect(tuple.slice(start, start + 16).sort()).toEqual(upTo(16).map((i) => i >> 1));
  });

  it.each([
    ["count() <= 2", (count) => count <= 2],
    ["3 > count()", (count) => count < 3],
    ["2 == count()", (count) => count === 2],
    ["count() == 0", () => false],
    ["count() >= 2", (count) => count >= 2],
  ])("windows in which every value has %s", (text, allows) => {
    const sizes = { size: 6, repeat: true };
    const isFair = (window) => window.every((value) => allows(window.filter((one) => one === value).length));
    const kept = [...permutations("abc", sizes)].filter((t) =>
      upTo(3).every((i) => isFair(t.slice(i, i + 4))),
    );
    expect([...permutations("abc", { ...sizes, ...where(`windows(4, every(it, ${text}))`) })]).toEqual(kept);
  });

  it("permutations that are their own inverse", () => {
    expect(permutations(upTo(9), where("count($[it] != $index) == 0")).count).toBe(2620n);
  });

  it("queens, one to each diagonal", () => {
    const apart = where("every(it + $index, count() == 1) && every(it - $index, count() < 2)");
    expect(permutations(range(1, 10), { ...apart, ...small }).count).toBe(724n);
  });

  it.each([
    ["windows(3, sum(it) == 2)", (t) => t.slice(2).every((x, i) => t[i] + t[i + 1] + x === 2)],
    ["$[1] + $[2] >= 1 && $[8] < $[9]", (t) => t[1] + t[2] >= 1 && t[8] < t[9]],
    [
      "$[0] != $[2] && !($[9] == $[10])",
      (t) => (t.length < 3 || t[0] !== t[2]) && !(t.length > 10 && t[9] === t[10]),
    ],
  ])("%s in tuples of every length", (text, keeps) => {
    const sizes = { minSize: 0, maxSize: 12, repeat: true };
    const kept = [...permutations([0, 1], sizes)].filter(keeps);
    expect([...permutations([0, 1], { ...sizes, ...where(text) })]).toEqual(kept);
  });
});

describe("what is left of a check stays small", () => {
  const small = { maxStates: 1_000_000 };
  it("in a parity", () => {
    const parity = where(names(60).join(" != "));
    expect(product(columns(60, [false, true]), { ...parity, ...small }).count).toBe(2n ** 59n);
    const sum = where(`(${names(30).join(" + ")}) % 3 == 1`);
    expect(product(columns(30, [0, 1_000_003, 200_000_000]), { ...sum, ...small }).count).toBe(3n ** 29n);
  });

  it.each([
    ["c0 * c1 * c2 <= 100", (a, b, c) => a * b * c <= 100],
    ["c0 * c1 * c2 < -36", (a, b, c) => a * b * c < -36],
    ["c0 * c1 + c2 >= 7.5", (a, b, c) => a * b + c >= 7.5],
    ["c0 * c1 * c2 > 12", (a, b, c) => a * b * c > 12],
  ])("in %s, which is solved for the last column", (text, holds) => {
    const values = range(-4, 6, 0.5);
    const kept = cartesian([values, values, values]).filter((tuple) => holds(...tuple));
    expect(product(columns(3, values), where(text)).count).toBe(BigInt(kept.length));
  });

  it("in lists within lists", () => {
    const nested = `${"(".repeat(40)}c0 == c1${" in [c0, c1, c2])".repeat(40)}`;
    // With c0 != c1 it starts false and is then always in the list, with c0 == c1 it starts true.
    const kept = product(columns(3, [false, true]), where(nested));
    expect([...kept].filter(({ c0, c1 }) => c0 !== c1)).toHaveLength(4);
  });

  it("in a chain of inequalities, or of either of two", () => {
    const chain = (sign) =>
      upTo(29)
        .map((i) => `c${i} ${sign} c${i + 1}`)
        .join(" && ");
    const either = where(`${chain("<=")} || ${chain(">=")}`);
    expect(product(columns(30, range(1, 9)), { ...either, ...small }).count).toBe(2n * choose(38, 8) - 9n);
  });

  it("in a count of different values, however the items are listed", () => {
    const items = upTo(60).map((id) => ({ id, team: id % 20 }));
    const onAllFive = upTo(5).reduce(
      (sum, j) => sum + (j % 2 ? -1n : 1n) * choose(5, j) * choose(3 * (5 - j), 6),
      0n,
    );
    const space = combinations(items, { size: 6, ...where("distinct(team) == 5"), ...small });
    expect(space.count).toBe(choose(20, 5) * onAllFive);
  });
});
