import fc from "fast-check";
import { describe, it } from "vitest";
import { passes } from "../core/rules/naive-rules.js";
import { tune } from "../core/rules/tunings.js";
import { expectLaws, forAll } from "../support/laws.js";
import { cartesian, naiveSelection, upTo } from "../support/naive.js";
import { sourceOf } from "../support/spaces.js";
import { Dice, FLAVOURS, randomExpression } from "./naive-checks.js";

/** Such as `$[0] < $[1] && $[1] < $[2]`, which becomes a step rule. */
function chain(dice: Dice, length: number) {
  const [sign, holds] = dice.among([
    ["<", (a, b) => +a < +b],
    [">=", (a, b) => +a >= +b],
    [">", (a, b) => +a > +b],
  ]);
  const links = upTo(Math.max(1, length - 1));
  return {
    text: links.map((i) => `$[${i}] ${sign} $[${i + 1}]`).join(" && "),
    meaning: ({ tuple }) => links.every((i) => holds(tuple[i], tuple[i + 1])),
  };
}

/** A small space with random checks; the ones that keep all tuples or none are mostly drawn again. */
function checkedCase(kind: string, seed: number) {
  const dice = new Dice(seed);
  const flavour = dice.among(FLAVOURS);
  const names = kind === "product" ? ["a", "b", "c", "d"].slice(dice.below(3)) : [];
  const factors = names.map((name) => ({
    name,
    items: dice.items(flavour, 2 + dice.below(names.length > 3 ? 2 : 4)),
  }));
  const maxSize = 1 + dice.below(kind === "permutations" ? 3 : 4);
  const selection = {
    items: dice.items(flavour, (kind === "permutations" ? 2 : 4) + dice.below(3)),
    distinct: dice.below(4) === 0,
    ...(kind !== "subsets" && { repeat: dice.below(3) === 0 }),
    minSize: dice.below(2) ? maxSize : dice.below(maxSize),
    maxSize,
  };
  const all =
    kind === "product" ? cartesian(factors.map(({ items }) => items)) : naiveSelection(kind, selection);
  const where = dice.below(5) === 0 ? [dice.among([{ maxEach: 1 }, { maxRun: 1 }])] : [];
  let listing = all.filter((tuple) => passes(tuple, where, names));
  for (let wanted = dice.among([1, 1, 2, 3]), tries = 0; wanted > 0 && tries < 20; tries++) {
    const { text, meaning } =
      flavour === "numbers" && dice.below(8) === 0
        ? chain(dice, names.length || maxSize)
        : randomExpression(dice, flavour, names);
    const recordOf = (tuple) => Object.fromEntries(names.map((name, i) => [name, tuple[i]]));
    const kept = listing.filter((tuple) => meaning({ tuple, record: recordOf(tuple) }) === true);
    if ((kept.length === 0 || kept.length === listing.length) && dice.below(12) > 0) continue;
    where.push({ check: text });
    listing = kept;
    wanted--;
  }
  return { spec: { [kind]: { ...(kind === "product" ? { factors } : selection), where } }, listing };
}

describe.each([
  ["small", ["product", "permutations", "combinations", "subsets"]],
  ["searching", ["product", "permutations", "subsets"]],
  ["pruned", ["product", "permutations", "combinations"]],
  ["propagated", ["product", "permutations"]],
  ["parts", ["product"]],
  ["reordered", ["product", "combinations", "subsets"]],
] as const)("checks agree with a naive evaluator, tuned to %s", (tuning, kinds) => {
  it.each(kinds)("on %s", (kind) => {
    tune(tuning);
    const seeds = fc.noShrink(fc.noBias(fc.integer()));
    forAll(
      seeds.map((seed) => checkedCase(kind, seed + tuning.length)),
      ({ spec, listing }) => expectLaws(sourceOf(spec), listing),
      25,
    );
  });
});
