// Small random puzzles of the kinds that propagators are made for, each with its answers by brute force.
import fc from "fast-check";
import { Dice } from "../../check/naive-checks.js";
import { cartesian, naiveSelection, upTo } from "../../support/naive.js";

const differ = (values) => new Set(values).size === values.length;
const windowsOf = (tuple, width) =>
  upTo(Math.max(0, tuple.length - width + 1)).map((i) => tuple.slice(i, i + width));

function ruleOf(dice: Dice, size: number) {
  const [a, b, c] = upTo(3).map(() => dice.below(size));
  const [few, weight, total] = [1 + dice.below(2), dice.below(7) - 3, dice.below(9)];
  return dice.among([
    [{ check: `distinct(it + $index) == ${size}` }, (t) => differ(t.map((v, i) => v + i))],
    [
      { check: `distinct(it - $index) >= ${size - 1}` },
      (t) => new Set(t.map((v, i) => v - i)).size >= size - 1,
    ],
    [{ check: `2 < distinct($[${a}], $[${b}] + 1, $[${c}] % 3)` }, (t) => differ([t[a], t[b] + 1, t[c] % 3])],
    [
      { check: "windows(3, distinct(it % 3) == 3)" },
      (t) => windowsOf(t, 3).every((w) => differ(w.map((v) => v % 3))),
    ],
    [
      { check: `$[${a}] + ${weight} * $[${b}] + $[${c}] == ${total}` },
      (t) => t[a] + weight * t[b] + t[c] === total,
    ],
    [{ check: `$[${a}] / 2 - $[${b}] < ${weight}` }, (t) => t[a] / 2 - t[b] < weight],
    [{ check: `abs($[${a}] - $[${b}]) != ${few}` }, (t) => Math.abs(t[a] - t[b]) !== few],
    [{ check: `$[${a}] * $[${b}] >= $[${c}] + ${total}` }, (t) => t[a] * t[b] >= t[c] + total],
    [{ check: `max(it) - $[${a}] <= ${few}` }, (t) => Math.max(...t) - t[a] <= few],
    [{ maxEach: few }, (t) => t.every((v) => t.filter((w) => w === v).length <= few)],
    [{ maxRun: few }, (t) => windowsOf(t, few + 1).every((w) => new Set(w).size > 1)],
    [{ step: { min: -2, max: 3 } }, (t) => windowsOf(t, 2).every(([v, w]) => w - v >= -2 && w - v <= 3)],
    [{ sum: { max: 2 * size + total } }, (t) => t.reduce((v, w) => v + w) <= 2 * size + total],
    [
      {
        exclude: [
          { position: a, in: [1, 2] },
          { position: b, notIn: [3] },
        ],
      },
      (t) => !([1, 2].includes(t[a]) && t[b] !== 3),
    ],
  ]);
}

export const puzzleCase = fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
  const dice = new Dice(seed);
  const size = 3 + dice.below(3);
  const someItems = (length) => upTo(length).map(() => 1 + dice.below(5));
  const rules = upTo(1 + dice.below(3)).map(() => ruleOf(dice, size));
  const where = rules.map(([rule]) => rule);
  const factors = upTo(size).map(() => ({ items: [...new Set(someItems(1 + dice.below(6)))] }));
  const selection = dice.among([
    { items: upTo(size + dice.below(2)).map((i) => i + 1), size },
    { items: someItems(size + dice.below(3)), size },
    { items: [1, 2, 3], size, repeat: true },
  ]);
  const [spec, all] =
    dice.below(3) === 0
      ? [{ product: { factors, where } }, cartesian(factors.map(({ items }) => items))]
      : [{ permutations: { ...selection, where } }, naiveSelection("permutations", selection)];
  return { spec, all, listing: all.filter((tuple) => rules.every(([, holds]) => holds(tuple))) };
});
