import { describe, expect, it } from "vitest";
import { originsOf } from "../../src/core/constraints/problem.js";
import { ownModelOf } from "../../src/core/ruled/source-model.js";
import {
  chain,
  combinations,
  conflict,
  derangements,
  groups,
  partitions,
  pipes,
  product,
  range,
  regex,
  subsets,
  zip,
} from "../../src/index.js";
import { lines } from "../cli/in-process.js";
import { capturedNotes, folderWith } from "../cli/support.js";
import { dataOf, refusalOf } from "../graphql/support.js";
import { errorOf, sourceOf } from "../support/spaces.js";

const checks = (...texts) => texts.map((check) => ({ check }));
const pathsOf = (found) => found.rules.map(({ path }) => path.join("."));

const PLANS = { plan: ["free", "team", "corp"], login: ["password", "sso"], region: ["eu", "us"] };
const RULES = checks(
  'plan != "corp" || login == "sso"',
  'region != "us" || plan != "free"',
  'login != "sso" || plan == "team"',
);
const plans = product(PLANS, { where: RULES });
const CORP = {
  rules: [0, 2].map((i) => ({ path: ["product", "where", i], text: RULES[i].check })),
  given: [1],
};

describe("in the library", () => {
  it("names the rules and choices to blame, or nothing", () => {
    expect(conflict(plans, { region: "eu", plan: "corp" })).toEqual(CORP);
    expect(conflict(plans, { plan: "team" })).toBeNull();
    expect(conflict(combinations("ab", 3))).toEqual({ rules: [], given: [] });
  });

  it("takes items that are no JSON", () => {
    const [early, late] = [new Date(0), new Date(1)];
    const space = product(
      { day: [early, late], n: [1n, 2n] },
      { where: [{ exclude: [{ column: "day", in: [early] }] }] },
    );
    expect(conflict(product([space]), [{ column: "day", notIn: [late] }])).toMatchObject({
      rules: [{ path: ["product", "factors", 0, "space", "product", "where", 0] }],
      given: [0],
    });
  });

  it("looks inside combinators", () => {
    const none = combinations([1, 2, 3], { size: 2, where: checks("sum(it) > 0", "sum(it) > 5") });
    expect(pathsOf(conflict(chain(none, none.shuffle(1))))).toEqual([
      "chain.0.combinations.where.1",
      "chain.1.shuffle.of.combinations.where.1",
    ]);
    expect(pathsOf(conflict(none.slice(0, 5)))).toEqual(["slice.of.combinations.where.1"]);
    const odd = product({ n: [1, 2, 3] }, { where: checks("n != 2") });
    expect(conflict(zip([odd, ["a", "b"]]), [{ column: "n", in: [2] }])).toMatchObject({
      rules: [{ path: ["zip", "factors", 0, "space", "product", "where", 0] }],
    });
  });

  it("takes a column that only some parts of a chain have", () => {
    const models = chain(
      product({ margin: [1, 2] }, { where: checks("margin > 1") }),
      product({ heat: [3] }),
    );
    expect(conflict(models, { margin: 2 })).toBeNull();
    expect(conflict(models, [{ column: "margin", notIn: [2] }])).toBeNull();
    expect(pathsOf(conflict(models, { margin: 1 }))).toEqual(["chain.0.product.where.0"]);
    expect(conflict(models, { margin: 2, heat: 3 })).toEqual({ rules: [], given: [0, 1] });
  });

  it("tries matches on spaces that take no rules", () => {
    const stock = zip({ size: ["S", "M"], colour: ["red", "navy"] });
    expect(conflict(stock, { size: "S", colour: "navy" })).toEqual({ rules: [], given: [0, 1] });
    expect(conflict(pipes("1|2,3"), [{ in: ["2"] }])).toBeNull();
    expect(
      conflict(subsets("abc", { order: "BINARY", maxSize: 1 }), [{ in: ["a"] }, { in: ["b"] }]).given,
    ).toEqual([0, 1]);
  });

  it("needs no count", () => {
    const where = checks("product(it) % 1000003 != 5", "count(it < 50) >= 3", "sum(it) > 0", "min(it) > 60");
    const spec = { combinations: { range: { from: 1, to: 200 }, size: 12, where } };
    const limits = { maxStates: 2_000_000 };
    expect(pathsOf(conflict(spec, [], { limits }))).toEqual(["combinations.where.1", "combinations.where.3"]);
    const inProduct = { product: { factors: [{ chars: "ab" }, { space: spec }] } };
    expect(conflict(inProduct, [], { limits }).rules).toHaveLength(2);
  });

  it("finds why a digit cannot stand in a sudoku", () => {
    const cells = Array.from({ length: 81 }, (_, cell) => `c${cell}`);
    const unitsOf = (cell) => [
      cell % 9,
      9 + Math.floor(cell / 9),
      18 + Math.floor((cell % 9) / 3) + 3 * Math.floor(cell / 27),
    ];
    const units = Array.from({ length: 27 }, (_, unit) =>
      cells.filter((_, cell) => unitsOf(cell).includes(unit)),
    );
    const factors = cells.map((name) => ({ name, range: { from: 1, to: 9 } }));
    const sudoku = { product: { factors, where: checks(...units.map((unit) => `distinct(${unit}) == 9`)) } };
    const clues = [
      ..."53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79",
    ].flatMap((digit, position) => (digit === "." ? [] : { position, in: [Number(digit)] }));
    expect(conflict(sudoku, [...clues, { position: 2, in: [4] }])).toBeNull();
    expect(conflict(sudoku, [...clues, { position: 2, in: [1] }]).given).toContain(clues.length);
  });

  it("names no rule where it cannot tell", () => {
    const where = checks("product(it) % 1000003 == 0");
    const spec = { combinations: { range: { from: 1, to: 200 }, size: 12, where } };
    expect(errorOf(() => conflict(spec, [], { limits: { maxStates: 100_000 } })).code).toBe("TOO_COMPLEX");
  });

  it.each([
    [{ sum: { field: "n", min: 10, max: 20 } }, "the sum of n is at least 10 and at most 20"],
    [{ step: { field: "n", equals: 5 } }, "each n minus the one before it is exactly 5"],
    [
      { occurs: { field: "n", of: [1, 2], max: 0 } },
      "the number of positions whose n is 1 or 2 is at most 0",
    ],
    [{ maxEach: 0 }, "no value comes more than 0 times"],
    [
      {
        exclude: [
          { position: 0, field: "n", notIn: [2] },
          { field: "n", in: [2] },
        ],
      },
      "no tuple where the n of position 0 is not 2 and some n is 2",
    ],
    [
      // biome-ignore lint/suspicious/noThenProperty: it holds no function
      { require: { if: [{ field: "n", in: [1] }], then: [{ field: "n", notIn: [2] }] } },
      "if some n is 1, then no n is 2",
    ],
  ])("words %j", (rule, text) => {
    expect(conflict(combinations([{ n: 1 }, { n: 2 }], { size: 2, where: [rule] })).rules[0].text).toBe(text);
  });

  it("words the rules of draws, and holds every group to a match", () => {
    const draw = derangements(["Ann", "Ben", "Cy"], { apart: [["Ann", "Ben"]] });
    expect(conflict(draw).rules[0].text).toBe('"Ann" and "Ben" do not draw each other');
    expect(conflict(derangements("ab", { avoid: [["a", "b"]] })).rules[0].text).toBe('"a" does not draw "b"');
    expect(conflict(groups(range(1, 4), { count: 2 }), [{ in: [1, 2] }, { in: [3] }]).given).toEqual([1]);
  });

  it.each([
    [() => conflict(plans, { plam: "corp" }), 'given[0].column: there is no column "plam"'],
    [() => conflict(chain(plans, plans), { region: "eu", plam: "corp" }), "given[1].column"],
    [() => conflict({ product: { factors: [], where: checks("a") } }), "product.where[0].check"],
    [() => conflict(partitions(5), [{ in: [1] }]), "fix their size"],
    [() => conflict(regex("[a-z]{9}"), [{ in: ["a"] }]), "are too many"],
    [() => conflict(plans.map(String)), "call it before map()"],
    [() => conflict(plans, [], { maxStates: 5 }), "maxStates"],
  ])("refuses bad input, %#", (action, words) => {
    expect(errorOf(action).message).toContain(words);
  });
});

