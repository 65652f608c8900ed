// The reader of long requests, against JSON.parse.
import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../src/core/ground/work.js";
import { FAILED, putJson, putValue, TupleWriter, written } from "../../src/graphql/fast/short-json.js";
import { DEFAULT_SERVICE_LIMITS } from "../../src/graphql/limits.js";
import { readJson } from "../../src/graphql/request/json.js";
import { roundedOf } from "../../src/graphql/request/rounded.js";
import { jsonText } from "../../src/spec/json-text.js";
import { forAll } from "../support/laws.js";

/** Low enough limits send even a short text to our own reader. */
const LIMITS = { maxRequestObjects: 1000, maxObjectKeys: 50 };
const read = (text: string, limits = LIMITS) => finish(readJson(text.padEnd(300), limits)).value;

function outcomeOf(parse: () => unknown) {
  try {
    return JSON.stringify(parse(), (_, value) => (Object.is(value, -0) ? "minus zero" : value));
  } catch (error) {
    return error.name;
  }
}

test("any JSON, and any damaged JSON, has the same outcome", () => {
  const value = fc.jsonValue({
    maxDepth: 3,
    stringUnit: fc.constantFrom(...'a"\\\n\u0000😀', "\ud83d", "__proto__"),
  });
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ...'[]{}",:\\0-.e \n\u00a0t', "null", "01"),
  );
  forAll(
    fc.tuple(value, fc.constantFrom(0, 1, "\t\r"), fc.array(damage, { maxLength: 2 })),
    ([given, indent, damages]) => {
      let text = JSON.stringify(given, null, indent);
      for (const [place, cut, added] of damages) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + cut);
      }
      fc.pre(!/\d{16}/.test(text));
      expect(outcomeOf(() => read(text))).toBe(outcomeOf(() => JSON.parse(text)));
    },
    1500,
  );
});

test.each([LIMITS, DEFAULT_SERVICE_LIMITS])("only integers that were rounded are noted: %#", (limits) => {
  const digits = "9007199254740993";
  const isNoted = (json: string) => Boolean(roundedOf(read(`{"a": ${json}}`, limits)));
  expect([`-${digits}`, `[{"a": ${digits}}]`].map(isNoted)).toEqual([true, true]);
  expect([`"${digits}"`, `${digits}.0`, `0.${digits}`, `1${"0".repeat(21)}`].filter(isNoted)).toEqual([]);
});

test("it pauses in a long text, and does not recurse in a deep one", () => {
  const deep = "[".repeat(100_000) + "]".repeat(100_000);
  expect([...readJson(deep, DEFAULT_SERVICE_LIMITS)].length).toBeGreaterThan(50);
});

test("a large value is written in steps, as JSON.stringify writes it", () => {
  forAll(
    fc.tuple(fc.jsonValue({ maxDepth: 2 }), fc.string()),
    ([value, key]) => {
      const large = {
        7: [],
        [key]: [value, Array(2500).fill(value)],
        none: undefined,
        wide: { ...Array(2500).fill(1) },
      };
      expect(finish(jsonText(large))).toBe(JSON.stringify(large));
      expect([...jsonText(large)].length).toBeGreaterThan(0);
    },
    15,
  );
});

const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'a"\\\u001f\u007fé😀', "\ud83d") }));

test("the short cuts write what JSON.stringify writes", () => {
  forAll(
    fc.oneof(text, fc.double(), fc.jsonValue()),
    (value) => expect(written(putValue(0, value))).toBe(JSON.stringify(value)),
    500,
  );
});

test("tuples that share their starts are written as each would be alone", () => {
  const items = fc.array(fc.oneof(text, text, fc.integer(), fc.jsonValue({ maxDepth: 1 })), {
    minLength: 1,
    maxLength: 3,
  });
  const row = fc.tuple(fc.array(fc.nat(), { maxLength: 4 }), fc.constantFrom(" ", " ", "", '"'), fc.nat(5));
  forAll(
    fc.tuple(items, fc.array(row, { maxLength: 12 })),
    ([items, rows]) => {
      const [lists, texts] = [new TupleWriter(), new TupleWriter()];
      let [at, json, expected] = [0, "", []];
      for (const [indexes, separator, chance] of rows) {
        const values = indexes.map((i) => items[i % items.length]);
        const isJoinable = values.every((value) => ["string", "number"].includes(typeof value));
        expected.push(values, isJoinable ? values.join(separator) : null);
        at = putJson(lists.putList(putJson(at, ","), values), ",");
        at = texts.putText(at, values, separator) ?? putJson(at, "null");
        if (chance === 0) [at, json] = [0, json + written(at)];
      }
      expect(JSON.parse(`[${(json + written(at)).slice(1)}]`)).toEqual(JSON.parse(JSON.stringify(expected)));
    },
    1000,
  );
});

test("what does not fit in the buffer fails, and is never cut short", () => {
  const outcomes = new Set();
  for (let length = 32_750; length < 32_770; length++) {
    const [tuples, values] = [new TupleWriter(), ["b".repeat(length), "\n"]];
    const end = tuples.putList(tuples.putList(0, values), values);
    outcomes.add(end === FAILED);
    const json = written(end === FAILED ? 0 : end);
    if (end !== FAILED) expect(json).toBe(JSON.stringify(values).repeat(2));
  }
  expect(outcomes.size).toBe(2);
});
