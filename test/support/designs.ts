// The interactions of each family, by brute force.
import { expect } from "vitest";

const choices = (list, size: number) =>
  size === 0
    ? [[]]
    : list.flatMap((head, i) => choices(list.slice(i + 1), size - 1).map((rest) => [head, ...rest]));
const inOrder = (row, strength: number) =>
  strength === 1 ? [...row.entries()] : row.slice(1).map((item, i) => [row[i], item]);

const INTERACTIONS = {
  product: (row, strength) => choices([...row.entries()], strength),
  subsets: (row, strength, items) =>
    choices([...items.map((item) => row.includes(item)).entries()], strength),
  combinations: (row, strength) => choices(row, strength),
  groups: (row, strength) => row.flatMap((group) => choices(group, strength)),
  permutations: inOrder,
  derangements: inOrder,
};

/** How many of the rows hold each interaction that some row holds. */
export function countsIn(kind: string, rows, strength: number, items = []): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows)
    for (const key of INTERACTIONS[kind](row, strength, items).map((one) => JSON.stringify(one)))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function balanceOf(kind: string, rows, all, strength: number, items = []) {
  const held = countsIn(kind, rows, strength, items);
  const counts = [...countsIn(kind, all, strength, items).keys()].map((key) => held.get(key) ?? 0);
  return {
    strength,
    interactions: BigInt(counts.length),
    missing: BigInt(counts.filter((count) => count === 0).length),
    least: counts.length > 0 ? Math.min(...counts) : 0,
    most: Math.max(0, ...counts),
  };
}

/** Every row is a tuple, none comes again while there are others, and the balance is true. */
export function expectDesign(kind: string, rows, all, count: number, items = []) {
  const keysOf = (tuples) => new Set(tuples.map((tuple) => JSON.stringify(tuple)));
  const members = keysOf(all);
  expect(rows).toHaveLength(count);
  expect([...keysOf(rows)].filter((key) => !members.has(key))).toEqual([]);
  expect(keysOf(rows).size).toBe(Math.min(count, members.size));
  expect(rows.balance).toEqual(
    rows.balance.map(({ strength }) => balanceOf(kind, rows, all, strength, items)),
  );
}
