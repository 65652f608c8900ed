import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedBy } from "../../../src/core/ground/math/sort.js";
import { finish } from "../../../src/core/ground/work.js";
import { forAll } from "../../support/laws.js";

test("agrees with the built-in sort, ties included", () => {
  const byTens = (a: number, b: number) => Math.floor(a / 10) - Math.floor(b / 10);
  forAll(
    fc.array(fc.nat(999), { maxLength: 3000, size: "max" }),
    (numbers) => {
      expect(finish(sortedBy(numbers, byTens))).toEqual(numbers.toSorted(byTens));
    },
    20,
  );
});
