import fc from "fast-check";
import { expect, it } from "vitest";
import { arithmeticOf } from "../../../../src/core/ruled/rows/algebra/field.js";
import { cover, design, fromSpec } from "../../../../src/index.js";
import { countsIn, expectDesign } from "../../../support/designs.js";
import { forAll } from "../../../support/laws.js";
import { ruledProductCase } from "../../rules/cases.js";

const effort = 0.002;
const upTo = (length: number) => Array.from({ length }, (_, i) => i + 1);
const item = fc.integer({ min: 1, max: 6 });
const rule = fc.oneof(
  fc.tuple(item, item).map((of) => ({ occurs: { of, max: 1 } })),
  fc.tuple(item, item).map(([a, b]) => ({ check: `count(it == ${a}) == count(it == ${b})` })),
  fc.integer({ min: 5, max: 16 }).map((max) => ({ sum: { max } })),
  fc.constant({ check: "sum(it) % 3 != 1" }),
  fc.constant({ step: { max: 3 } }),
);
const where = fc.array(rule, { maxLength: 2 });
const sized = (most: number) =>
  fc
    .tuple(fc.integer({ min: 0, max: most }), fc.integer({ min: 1, max: 3 }), fc.nat(2), where)
    .map(([length, minSize, more, where]) => ({
      items: upTo(length),
      minSize,
      maxSize: minSize + more,
      where,
    }));

const OPTIONS = {
  groups: fc.oneof(
    sized(7),
    where.map((where) => ({ items: upTo(7), sizes: [3, 2, 2], where })),
  ),
  combinations: sized(8),
  subsets: fc.oneof(
    sized(6),
    where.map((where) => ({ items: upTo(5), where })),
  ),
  permutations: sized(5),
  derangements: fc.record({
    items: fc.integer({ min: 2, max: 6 }).map(upTo),
    loops: fc.constantFrom("ANY", "NO_SWAPS", "SINGLE"),
    avoid: fc.constantFrom([], [[1, 2]]),
  }),
};
const wish = fc.record({
  rows: fc.integer({ min: 1, max: 14 }),
  seed: fc.nat(),
  given: fc.array(fc.nat(), { maxLength: 2 }),
});

function check(kind: string, spec, { rows, seed, given }, items = []) {
  const space = fromSpec(spec);
  const all = [...space];
  if (all.length === 0) return expect(() => design(space, { rows })).toThrow(/no tuples/);
  const include = [
    ...new Map(given.map((rank) => all[rank % all.length]).map((row) => [JSON.stringify(row), row])).values(),
  ].slice(0, rows);
  const found = design(space, { rows, seed, include, effort });
  expectDesign(kind, found, all, rows, items);
  expect(found.slice(0, include.length)).toEqual(include);
  expect(found.notes).toEqual([]);
}

it.each(Object.keys(OPTIONS))("designs of %s are valid, and their balance is true", (kind) => {
  forAll(
    fc.tuple(OPTIONS[kind], wish),
    ([options, wished]) => check(kind, { [kind]: options }, wished, options.items),
    60,
  );
});

it("designs of products are valid, and their balance is true", () => {
  forAll(fc.tuple(ruledProductCase(), wish), ([{ spec }, wished]) => check("product", spec, wished), 80);
});

it.each(["combinations", "subsets"])("covers of %s hold every possible interaction", (kind) => {
  forAll(
    fc.tuple(OPTIONS[kind], fc.integer({ min: 1, max: 3 }), fc.nat()),
    ([options, asked, seed]) => {
      const space = fromSpec({ [kind]: options });
      const all = [...space];
      const strength = Math.min(
        asked,
        kind === "subsets" ? options.items.length : Math.max(0, ...all.map(({ length }) => length)),
      );
      if (all.length === 0 || strength === 0) return;
      const include = seed % 2 ? [all[seed % all.length]] : [];
      const rows = cover(space, { strength, seed, effort, include });
      const keysIn = (tuples) => new Set(countsIn(kind, tuples, strength, options.items).keys());
      expect(rows.filter((row) => space.rankOf(row) === undefined)).toEqual([]);
      expect(keysIn(rows)).toEqual(keysIn(all));
      expect([rows.interactions, rows.included]).toEqual(
        [keysIn(all).size, keysIn(include).size].map(BigInt),
      );
      expect(rows.lowerBound).toBeLessThanOrEqual(rows.length);
      expect(rows.notes).toHaveLength(options.items.filter((item) => !all.flat().includes(item)).length);
    },
    80,
  );
});

it("stronger columns are covered too, an interaction that two ask for counts once, and unheld values are noted", () => {
  const some = fc.tuple(fc.subarray([0, 1, 2, 3, 4], { minLength: 1 }), fc.nat());
  forAll(
    fc.tuple(ruledProductCase(), fc.array(some, { maxLength: 3 })),
    ([{ spec, listing }, sets]) => {
      const { factors } = spec.product;
      const entries = sets
        .map(([positions, n]) => [positions.filter((position) => position < factors.length), n])
        .filter(([positions]) => positions.length > 0)
        .map(([positions, n]) => ({ positions, strength: 1 + (n % positions.length) }));
      if (listing.length === 0 || factors.length === 0) return;
      const stronger = entries.map(({ positions, strength }) => ({
        columns: positions.map((i) => factors[i].name ?? `${i}`),
        strength,
      }));
      const rows = cover(fromSpec(spec), { strength: 1, stronger, effort });
      const keysIn = (tuples) =>
        new Set(
          [{ positions: [...factors.keys()], strength: 1 }, ...entries].flatMap(({ positions, strength }) =>
            [...countsIn("product", tuples, strength).keys()].filter((key) =>
              JSON.parse(key).every(([position]) => positions.includes(position)),
            ),
          ),
        );
      expect(keysIn(rows)).toEqual(keysIn(listing));
      expect(rows.interactions).toBe(BigInt(keysIn(listing).size));
      const listed = factors.reduce(
        (sum, { items }) => sum + new Set(items.map((one) => JSON.stringify(one))).size,
        0,
      );
      expect(rows.notes).toHaveLength(listed - countsIn("product", listing, 1).size);
    },
    100,
  );
});

it.each([2, 4, 7, 8, 9, 16, 25, 27, 32])("the arithmetic of %i is a field", (size) => {
  const { plus, times } = arithmeticOf(size);
  const all = [...new Array(size).keys()];
  for (const a of all.slice(1)) {
    expect(new Set(all.map((b) => times(a, b))).size).toBe(size);
    expect(
      all.flatMap((b) => all.filter((c) => times(a, plus(b, c)) !== plus(times(a, b), times(a, c)))),
    ).toEqual([]);
  }
});
