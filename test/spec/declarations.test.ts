// One declaration drives every way in. An option is added to it here, and to nothing else.
import { describe, expect, test, vi } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { schema } from "../../src/graphql/schema.js";
import { compositions, fromSpec } from "../../src/index.js";
import { SPACE } from "../../src/options/space.js";
import { output } from "../cli/in-process.js";
import { dataOf } from "../graphql/support.js";
import { errorOf, open } from "../support/spaces.js";

const received = vi.hoisted(() => []);

vi.mock("../../src/options/sums.js", async (original) => {
  const declarations = await original();
  declarations.COMPOSITIONS.fields.oddParts = {
    type: "whole",
    default: 7,
    description: "How many are odd.",
    help: "how many are odd",
  };
  return declarations;
});

vi.mock("../../src/core/spaces/families/sums/index.js", async (original) => {
  const algorithms = await original();
  const compositionsSource = (total, options, budget) => {
    received.push(options.oddParts);
    return algorithms.compositionsSource(total, options, budget);
  };
  return { ...algorithms, compositionsSource };
});

const WAYS_IN = {
  "the library": (options) => compositions(3, options),
  "a spec": (options) => fromSpec({ compositions: { total: 3, ...options } }),
  "the API": (options) =>
    dataOf("query($of: SpaceInput!) { tupleCount(of: $of) }", {
      of: { compositions: { total: 3, ...options } },
    }),
  "the command": ({ oddParts }) =>
    output("compositions 3", ...(oddParts ? ["--odd-parts", `${oddParts}`] : [])),
};

describe.each(Object.entries(WAYS_IN))("through %s", (_, run) => {
  test("the option reaches the algorithm, or else its default does", async () => {
    received.length = 0;
    await run({ oddParts: 2 });
    await run({});
    expect(received).toEqual([2, 7]);
  });

  test("a value of the wrong type does not", async () => {
    received.length = 0;
    await expect(async () => run({ oddParts: -1 })).rejects.toThrow();
    expect(received).toEqual([]);
  });
});

test("its default is no part of a space's identity, and its faults are named", () => {
  expect(open({ compositions: { total: 3, oddParts: 7 } }).json).toBe('{"compositions":{"total":3}}');
  expect(errorOf(() => open({ compositions: { total: 3, oddParts: "2" } })).path).toEqual([
    "compositions",
    "oddParts",
  ]);
});

test("the schema and the help describe it", () => {
  const { type, defaultValue, description } = schema.getType("CompositionsInput").getFields().oddParts;
  expect([`${type}`, defaultValue, description]).toEqual(["Int", 7, "How many are odd."]);
  const command = createProgram(["compositions"]).commands.find((one) => one.name() === "compositions");
  expect(command.helpInformation()).toMatch(/--odd-parts <n> +how many are odd/);
});

test("every option with a line of help is a flag of its command", () => {
  const { commands } = createProgram(Object.keys(SPACE.fields));
  const missing = Object.entries(SPACE.fields).flatMap(([kind, { type }]) => {
    const flags = commands.find((one) => one.name() === kind)?.options.map((flag) => flag.attributeName());
    const names = Object.keys(type.fields ?? {}).filter((name) => type.fields[name].help);
    return names.filter((name) => !flags?.includes(name)).map((name) => `${kind}.${name}`);
  });
  expect(missing).toEqual([]);
});
