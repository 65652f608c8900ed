import { expect, test, vi } from "vitest";
import { cover, fromSpec } from "../../src/index.js";
import { spawnServer } from "../support/server.js";
import { dataOf, refusalOf, runFast, runPlain } from "./support.js";

const QUERY = `query($of: SpaceInput!, $strength: Int, $include: [[Value]!], $seed: String) {
  tupleCover(of: $of, strength: $strength, include: $include, seed: $seed) {
    interactions lowerBound tuples { values record text score } } }`;
const uniform = (columns: number, to: number) => ({
  product: {
    factors: Array.from({ length: columns }, (_, i) => ({ name: `c${i}`, range: { from: 1, to } })),
  },
});

test("both executors give the library's cover", async () => {
  const variables = { of: uniform(4, 3), include: [[3, 2, 1, 1]], seed: "s", strength: null };
  const { tupleCover } = await dataOf(QUERY, variables);
  expect(tupleCover).toMatchObject({ interactions: "54", lowerBound: 9 });
  expect(tupleCover.tuples[0]).toEqual({
    values: [3, 2, 1, 1],
    record: { c0: 3, c1: 2, c2: 1, c3: 1 },
    text: "3 2 1 1",
    score: null,
  });
  expect(tupleCover.tuples.map(({ values }) => values)).toEqual(
    cover(fromSpec(variables.of), { include: variables.include, seed: "s" }),
  );
  expect(await runPlain(QUERY, variables)).toEqual(await runFast(QUERY, variables));
});

test("include takes each tuple of a product that has branches beside unnamed columns", async () => {
  const branch = (...names: string[]) => ({
    product: { factors: names.map((name) => ({ name, items: [name] })) },
  });
  const chain = [branch("a", "b"), branch("c", "a", "b"), branch("b"), branch()];
  const of = { product: { factors: [{ items: [1, 2] }, { space: { chain } }, { items: [3, 4] }] } };
  const include = [...fromSpec(of).reverse()];
  const { tupleCover } = await dataOf(QUERY, { of, include });
  expect(include).toHaveLength(16);
  expect(tupleCover.tuples.map(({ values }) => values)).toEqual(include);
});

test.each([
  [{ of: { permutations: { chars: "abc" } } }, "BAD_USER_INPUT", /^of: a cover needs a product/],
  [{ of: uniform(3, 2), strength: -1 }, "BAD_USER_INPUT", /^strength: /],
  [{ of: uniform(3, 2), include: [[1, 1, null]] }, "BAD_USER_INPUT", /^include\[0\]: .* null for "c2"/],
  [{ of: uniform(100, 10), strength: 4 }, "TOO_COMPLEX", /lower strength/],
])("request %# is refused", async (variables, code, message) => {
  expect(await refusalOf(QUERY, variables)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a server answers others while it covers, and counts the cover's memory", async ({ onTestFinished }) => {
  const server = await spawnServer();
  onTestFinished(() => server.stop());
  const stop = new AbortController();
  const post = (query: string, variables = {}) =>
    fetch(server.url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
      signal: stop.signal,
    }).then((response) => response.json());

  const slow = post(QUERY, { of: uniform(20, 4), strength: 3 }).catch(() => "still running");
  for (let i = 0; i < 5; i++)
    expect((await post('{ tupleCount(of: {braces: "{a,b}"}) }')).data.tupleCount).toBe("2");
  await vi.waitFor(async () => {
    const metrics = await (await fetch(new URL("/metrics", server.url))).text();
    expect(Number(/^everyway_held_bytes\S* (\S+)/m.exec(metrics)?.[1])).toBeGreaterThan(700_000);
  }, 20_000);
  stop.abort();
  expect(await slow).toBe("still running");
});

test.each([
  ["tupleCover", 'stronger: [{ columns: ["c0", "c1", "c2"], strength: 3 }]', "interactions included notes"],
  [
    "tupleDesign",
    'rows: 9, shares: [{ column: "c0", weights: [1, "2", 0] }]',
    "summary notes balance { least most }",
  ],
])("the last event of %s is the query's answer, over a socket", async (field, args, fields) => {
  const server = await spawnServer();
  try {
    const body = `($of: SpaceInput!) { ${field}(of: $of, ${args}) { tuples { values } ${fields} } }`;
    const variables = { of: uniform(4, 3) };
    const response = await fetch(server.url, {
      method: "POST",
      headers: { "content-type": "application/json", accept: "text/event-stream" },
      body: JSON.stringify({ query: `subscription${body}`, variables }),
    });
    const events = [...(await response.text()).matchAll(/^data: (.+)$/gm)].map(([, data]) =>
      JSON.parse(data),
    );
    expect(events.at(-1)).toEqual({ data: await dataOf(`query${body}`, variables) });
  } finally {
    await server.stop();
  }
});

test.each([
  [{ rows: 10_001 }, "LIMIT_EXCEEDED", /^rows: 10,001 rows in a design; the limit \(maxPageSize\)/],
  [{ of: { product: { factors: [{ items: [] }] } } }, "BAD_USER_INPUT", /^of: this space has no tuples/],
  [{ of: uniform(2000, 10) }, "TOO_COMPLEX", /maxStates/],
])("design %# is refused", async (variables, code, message) => {
  const query = "query($of: SpaceInput!, $rows: Int!) { tupleDesign(of: $of, rows: $rows) { summary } }";
  const refusal = await refusalOf(query, { of: uniform(2, 2), rows: 3, ...variables });
  expect(refusal).toMatchObject({ code, message: expect.stringMatching(message) });
});
