import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../support/laws.js";
import { upTo } from "../support/naive.js";
import { dataOf, refusalOf, runFast } from "./support.js";

const numbers = (count: number) => `of: { product: { factors: [{ items: [${upTo(count)}] }] } }`;
const TEN = numbers(10);
const cursors = async (of: string) =>
  (await dataOf(`{ tuples(${of}) { edges { cursor } } }`)).tuples.edges.map(({ cursor }) => cursor);
const streamed = async (field: string) =>
  (await runFast(`subscription { e: ${field} }`)).map(({ data }) => data.e);

describe("pages", () => {
  test("select what Relay's algorithm selects from the whole list", async () => {
    const all = await cursors(TEN);
    const maybe = (max: number) => fc.option(fc.integer({ min: 0, max }));
    const args = fc.record({
      first: maybe(12),
      last: maybe(12),
      after: maybe(9),
      before: maybe(9),
      from: maybe(12),
    });
    const query = `query($first: Int, $last: Int, $after: String, $before: String, $from: BigInt) {
      tuples(${TEN}, first: $first, last: $last, after: $after, before: $before, from: $from) {
        totalCount nodes { values } edges { cursor node { rank } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`;
    const property = fc.asyncProperty(args, fc.boolean(), async (given, jumps) => {
      const { first, last, before, after, from } = { ...given, [jumps ? "after" : "from"]: null };
      let ranks = upTo(10).filter(
        (rank) => rank > (after ?? -1) && rank >= (from ?? 0) && rank < (before ?? 10),
      );
      if (first !== null) ranks = ranks.slice(0, first);
      if (last !== null) ranks = ranks.slice(Math.max(0, ranks.length - last));
      const { tuples } = await dataOf(query, { first, last, from, after: all[after], before: all[before] });
      expect(tuples).toMatchObject({
        totalCount: "10",
        nodes: ranks.map((rank) => ({ values: [rank] })),
        edges: ranks.map((rank) => ({ cursor: all[rank], node: { rank: String(rank) } })),
        pageInfo: {
          startCursor: all[ranks[0]] ?? null,
          endCursor: all[ranks.at(-1)] ?? null,
          ...(ranks.length > 0 && { hasPreviousPage: ranks[0] > 0, hasNextPage: ranks.at(-1) < 9 }),
        },
      });
    });
    await fc.assert(property, runs(100));
  });

  test.each([
    [TEN, "from: 99", true, false],
    [TEN, "first: 0", false, true],
    [TEN, "last: 0", true, false],
    [numbers(0), "from: 3", false, false],
  ])("an empty one has exact flags: %#", async (of, args, hasPreviousPage, hasNextPage) => {
    const { tuples } = await dataOf(
      `{ tuples(${of}, ${args}) { nodes { rank } pageInfo { hasPreviousPage hasNextPage } } }`,
    );
    expect(tuples).toEqual({ nodes: [], pageInfo: { hasPreviousPage, hasNextPage } });
  });

  test("have 100 tuples by default, counted back from a lone `before`", async () => {
    const of = numbers(300);
    const page = async (args: string) =>
      (await dataOf(`{ tuples(${of}, ${args}) { nodes { rank cursor } } }`)).tuples.nodes;
    const ranks = (nodes) => nodes.map(({ rank }) => Number(rank));
    expect(ranks(await page("first: null, from: null"))).toEqual(upTo(100));
    const [{ cursor }] = await page("from: 250");
    expect(ranks(await page(`before: "${cursor}"`))).toEqual(upTo(250).slice(150));
  });
});

test("shards, samples, columns and records", async () => {
  const of =
    'of: { product: { factors: [{ name: "__proto__", items: [1, 2] }, { name: "b", chars: "vwxyz" }] } }';
  const { tupleSpace } = await dataOf(`{ tupleSpace(${of}) {
    columns at(rank: 6) { record } shards(count: 3) { index from limit } sample(size: 99, seed: "s") { rank } none: sample(size: 0, seed: "") { rank } } }`);
  expect(tupleSpace.columns).toEqual(["__proto__", "b"]);
  expect(JSON.stringify(tupleSpace.at.record)).toBe('{"__proto__":2,"b":"w"}');
  expect(tupleSpace.shards.map(Object.values)).toEqual([
    [0, "0", "3"],
    [1, "3", "3"],
    [2, "6", "4"],
  ]);
  expect(tupleSpace.sample.map(({ rank }) => Number(rank)).sort()).toEqual(upTo(10));
  expect(tupleSpace.none).toEqual([]);
});

