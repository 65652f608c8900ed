import { describe, expect, it } from "vitest";
import {
  braces,
  chain,
  combinations,
  options,
  permutations,
  pipes,
  product,
  range,
  subsets,
  zip,
} from "../../src/index.js";
import { lines } from "../cli/in-process.js";
import { capturedNotes } from "../cli/support.js";
import { dataOf, refusalOf } from "../graphql/support.js";
import { errorOf } from "../support/spaces.js";

const SHIRTS = { size: ["S", "M"], colour: ["red", "white"], fabric: ["cotton", "wool"] };
const NO_WHITE_WOOL = 'fabric != "wool" || colour != "white"';
const shirts = product(SHIRTS, { where: [{ check: NO_WHITE_WOOL }] });
const countsOf = ({ columns }) => columns.map(({ values }) => values.map(({ count }) => Number(count)));

describe("in the library", () => {
  it("takes the choices so far, or matches", () => {
    const left = options(shirts, { fabric: "wool", size: undefined });
    expect([left.count, countsOf(left)]).toEqual([
      2n,
      [
        [1, 1],
        [2, 0],
        [4, 2],
      ],
    ]);
    expect(options(shirts, [{ column: "fabric", notIn: ["cotton"] }])).toEqual(left);
  });

  it("points out a choice that is no item", () => {
    const { count, notes } = options(shirts, { fabric: "Wool" });
    expect([count, notes]).toEqual([
      0n,
      ['given[0]: no item in column "fabric" equals "Wool"; did you mean "wool"?'],
    ]);
    expect(options(shirts, { fabric: "wool" }).notes).toEqual([]);
  });

  it("sees through a change of order", () => {
    expect(options(shirts.shuffle("s").reverse())).toEqual(options(shirts));
    expect(options(subsets("abc", { order: "BINARY" }), [{ in: ["a"] }])).toEqual(
      options(subsets("abc"), [{ in: ["a"] }]),
    );
    expect(countsOf(options(pipes("1|2|3,a|b")))).toEqual([
      [2, 2, 2],
      [3, 3],
    ]);
  });

  it("gives the columns of factors that are spaces", () => {
    const models = zip({ depth: [2, 4, 4], rate: [0.1, 0.1, 0.2] });
    const left = options(product([product({ seed: [1, 2] }), models]), { depth: 4 });
    expect([left.count, countsOf(left)]).toEqual([
      4n,
      [
        [2, 2],
        [2, 4],
        [2, 2],
      ],
    ]);
    const branches = chain(product({ margin: [1, 2] }), product({ heat: [3] }));
    const { columns } = options(product([product({ seed: [1, 2] }), branches]));
    expect([columns.map(({ column }) => column), countsOf({ columns })]).toEqual([
      ["seed", "margin", "heat"],
      [[3, 3], [2, 2], [2]],
    ]);
  });

  it("greys out what a table of stock lacks", () => {
    const stock = zip({ size: ["S", "M", "M"], colour: ["red", "red", "navy"] });
    const left = options(stock.reverse(), { colour: "navy" });
    expect([left.count, ...countsOf(left)]).toEqual([1n, [0, 1], [2, 1]]);
  });

  it("answers large spaces without listing them", () => {
    const halves = combinations(range(1, 2000), { size: 1000 });
    expect(options(halves).columns[0].values[7].count * 2n).toBe(halves.count);
    const different = product(new Array(6).fill(range(1, 300)), { where: [{ maxEach: 1 }] });
    const { count, columns } = options(different, [{ position: 0, in: [1] }]);
    expect([count, ...columns[5].values.slice(0, 2).map((value) => value.count)]).toEqual([
      different.count / 300n,
      0n,
      different.count / 300n / 299n,
    ]);
    const where = [{ sum: { max: 150 } }];
    const [ordered, unordered] = [permutations, combinations].map((family) =>
      options(family(range(1, 60), { size: 6, where })),
    );
    expect(countsOf(ordered)[0]).toEqual(countsOf(unordered)[0].map((ways) => 720 * ways));
  });

  it.each([
    [() => options(shirts, { fabrik: "wool" }), 'given[0].column: there is no column "fabrik"'],
    [() => options(shirts, [{ column: "size" }]), "given[0]: give exactly one of in, notIn"],
    [() => options(braces("{a,b}")), "only products, zips, permutations, combinations, subsets and"],
    [() => options(shirts.slice(1)), "only products"],
    [() => options([1, 2]), "expected a space"],
  ])("refuses bad input, %#", (action, words) => {
    expect(errorOf(action)).toMatchObject({
      code: "BAD_USER_INPUT",
      message: expect.stringContaining(words),
    });
  });
});

