import { parse } from "graphql";
import { expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { Executor } from "../../src/graphql/fast/executor.js";
import { QueryPlan } from "../../src/graphql/fast/plan.js";
import { readRequest } from "../../src/graphql/request/request.js";
import { operationOf } from "../../src/graphql/runtime/context.js";
import { schema } from "../../src/graphql/schema.js";
import { upTo } from "../support/naive.js";
import { refusalOf, runFast } from "./support.js";

const ABC = 'of: { permutations: { chars: "abc" } }';
const LONG = "x".repeat(600);
const LIMITS = { maxRequestBytes: 1000 };
const itemsOf = (items: string) => `of: { product: { factors: { items: [${items}] } } }`;

test.each([
  ["a string", "query($v: Value)", { v: LONG }],
  ["a key", "query($v: Value)", { v: [{ [LONG]: 1 }] }],
  ["a list", "query($v: Value)", { v: Array(300).fill(0) }],
  ["a default", `query($v: Value = "${LONG}")`, {}],
  ["a subscription's variable", "subscription($v: Value)", { v: LONG }],
])("repeats of %s within a field count towards maxRequestBytes", async (_, head, variables) => {
  const refusal = (items: string) =>
    refusalOf(`${head} { tuples(${itemsOf(items)}) { __typename } }`, variables, LIMITS);
  expect(await refusal("$v, { a: $v }")).toBeUndefined();
  expect(await refusal("$v, { a: $v }, [$v]")).toEqual({
    message:
      "of: with each use of $v written out, this has too many bytes; the limit (maxRequestBytes) is 1,000",
    code: "LIMIT_EXCEEDED",
    path: ["of"],
    limit: "maxRequestBytes",
  });
});

test("any number of fields may share a variable", async () => {
  const fields = upTo(9).map((i) => `f${i}: tupleCount(${itemsOf("$v")})`);
  expect(await refusalOf(`query($v: Value) { ${fields} }`, { v: LONG }, LIMITS)).toBeUndefined();
});

test.each(["sample(size: 0, seed: $v) { rank }", "tuples(first: 0, from: $v) { totalCount }"])(
  "others get a turn after each long argument of %s",
  (field) => {
    const operation = operationOf(undefined);
    const type = field.includes("seed") ? "String!" : "BigInt";
    const query = `query($v: ${type}) { tupleSpace(${ABC}) { ${upTo(20).map((i) => `f${i}: ${field}`)} } }`;
    const args = { schema, document: parse(query), variableValues: { v: "1".repeat(50_000) } };
    const plan = new QueryPlan(finish(readRequest(args, operation)), operation);
    expect([...new Executor(plan, operation).respond(undefined)].length).toBeGreaterThanOrEqual(20);
  },
);

test.each([
  [{ n: { a: 1 } }, "n: expected Int, found an object"],
  [{ order: [] }, "order: expected SubsetOrder, found a list"],
])("a list or an object in place of a scalar is named, not printed", async (variables, message) => {
  const query = `query($n: Int, $order: SubsetOrder) {
    tupleCount(of: { subsets: { chars: "a", minSize: $n, order: $order } })
  }`;
  expect(await refusalOf(query, variables)).toMatchObject({ message, code: "BAD_USER_INPUT" });
});

test("a stream ends at the first event that fails", async () => {
  const query = `subscription($no: Boolean = false) { tuples(${ABC}) { rank @skip(if: $no) } }`;
  expect(await runFast(query, { no: null })).toEqual([
    {
      errors: [
        {
          message: expect.stringContaining("must not be null"),
          locations: [{ line: 1, column: expect.any(Number) }],
          path: ["tuples"],
          extensions: { code: "BAD_USER_INPUT" },
        },
      ],
    },
  ]);
});

test("a variable cannot decide whether a subscription has its field", async () => {
  const query = `subscription($yes: Boolean!) { tuples(${ABC}) @include(if: $yes) { rank } }`;
  expect(await refusalOf(query, { yes: true })).toEqual({
    message: "At the top level of a subscription, @skip and @include take only true or false.",
    code: "GRAPHQL_VALIDATION_FAILED",
  });
});
