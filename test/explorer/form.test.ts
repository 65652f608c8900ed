import { expect, it } from "vitest";
import { FAMILIES } from "../../src/explorer/editor/families.js";
import { Form } from "../../src/explorer/editor/form.js";
import { writeTable } from "../../src/explorer/editor/table-text.js";
import { withTabs } from "../../src/explorer/editor/typed-rows.js";
import { EXAMPLES } from "../../src/explorer/examples.js";
import { inPageWords } from "../../src/explorer/page-words.js";
import { CsvFile } from "../../src/explorer/panels/csv-file.js";
import { SELECTION } from "../../src/options/selections.js";

const starters = Object.entries(FAMILIES).map(([kind, { starter }]) => ({ [kind]: starter }));

it.each([
  ...starters,
  ...Object.values(EXAMPLES),
  { permutations: { items: [1, "1", null, { a: [] }], minSize: 0, maxSize: 2, distinct: false, sort: true } },
  { permutations: { chars: "abcd", upTo: ["ROTATION", "REVERSAL"] } },
  { groups: { chars: "aabcd", sizes: [3, 2], distinct: true } },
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

it("a CSV file is whole across its pieces, and stops growing at its limit", async () => {
  const row = "é".repeat(400_000);
  const file = new CsvFile(["name"], 3);
  for (let i = 0; i < 4; i++) file.add([row]);
  expect((await file.finish().text()) === `name\n${`${row}\n`.repeat(4)}`).toBe(true);
  file.add([row]);
  expect(() => file.add([row])).toThrow("limit: the file passed 3 MB after 6 rows; ask for fewer");
});

const ROWS = [
  { name: 'Fish, "chips"', price: "4.50", n: 1 },
  { name: " Total", price: "1.250", n: 2 },
];

it.each([
  { exclude: [{ field: "name", in: [" Total"] }, { notIn: [7] }] },
  // biome-ignore lint/suspicious/noThenProperty: the API's name for it
  { require: { if: [{ field: "n", in: [1] }], then: [{ field: "n", notIn: [2] }] } },
  { sum: { field: "price", min: "1.250", max: 20 } },
  { step: { field: "n", equals: -1 } },
  { occurs: { field: "n", of: [1, 2], min: 1 } },
  { maxEach: 2 },
  { check: "count() > 1" },
  { sum: { min: 1, equals: 2 } },
  { unknown: [] },
])("a form gives back a table with the rule %j", (rule) => {
  const spec = { permutations: { items: ROWS, where: [rule] } };
  expect(Form.showing(spec)?.spec()).toEqual(spec);
});

it("rows become a table's text only where it reads back the same", () => {
  expect(writeTable(ROWS)?.text).toBe('name\tprice\tn\nFish, "chips"\t4.50\t1\n" Total"\t1.250\t2');
  for (const rows of [
    [{ a: "1", b: "x" }],
    [{ a: "x", b: null }],
    [{ a: "x", b: "$4" }],
    [{ a: 1 }, { b: 2 }],
  ])
    expect(writeTable(rows)).toBeUndefined();
});

it("a message uses the form's labels, but leaves the user's text alone", () => {
  const reason =
    'minSize is above maxSize, so no tuple holds {"name":"minSize","n":1}; the limit (maxItems) is 3';
  expect(inPageWords({ path: [], reason }, SELECTION.fields).reason).toBe(
    '“Smallest size” is above “Largest size”, so no result holds "minSize"; the limit is 3',
  );
});

it.each([
  [
    "name\tskill\nAda\t9\nMax Lee 7\nBo, 4,5\nCy;3\nNote",
    "name\tskill\nAda\t9\nMax Lee\t7\nBo\t4,5\nCy\t3\nNote",
  ],
  ["Menu 2\na\tb\nx\t1", "Menu 2\na\tb\nx\t1"],
  ["name skill\nAda Lee 9\n", "name\tskill\nAda Lee\t9\n"],
  ["Room 1\nRoom 2", "Room 1\nRoom 2"],
  ["name, skill\nAda, 9", "name, skill\nAda, 9"],
])("the typed table %j is read as %j", (text, expected) => {
  expect(withTabs(text)).toBe(expected);
});
