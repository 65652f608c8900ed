// What a cover must do, by brute force. A tuple is a list or a record.
import { expect } from "vitest";
import { keyOf } from "../../src/core/ground/values.js";

/** By set of columns, the different values that the tuples have there. */
export function interactionsIn(tuples, strength: number) {
  const found = new Map<string, Set<string>>();
  const visit = (cells, from: number, chosen) => {
    if (chosen.length === strength) {
      const columns = JSON.stringify(chosen.map(([name]) => name));
      found.set(columns, (found.get(columns) ?? new Set()).add(keyOf(chosen)));
    } else for (let i = from; i < cells.length; i++) visit(cells, i + 1, [...chosen, cells[i]]);
  };
  for (const tuple of tuples)
    visit(
      Object.entries(tuple).sort(([a], [b]) => a.localeCompare(b)),
      0,
      [],
    );
  const sets = [...found.values()];
  return {
    all: new Set(sets.flatMap((set) => [...set])),
    fullest: Math.max(0, ...sets.map(({ size }) => size)),
  };
}

export function expectCover(rows, space, strength: number) {
  const members = new Set(space.map((tuple) => keyOf(tuple)));
  expect(rows.filter((row) => !members.has(keyOf(row)))).toEqual([]);
  const { all, fullest } = interactionsIn(space, strength);
  const covered = interactionsIn(rows, strength).all;
  expect([...all].filter((one) => !covered.has(one))).toEqual([]);
  if ("interactions" in rows)
    expect([rows.interactions, rows.lowerBound]).toEqual([BigInt(all.size), fullest]);
}
