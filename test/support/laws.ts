// The laws that every space obeys, checked against a naive listing of it.
import fc from "fast-check";
import { expect } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { Walk } from "../../src/core/spaces/reading/walk.js";
import type { Source } from "../../src/core/spaces/source.js";

/** Fixed, so that a run can be repeated. `npm run fuzz` sets both to search further. */
const seed = Number(process.env.FUZZ_SEED ?? 20_261_220);
/** `npm test` tries a fifth of each property's cases, to stay quick. CI tries them all. */
const scale = Number(process.env.FUZZ_SCALE ?? 0.2);

/** Whether enough cases are tried to assert that they reached every path. */
export const isFullRun = scale >= 1;

export const runs = (numRuns: number) => ({ seed, numRuns: Math.ceil(numRuns * scale) });

export function forAll<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 100) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    runs(numRuns),
  );
}

const sortedKeys = (_key: string, value: unknown) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
export const jsonKey = (value: unknown) => JSON.stringify(value, sortedKeys);

/** Steps from a rank, trusting only the suffix that each step reports as changed. */
function listBySuffix(source: Source, from: number, limit: number) {
  const walk = new Walk(source, { from: BigInt(from), limit: BigInt(limit) });
  const listed: unknown[][] = [];
  let previous: unknown[] = [];
  for (let changed = walk.next(); changed >= 0; changed = walk.next()) {
    const copy = walk.cursor.copy();
    if (jsonKey(copy) !== jsonKey(walk.cursor.values)) throw new Error("copy() differs from values");
    previous = [...previous.slice(0, changed), ...copy.slice(changed)];
    listed.push(previous);
  }
  return listed;
}

function expectSeeksInDoubles(source: Source, listing: unknown[][]) {
  const indexed = source.indexed?.();
  const unrank = indexed?.family.unranker?.();
  if (!unrank) return;
  const into = new Int32Array(indexed.lists.length);
  const tupleAt = (rank) =>
    Array.from(into.subarray(0, unrank(rank, into)), (index, i) => indexed.itemsAt[i][index]);
  expect(listing.map((_, rank) => tupleAt(rank))).toEqual(listing);
}

/** `strangers` are tuples that may or may not be members; near misses of members are tried too. */
export function expectLaws(source: Source, listing: unknown[][], strangers: unknown[][] = []) {
  const total = listing.length;
  expect(source.count).toBe(BigInt(total));
  expect(listBySuffix(source, 0, total)).toEqual(listing);
  if (total === 0) return;
  expect(finish(source.open(BigInt(total - 1))).next()).toBeLessThan(0);

  const { width, maxLength } = source.shape;
  expect(listing.filter((tuple) => tuple.length !== (width ?? tuple.length))).toEqual([]);
  expect(listing.filter((tuple) => !source.shape.isPattern && tuple.length > maxLength)).toEqual([]);
  expect(listing.map((_, rank) => listBySuffix(source, rank, Math.min(3, total - rank)))).toEqual(
    listing.map((_, rank) => listing.slice(rank, rank + 3)),
  );
  expectSeeksInDoubles(source, listing);

  const keys = listing.map(jsonKey);
  const expectFind = (values: unknown[], from: number, backwards: boolean) => {
    const key = jsonKey(values);
    const index = backwards ? keys.lastIndexOf(key, from) : keys.indexOf(key, from);
    const found = finish(source.find(values, BigInt(from), backwards));
    const wanted = index < 0 ? null : BigInt(index);
    if (found !== wanted) expect(found, `find(${key}, ${from}, ${backwards})`).toBe(wanted);
  };
  listing.forEach((tuple, rank) => {
    expectFind(tuple, 0, false);
    const elsewhere = (rank * 7 + 3) % total;
    for (const from of [rank, elsewhere])
      for (const backwards of [false, true]) expectFind(tuple, from, backwards);
    const other = listing[elsewhere];
    const half = tuple.length >> 1;
    const nearMisses = [tuple.toReversed(), tuple.slice(1), [...tuple, ...other.slice(-1)]];
    for (const miss of [...nearMisses, [...tuple.slice(0, half), ...other.slice(half)]])
      expectFind(miss, 0, false);
  });
  for (const stranger of [...strangers, [], ["not a member"], [{ not: "a member" }]])
    expectFind(stranger, 0, false);
}