describe("streams", () => {
  test("batches are full but for the last, and their cursors resume", async () => {
    const batches = await streamed(
      `tupleBatches(${TEN}, size: 4, from: 1) { from size endCursor texts again: texts }`,
    );
    expect(batches.map(({ from, size, texts }) => [from, size, texts.join("")])).toEqual([
      ["1", 4, "1234"],
      ["5", 4, "5678"],
      ["9", 1, "9"],
    ]);
    expect(batches.map(({ again }) => again)).toEqual(batches.map(({ texts }) => texts));
    expect(await streamed(`tuples(${TEN}, after: "${batches[0].endCursor}", limit: 2) { text }`)).toEqual([
      { text: "5" },
      { text: "6" },
    ]);
  });

  test.each(["limit: 0", "from: 10", 'from: "99999999999999999999999"'])(
    "with %s are empty",
    async (args) => {
      expect(await streamed(`tuples(${TEN}, ${args}) { rank }`)).toEqual([]);
      expect(await streamed(`tupleBatches(${TEN}, ${args}) { size }`)).toEqual([]);
    },
  );

  test("take null for the default", async () => {
    const nulls = "size: null, from: null, after: null, limit: null, perSecond: null";
    expect(await streamed(`tupleBatches(${numbers(1001)}, ${nulls}) { size }`)).toEqual([
      { size: 1000 },
      { size: 1 },
    ]);
  });

  test.each(["tuples(", "tupleBatches(size: 3, "])("%s…) is no faster than perSecond", async (start) => {
    const began = performance.now();
    await streamed(`${start}${TEN}, perSecond: 50) { __typename }`);
    expect(performance.now() - began).toBeGreaterThan(170);
  });
});

describe("values", () => {
  const itemsOf = async (items: string, declared = "", variables = {}) => {
    const query = `query${declared} { tuples(of: { product: { factors: [{ items: ${items} }] } }) { nodes { values } } }`;
    return JSON.stringify((await dataOf(query, variables)).tuples.nodes.map(({ values }) => values[0]));
  };

  test("literals come back as they went in", async () => {
    expect(
      await itemsOf(
        '[1, 1.5, "1", RED, true, null, [[]], { __proto__: { constructor: 1 } }, 100000000000000000000]',
      ),
    ).toBe('[1,1.5,"1","RED",true,null,[[]],{"__proto__":{"constructor":1}},100000000000000000000]');
  });

  test("a literal may hold variables, given or not", async () => {
    const items = await itemsOf(
      "[{ a: $a, b: $toString }, [$a, $toString]]",
      "($a: Value, $toString: Value)",
      { a: [1] },
    );
    expect(items).toBe('[{"a":[1]},[[1],null]]');
  });

  test("a decimal literal is exact however long it is", async () => {
    const range = "{ from: 0, to: 0.29999999999999999999, step: 0.1 }";
    expect(await dataOf(`{ tupleCount(of: { product: { factors: [{ range: ${range} }] } }) }`)).toEqual({
      tupleCount: "3",
    });
  });
});

