import fc from "fast-check";
import { expect, test } from "vitest";
import { keyedBijection } from "../../../src/core/ground/math/keyed-bijection.js";
import { forAll } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";

test.each([0, 1, 2, 7, 1024, 1025, 2048, 2049, 5000])("permutes 0 to %i", (size) => {
  const order = keyedBijection(BigInt(size), "seed");
  const images = upTo(size).map((rank) => Number(order.forward(BigInt(rank))));
  expect(images.toSorted((a, b) => a - b)).toEqual(upTo(size));
  expect(images.map((image) => Number(order.backward(BigInt(image))))).toEqual(upTo(size));
});

test("is undone by its inverse at any size", () => {
  forAll(
    fc.tuple(fc.integer({ min: 11, max: 300 }), fc.bigInt({ min: 0n }), fc.string()),
    ([bits, pick, seed]) => {
      const size = 2n ** BigInt(bits) + (pick % 3n) - 1n;
      const order = keyedBijection(size, seed);
      const image = order.forward(pick % size);
      expect(image >= 0n && image < size).toBe(true);
      expect(order.backward(image)).toBe(pick % size);
    },
    500,
  );
});

/** Fails for about one uniform source in 100,000. */
function expectUniform(cells: number, cellOf: (seed: string) => unknown) {
  const each = 100;
  const seen = new Map<unknown, number>();
  for (const seed of upTo(cells * each)) {
    const cell = cellOf(String(seed));
    seen.set(cell, (seen.get(cell) ?? 0) + 1);
  }
  expect(seen.size).toBe(cells);
  const chiSquare = [...seen.values()].reduce((sum, count) => sum + (count - each) ** 2 / each, 0);
  const spread = 2 / (9 * (cells - 1));
  expect(chiSquare).toBeLessThan((cells - 1) * (1 - spread + 4.3 * Math.sqrt(spread)) ** 3);
}

test.each([
  [2, 2],
  [3, 6],
  [4, 24],
  [5, 120],
])("every order of %i tuples is equally likely", (size, orders) => {
  expectUniform(orders, (seed) => {
    const order = keyedBijection(BigInt(size), seed);
    return upTo(size)
      .map((rank) => order.forward(BigInt(rank)))
      .join();
  });
});

test.each([1200n, 4096n * 3n, 12n * 10n ** 18n, 12n * 10n ** 60n])(
  "neighbours land independently among %s",
  (size) => {
    for (const part of [(rank: bigint) => (rank * 12n) / size, (rank: bigint) => rank % 12n]) {
      expectUniform(144, (seed) => {
        const order = keyedBijection(size, seed);
        return `${part(order.forward(0n))} ${part(order.forward(1n))}`;
      });
    }
  },
);
