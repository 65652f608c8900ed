import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "../../src/core/ground/budget.js";
import { finish } from "../../src/core/ground/work.js";
import { optionsOf } from "../../src/core/questions/options/index.js";
import { OPTIONS_TUNING } from "../../src/core/questions/options/without-graph.js";
import { forAll, isFullRun, jsonKey } from "../support/laws.js";
import { sourceOf } from "../support/spaces.js";
import { RULED_CASES, ruledProductCase, ruledSelectionCase, tangledProductCase } from "./rules/cases.js";
import { passes } from "./rules/naive-rules.js";
import { engineOf, tune } from "./rules/tunings.js";

const once = (values) =>
  [...new Map(values.toReversed().map((value) => [jsonKey(value), value])).values()].sort(
    (a, b) => values.indexOf(a) - values.indexOf(b),
  );

function naiveOptions({ spec, listing }, given) {
  const { factors, items } = Object.values(spec)[0];
  const names = factors?.map(({ name }) => name) ?? [];
  const meeting = (matches) => listing.filter((tuple) => !passes(tuple, [{ exclude: matches }], names));
  const counted = (values, tuples, seenIn) =>
    once(values).map((value) => ({
      value,
      count: BigInt(tuples.filter((tuple) => seenIn(tuple).map(jsonKey).includes(jsonKey(value))).length),
    }));
  const columns = factors?.map(({ name, items: own }, position) => {
    const others = given.filter((match) => match.position !== position && match.column !== name);
    return { column: name, position, values: counted(own, meeting(others), (tuple) => [tuple[position]]) };
  }) ?? [{ column: null, position: null, values: counted(items, meeting(given), (tuple) => tuple) }];
  return { count: BigInt(meeting(given).length), columns };
}

const withGiven = (cases) =>
  cases.chain((given) => {
    const { factors, items } = Object.values(given.spec)[0];
    const values = fc.subarray(factors?.flatMap((factor) => factor.items) ?? items);
    const positions = [...(given.all.at(-1) ?? []).keys()];
    const places = positions.flatMap((position) => [
      { position },
      factors ? { column: factors[position].name } : {},
    ]);
    const match = fc
      .tuple(fc.constantFrom({}, ...places), fc.constantFrom("in", "in", "notIn"), values)
      .map(([place, test, listed]) => ({ ...place, [test]: listed }));
    return fc.tuple(fc.constant(given), fc.array(match, { maxLength: 3 }));
  });

const withoutRules = ({ spec, all }) => {
  const [[kind, options]] = Object.entries(spec);
  return { spec: { [kind]: { ...options, where: [] } }, all, listing: all };
};

const anything = fc.oneof(...Object.values(RULED_CASES));
const sums = fc.oneof(
  ...["combinations", "subsets", "permutations"].map((kind) => ruledSelectionCase(kind, "sum")),
  ruledProductCase("sum"),
);
const CASES = {
  anything,
  sums,
  plain: anything.map(withoutRules),
  tangled: tangledProductCase,
  steps: ruledProductCase("step"),
  products: RULED_CASES.product,
};

it.each([
  ["anything", "small", "listing", ["layers", "pools"]],
  ["anything", "small", "recounting", ["layers", "pools"]],
  ["plain", "small", "recounting", ["none"]],
  ["sums", "large", "recounting", ["windows", "sums"]],
  ["steps", "large", "recounting", ["steps"]],
  ["products", "large", "graphs", ["pools"]],
  ["anything", "pruned", "listing", ["pruned"]],
  ["tangled", "parts", "listing", ["parts"]],
  ["anything", "reorderedLarge", "recounting", ["reordered windows"]],
])("options of %s agree with brute force, tuned as %s with %s, through %j", (cases, tuning, way, engines) => {
  tune(tuning);
  Object.assign(OPTIONS_TUNING, {
    fewTuples: way === "listing" ? 50_000n : 0n,
    mostRecounts: way === "graphs" ? 0 : 500,
  });
  const ran = new Set();
  forAll(
    withGiven(CASES[cases]),
    ([given, matches]) => {
      const source = sourceOf(given.spec);
      expect(finish(optionsOf(source, matches, new Budget()))).toEqual({
        ...naiveOptions(given, matches),
        notes: expect.any(Array),
      });
      if (given.listing.length > 1) ran.add(engineOf(source));
    },
    cases === "tangled" ? 40 : 200,
  );
  if (isFullRun) expect([...ran]).toEqual(expect.arrayContaining(engines));
});
