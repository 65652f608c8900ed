import { expect, it } from "vitest";
import { FAMILIES } from "../../src/explorer/editor/families.js";
import { Form } from "../../src/explorer/editor/form.js";
import { SAMPLE_RULES } from "../../src/explorer/editor/rules-control.js";
import { EXAMPLES } from "../../src/explorer/examples.js";
import { CsvFile } from "../../src/explorer/panels/csv-file.js";
import { fromSpec } from "../../src/index.js";

const starters = Object.entries(FAMILIES).map(([kind, { starter }]) => ({ [kind]: starter }));

it.each([
  ...starters,
  ...Object.values(EXAMPLES),
  { permutations: { items: [1, "1", null, { a: [] }], minSize: 0, maxSize: 2, distinct: false, sort: true } },
  { subsets: { range: { from: "0.10", to: 1, step: 0.1 }, order: "BINARY" } },
  { product: { factors: [{ name: "v", space: { braces: "{1..3}" } }, { chars: "ab" }] } },
  { slice: { of: { braces: "a" }, from: "123456789012345678901234567890" } },
])("a form gives back %j", (spec) => {
  expect(Form.showing(spec)?.spec()).toEqual(spec);
});

it.each([
  null,
  [],
  {},
  { constructor: {} },
  { permutations: null },
  { permutations: { chars: "ab", items: [1] } },
  { permutations: { chars: "ab", sise: 1 } },
  { permutations: { chars: "ab", size: "1" } },
  { permutations: { chars: "a\nb" } },
  { permutations: { chars: "ab" }, braces: "a" },
  { product: { factors: [1] } },
  { product: { factors: Array(51).fill({ chars: "a" }) } },
])("no form claims to show %j", (spec) => {
  expect(Form.showing(spec)).toBeUndefined();
});

it.each<[string, (tuple: number[]) => boolean]>([
  ["The values add up to 10 or less", ([a, b, c]) => a + b + c <= 10],
  ["Each is larger than the one before", ([a, b, c]) => a < b && b < c],
  ["At least one value is 1 or 2", (tuple) => tuple.includes(1) || tuple.includes(2)],
  ["No value comes more than twice", (tuple) => new Set(tuple).size > 1],
  ["No value comes twice in a row", ([a, b, c]) => a !== b && b !== c],
  ["The first value is never 1", ([a]) => a !== 1],
  ["If there is a 1, there is a 2", (tuple) => !tuple.includes(1) || tuple.includes(2)],
])("a sample rule means what it says: %s", (says, passes) => {
  const all = { items: [1, 2, 3, 4, 5], size: 3, repeat: true };
  const kept = [...fromSpec({ permutations: { ...all, where: [SAMPLE_RULES[says]] } })];
  expect(kept).toEqual([...fromSpec({ permutations: all })].filter(passes));
});

it("a CSV file is whole across its pieces, and stops growing at its limit", async () => {
  const row = "é".repeat(400_000);
  const file = new CsvFile(["name"], 3);
  for (let i = 0; i < 4; i++) file.add([row]);
  expect((await file.finish().text()) === `name\n${`${row}\n`.repeat(4)}`).toBe(true);
  file.add([row]);
  expect(() => file.add([row])).toThrow("limit: the file passed 3 MB after 6 rows; ask for fewer");
});
