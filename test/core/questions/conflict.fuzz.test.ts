// Conflicts against brute force: what is cited leaves no tuple, and without any one part of it there is a tuple.
import fc from "fast-check";
import { expect, it } from "vitest";
import { conflict, fromSpec } from "../../../src/index.js";
import { forAll, isFullRun } from "../../support/laws.js";
import { cartesian, naiveSelection, upTo } from "../../support/naive.js";
import { LOOPS, naiveDraws, naiveGroups, people } from "../families/naive.js";
import { RULED_CASES, tangledProductCase } from "../rules/cases.js";
import { passes } from "../rules/naive-rules.js";

const namesIn = (spec) => spec.product?.factors.map(({ name }) => name) ?? [];
const meetsAll = (tuple, given, names) => !passes(tuple, [{ exclude: given }], names);

/** The tuples under the rules that `keeps` takes by their paths. Every factor that is a space is spliced in. */
function listing(spec, keeps, given = [], at = []) {
  const [[kind, all]] = Object.entries(spec);
  const inner = (of, matches, ...keys) => listing(of, keeps, matches, [...at, kind, ...keys]);
  if (kind === "chain") return all.flatMap((part, i) => inner(part, given, i));
  if (kind === "reverse") return inner(all, given).toReversed();
  const kept = (list) => (all[list] ?? []).filter((_, i) => keeps([...at, kind, list, i]));
  const options = { ...all, where: kept("where"), apart: kept("apart"), avoid: kept("avoid") };
  const rowsOf = ({ items, space }, i) =>
    items?.map((item) => [item]) ?? inner(space, [], "factors", i, "space");
  if (kind === "groups")
    return naiveGroups(options).filter((split) => split.every((group) => meetsAll(group, given, [])));
  const tuples = {
    slice: () => inner(all.of, [], "of").slice(all.from, all.from + all.limit),
    derangements: () => naiveDraws(options),
    product: () => cartesian(all.factors.map(rowsOf)).map((row) => row.flat()),
  };
  const names = all.named ? all.items : namesIn(spec);
  return (tuples[kind]?.() ?? naiveSelection(kind, all)).filter(
    (tuple) => passes(tuple, options.where, names) && meetsAll(tuple, given, names),
  );
}

/** Returns how many rules and matches the conflict has. */
function expectConflict(spec, given) {
  const found = conflict(spec, given);
  expect(found === null).toBe(listing(spec, () => true, given).length > 0);
  if (!found) return 0;
  const cited = [...found.rules.map(({ path }) => path.join()), ...found.given];
  const countUnder = (parts) =>
    listing(
      spec,
      (path) => parts.includes(path.join()),
      given.filter((_, i) => parts.includes(i)),
    ).length;
  expect(countUnder(cited)).toBe(0);
  for (const part of cited) expect(countUnder(cited.filter((other) => other !== part))).toBeGreaterThan(0);
  expect(found.given).toEqual(found.given.toSorted((a, b) => a - b));
  expect(conflict(fromSpec(spec), given)).toEqual(found);
  return cited.length;
}

const matchOn = (values, positions) =>
  fc
    .tuple(
      fc.constantFrom({}, ...upTo(2 * positions).map((i) => ({ position: i >> 1 }))),
      fc.constantFrom("in", "in", "notIn"),
      fc.subarray(values, { minLength: Math.min(1, values.length) }),
    )
    .map(([place, test, listed]) => ({ ...place, [test]: listed }));
const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: "max" });

const withGiven = (cases) =>
  cases.chain(({ spec, all }) =>
    fc.tuple(fc.constant(spec), some(matchOn([...new Set(all.flat())], all.at(-1)?.length ?? 0), 3)),
  );

const draws = fc.integer({ min: 2, max: 5 }).chain((size) => {
  const items = people(size);
  const pair = fc.shuffledSubarray(items, { minLength: 2, maxLength: 2 });
  const options = fc.record({
    items: fc.constant(items),
    named: fc.boolean(),
    loops: fc.constantFrom(...LOOPS),
    apart: some(pair, 2),
    avoid: some(pair, 5),
    where: some(fc.record({ exclude: fc.tuple(matchOn(items, size), matchOn(items, size)) }), 2),
  });
  return fc.tuple(fc.record({ derangements: options }), some(matchOn(items, size), 2));
});

