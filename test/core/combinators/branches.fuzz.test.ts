// Chains of branches and other spaces as factors, with and without rules, against plain listing.
import fc from "fast-check";
import { expect, it } from "vitest";
import { finish } from "../../../src/core/ground/work.js";
import { rankOfRecord } from "../../../src/core/spaces/reading/records.js";
import { Walk } from "../../../src/core/spaces/reading/walk.js";
import { tableColumnsOf } from "../../../src/core/spaces/source.js";
import { Dice, randomExpression } from "../../check/naive-checks.js";
import { expectLaws, forAll, jsonKey } from "../../support/laws.js";
import { cartesian, upTo } from "../../support/naive.js";
import { sourceOf } from "../../support/spaces.js";
import { passes } from "../rules/naive-rules.js";

/** A row is a list of [name, value]. */
function randomFactors(dice: Dice) {
  const list = (name, length = 1 + dice.below(2)) => {
    const items = upTo(length).map(() => dice.below(4));
    return { factor: { name, items }, rows: items.map((item) => [[name, item]]) };
  };
  const branch = (names) => {
    const lists = names.filter(() => dice.below(3) > 0).map((name) => list(name));
    if (dice.below(4) === 0) lists.reverse();
    const rows = cartesian(lists.map((one) => one.rows)).map((parts) => parts.flat());
    return { spec: { product: { factors: lists.map(({ factor }) => factor) } }, rows };
  };
  const chain = (names) => {
    const branches = upTo(2 + dice.below(2)).map(() => branch(names));
    return {
      factor: { space: { chain: branches.map(({ spec }) => spec) } },
      rows: branches.flatMap(({ rows }) => rows),
    };
  };
  const zip = (names) => {
    const [a, b] = names.map((name) => list(name, 2));
    return {
      factor: { space: { zip: { factors: [a.factor, b.factor] } } },
      rows: a.rows.map((row, i) => [...row, ...b.rows[i]]),
    };
  };
  return upTo(2 + dice.below(2)).map((i) =>
    dice.among([chain, chain, zip, ([name]) => list(name)])([`a${i}`, `b${i}`]),
  );
}

const valuesOf = (row) => row.map(([, value]) => value);
const namesOf = (row) => row.map(([name]) => name);

function randomRule(dice: Dice, all) {
  const names = [...new Set(all.flatMap(namesOf))];
  const longest = Math.max(...all.map((row) => row.length));
  const place = () => dice.among([{}, { column: dice.among(names) }, { position: dice.below(longest) }]);
  const matches = () =>
    upTo(1 + dice.below(2)).map(() => ({
      ...place(),
      [dice.among(["in", "notIn"])]: [dice.below(4), dice.below(4)],
    }));
  const bound = { [dice.among(["min", "max"])]: dice.below(4) };
  const rule = dice.among([
    { sum: { ...bound, columns: names.filter(() => dice.below(2)) } },
    { sum: { max: dice.below(8) } },
    { step: dice.among([{ min: -1 }, { max: 1 }, { min: -2, max: 1 }]) },
    { occurs: { ...bound, of: [dice.below(4), dice.below(4)] } },
    { maxEach: dice.below(3) },
    { maxRun: dice.below(3) },
    { exclude: matches() },
    // biome-ignore lint/suspicious/noThenProperty: it holds no function
    { require: { if: matches(), then: matches() } },
  ]);
  if (dice.below(3) > 0) return { rule, holds: (row) => passes(valuesOf(row), [rule], namesOf(row)) };
  const { text, meaning } = randomExpression(dice, "numbers", names);
  return {
    rule: { check: text },
    holds: (row) => meaning({ tuple: valuesOf(row), record: Object.fromEntries(row) }) === true,
  };
}

function expectRows(source, rows) {
  expectLaws(source, rows.map(valuesOf));
  const walk = new Walk(source, { from: 0n, limit: source.count });
  const columns = rows.map(() => walk.next() >= 0 && (walk.cursor.layout.columns ?? []));
  expect(columns).toEqual(rows.map(namesOf));
  const records = rows.map((row) => Object.fromEntries(row));
  const keys = records.map(jsonKey);
  const ranks = records.map((record, i) =>
    rows[i].length > 0 ? Number(finish(rankOfRecord(source, record))) : keys.indexOf("{}"),
  );
  expect(ranks).toEqual(keys.map((key) => keys.indexOf(key)));
}

const SEEDS = fc.noShrink(fc.noBias(fc.integer()));

it("a product keeps the names of each branch, and every rule reads them", () => {
  forAll(
    SEEDS,
    (seed) => {
      const dice = new Dice(seed);
      const parts = randomFactors(dice);
      const all = cartesian(parts.map(({ rows }) => rows)).map((row) => row.flat());
      fc.pre(all.length < 40 && all.some((row) => row.length > 0));
      const rules = upTo(dice.among([0, 1, 1, 1, 2])).map(() => randomRule(dice, all));
      const source = sourceOf({
        product: { factors: parts.map(({ factor }) => factor), where: rules.map(({ rule }) => rule) },
      });
      expectRows(
        source,
        all.filter((row) => rules.every(({ holds }) => holds(row))),
      );
      if (all.every((row) => row.length > 0))
        expect(tableColumnsOf(source.shape)?.toSorted()).toEqual([...new Set(all.flatMap(namesOf))].sort());
    },
    60,
  );
});

it("so does a zip", () => {
  forAll(
    SEEDS,
    (seed) => {
      const parts = randomFactors(new Dice(seed));
      const length = Math.min(...parts.map(({ rows }) => rows.length));
      const source = sourceOf({ zip: { factors: parts.map(({ factor }) => factor), shortest: true } });
      expectRows(
        source,
        upTo(length).map((i) => parts.flatMap(({ rows }) => rows[i])),
      );
    },
    20,
  );
});
