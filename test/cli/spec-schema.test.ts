import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { DEFAULT_SPEC_LIMITS } from "../../src/spec/limits.js";
import { readSpec } from "../../src/spec/read.js";
import { conformanceCases } from "../support/cases.js";
import { forAll } from "../support/laws.js";
import { folderWith } from "./support.js";

const shipped = readFileSync("schema/spec.schema.json", "utf8");
const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(shipped));
const specs = conformanceCases().map(({ of }) => of);

/** Undefined where the answer lies in arithmetic or in an id's content, which no schema can know. */
function isRead(spec) {
  try {
    finish(readSpec(spec, DEFAULT_SPEC_LIMITS));
    return true;
  } catch (error) {
    return error.limit || error.path.includes("id") || /step of 0/.test(error.message) ? undefined : false;
  }
}

test("the shipped schema is up to date; if not, run scripts/generate-spec-schema.mjs", () => {
  const path = join(folderWith(), "schema.json");
  execFileSync(process.execPath, ["scripts/generate-spec-schema.mjs", path]);
  expect(shipped).toBe(readFileSync(path, "utf8"));
});

test("it agrees with the reader on the conformance cases", () => {
  expect(specs.filter(isRead).length).toBeGreaterThan(80);
  expect(specs.filter((spec) => validate(spec) !== (isRead(spec) ?? validate(spec)))).toEqual([]);
});

test("only the top of a file may name its schema", () => {
  expect(validate({ $schema: "spec.schema.json", braces: "a" })).toBe(true);
  expect(validate({ reverse: { $schema: "spec.schema.json", braces: "a" } })).toBe(false);
});

const containersOf = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(containersOf)] : [];

test("it agrees with the reader when one option is changed, added or removed", () => {
  const values = [
    undefined,
    null,
    true,
    0,
    -1,
    2.5,
    2 ** 60,
    "",
    "7",
    "-7",
    "1e3",
    ".5",
    "x",
    "SIZE",
    [],
    [1],
    {},
  ];
  const names = ["items", "chars", "size", "where", "from", "in", "notIn", "maxRun", "braces", "unheardOf"];
  const outcomes = new Set();
  forAll(
    fc.tuple(fc.constantFrom(...specs), fc.nat(), fc.nat(), fc.constantFrom(...values, { braces: "a" })),
    ([original, place, choice, value]) => {
      const copy = structuredClone(original);
      const containers = containersOf(copy);
      const container = containers[place % containers.length];
      const keys = [...Object.keys(container), names[place % names.length]];
      container[keys[choice % keys.length]] = value;
      const spec = JSON.parse(JSON.stringify(copy));
      const read = isRead(spec);
      outcomes.add(read);
      if (read !== undefined) expect(validate(spec), JSON.stringify(spec)).toBe(read);
    },
    5000,
  );
  expect([...outcomes]).toEqual(expect.arrayContaining([true, false]));
});