test.each([
  [`{ tuples(${TEN}, first: -1) { totalCount } }`, "BAD_USER_INPUT", /^first: .* -1/],
  [`{ tuples(${TEN}, last: -1) { totalCount } }`, "BAD_USER_INPUT", /^last: /],
  [`{ tuples(${TEN}, from: -1) { totalCount } }`, "BAD_USER_INPUT", /^from: /],
  [`{ tuples(${TEN}, from: 0, after: "x") { totalCount } }`, "BAD_USER_INPUT", /not both/],
  [`{ tuples(${TEN}, before: "7") { totalCount } }`, "BAD_CURSOR", /^before: /],
  [`{ tuples(${TEN}, from: 1.5) { totalCount } }`, "BAD_USER_INPUT", /whole number.* 1\.5/],
  [
    `{ tuples(${TEN}, from: 9007199254740993) { totalCount } }`,
    "BAD_USER_INPUT",
    /^from: 9007199254740993 .*quote it/,
  ],
  ["{ tupleCount(of: { subsets: { items: [{ id: 9007199254740993 }] } }) }", "BAD_USER_INPUT", /quote it/],
  ["{ tupleCount(of: { subsets: { items: [1e999] } }) }", "BAD_USER_INPUT", /quote it/],
  [
    '{ tupleCount(of: { combinations: { chars: "a", size: -1 } }) }',
    "BAD_USER_INPUT",
    /^of\.combinations\.size: /,
  ],
  [`{ tupleSpace(${TEN}) { at(rank: -1) { rank } } }`, "BAD_USER_INPUT", /^rank: /],
  [`{ tupleSpace(${TEN}) { shards(count: 0) { from } } }`, "BAD_USER_INPUT", /^count: /],
  [`{ tupleSpace(${TEN}) { shards(count: 2000000000) { from } } }`, "LIMIT_EXCEEDED", /^count: /],
  [`{ tupleSpace(${TEN}) { sample(size: -1, seed: "") { rank } } }`, "BAD_USER_INPUT", /^size: /],
  [
    `{ tupleSpace(${TEN}) { sample(size: 10001, seed: "") { rank } } }`,
    "LIMIT_EXCEEDED",
    /10,001 tuples in a sample/,
  ],
  [`subscription { tupleBatches(${TEN}, size: 0) { size } }`, "BAD_USER_INPUT", /^size: /],
  [`subscription { tupleBatches(${TEN}, size: 10001) { size } }`, "LIMIT_EXCEEDED", /^size: /],
  [`subscription { tuples(${TEN}, limit: -1) { rank } }`, "BAD_USER_INPUT", /^limit: /],
  [`subscription { tuples(${TEN}, perSecond: 0) { rank } }`, "BAD_USER_INPUT", /^perSecond: /],
  [
    `subscription($s: Boolean! = true) { tuples(${TEN}) @skip(if: $s) { rank } }`,
    /BAD_USER_INPUT|VALIDATION/,
    /./,
  ],
  [`{ tuples(${TEN}, first: 99999999999) { totalCount } }`, "BAD_USER_INPUT", /^first: .*32-bit/],
  ['{ tupleCount(of: { braces: "a", id: "b" }) }', "BAD_USER_INPUT", /^of: .*exactly one/],
  ["{ tupleCount(of: { permutation: {} }) }", "BAD_USER_INPUT", /^of: .*Did you mean "permutations"/],
  ["{ tupleCount(", "GRAPHQL_PARSE_FAILED", /Syntax Error/],
  ["{ tupleCont }", "GRAPHQL_VALIDATION_FAILED", /Did you mean "tupleCount"/],
  ["{ ...A } fragment A on Query { ...A }", "GRAPHQL_VALIDATION_FAILED", /within itself/],
  ["query a { __typename } query b { __typename }", "OPERATION_RESOLUTION_FAILURE", /operationName/],
  ["mutation { __typename }", /RESOLUTION|VALIDATION/, /mutation/],
])("refusal %#", async (query, code, message) => {
  expect(await refusalOf(query)).toMatchObject({
    code: expect.stringMatching(code),
    message: expect.stringMatching(message),
  });
});

test("a cursor from another space is refused in pages and streams", async () => {
  const [cursor] = await cursors(numbers(9));
  expect(await refusalOf(`{ tuples(${TEN}, after: "${cursor}") { totalCount } }`)).toMatchObject({
    code: "BAD_CURSOR",
    path: ["after"],
  });
  expect(await refusalOf(`subscription { tuples(${TEN}, after: "${cursor}") { rank } }`)).toMatchObject({
    code: "BAD_CURSOR",
  });
});

test("a refusal does not echo a long input, and says where it is", async () => {
  const long = "x".repeat(100_000);
  const count = "query($of: SpaceInput!) { tupleCount(of: $of) }";
  const refusals = [
    await refusalOf(count, { of: { chain: [{ subsets: { chars: "a", order: long } }] } }),
    await refusalOf(count, { of: { [long]: 1 } }),
    await refusalOf(`{ tupleCount(of: { subsets: { minSize: "${long}" } }) }`),
  ];
  expect(refusals.map(({ message }) => message.length < 1100)).toEqual([true, true, true]);
  expect(refusals[0]).toMatchObject({ code: "BAD_USER_INPUT", path: ["of", "chain", 0, "subsets", "order"] });
});

test.each([
  ["items: [LIST, { a: 1, a: 2 }]", /only one input field named "a"/],
  ["items: [LIST, [$nowhere]]", /"\$nowhere" is not defined/],
  ["items: [LIST, 9007199254740993]", /quote it/],
])("a large document is validated in full: %s", async (options, message) => {
  const query = `{ tupleCount(of: { subsets: { ${options.replace("LIST", upTo(600).join())} } }) }`;
  expect((await refusalOf(query)).message).toMatch(message);
});
