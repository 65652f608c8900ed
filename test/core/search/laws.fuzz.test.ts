// Search against a naive listing, sorted by a naive evaluator.
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { keyedBijection } from "../../../src/core/ground/math/keyed-bijection.js";
import { finish } from "../../../src/core/ground/work.js";
import { PartsGuide } from "../../../src/core/questions/search/guides/parts-guide.js";
import { SearchMeter } from "../../../src/core/questions/search/search-meter.js";
import { Dice, FLAVOURS, over, randomExpression } from "../../check/naive-checks.js";
import { composedCase } from "../../support/arbitraries.js";
import { forAll } from "../../support/laws.js";
import { cartesian, naiveSelection, upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";
import { RULED_CASES } from "../rules/cases.js";
import { passes } from "../rules/naive-rules.js";
import { tune } from "../rules/tunings.js";
import { expectBest, inAnyOrder, searched, sortedByScore, starve } from "./support.js";

const KINDS = ["product", "permutations", "combinations", "subsets"];
const seeds = fc.noShrink(fc.noBias(fc.integer()));
const recordOf = (names, tuple) => Object.fromEntries(names.map((name, i) => [name, tuple[i]]));

function plainCase(
  dice: Dice,
  kind: string,
  itemsOf: (count: number) => unknown[],
  hasOneSize = dice.below(2) === 0,
) {
  if (kind === "product") {
    const names = ["a", "b", "c", "d"];
    const factors = names.map((name) => ({ name, items: itemsOf(2 + dice.below(3)) }));
    return { options: { factors }, names, all: cartesian(factors.map(({ items }) => items)) };
  }
  const maxSize = 3 + dice.below(kind === "permutations" ? 1 : 3);
  const repeat = kind !== "subsets" && dice.below(4) === 0;
  const items = itemsOf((kind === "permutations" || repeat ? 3 : 6) + dice.below(3));
  const sizes = { minSize: hasOneSize ? maxSize : dice.below(maxSize), maxSize };
  const options = { items, distinct: dice.below(3) === 0, ...(repeat && { repeat }), ...sizes };
  return { options, names: [], all: naiveSelection(kind, options) };
}

/** A space with random checks. */
function checkedCase(dice: Dice, kind: string, flavour) {
  const { options, names, all } = plainCase(dice, kind, (count) => dice.items(flavour, count));
  const where = [];
  let listing = all;
  for (let tries = dice.below(6); tries > 0; tries--) {
    const { text, meaning } = randomExpression(dice, flavour, names);
    const kept = listing.filter((tuple) => meaning({ tuple, record: recordOf(names, tuple) }) === true);
    if (kept.length < listing.length / 4) continue;
    where.push({ check: text });
    listing = kept;
  }
  return { spec: { [kind]: { ...options, where } }, names, listing };
}

function expectOrders(spec, listing, score, dice: Dice) {
  const [direction, sign] = dice.among([
    ["maximize", 1],
    ["minimize", -1],
  ]);
  const limit = dice.among([1, 3, 20, Number.POSITIVE_INFINITY]);
  const best = sortedByScore(listing, score.of, sign).slice(0, limit);
  expectBest(searched(spec, { [direction]: score.text }, { limit, isCounted: dice.below(4) === 0 }), best);
  expect(searched(spec).map(({ values }) => values)).toEqual(listing);
  expect(inAnyOrder(searched(spec, { seed: "s" }).map(({ values }) => values))).toEqual(inAnyOrder(listing));
}

describe.each(KINDS)("search of %s", (kind) => {
  it("agrees with brute force for any checks and any score", () => {
    forAll(
      seeds,
      (seed) => {
        const dice = new Dice(seed);
        const flavour = dice.among(FLAVOURS);
        const { spec, names, listing } = checkedCase(dice, kind, flavour);
        const { text, meaning } = randomExpression(dice, flavour, names, "number");
        tune(dice.among(["small", "parts", "reordered"]));
        starve(seed);
        expectOrders(
          spec,
          listing,
          { text, of: (tuple) => meaning({ tuple, record: recordOf(names, tuple) }) },
          dice,
        );
      },
      25,
    );
  });

  it("agrees with brute force for sums, distances and positions under several budgets", () => {
    forAll(
      seeds,
      (seed) => {
        const dice = new Dice(seed);
        const scale = dice.among([4, 40, 4000, 1e9]);
        const amount = () => dice.below(scale) - (seed % 3 === 0 ? scale / 4 : 0);
        const itemsOf = (count) => upTo(count).map(() => ({ v: amount(), w: amount(), x: amount() }));
        const form = dice.among(["sum", "spent", "distance", "position", "quotient", "route"]);
        const { options, names, all } = plainCase(
          dice,
          kind,
          itemsOf,
          form === "position" || form === "route" || undefined,
        );
        const total = (tuple, field) => tuple.reduce((sum, item) => sum + item[field], 0);
        const typical = (field) => total(dice.among(all) ?? [], field);
        const where = ["w", "x"].slice(0, dice.below(3)).map((field) => {
          const near = typical(field);
          const bounds = [
            { max: near },
            { min: near },
            { equals: near },
            { min: near - scale / 2, max: near },
          ];
          return { sum: { field, ...dice.among(bounds) } };
        });
        const target = 2 * typical("v") + dice.below(5);
        // A tiny share makes the weights too long for doubles.
        const tiny = dice.below(4) === 0 ? 10n ** 18n : 1n;
        const divisor = dice.among([
          { text: "count()", of: (t) => t.length },
          { text: "sum(w) + 1", of: (t) => total(t, "w") + 1 },
        ]);
        const { text, of } = {
          sum: {
            text: `${tiny} * sum(v) + sum(x)`,
            of: (t) => tiny * BigInt(total(t, "v")) + BigInt(total(t, "x")),
          },
          quotient: {
            text: `1 - (sum(v) + 2) / (${divisor.text})`,
            of: (t) => over(divisor.of(t) - total(t, "v") - 2, divisor.of(t)),
          },
          route: {
            text: "abs($[0].v - $[1].v) - 2 * abs($[2].w - $[0].x) + $[1].x + 3",
            of: (t) => Math.abs(t[0].v - t[1].v) - 2 * Math.abs(t[2].w - t[0].x) + t[1].x + 3,
          },
          spent: { text: "sum(w)", of: (t) => total(t, "w") },
          distance: {
            text: `7 + abs(${2n * tiny} * sum(v) + sum(x) * ${tiny > 1n ? 1 : 0} - ${BigInt(target) * tiny})`,
            of: (t) =>
              7n + abs(tiny * BigInt(2 * total(t, "v") - target) + (tiny > 1n ? BigInt(total(t, "x")) : 0n)),
          },
          position: {
            text: "3 * $[0].v - $[1].w + $[2].v + sum(x)",
            of: (t) => 3 * t[0].v - t[1].w + t[2].v + total(t, "x"),
          },
        }[form];
        const listing = all.filter((tuple) => passes(tuple, where, names));
        starve(seed);
        expectOrders(
          { [kind]: { ...options, where } },
          listing,
          { text, of: (tuple) => (form === "quotient" ? of(tuple) : `${of(tuple)}`) },
          dice,
        );
        const rows = listing.map((values) => ({ values, names }));
        const scoreOf = ({ values }) => (form === "quotient" ? of(values) : `${of(values)}`);
        expectVaried({ [kind]: { ...options, where } }, rows, { text, of: scoreOf }, dice);
      },
      50,
    );
  });

  it("agrees with brute force for every kind of rule", () => {
    forAll(
      fc.tuple(RULED_CASES[kind], seeds),
      ([{ spec, listing }, seed]) => {
        const dice = new Dice(seed);
        tune(dice.among(["small", "parts"]));
        starve(seed);
        const of = (tuple) =>
          new Set(tuple.map((value) => JSON.stringify(value, ["n", "tag"]))).size - 2 * tuple.length;
        expectOrders(spec, listing, { text: "distinct(it) - 2 * count()", of }, dice);
      },
      25,
    );
  });
});

it.each(["parts", "reordered"])("search agrees with brute force on a product's graph in %s", (tuning) => {
  tune(tuning);
  const guides = vi.spyOn(PartsGuide, "of");
  const { optional } = SearchMeter.prototype;
  // No room for a constraint in the public order, and all that it needs for any other table.
  vi.spyOn(SearchMeter.prototype, "optional").mockImplementation(function (work, states) {
    Object.assign(this, { room: 2 });
    return optional.call(this, work, states === 0 ? 0 : 1e6);
  });
  forAll(
    seeds,
    (seed) => {
      const dice = new Dice(seed);
      const names = upTo(6).map((i) => `c${i}`);
      const factors = names.map((name) => ({
        name,
        items: upTo(2 + dice.below(2)).map(() => dice.below(9) - 2),
      }));
      const match = () => {
        const { name, items } = dice.among(factors);
        return { column: name, in: [dice.among(items)] };
      };
      const where = [
        ...upTo(4).map(() => ({ exclude: [match(), match()] })),
        { sum: { max: dice.below(30) } },
      ];
      const listing = cartesian(factors.map(({ items }) => items)).filter((tuple) =>
        passes(tuple, where, names),
      );
      const score = dice.among([
        {
          text: "c0 - 2 * c1 + c2 * c2 + c3 + 3 * c5",
          of: (t) => t[0] - 2 * t[1] + t[2] * t[2] + t[3] + 3 * t[5],
        },
        { text: "abs(c0 + c2 + c4 - 7)", of: (t) => Math.abs(t[0] + t[2] + t[4] - 7) },
        { text: "c1 * (c2 + c5)", of: (t) => t[1] * (t[2] + t[5]) },
      ]);
      expectOrders({ product: { factors, where } }, listing, score, dice);
      const rows = listing.map((values) => ({ values, names }));
      expectVaried(
        { product: { factors, where } },
        rows,
        { ...score, of: (row) => score.of(row.values) },
        dice,
      );
    },
    40,
  );
  expect(guides).toHaveBeenCalled();
});

const abs = (amount: bigint) => (amount < 0n ? -amount : amount);

/** Wraps a case in slices, reverses, shuffles and chains. Each tuple keeps its own column names. */
function wrapped(dice: Dice, depth: number, leaf) {
  if (depth === 0) return leaf();
  const { spec, rows } = wrapped(dice, depth - 1, leaf);
  const roll = dice.below(4);
  if (roll === 0) return { spec: { reverse: spec }, rows: rows.toReversed() };
  if (roll === 1) {
    const [from, limit] = [dice.below(rows.length + 2) >> 1, dice.below(rows.length + 2)];
    return { spec: { slice: { of: spec, from, limit } }, rows: rows.slice(from, from + limit) };
  }
  if (roll === 2) {
    const order = keyedBijection(BigInt(rows.length), "x");
    return {
      spec: { shuffle: { of: spec, seed: "x" } },
      rows: rows.map((_, rank) => rows[Number(order.forward(BigInt(rank)))]),
    };
  }
  const other = wrapped(dice, dice.below(depth), leaf);
  return { spec: { chain: [spec, other.spec] }, rows: [...rows, ...other.rows] };
}

/** The contract's definition, on a whole listing. */
function differing(rows, { maxShared = 99, maxUses = 1e9 }) {
  const given = [];
  const keysOf = ({ values, names }) => values.map((value, i) => JSON.stringify([names?.[i], value]));
  const sharedBy = (mine, theirs) =>
    mine.filter((key) => theirs.includes(key) && theirs.splice(theirs.indexOf(key), 1)).length;
  const isFresh = (row) =>
    given.every((other) => sharedBy(keysOf(row), keysOf(other)) <= maxShared) &&
    keysOf(row).every((key) => given.filter((other) => keysOf(other).includes(key)).length < maxUses);
  for (const row of rows) if (isFresh(row)) given.push(row);
  return given;
}

function expectVaried(spec, rows, score, dice: Dice) {
  const [maxShared, maxUses] = [dice.below(4), dice.below(6)];
  const limits = dice.among([{ maxShared }, { maxUses }, { maxShared, maxUses }]);
  const how = { isCounted: dice.below(3) === 0 };
  const valuesOf = (found) => found.map(({ values }) => values);
  const ranked = sortedByScore(rows, score.of, 1).map(({ values: row, score }) => ({ ...row, score }));
  expectBest(searched(spec, { maximize: score.text, ...limits }, how), differing(ranked, limits));
  expect(valuesOf(searched(spec, limits, how))).toEqual(valuesOf(differing(rows, limits)));

  // The draws are different rows of the space, they keep the limits, and no other row could follow them.
  const rest = [...rows];
  const drawn = searched(spec, { seed: "s", ...limits }, how).map(({ values }) => {
    const at = rest.findIndex((row) => JSON.stringify(row.values) === JSON.stringify(values));
    expect(at).toBeGreaterThanOrEqual(0);
    return rest.splice(at, 1)[0];
  });
  expect(differing([...drawn, ...rest], limits)).toEqual(drawn);
}

describe("search with maxShared and maxUses", () => {
  it.each(KINDS)("agrees with brute force on %s, alone and within other spaces", (kind) => {
    forAll(
      seeds,
      (seed) => {
        const dice = new Dice(seed);
        const columns = kind === "product" ? ["a", "b", "c", "d"] : [];
        const { spec, rows } = wrapped(dice, dice.among([0, 0, 1, 2]), () => {
          const { spec, listing } = checkedCase(dice, kind, "numbers");
          return { spec, rows: listing.map((values) => ({ values, names: columns })) };
        });
        const { text, meaning } = dice.among([
          randomExpression(dice, "numbers", columns, "number"),
          { text: "count()", meaning: ({ tuple }) => tuple.length },
          { text: "count(it > 1)", meaning: ({ tuple }) => tuple.filter((value) => value > 1).length },
        ]);
        tune(dice.among(["small", "parts", "reordered"]));
        starve(seed);
        const of = ({ values }) => meaning({ tuple: values, record: recordOf(columns, values) });
        expectVaried(spec, rows, { text, of }, dice);
      },
      40,
    );
  });

  it.each([{ where: [] }, { where: [{ check: "c >= 0" }] }])(
    "counts the columns that a factor's space brings",
    (rules) => {
      const named = (name) => ({ name, items: [0, 1, 2] });
      const inner = [
        { zip: { factors: ["a", "b"].map(named) } },
        { product: { factors: ["b", "d"].map(named) } },
      ];
      const spec = { product: { factors: [{ space: { chain: inner } }, named("c")], ...rules } };
      const rows = searched(spec).map(({ values, layout }) => ({ values, names: layout.names }));
      const score = { text: "b - c", of: ({ values, names }) => values[names.indexOf("b")] - values[2] };
      for (const seed of upTo(8)) expectVaried(spec, rows, score, new Dice(seed));
    },
  );
});

describe("search of spaces within spaces", () => {
  it("keeps the order of ties through slices, reverses, shuffles and chains", () => {
    forAll(
      seeds,
      (seed) => {
        const dice = new Dice(seed);
        const { spec, rows } = wrapped(dice, 1 + dice.below(3), () => {
          const { spec, names, listing } = checkedCase(dice, dice.among(KINDS), "numbers");
          return { spec, rows: listing.map((tuple) => ({ tuple, record: recordOf(names, tuple) })) };
        });
        const hasColumns = rows.some(({ record }) => "a" in record);
        const { text, meaning } = randomExpression(dice, "numbers", hasColumns ? ["a", "b"] : [], "number");
        starve(seed);
        expectOrders(
          spec,
          rows.map(({ tuple }) => tuple),
          { text, of: (_, rank) => meaning(rows[rank]) },
          dice,
        );
      },
      50,
    );
  });

  it("scans products and zips of spaces", () => {
    forAll(
      fc.tuple(composedCase(2), seeds),
      ([{ spec, listing }, seed]) => {
        const of = (tuple) => tuple.filter((value) => value === "a").length * 2 - tuple.length;
        expectOrders(spec, listing, { text: 'count(it == "a") * 2 - count()', of }, new Dice(seed));
      },
      50,
    );
  });

  it("finds each split of groups with rules once, in order or at random", () => {
    const spec = {
      groups: { items: [1, 2, 3, 4, 5, 6, 7], minSize: 2, maxSize: 3, where: [{ check: "sum(it) >= 7" }] },
    };
    const source = sourceOf(spec);
    const listing = upTo(Number(source.count)).map((rank) => finish(source.open(BigInt(rank))).copy());
    const of = (groups) => groups[1][0] * groups[0][1];
    for (const seed of upTo(4))
      expectOrders(spec, listing, { text: "$[1][0] * $[0][1]", of }, new Dice(seed));
  });

  it.each([
    { partitions: { total: 9 } },
    { partitions: { total: 14, size: 4 } },
    { partitions: { total: 16, size: 3, distinct: true, maxPart: 9 } },
    { compositions: { total: 6 } },
    { compositions: { total: 7, size: 3, minPart: 0 } },
    { subsets: { items: [3, 1, 4, 1, 5], order: "BINARY" } },
    { derangements: { items: [3, 1, 4, 1, 5] } },
    { derangements: { items: [3, 1, 4, 2, 5, 0], apart: [[3, 5]], avoid: [[1, 2]], loops: "NO_SWAPS" } },
    {
      derangements: { items: ["3", "1", "4", "2", "5"], named: true, where: [{ check: '$["3"] < $["4"]' }] },
    },
    { product: { factors: [{ items: [2, 1] }, { space: { permutations: { items: [1, 2, 3], size: 2 } } }] } },
    {
      product: {
        factors: [
          {
            space: {
              chain: [
                { product: { factors: [{ name: "a", items: [1, 2] }] } },
                {
                  zip: {
                    factors: [
                      { name: "b", items: [3, 0] },
                      { name: "a", items: [1, 5] },
                    ],
                  },
                },
              ],
            },
          },
          { name: "c", items: [2, 0, 1] },
        ],
        where: [{ check: "a != c" }],
      },
    },
    { pipes: { text: "1|2|5,0|2,3|4" } },
    { braces: "{1,2}{0..3}" },
    { regex: { source: "[1-3]{1,2}" } },
    { wildcards: { text: "1#.#", symbols: [{ symbol: "#", chars: "025" }] } },
    { zip: { factors: [{ items: [1, 2, 2] }, { space: { permutations: { items: [1, 1, 3] } } }] } },
  ])("agrees with the listing of %j", (spec) => {
    const source = sourceOf(spec);
    const listing = upTo(Number(source.count)).map((rank) => finish(source.open(BigInt(rank))).copy());
    if (listing.every(({ length }) => length > 2)) {
      const of = ([a, b, c]) => 2 * a - b + 3 * c;
      for (const seed of upTo(4))
        expectOrders(spec, listing, { text: "2 * $[0] - $[1] + 3 * $[2]", of }, new Dice(seed));
    }
    forAll(
      seeds,
      (seed) => {
        const dice = new Dice(seed);
        const { text, meaning } = randomExpression(dice, "numbers", [], "number");
        expectOrders(spec, listing, { text, of: (tuple) => meaning({ tuple, record: {} }) }, dice);
      },
      10,
    );
  });
});
