// What users store must mean the same in every release. Add entries to the fixture; never edit one.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { fromSpec } from "../../src/index.js";
import { KINDS } from "../../src/spec/kinds/index.js";
import { open } from "../support/spaces.js";

const stored = JSON.parse(readFileSync(new URL("../fixtures/stored.json", import.meta.url), "utf8"));

test("every kind of space is pinned", () => {
  expect(new Set(stored.map(({ spec }) => Object.keys(spec)[0]))).toEqual(new Set(Object.keys(KINDS)));
});

describe.each(stored)("$spec", ({ spec, id, count, rank, cursor, values, seed, shuffled }) => {
  test("the stored id and cursor lead to the stored tuple", () => {
    expect(open({ id }).rankOfCursor(cursor, [])).toBe(BigInt(rank));
    expect(fromSpec({ id }).count).toBe(BigInt(count));
    expect(fromSpec({ id }).at(BigInt(rank))).toEqual(values);
  });

  test("the spec gives the same id, cursor and shuffle", () => {
    expect(finish(open(spec).id())).toBe(id);
    expect(open(spec).cursorAt(BigInt(rank))).toBe(cursor);
    expect([...fromSpec({ shuffle: { of: spec, seed } }).slice(0, shuffled.length)]).toEqual(shuffled);
  });
});
