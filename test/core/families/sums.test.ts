import fc from "fast-check";
import { expect, test } from "vitest";
import { compositions, partitions } from "../../../src/index.js";
import { expectSpotChecks, factorial } from "../../support/large.js";
import { expectLaws, forAll } from "../../support/laws.js";
import { errorOf, open, sourceOf } from "../../support/spaces.js";

/** Every way to go on from `parts`, in lexicographic order. */
function naiveSums(kind, options, parts: number[] = []) {
  const { total, size, minPart = 1, maxPart = total, distinct = false } = options;
  const left = parts.reduce((rest, part) => rest - part, total);
  if (size === undefined ? left === 0 : parts.length === size) return left === 0 ? [parts] : [];
  const least = kind === "partitions" && parts.length > 0 ? parts.at(-1) + Number(distinct) : minPart;
  const sums: number[][] = [];
  for (let part = least; part <= Math.min(left, maxPart); part++)
    sums.push(...naiveSums(kind, options, [...parts, part]));
  return sums;
}

/** The count alone, by the plain recurrence, for totals too large to list. */
function naiveCount(kind, { total, size, minPart = 1, maxPart = total, distinct = false }) {
  const known = new Map();
  function ways(left, parts, least) {
    if (parts === 0 || (parts === undefined && left === 0)) return left === 0 ? 1n : 0n;
    if (least > Math.min(left, maxPart)) return 0n;
    const key = `${left} ${parts} ${least}`;
    const next = kind === "partitions" ? least + Number(distinct) : minPart;
    if (!known.has(key))
      known.set(key, ways(left, parts, least + 1) + ways(left - least, parts && parts - 1, next));
    return known.get(key);
  }
  return ways(total, size, minPart);
}

const sums = (kind, maxTotal, maxSize) =>
  fc
    .record(
      {
        total: fc.nat(maxTotal),
        size: fc.nat(maxSize),
        minPart: fc.nat(4),
        maxPart: fc.integer({ min: 1, max: maxTotal >> 1 }),
        ...(kind === "partitions" && { distinct: fc.boolean() }),
      },
      { requiredKeys: ["total"], noNullPrototype: true },
    )
    .filter(
      ({ size, minPart = 1, maxPart = 99 }) => minPart <= maxPart && (minPart > 0 || size !== undefined),
    );

const isSumOf = (kind, options) => (parts) =>
  parts.reduce((sum, part) => sum + part, 0) === options.total &&
  parts.length === (options.size ?? parts.length) &&
  parts.every((part) => part >= (options.minPart ?? 1) && part <= (options.maxPart ?? options.total)) &&
  (kind !== "partitions" ||
    parts.every((part, i) => i === 0 || part >= parts[i - 1] + (options.distinct ? 1 : 0)));

test.each([
  ["partitions", 18, 6],
  ["compositions", 9, 4],
])("%s obey the laws", (kind, maxTotal, maxSize) => {
  const check = (options) =>
    expectLaws(sourceOf({ [kind]: options }), naiveSums(kind, options), [
      [options.total],
      [String(options.total)],
      [0.5, options.total - 0.5],
      [options.total, 0],
      [-1, options.total + 1],
    ]);
  forAll(sums(kind, maxTotal, maxSize), check, 400);
});

test.each(["partitions", "compositions"])("%s too many to list are counted and ranked", (kind) => {
  const check = (options) => {
    const source = sourceOf({ [kind]: options });
    expect(source.count).toBe(naiveCount(kind, options));
    expectSpotChecks(source, isSumOf(kind, options));
  };
  forAll(sums(kind, 130, 14), check, 150);
});

test("known counts", () => {
  expect(partitions(1000).count).toBe(24061467864032622473692149727991n);
  expect(partitions(100, { distinct: true }).count).toBe(444793n);
  expect(partitions(150, { size: 6, maxPart: 49, distinct: true }).count).toBe(165772n);
  expect(partitions(10_000, { size: 9000 }).count).toBe(partitions(1000).count);
  expect(compositions(1000).count).toBe(2n ** 999n);
  expect(compositions(100, { maxPart: 2 }).count).toBe(573147844013817084101n);
  expect(compositions(2000, { size: 1001 }).count).toBe(factorial(1999) / factorial(1000) / factorial(999));
});

test.each([
  // The nearest integer to total² / 12.
  ["partitions", { total: 100_000, size: 3 }, 833333333n],
  ["partitions", { total: 2e9, size: 3 }, 333333333333333333n],
  ["partitions", { total: 1e15, size: 2, distinct: true }, 499999999999999n],
  ["partitions", { total: 2e9, minPart: 9e8 }, 100000002n],
  // Each part's distance below the cap makes a partition of 100 into at most three.
  ["partitions", { total: 3e8 - 100, size: 3, maxPart: 1e8 }, 884n],
  ["compositions", { total: 1e6, size: 5 }, (999999n * 999998n * 999997n * 999996n) / 24n],
  ["compositions", { total: 2e9, minPart: 9e8 }, 200000002n],
  ["compositions", { total: 3e8 - 100, size: 3, maxPart: 1e8 }, 5151n],
  ["compositions", { total: 30_000, minPart: 9_999, maxPart: 10_001 }, 7n],
])("%s of %j need no table as long as the total", (kind, options, count) => {
  const source = sourceOf({ [kind]: options }, { maxStates: 10_000 });
  expect(source.count).toBe(count);
  expectSpotChecks(source, isSumOf(kind, options));
});

test("compositions of any size are those of each size together", () => {
  const options = { minPart: 4000, maxPart: 9000 };
  let count = 0n;
  for (let size = 0; size <= 13; size++) count += compositions(50_000, { ...options, size }).count;
  expect(compositions(50_000, options).count).toBe(count);
});

test("defaults are no part of the id", () => {
  expect(open({ partitions: { total: 5, minPart: 1, distinct: false, size: null } }).json).toBe(
    '{"partitions":{"total":5}}',
  );
});

test.each([
  [{ partitions: { total: 2e9 } }, "LIMIT_EXCEEDED", "partitions.total: 2,000,000,000 positions"],
  [{ compositions: { total: 5, size: 2e9, minPart: 0 } }, "LIMIT_EXCEEDED", "compositions.size"],
  [{ partitions: { total: 2e9, size: 100 } }, "TOO_COMPLEX", "smaller total"],
  [{ partitions: { total: 1e7, distinct: true } }, "TOO_COMPLEX", "smaller total"],
  [{ compositions: { total: 2e9, size: 10_000 } }, "TOO_COMPLEX", "fewer parts"],
  [{ compositions: { total: 2e9, minPart: 1e6 } }, "TOO_COMPLEX", "give a size"],
  [{ partitions: { total: 5, minPart: 0 } }, "BAD_USER_INPUT", "partitions.minPart: parts of 0"],
  [{ compositions: { total: 5, minPart: 3, maxPart: 2 } }, "BAD_USER_INPUT", "3 is above maxPart"],
  [{ compositions: { total: -1 } }, "BAD_USER_INPUT", "compositions.total"],
  [{ compositions: { total: 2e15, size: 2 } }, "BAD_USER_INPUT", "expected at most"],
])("%j is refused", (spec, code, message) => {
  expect(errorOf(() => sourceOf(spec))).toMatchObject({ code, message: expect.stringContaining(message) });
});
