import fc from "fast-check";
import { expect, test } from "vitest";
import { fromSpec } from "../../../src/index.js";
import { Dice, fraction, over } from "../../check/naive-checks.js";
import { forAll } from "../../support/laws.js";
import { upTo } from "../../support/naive.js";
import { naiveGroups } from "../families/naive.js";
import { expectBest, searched, sortedByScore } from "./support.js";

const [HIGH, LOW] = ["max", "min"].map((end) => `${end}(within(it, sum(skill)))`);
const GAP = `${HIGH} - ${LOW}`;
const totalsOf = (teams) => teams.map((team) => team.reduce((sum, { skill }) => sum + skill, 0));
const [high, low] = [Math.max, Math.min].map((end) => (teams) => end(...totalsOf(teams)));

test("the most even splits come first, as by brute force", () => {
  forAll(
    fc.noShrink(fc.noBias(fc.integer())),
    (seed) => {
      const dice = new Dice(seed);
      const [range, shift] = [dice.among([3, 8, 200]), dice.among([0, 0, -5, 100])];
      const items = upTo(6 + dice.below(3)).map((id) => ({
        id,
        club: dice.below(4),
        skill: (dice.below(range) + shift) / 4,
      }));
      const sizes = dice.among([
        { count: 2 },
        { count: 3 },
        { minSize: 2, maxSize: 2 },
        { minSize: 2, maxSize: 4 },
        { count: 3, minSize: 2, maxSize: 3 },
      ]);
      const [check, holds] = dice.among([
        ["true", () => true],
        ["true", () => true],
        ["distinct(club) > 1", (team) => team.some(({ club }) => club !== team[0].club)],
        ["$[-1].club != 0", (team) => team.at(-1).club !== 0],
      ]);
      const [direction, score, meaning] = dice.among([
        ["minimize", GAP, (teams) => high(teams) - low(teams)],
        ["minimize", GAP, (teams) => high(teams) - low(teams)],
        ["minimize", HIGH, high],
        ["maximize", LOW, low],
        ["minimize", "max(within(it, sum(skill) / 3 + 1))", (teams) => over(high(teams) + 3, 3)],
        ["maximize", GAP, (teams) => high(teams) - low(teams)],
      ]);
      const all = naiveGroups({ items, ...sizes }).filter((teams) => teams.every(holds));
      const groups = { items, ...sizes, where: [{ check }] };
      const [spec, listing] = dice.below(4) ? [{ groups }, all] : [{ reverse: { groups } }, all.toReversed()];
      const limit = dice.among([1, 3, 80]);
      const best = sortedByScore(
        listing,
        (teams) => fraction(meaning(teams)),
        direction === "maximize" ? 1 : -1,
      );
      expectBest(
        searched(spec, { [direction]: score }, { limit, isCounted: dice.below(2) === 0 }),
        best.slice(0, limit),
      );
    },
    25,
  );
});

test("a shuffle orders the ties", () => {
  const items = upTo(9).map((id) => ({ id, skill: id % 4 }));
  const spec = { shuffle: { of: { groups: { items, minSize: 3, maxSize: 3 } }, seed: "s" } };
  const best = sortedByScore([...fromSpec(spec)], (teams) => high(teams) - low(teams), -1);
  expectBest(searched(spec, { minimize: GAP }), best);
});

test.each([false, true])(
  "equal items give each split once where they are interchangeable (counted: %s)",
  (isCounted) => {
    const items = [1, 1, 2, 2, 2, 3, 5].map((skill) => ({ skill }));
    const spec = { groups: { items, count: 3, distinct: true } };
    const best = sortedByScore([...fromSpec(spec)], (teams) => high(teams) - low(teams), -1);
    expectBest(searched(spec, { minimize: GAP }, { isCounted }), best);
  },
);

test.each([
  ["60 in fives", 60, 5, (id) => ((id * id * 37) % 91) + 10],
  ["100 in tens, of five skills", 100, 10, (id) => ((id % 7) % 5) + 1],
])("%s are split to within a point", (_, count, size, skillOf) => {
  const items = upTo(count).map((id) => ({ id, skill: skillOf(id) }));
  const [{ values }] = searched(
    { groups: { items, minSize: size, maxSize: size } },
    { minimize: GAP },
    { limit: 1 },
  );
  expect(high(values) - low(values)).toBeLessThanOrEqual(1);
});

test("40 in pairs are as even as the strongest with the weakest", () => {
  const items = upTo(40).map((id) => ({ id, skill: (id * id * 37) % 997 }));
  const sorted = items.toSorted((a, b) => a.skill - b.skill);
  const pairs = upTo(20).map((i) => [sorted[i], sorted[39 - i]]);
  const [{ score }] = searched(
    { groups: { items, minSize: 2, maxSize: 2 } },
    { minimize: GAP },
    { limit: 1 },
  );
  expect(score).toBe(`${high(pairs) - low(pairs)}`);
});
