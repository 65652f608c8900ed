// The fast executor against graphql-js, on a schema whose resolvers are late, fail or give null at random.
import { setImmediate as later } from "node:timers/promises";
import fc from "fast-check";
import { buildSchema, GraphQLError, responsePathAsArray } from "graphql";
import { expect, test } from "vitest";
import { runs } from "../support/laws.js";
import { runFast, runPlain } from "./support.js";

const FIELDS =
  "n: Int, must: Int!, text: String, one: Node, needed: Node!, some: [Node], all: [Node!]!, any: [Any!]";

/** What a resolver does depends on its path alone, so both executors meet the same. */
function schemaOf(fates: string[]) {
  const schema = buildSchema(
    `type Query { ${FIELDS} } type Node { ${FIELDS} } type Other { n: Int } union Any = Node | Other`,
  );
  function atRandom(path: string, value: unknown) {
    const fate =
      fates[
        [...path].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 7) % fates.length
      ];
    const result = fate.includes("null") ? null : fate.includes("error") ? new GraphQLError(path) : value;
    if (fate.startsWith("now")) return result;
    const promise = later().then(() => (result instanceof Error ? Promise.reject(result) : result));
    promise.catch(() => {});
    // biome-ignore lint/suspicious/noThenProperty: any thenable must be awaited
    return fate.startsWith("thenable") ? { then: (...handlers) => promise.then(...handlers) } : promise;
  }
  for (const name of ["Query", "Node", "Other"]) {
    for (const field of Object.values(schema.getType(name).getFields())) {
      // Marked as ours, or the plugin would leave the whole query to Yoga's executor.
      field.extensions = { everyway: true };
      field.resolve = (_, __, ___, info) => {
        const path = responsePathAsArray(info.path).join(".");
        const entries = () => [0, 1].map((i) => atRandom(`${path}.${i}`, { i })).values();
        const leaf = { n: 1, must: "2", text: path.length % 3 ? path : "é".repeat(40_000) }[field.name];
        return atRandom(path, leaf ?? (`${info.returnType}`.startsWith("[") ? entries() : {}));
      };
    }
  }
  schema.getType("Any").resolveType = ({ i }) => {
    const name = i ? "Node" : "Other";
    return fates[i].startsWith("now") ? name : later(name);
  };
  return schema;
}

function selection(depth: number) {
  const leaf = fc.constantFrom("n", "must", "text");
  const nested = () =>
    fc
      .tuple(fc.constantFrom("one", "needed", "some", "all", "any"), selection(depth - 1))
      .map(([name, inner]) =>
        name === "any" ? `any { __typename ... on Node ${inner} }` : `${name} ${inner}`,
      );
  const entry = depth > 0 ? fc.oneof(leaf, nested(), nested()) : leaf;
  return fc.array(entry, { minLength: 1, maxLength: 3 }).map((entries) => `{ ${entries.join(" ")} }`);
}

test("the data is the same, and so are the errors at places that survive", async () => {
  const good = ["now", "late", "thenable"];
  const bad = ["now null", "late null", "now error", "late error", "thenable error"];
  const fates = fc.array(fc.constantFrom(...good, ...good, ...good, ...good, ...bad), {
    minLength: 5,
    maxLength: 30,
  });
  let withErrors = 0;
  const property = fc.asyncProperty(selection(3), fates, async (query, chosen) => {
    const [fast] = await runFast(query, {}, {}, schemaOf(chosen), () => {});
    // graphql-js gets the same outcomes at once, since it leaves some late failures in a list unhandled.
    const [plain] = await runPlain(query, {}, schemaOf(chosen.map((fate) => `now ${fate}`)));
    expect(JSON.stringify(fast.data)).toBe(JSON.stringify(plain.data));
    // Under a value that has become null, which of several errors is reported depends on their order.
    const surviving = ({ data, errors = [] }) =>
      errors
        .filter(({ path }) => path.reduce((value, key) => value?.[key], data) === null)
        .map(({ path, message, locations }) => JSON.stringify([path, message, locations]))
        .sort();
    expect(surviving(fast)).toEqual(surviving(plain));
    expect(Boolean(fast.errors)).toBe(Boolean(plain.errors));
    if (fast.errors && fast.data) withErrors++;
  });
  await fc.assert(property, runs(200));
  expect(withErrors).toBeGreaterThan(runs(200).numRuns / 20);
});