describe("in the API", () => {
  const query =
    "query($of: SpaceInput!, $given: [MatchInput!]) { tupleSpace(of: $of) { options(given: $given) { count columns { column position values { value count } } } } }";
  const of = { product: { factors: [{ name: "n", items: [1, 1, null] }, { chars: "ab" }] } };

  it("counts equal items together", async () => {
    const { tupleSpace } = await dataOf(query, { of, given: [{ position: 1, in: ["a"] }] });
    expect(tupleSpace.options).toEqual({
      count: "3",
      columns: [
        {
          column: "n",
          position: 0,
          values: [
            { value: 1, count: "2" },
            { value: null, count: "1" },
          ],
        },
        {
          column: null,
          position: 1,
          values: [
            { value: "a", count: "3" },
            { value: "b", count: "3" },
          ],
        },
      ],
    });
  });

  it("names the match that is wrong", async () => {
    expect(await refusalOf(query, { of, given: [{ position: 2, in: [1] }] })).toMatchObject({
      code: "BAD_USER_INPUT",
      message: expect.stringContaining("given[0].position"),
    });
  });
});

describe("in the command", () => {
  const matrix = "product os=linux,mac node=20,24 --options";
  const rule = ["--where", "{exclude: [{column: os, in: [mac]}, {column: node, in: [20]}]}"];

  it("lists each value with its count", async () => {
    const notes = capturedNotes();
    expect(await lines(`${matrix} --given Node=20 --format csv`, ...rule)).toEqual([
      "column,value,count",
      "os,linux,1",
      "os,mac,0",
      "node,20,1",
      "node,24,2",
    ]);
    expect(await lines(`${matrix} --given os!=Linux`, ...rule)).toEqual([
      "os linux 2",
      "os mac 1",
      "node 20 0",
      "node 24 1",
    ]);
    expect(await lines("combinations a b c --size 2 --options --given a")).toEqual(["a 2", "b 1", "c 1"]);
    expect(notes.join("\n")).toMatch(/1 of 3 tuples are left.*"Linux" is taken to mean "linux"/s);
  });

  it.each([
    [`${matrix} --given os=bsd`, 'no value is "bsd"; the values are "linux", "mac"'],
    [`${matrix} --given arch=arm`, 'no column is named "arch"'],
    [`${matrix} --limit 2`, "does not go with --limit"],
    ["product a,b --given a", "this needs --options"],
  ])("refuses %s", async (command, words) => {
    await expect(lines(command)).rejects.toThrow(words);
  });
});

it("counts permutations once where each combination is tested, since no graph fits", () => {
  const items = [3, 5, 7, 9, 11];
  const space = permutations(items, { size: 4, where: [{ check: "product(it) >= 1200" }] });
  for (const maxStates of [1000, 1200, 1500, 2000, 100_000]) {
    const { count, columns } = options(space, [], { maxStates });
    // Of the five sets of four, those without 11 and without 9 fall short.
    expect(count).toBe(72n);
    expect(columns[0].values.map((value) => value.count)).toEqual([48n, 48n, 48n, 72n, 72n]);
  }
});