it.each([
  [["a < b", "b < c", "b > a"], [[0, 1, 2]]],
  [
    ["a + b + c >= 5", "a != 2", "a + b + c <= 7"],
    [[1], [0, 2]],
  ],
  [
    ["a < b", "b > a"],
    [[0], [1]],
  ],
])("the constraints of %j remember every rule that they came from", (texts, origins) => {
  const factors = ["a", "b", "c"].map((name) => ({ name, range: { from: 1, to: 4 } }));
  const { constraints } = ownModelOf(sourceOf({ product: { factors, where: checks(...texts) } })).problem;
  const indexes = constraints.map((one) =>
    originsOf(one)
      .map(([, index]) => index)
      .sort()
      .join(),
  );
  expect([...new Set(indexes)]).toEqual(origins.map(String));
});

describe("in the API", () => {
  const query =
    "query($of: SpaceInput!, $given: [MatchInput!]) { tupleConflict(of: $of, given: $given) { rules { path text } given } }";
  const factors = Object.entries(PLANS).map(([name, items]) => ({ name, items }));
  const of = { product: { factors, where: RULES } };

  it("answers for a spec or its id", async () => {
    const given = [
      { column: "region", in: ["eu"] },
      { column: "plan", in: ["corp"] },
    ];
    const { tupleSpace } = await dataOf("query($of: SpaceInput!) { tupleSpace(of: $of) { id } }", { of });
    for (const space of [of, tupleSpace])
      expect((await dataOf(query, { of: space, given })).tupleConflict).toEqual(CORP);
    expect((await dataOf(query, { of })).tupleConflict).toBeNull();
  });

  it("says where the input is wrong", async () => {
    expect((await refusalOf(query, { of, given: [{ position: 3, in: [1] }] })).message).toMatch(
      /^given\[0\]\.position/,
    );
    const wrong = { product: { factors, where: checks("plam == 1") } };
    expect((await refusalOf(query, { of: wrong })).message).toMatch(/^of\.product\.where\[0\]/);
  });
});

