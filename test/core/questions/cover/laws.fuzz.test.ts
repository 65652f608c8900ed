import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { keyOf, recordOf } from "../../../../src/core/ground/values.js";
import { finish } from "../../../../src/core/ground/work.js";
import { coverOf } from "../../../../src/core/questions/cover/index.js";
import { ListedNeeds } from "../../../../src/core/questions/cover/listed-needs.js";
import { Matrix } from "../../../../src/core/ruled/rows/matrix.js";
import { Walk } from "../../../../src/core/spaces/reading/walk.js";
import { chain, cover, fromSpec, permutations, product, zip } from "../../../../src/index.js";
import { expectCover } from "../../../support/covers.js";
import { forAll } from "../../../support/laws.js";
import { sourceOf } from "../../../support/spaces.js";
import { ruledProductCase, tangledProductCase } from "../../rules/cases.js";
import { tune } from "../../rules/tunings.js";

const strength = fc.integer({ min: 1, max: 4 });
const effort = 0.003;
const CASES = { products: ruledProductCase(), "tangled products": tangledProductCase };

it.each([
  ["products", "small", 150],
  ["products", "large", 60],
  ["products", "parts", 100],
  ["products", "reordered", 60],
  ["tangled products", "small", 25],
  ["tangled products", "pruned", 15],
])("covers of %s hold every possible interaction when tuned as %s", (cases, tuning, runs) => {
  tune(tuning);
  forAll(
    fc.tuple(CASES[cases], strength, fc.nat()),
    ([{ spec, listing }, asked, seed]) => {
      const width = spec.product.factors.length;
      if (width === 0) return;
      const rows = cover(fromSpec(spec), { strength: Math.min(asked, width), seed, effort });
      expectCover(rows, listing, Math.min(asked, width));
      expect(new Set(rows.map((row) => keyOf(row))).size).toBe(rows.length);
    },
    runs,
  );
});

it("keeps the cells of included rows, fills their gaps, and reports just those that no tuple has", () => {
  const wish = fc.tuple(fc.nat(), fc.subarray([0, 1, 2, 3, 4, 5], { maxLength: 3 }));
  let [misfits, filled] = [0, 0];
  forAll(
    fc.tuple(tangledProductCase, fc.array(wish, { maxLength: 6 })),
    ([{ spec, all, listing }, wishes]) => {
      const include = wishes.map(([rank, open]) =>
        Object.fromEntries(
          all[rank % all.length].flatMap((value, i) => (open.includes(i) ? [] : [[`c${i}`, value]])),
        ),
      );
      const holds = (tuple, wanted) =>
        Object.entries(wanted).every(([name, value]) => tuple[name.slice(1)] === value);
      const fitting = include.filter((wanted) => listing.some((tuple) => holds(tuple, wanted)));
      const reported = [];
      const rows = cover(fromSpec(spec), { include, effort, onMisfit: (row) => reported.push(row) });
      expectCover(rows, listing, 2);
      expect(reported).toEqual(include.filter((wanted) => !fitting.includes(wanted)));
      expect(fitting.filter((wanted, i) => !holds(rows[i], wanted))).toEqual([]);
      misfits += reported.length;
      filled += fitting.filter((wanted) => Object.keys(wanted).length < rows[0].length).length;
    },
    40,
  );
  expect(Math.min(misfits, filled)).toBeGreaterThan(0);
});

it.each([
  [14, 2],
  [10, 3],
])("covers %i columns at strength %i, where the last rows are built from lists", (width, asked) => {
  const where = [{ occurs: { of: [1], max: 2 } }];
  const space = product(new Array(width).fill([0, 1]), { where });
  const made = vi.spyOn(ListedNeeds, "of");
  expectCover(cover(space, { strength: asked, effort: 0 }), [...space], asked);
  expect(made).toHaveBeenCalled();
  made.mockRestore();
});

it("covers the columns of factors that are spaces", () => {
  const list = fc.array(fc.constantFrom(0, 1, 2, null), { minLength: 1, maxLength: 3 });
  const factor = fc.oneof(
    list,
    fc.tuple(list, list).map((lists) => zip(lists, { shortest: true })),
    list.map((items) => permutations([...items, 7], { size: 2 })),
    list.map((items) =>
      product([items, [0, 1, 2]], { where: [{ exclude: [{ position: 1, in: items.slice(0, 1) }] }] }),
    ),
    fc.tuple(list, list).map(([a, b]) => chain([product([a, b]), product([b, [9]])])),
  );
  forAll(
    fc.tuple(fc.array(factor, { minLength: 2, maxLength: 3 }), strength, fc.boolean()),
    ([factors, asked, isNamed]) => {
      const space = product(isNamed ? Object.fromEntries(factors.map((one, i) => [`f${i}`, one])) : factors);
      const all = [...space];
      const wanted = Math.min(asked, Object.keys(all[0]).length);
      expectCover(cover(space, { strength: wanted, effort, include: all.slice(-1) }), all, wanted);
    },
    60,
  );
});

it("covers branches by the names of their columns, with or without rules", () => {
  const items = fc.array(fc.constantFrom(0, 1, 2), { minLength: 1, maxLength: 2 });
  const branch = fc
    .tuple(fc.shuffledSubarray(["x", "y", "z"], { minLength: 1 }), items, items)
    .map(([names, a, b]) => ({ product: { factors: names.map((name, i) => ({ name, items: i ? a : b })) } }));
  const rule = fc.constantFrom(
    { check: "seed != 1 || word != 'a'" },
    { exclude: [{ column: "seed", in: [0] }, { in: [2] }] },
    { occurs: { of: [1], max: 2 } },
  );
  const recordsOf = (tuples) => tuples.map(({ values, layout }) => recordOf(values, layout.columns));
  forAll(
    fc.tuple(
      fc.array(branch, { minLength: 1, maxLength: 3 }),
      fc.array(rule, { maxLength: 2 }),
      fc.constantFrom(1, 2, 3),
    ),
    ([branches, where, asked]) => {
      const factors = [
        { name: "seed", items: [0, 1, 3] },
        { space: { chain: branches } },
        { name: "word", space: { braces: "{a,b}" } },
        { name: "pair", space: { permutations: { chars: "pq" } } },
      ];
      const source = sourceOf({ product: { factors, where } });
      const all = finish(
        new Walk(source, { from: 0n, limit: source.count }).read(1000, (cursor) => ({
          values: cursor.copy(),
          layout: cursor.layout,
        })),
      );
      const include = all.slice(-1).map(({ values }) => values);
      const { tuples, ...counts } = finish(
        coverOf(finish(Matrix.of(source, {})), { strength: asked, effort, include }),
      );
      expectCover(Object.assign(recordsOf(tuples), counts), recordsOf(all), asked);
      // Where two branches hold the same values, a list of them means the first.
      const meant = all.findIndex(({ values }) => JSON.stringify(values) === JSON.stringify(include[0]));
      expect(recordsOf(tuples)[0]).toEqual(recordsOf(all)[meant]);
    },
    60,
  );
});
