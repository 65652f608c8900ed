// The fast executor, and the coercion of variables, against those of graphql-js.
import fc from "fast-check";
import { getIntrospectionQuery, getVariableValues, parse } from "graphql";
import { expect, test } from "vitest";
import { textOf } from "../../src/core/ground/values.js";
import { finish } from "../../src/core/ground/work.js";
import { DEFAULT_SERVICE_LIMITS } from "../../src/graphql/limits.js";
import { coerceVariables } from "../../src/graphql/request/variables.js";
import { schema } from "../../src/graphql/schema.js";
import { composedCase } from "../support/arbitraries.js";
import { conformanceCases } from "../support/cases.js";
import { forAll, runs } from "../support/laws.js";
import { refusalOf, runFast, runPlain } from "./support.js";

const TEXT = [
  "",
  '(separator: "\\"\\n😀")',
  "(separator: $text)",
  '(field: "x")',
  "(separator: null, field: $text)",
];
const PAGE = ["", "(first: 2)", "(last: 3, from: 1)", '(from: "2", first: $size)'];

/** For each type, its fields with arguments to try and the type that they select from. */
const FIELDS = {
  Tuple: { spaceId: [], rank: [], cursor: [], values: [], record: [], text: [TEXT] },
  TupleBatch: { from: [], size: [], endCursor: [], values: [], texts: [TEXT] },
  TupleEdge: { cursor: [], node: [[""], "Tuple"] },
  TupleShard: { index: [], from: [], limit: [] },
  PageInfo: { hasNextPage: [], hasPreviousPage: [], startCursor: [], endCursor: [] },
  TupleConnection: {
    totalCount: [],
    nodes: [[""], "Tuple"],
    edges: [[""], "TupleEdge"],
    pageInfo: [[""], "PageInfo"],
  },
  TupleSpace: {
    id: [],
    count: [],
    columns: [],
    tuples: [PAGE, "TupleConnection"],
    at: [["(rank: 1)", "(rank: 999)", "(rank: -1)", "(rank: $rank)"], "Tuple"],
    rankOf: [["(values: [1])", '(values: ["a", { x: $text }])']],
    sample: [['(size: 3, seed: "s")'], "Tuple"],
    shards: [["(count: 2)"], "TupleShard"],
  },
};
const directive = fc.constantFrom(
  "",
  "",
  "",
  "@skip(if: $yes)",
  "@include(if: $yes)",
  "@skip(if: false) @include(if: true)",
);

/** Named fragments are written as `...<Type>{…}`, and moved out by `documentOf`. */
function selection(type: string, depth = 2) {
  const fields = Object.entries({ ...FIELDS[type], __typename: [] }).flatMap(
    ([name, [choices = [""], inner]]) =>
      choices.map((args, i) => {
        const alias = fc.constantFrom(i === 0 ? "" : `${name}${i}: `, `other_${name}${i}: `);
        const body = inner ? selection(inner, 1) : fc.constant("");
        return fc
          .tuple(alias, directive, body)
          .map(([as, when, below]) => `${as}${name}${args} ${when} ${below}`);
      }),
  );
  const fragment = () =>
    fc
      .tuple(fc.constantFrom("...", `... on ${type}`, `...<${type}>`), directive, selection(type, depth - 1))
      .map((parts) => parts.join(" "));
  const entry =
    depth > 0 ? fc.oneof({ arbitrary: fc.oneof(...fields), weight: 3 }, fragment()) : fc.oneof(...fields);
  return fc.array(entry, { minLength: 1, maxLength: 4 }).map((entries) => `{ ${entries.join(" ")} }`);
}

function documentOf(kind: string, root: string) {
  let text = `{ ${root} }`;
  for (let at = text.lastIndexOf("...<"), n = 0; at >= 0; at = text.lastIndexOf("...<"), n++) {
    const open = text.indexOf("{", at);
    let close = open;
    for (let depth = 1; depth > 0; ) depth += { "{": 1, "}": -1 }[text[++close]] ?? 0;
    const [, type, when] = /<(\w+)>(.*)/.exec(text.slice(at, open));
    text = `${text.slice(0, at)}...F${n}${when}${text.slice(close + 1)}\nfragment F${n} on ${type} ${text.slice(open, close + 1)}`;
  }
  const declared = [
    "$of: SpaceInput!",
    "$yes: Boolean = true",
    "$text: String",
    "$size: Int",
    "$rank: BigInt = 0",
  ];
  return `${kind}(${declared.filter((each) => text.includes(each.split(":")[0])).join(", ")}) ${text}`;
}

const known = conformanceCases().filter(({ tuples, error }) => error || tuples?.length < 40);
const spec = fc.oneof(
  composedCase(1).map(({ spec }) => spec),
  fc.constantFrom(...known.map(({ of }) => of)),
);
const variables = fc.record(
  {
    of: spec,
    yes: fc.boolean(),
    text: fc.constantFrom(null, "x", "\ud83d", "\u2028\\"),
    size: fc.constantFrom(null, 0, 2),
    rank: fc.constantFrom(null, "2"),
  },
  { requiredKeys: ["of"] },
);