describe("in the command", () => {
  const NO_MAC_20 = "{exclude: [{column: os, in: [mac]}, {column: node, in: [20]}]}";
  const matrix = ["product os=linux,mac node=20,24 --check node<22", "--where", NO_MAC_20];

  it("cites each flag as it was typed", async () => {
    expect(await lines(...matrix, "--why", "--given", "node=20", "--given", "os=mac")).toEqual([
      `--where: ${NO_MAC_20}`,
      "--given: node=20",
      "--given: os=mac",
    ]);
    expect(
      await lines("derangements Ann Ben Cy Di --apart Ann,Ben --avoid Ann,Cy --why --given 0!=Di"),
    ).toEqual(["--apart: Ann,Ben", "--avoid: Ann,Cy", "--given: 0!=Di"]);
    expect(await lines("groups a b c d --size 2 --together a,b,c --why --format jsonl")).toEqual([
      '{"place":"--together","rule":"a,b,c"}',
    ]);
  });

  it("takes a value that an inner space's rule leaves out", async () => {
    const inner = "{product: {factors: [{name: n, items: [1, 2]}], where: [{check: n > 1}]}}";
    const folder = folderWith({ "s.yaml": `product: {factors: [{chars: ab}, {space: ${inner}}]}` });
    expect(await lines(`run ${folder}/s.yaml --why --given n=1`)).toEqual([
      expect.stringContaining("n > 1"),
      "--given: n=1",
    ]);
  });

  it("says why no row of a cover holds a value", async () => {
    const notes = capturedNotes();
    await lines(...matrix, "--cover");
    expect(notes.map((note) => note.replace("everyway: ", ""))).toEqual([
      'no tuple has "mac" for "os", so no row tests it; it is ruled out by:',
      "--check: node<22",
      `--where: ${NO_MAC_20}`,
      'no tuple has 24 for "node", so no row tests it; it is ruled out by:',
      "--check: node<22",
    ]);
  });

  it("cites a file's lines", async () => {
    const folder = folderWith({ "m.txt": 'A: x, y\nB: p, q\n\nIF [A] = "x" THEN [B] = "p";\n[B] = "q";\n' });
    const cited = await lines(`run ${folder}/m.txt --why --given A=x`);
    expect(cited.map((line) => line.replace(`${folder}/`, ""))).toEqual([
      'm.txt, line 4: IF [A] = "x" THEN [B] = "p";',
      'm.txt, line 5: [B] = "q";',
      "--given: A=x",
    ]);
  });

  it.each([
    ["product a,b --why", "there is no conflict"],
    ["combinations a b --size 3 --why", "no rule is to blame"],
  ])("%s says that %s", async (command, words) => {
    const notes = capturedNotes();
    expect([await lines(command), notes.join()]).toEqual([[], expect.stringContaining(words)]);
  });

  it.each(["--count", "--search", "--maximize node", "--cover", "--format csv"])(
    "says why %s finds nothing",
    async (flags) => {
      const notes = capturedNotes();
      await lines(...matrix, "--check", 'os == "mac"', "--check", "node > 0", ...flags.split(" "));
      expect(notes.slice(-4)).toEqual(
        [
          "no tuple passes all of these rules:",
          "--check: node<22",
          '--check: os == "mac"',
          `--where: ${NO_MAC_20}`,
        ].map((line) => `everyway: ${line}`),
      );
    },
  );

  it.each([
    ["groups a b --options", "only products, zips, permutations"],
    ["partitions 5 --cover", "--cover: "],
    ["product a,b --why --max-shared 1", "does not go with --max-shared"],
    ["product a,b --why --count", "does not go with --count"],
  ])("refuses %s", async (command, words) => {
    await expect(lines(command)).rejects.toThrow(words);
  });
});
