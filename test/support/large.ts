// Checks for spaces that are too large to list.
import { expect } from "vitest";
import { finish } from "../../src/core/ground/work.js";

export function factorial(n: number) {
  let product = 1n;
  for (let factor = 2n; factor <= n; factor++) product *= factor;
  return product;
}

/** At ranks spread over a space without equal tuples: each is a member, is found again, and steps to the next. */
export function expectSpotChecks(source, isMember, spots = 5n) {
  if (source.count === 0n) return;
  for (let spot = 0n; spot <= spots; spot++) {
    const rank = ((source.count - 1n) * spot) / spots;
    const cursor = finish(source.open(rank));
    const tuple = cursor.copy();
    expect(tuple).toSatisfy(isMember);
    expect(JSON.stringify(tuple).length).toBeLessThanOrEqual(source.shape.maxBytes);
    expect(finish(source.find(tuple, 0n, false))).toBe(rank);
    if (cursor.next() < 0) expect(rank).toBe(source.count - 1n);
    else expect(cursor.copy()).toEqual(finish(source.open(rank + 1n)).copy());
  }
}
