import { expect, test } from "vitest";
import { fromSpec } from "../../src/index.js";
import { conformanceCases } from "../support/cases.js";
import { errorOf } from "../support/spaces.js";

const cases = conformanceCases(["families"]);

test.each(cases.filter(({ error }) => !error))("$name", ({ of, count, tuples = [], at = [] }) => {
  const space = fromSpec(of);
  expect(String(space.count)).toBe(count);
  expect([...space.slice(0, tuples.length)]).toEqual(tuples);
  for (const { rank, values } of at) {
    expect(space.at(BigInt(rank))).toEqual(values);
    expect(space.rankOf(values)).toBe(BigInt(rank));
  }
});

test.each(cases.filter(({ error }) => error))("$name is refused", ({ of, error }) => {
  expect(errorOf(() => fromSpec(of)).code).toBe(error);
});