/** Errors come in the order in which they happen, and those of graphql-js itself have no code. */
function comparable(results) {
  const errorOf = ({ extensions, ...rest }) =>
    JSON.stringify([rest, { code: "BAD_USER_INPUT", ...extensions }]);
  return results.map(({ data, errors }) => ({
    data: JSON.stringify(data),
    errors: errors?.map(errorOf).sort(),
  }));
}

const span = fc.constantFrom("limit: 9", 'from: "2", limit: 7', "from: -1", 'after: "c1.0.0"');
const roots = {
  tuples: fc
    .tuple(span, selection("Tuple"))
    .map(([args, body]) => documentOf("subscription", `t: tuples(of: $of, ${args}) ${body}`)),
  tupleBatches: fc
    .tuple(span, selection("TupleBatch"))
    .map(([args, body]) =>
      documentOf("subscription", `... on Subscription { tupleBatches(of: $of, size: 4, ${args}) ${body} }`),
    ),
  tupleSpace: selection("TupleSpace").map((body) =>
    documentOf("query", `__typename __proto__: tupleSpace(of: $of) ${body}`),
  ),
};

test.each(Object.keys(roots))("%s gives the same results, in the same order", async (root) => {
  let withData = 0;
  const property = fc.asyncProperty(roots[root], variables, async (query, given) => {
    const fast = await runFast(query, given);
    expect(comparable(fast)).toEqual(comparable(await runPlain(query, given)));
    if (fast[0]?.data) withData++;
  });
  await fc.assert(property, runs(120));
  expect(withData).toBeGreaterThan(runs(120).numRuns / 6);
});

test.each([
  [
    "introspection",
    getIntrospectionQuery({ oneOf: true, specifiedByUrl: true, inputValueDeprecation: true }),
  ],
  [
    "a null condition",
    'query($no: Boolean = true) { tuples(of: { subsets: { chars: "a" } }) { nodes { rank @skip(if: $no) } } }',
  ],
  [
    "long texts",
    'subscription($long: String) { tupleBatches(of: { permutations: { chars: "abc" } }, size: 4) { texts(separator: $long) } }',
  ],
  [
    "a long page",
    '{ tuples(of: { permutations: { chars: "abcdé😀g" } }, first: 3000) { nodes { text values } } }',
  ],
])("so does %s", async (_, query) => {
  const given = { no: null, long: '😀"'.repeat(20_000) };
  expect(comparable(await runFast(query, given))).toEqual(comparable(await runPlain(query, given)));
});

test("a batch's running texts are those of its tuples", async () => {
  const query =
    'subscription($of: SpaceInput!, $field: String) { tupleBatches(of: $of, size: 7) { texts(separator: "-", field: $field) } }';
  const property = fc.asyncProperty(
    composedCase(2),
    fc.constantFrom(undefined, "x"),
    async ({ spec, listing }, field) => {
      const batches = await runFast(query, { of: spec, field });
      expect(batches.flatMap(({ data }) => data.tupleBatches.texts)).toEqual(
        listing.map((tuple) => textOf(tuple, "-", field)),
      );
    },
  );
  await fc.assert(property, runs(100));
});

test("maxResponseBytes is exact, for each event", async () => {
  const property = fc.asyncProperty(roots.tuples, async (query) => {
    const given = { of: { permutations: { chars: "aé😀" } }, text: "日" };
    const results = await runFast(query, given);
    fc.pre(results[0].data !== undefined);
    const most = Math.max(...results.map((result) => Buffer.byteLength(JSON.stringify(result))));
    expect(await runFast(query, given, { maxResponseBytes: most })).toEqual(results);
    expect(await refusalOf(query, given, { maxResponseBytes: most - 1 })).toMatchObject({
      limit: "maxResponseBytes",
    });
  });
  await fc.assert(property, runs(30));
});

test("variables are coerced, or refused, as graphql-js does it", () => {
  const [definition] = parse("query($of: SpaceInput!, $list: [[Int!]] = [[1]]) { __typename }").definitions;
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, null, 2 ** 31, "BINARY", [[1, null]]),
  );
  forAll(
    fc.tuple(spec, fc.nat(12), junk, fc.oneof(fc.constant(undefined), junk)),
    ([of, place, replacement, list]) => {
      let seen = 0;
      const given = JSON.parse(
        JSON.stringify({ list, of }, (key, value) =>
          key && seen++ === place ? structuredClone(replacement) : value,
        ),
      );
      const { coerced } = getVariableValues(schema, definition.variableDefinitions, given);
      const outline = { schema, hostVariables: new Set() };
      const ours = () => finish(coerceVariables(outline, definition, given, DEFAULT_SERVICE_LIMITS)).coerced;
      if (coerced) expect(JSON.stringify(ours())).toBe(JSON.stringify(coerced));
      else
        expect(ours).toThrow(
          expect.objectContaining({ extensions: expect.objectContaining({ code: "BAD_USER_INPUT" }) }),
        );
    },
    400,
  );
});
