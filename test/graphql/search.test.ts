import { describe, expect, test } from "vitest";
import { ask, metric, openSocket, SMALL, startServer, TRANSPORTS, untilMetric } from "../server/support.js";
import { dataOf, refusalOf, runFast, runPlain } from "./support.js";

const PAIRS = "of: { combinations: { items: [1, 2, 4, 8], size: 2 } }";
const PRODUCTS = Array.from({ length: 20 }, (_, i) => `$[${i}] * $[${39 - i}]`).join(" + ");
/** Its first tuple is at hand; no other has the remainder, which only trying them all would show. */
const ONE_THEN_HARD = {
  chain: [
    { product: { factors: [{ items: ["first"] }] } },
    {
      permutations: {
        range: { from: 1, to: 40 },
        where: [{ check: `(${PRODUCTS}) * 2 % 4 == 1` }],
      },
    },
  ],
};
const HARD_STREAM = "subscription($of: SpaceInput!) { tupleSearch(of: $of) { text } }";

describe("tupleSearch", () => {
  test("gives the same on any executor, as a query and as a stream", async () => {
    const best = [
      { values: [4, 8], text: "4+8", record: null, score: "6" },
      { values: [2, 8], text: "2+8", record: null, score: "5" },
      { values: [1, 8], text: "1+8", record: null, score: "4.5" },
    ];
    const fields = '{ values text(separator: "+") record score }';
    for (const run of [runFast, runPlain]) {
      const query = await run(`{ tupleSearch(${PAIRS}, first: 3, maximize: "mean(it)") ${fields} }`);
      expect(query).toEqual([{ data: { tupleSearch: best } }]);
      const events = await run(
        `subscription { tupleSearch(${PAIRS}, limit: 3, maximize: "mean(it)") ${fields} }`,
      );
      expect(events.map(({ data }) => data.tupleSearch)).toEqual(best);
    }
  });

  test.each(["", 'minimize: "sum(it) % 3"', 'seed: "s"'])(
    "goes on from any place, with %j",
    async (order) => {
      const field = (args: string) => `tupleSearch(${PAIRS} ${order} ${args}) { index values score }`;
      const all = (await dataOf(`{ ${field("")} }`)).tupleSearch;
      expect(all.map(({ index }) => index)).toEqual([..."012345"]);
      for (let from = 0; from <= 7; from++) {
        const page = await dataOf(`{ ${field(`from: ${from}, first: 2`)} }`);
        const events = await runFast(`subscription { ${field(`from: ${from}, limit: 2`)} }`);
        expect(page.tupleSearch).toEqual(all.slice(from, from + 2));
        expect(events.map(({ data }) => data.tupleSearch)).toEqual(page.tupleSearch);
      }
    },
  );

  test("keeps to maxShared and maxUses, and counts the tuples that `from` leaves out", async () => {
    const field = (args: string) =>
      `tupleSearch(of: { combinations: { chars: "abcde", size: 2 } }, ${args}) { text }`;
    const events = await runFast(`subscription { ${field("maxUses: 2, from: 2")} }`);
    expect(events.map(({ data }) => data.tupleSearch.text)).toEqual(["bc", "de"]);
    expect((await dataOf(`{ ${field("maxShared: 0")} }`)).tupleSearch).toEqual([
      { text: "ab" },
      { text: "cd" },
    ]);
    expect(await refusalOf(`{ ${field("maxShared: -1")} }`)).toMatchObject({ path: ["maxShared"] });
  });

  test("refuses a place that is negative, or too far to reach", async () => {
    const far = (from: string) =>
      `subscription { tupleSearch(of: { subsets: { range: { from: 1, to: 90 } } }, from: "${from}") { text } }`;
    expect(await refusalOf(far("-1"))).toMatchObject({ code: "BAD_USER_INPUT", path: ["from"] });
    expect(await refusalOf(far("1".repeat(20)), {}, { maxWorkMs: 200 })).toMatchObject({
      limit: "maxWorkMs",
    });
  });

  test("names its space by the id that the space has, without counting it", async () => {
    const { tupleSpace, tupleSearch } = await dataOf(
      `{ tupleSpace(${PAIRS}) { id } tupleSearch(${PAIRS}, first: 1) { spaceId } }`,
    );
    expect(tupleSearch).toEqual([{ spaceId: tupleSpace.id }]);
    const hard = "query($of: SpaceInput!) { tupleSearch(of: $of, first: 1) { spaceId text } }";
    const [{ spaceId: id }] = (await dataOf(hard, { of: ONE_THEN_HARD })).tupleSearch;
    expect((await dataOf(hard, { of: { id } })).tupleSearch).toEqual([{ spaceId: id, text: "first" }]);
  });

  test("gives ten by default, fewer only at the end, and no score unless asked", async () => {
    const { some, all, none } = await dataOf(`{
      some: tupleSearch(of: { permutations: { chars: "abcdef" } }) { score }
      all: tupleSearch(${PAIRS}, first: 100) { text }
      none: tupleSearch(${PAIRS}, first: 0) { text } }`);
    expect(some).toEqual(new Array(10).fill({ score: null }));
    expect(all.map(({ text }) => text)).toEqual(["1 2", "1 4", "1 8", "2 4", "2 8", "4 8"]);
    expect(none).toEqual([]);
  });

  test.each([
    [`${PAIRS}, maximize: "sum(it)", seed: "s"`, "BAD_USER_INPUT", ["seed"], /not maximize and seed/],
    [
      `${PAIRS}, first: 0, minimize: "sum(price)"`,
      "BAD_USER_INPUT",
      ["minimize"],
      /no item has a field "price"/,
    ],
    [`${PAIRS}, maximize: "sum(it"`, "BAD_USER_INPUT", ["maximize"], /character/],
    [`${PAIRS}, maximize: "sum(it) > 3"`, "BAD_USER_INPUT", ["maximize"], /a score is a number/],
    [`${PAIRS}, first: 10001`, "LIMIT_EXCEEDED", ["first"], /maxPageSize/],
    [
      "of: { chain: [{ combinations: { items: [1] } }] }",
      "BAD_USER_INPUT",
      ["of", "chain", 0, "combinations", "size"],
      /need size/,
    ],
  ])("refuses %s", async (args, code, path, message) => {
    expect(await refusalOf(`{ tupleSearch(${args}) { text } }`)).toMatchObject({
      code,
      path,
      message: expect.stringMatching(message),
    });
  });

  test("ends with an error, after the tuples that it was sure of, when it gives up", async () => {
    const { url } = await startServer({ limits: { maxStates: 50_000 } });
    const [first, last] = await TRANSPORTS.http(
      url,
      { query: HARD_STREAM, variables: { of: ONE_THEN_HARD } },
      { accept: "text/event-stream" },
    );
    expect(first).toEqual({ data: { tupleSearch: { text: "first" } } });
    expect(last.errors).toMatchObject([
      { message: expect.stringContaining("gave up"), extensions: { code: "TOO_COMPLEX" } },
    ]);
    const { data, errors } = await ask(url, "query($of: SpaceInput!) { tupleSearch(of: $of) { text } }", {
      of: ONE_THEN_HARD,
    });
    expect([data, errors[0].extensions.code]).toEqual([null, "TOO_COMPLEX"]);
  });

  test("gives way to others, and stops and lets its memory go when its client leaves", async () => {
    const { url } = await startServer();
    const socket = await openSocket(url);
    socket.subscribe("1", { query: HARD_STREAM, variables: { of: ONE_THEN_HARD } });
    await socket.untilEvents("1");
    expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
    expect(await metric(url, "held_bytes")).toBeGreaterThan(0);
    socket.complete("1");
    await untilMetric(url, "held_bytes", 0);
    expect(socket.messages.filter(({ type }) => type === "error")).toEqual([]);
  });
});
