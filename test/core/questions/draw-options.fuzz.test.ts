import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { DRAW_TUNING } from "../../../src/core/ruled/draws/counting.js";
import { derangements, options } from "../../../src/index.js";
import { forAll } from "../../support/laws.js";
import { inRuns, LOOPS, naiveDraws, people } from "../families/naive.js";
import { passes } from "../rules/naive-rules.js";

const cases = fc.tuple(fc.nat(6), fc.constantFrom("named", "unnamed", "twins")).chain(([size, form]) => {
  const items = people(size).map((name) => (form === "twins" && name === "p1" ? "p0" : name));
  const some = (arbitrary, maxLength) => (size < 2 ? fc.constant([]) : fc.array(arbitrary, { maxLength }));
  const pair = fc.tuple(fc.nat(), fc.nat()).map((indexes) => indexes.map((i) => items[i % size]));
  const match = fc
    .tuple(fc.nat(2 * size), fc.constantFrom("in", "notIn"), fc.subarray([...items, "nobody"]))
    .map(([at, test, listed]) => ({ ...(at > 0 && { position: at % size }), [test]: listed }));
  const draw = fc.record(
    {
      items: fc.constant(items),
      named: fc.constant(form === "named"),
      loops: fc.constantFrom(...LOOPS),
      apart: some(pair, 2),
      avoid: some(pair, 3),
      where: some(fc.record({ exclude: fc.tuple(match, match) }), 2),
    },
    { requiredKeys: ["items", "named"] },
  );
  return fc.tuple(draw, some(match, 3));
});

it.each([
  ["a graph", 10],
  ["rooks", 0],
])("the options of draws agree with brute force, through %s", (_, fewPeople) => {
  const before = { ...DRAW_TUNING };
  onTestFinished(() => void Object.assign(DRAW_TUNING, before));
  Object.assign(DRAW_TUNING, { fewPeople });
  forAll(
    cases,
    ([{ items, ...rest }, given]) => {
      const all = naiveDraws({ items, ...rest });
      const meeting = (matches) => all.filter((draw) => !passes(draw, [{ exclude: matches }]));
      const columns = items.map((name, position) => {
        const others = meeting(given.filter((match) => match.position !== position));
        const countOf = (value) => BigInt(others.filter((draw) => draw[position] === value).length);
        const values = [...new Set(items)].map((value) => ({ value, count: countOf(value) }));
        return { column: rest.named ? name : null, position, values };
      });
      const found = options(derangements(items, rest), given);
      expect([found.count, found.columns]).toEqual([BigInt(meeting(given).length), columns]);
    },
    400,
  );
});

it("gives the options of a draw among 40 people", () => {
  const items = people(40);
  const rules = { named: true, apart: inRuns(items, 4), avoid: [["p0", "p4"]] };
  const { count, columns } = options(derangements(items, rules), { p5: "p20" });
  const countUnder = (check) => derangements(items, { ...rules, where: [{ check }] }).count;
  expect(count).toBe(countUnder('p5 == "p20"'));
  expect(columns[39].values[0].count).toBe(countUnder('p5 == "p20" && p39 == "p0"'));
  expect(columns[5].values[0].count).toBe(countUnder('p5 == "p0"'));
});