const NUMBERS = [0, 1, 2, 3];
const numberRule = (positions) =>
  fc.oneof(
    fc.record({ sum: fc.record({ min: fc.nat(5) }) }),
    fc.record({ sum: fc.record({ max: fc.nat(5) }) }),
    fc.record({ occurs: fc.record({ of: fc.subarray(NUMBERS), max: fc.nat(1) }) }),
    fc.record({ exclude: fc.tuple(matchOn(NUMBERS, positions), matchOn(NUMBERS, positions)) }),
  );

/** Two items apart, or together. These seldom rule out every split alone, so they make conflicts of several rules. */
const pairRules = [
  fc.constantFrom([0, 2], [0, 3], [2, 3]).map((pair) => ({ exclude: pair.map((one) => ({ in: [one] })) })),
  fc
    .constantFrom([0, 2], [3, 0], [2, 3])
    // biome-ignore lint/suspicious/noThenProperty: a rule's own key
    .map(([a, b]) => ({ require: { if: [{ in: [a] }], then: [{ in: [b] }] } })),
];

const groups = fc.tuple(
  fc
    .tuple(fc.integer({ min: 1, max: 3 }), some(fc.oneof(numberRule(0), ...pairRules), 6))
    .map(([count, where]) => ({ groups: { items: [0, 1, 2, 3, 1], count, where } })),
  some(matchOn(NUMBERS, 0), 2),
);

/** All have tuples of two numbers. */
const { pairs } = fc.letrec((tie) => ({
  pairs: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(fc.constantFrom("combinations", "permutations"), some(numberRule(2), 3))
      .map(([kind, where]) => ({ [kind]: { items: NUMBERS, size: 2, where } })),
    fc.record({ chain: fc.tuple(tie("pairs"), tie("pairs")) }),
    fc.record({ reverse: tie("pairs") }),
    fc.record({ slice: fc.record({ of: tie("pairs"), from: fc.nat(2), limit: fc.nat(4) }) }),
  ),
}));
const nested = fc.oneof(
  fc.tuple(pairs, some(matchOn(NUMBERS, 2), 2)),
  fc.tuple(
    fc
      .tuple(pairs, some(numberRule(3), 2))
      .map(([space, where]) => ({ product: { factors: [{ items: [0, 1] }, { space }], where } })),
    some(matchOn(NUMBERS, 3), 2),
  ),
);

it.each([
  ...Object.entries(RULED_CASES).map(([name, cases]) => [name, withGiven(cases), 200]),
  ["tangled products", withGiven(tangledProductCase), 60],
  ["draws", draws, 200],
  ["groups", groups, 200],
  ["nested spaces", nested, 400],
])("conflicts of %s agree with brute force", (_, cases, count) => {
  const sizes = new Set();
  forAll(cases, ([spec, given]) => sizes.add(expectConflict(spec, given)), count);
  if (isFullRun) expect(Math.max(...sizes)).toBeGreaterThan(1);
});

it("narrows a product's suspects without losing a rule that was merged or repeated", () => {
  const names = ["a", "b", "c"];
  const CHECKS = {
    "a < b": ([a, b]) => a < b,
    "b > a": ([a, b]) => b > a,
    "b < c": ([, b, c]) => b < c,
    "a + b + c >= 5": ([a, b, c]) => a + b + c >= 5,
    "a + b + c <= 4": ([a, b, c]) => a + b + c <= 4,
    "a + b + c <= 6": ([a, b, c]) => a + b + c <= 6,
    "a == 1 || c == 0": ([a, , c]) => a === 1 || c === 0,
    "c < 3": ([, , c]) => c < 3,
  };
  const isEmpty = (checks) =>
    !cartesian(names.map(() => NUMBERS)).some((tuple) => checks.every((check) => CHECKS[check](tuple)));
  forAll(fc.shuffledSubarray(Object.keys(CHECKS)), (checks) => {
    const factors = names.map((name) => ({ name, items: NUMBERS }));
    const found = conflict({ product: { factors, where: checks.map((check) => ({ check })) } });
    const cited = found?.rules.map(({ text }) => text);
    expect(cited ? isEmpty(cited) : !isEmpty(checks)).toBe(true);
    for (const check of cited ?? []) expect(isEmpty(cited.filter((other) => other !== check))).toBe(false);
  });
});
