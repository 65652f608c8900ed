import { describe, expect, test } from "vitest";
import { readNumbers } from "../../../src/files/number-column.js";
import { lines, output } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

const where = (command, rule, table = undefined) =>
  lines(command, "--where", rule, ...(table ? ["--file", fileWith("table.csv", table)] : []));

const MATRIX = "OS,Node,py\nmac,20,3.1\nLinux,22,3.10\n";

test.each([
  ["{exclude: [{column: node, in: [20]}]}", ["Linux 22 3.1", "Linux 22 3.10", "mac 22 3.1", "mac 22 3.10"]],
  ["[{exclude: [{position: 2, in: [3.10]}]}, {occurs: {of: [22], max: 0}}]", ["Linux 20 3.1", "mac 20 3.1"]],
  ['{"sum": {"columns": ["NODE"], "max": 19}}', []],
])("%s means the cells and headers as they were typed", async (rule, expected) => {
  const notes = capturedNotes();
  expect((await where("product", rule, MATRIX)).sort()).toEqual(expected);
  if (expected.length > 0) expect(notes).toEqual([]);
});

test("a value that is spelt differently is matched with a note, and one that is absent gets a note", async () => {
  const notes = capturedNotes();
  const rule = "{require: {if: [{in: [linux, bsd]}], then: [{column: node, in: [22.0]}]}}";
  expect(await where("product --count", rule, MATRIX)).toEqual(["6"]);
  expect(notes).toEqual([
    'everyway: --where: "linux" is taken to mean "Linux"',
    'everyway: --where: "22.0" is taken to mean "22"',
    'everyway: --where require.if[0]: no item equals "bsd"',
  ]);
});

test("rules see the digits of --chars, numbers in a range, and arguments", async () => {
  expect(await where("combinations --chars 123 --size 2", "exclude: [{in: [1]}]")).toEqual(["23"]);
  expect(await where("combinations --range 1..3 --size 2", "exclude: [{in: ['1']}]")).toEqual(["2 3"]);
  expect(await where("combinations 10 2.0 1 --size 2 --sort", "sum: {min: 11}")).toEqual(["1 10", "2.0 10"]);
});

describe("decimal commas are summed, and shown as typed", () => {
  const MENU = "Menu\n Name ;PRICE\nTea;3,10\nPie;4,5\nFeast;1.250,00\n";
  const RULE = "{sum: {field: price, equals: 7.6}}";

  test("in a field", async () => {
    expect(await where("combinations --size 2 --field name", RULE, MENU)).toEqual(["Tea Pie"]);
    expect(await where("combinations --size 2 --field price", RULE, MENU)).toEqual(["3,10 4,5"]);
    expect(await where("combinations --size 2 --format jsonl", RULE, MENU)).toEqual([
      '[{"Name":"Tea","PRICE":"3,10"},{"Name":"Pie","PRICE":"4,5"}]',
    ]);
  });

  test("in columns, where another rule names one of them", async () => {
    const rules = "[{sum: {columns: [a, b], max: 3}}, {exclude: [{column: a, in: ['0,5']}]}]";
    expect(await where("product --format csv", rules, "a;b;c\n0,5;1,5;1.5\n1,5;2\n")).toEqual([
      "a,b,c",
      '"1,5","1,5",1.5',
    ]);
  });

  test("without merging cells that differ only in spelling", async () => {
    expect(await where("permutations 4,5 4.5 4,50 --size 1", "sum: {max: 5}")).toEqual([
      "4,5",
      "4.5",
      "4,50",
    ]);
  });

  test("where one text is another number in each column", async () => {
    const table = 'a,b\n"1,250","1,250"\n"0,5",0.5\n';
    for (const rule of ["sum: {equals: 1251.25}", "check: a + b == 1251.25", "check: sum(it) == 1251.25"])
      expect(await where("product", rule, table)).toEqual(["1,250 1,250"]);
  });

  test("in a check, which still compares text as it was typed", async () => {
    const command = "combinations --size 2 --field name";
    expect(await where(command, "check: sum(PRICE) == 7.6", MENU)).toEqual(["Tea Pie"]);
    expect(await where(command, 'check: $[0].PRICE == "4,5" && $[1].PRICE > 1000', MENU)).toEqual([
      "Pie Feast",
    ]);
  });

  test("but not in a column that no check reads", async () => {
    expect(await where("product", "check: max > 1", 'max,a\n2,"1,250"\n')).toEqual(["2 1,250"]);
  });
});

const numbersOf = (cells, delimiter = ",", mark = undefined) =>
  readNumbers({ cells, delimiter, placeOf: (i) => `cell ${i}` }, mark, () => {});

test.each([
  [
    ["1,250", "3,5"],
    ["1.250", "3.5"],
  ],
  [
    ["1,250", "3.5"],
    ["1250", "3.5"],
  ],
  [
    ["1.250", "3,5"],
    ["1250", "3.5"],
  ],
  [
    ["1.250", "3"],
    ["1.250", "3"],
  ],
  [
    ["0,125", "1\u202f234,5", "1'234.5", "−２", "1e3"],
    ["0.125", "1234.5", "1234.5", "-2", "1e3"],
  ],
  [
    ["$1,234.50", "-$2"],
    ["1234.50", "-2"],
  ],
])("%j are the numbers %j", (cells, expected) => {
  expect(numbersOf(cells)).toEqual(expected);
});

test("a number that can be read in two ways needs --decimal", () => {
  expect(() => numbersOf(["7", "1,250"])).toThrow(
    /cell 1: .*1250 with --decimal point, or read 1.250 with --decimal comma/,
  );
  expect(() => numbersOf(["1.250"], ";")).toThrow(/--decimal/);
  expect(numbersOf(["1.250"], ";", "comma")).toEqual(["1250"]);
  expect(() => numbersOf(["$1", "2 €"])).toThrow(/cell 1: "2 €" cannot be added to amounts in \$/);
});

test.each([
  ["{sum: {field: cost, max: 1}}", /^--where: no field is named "cost"; the fields are "name", "price"/],
  ["{sum: {field: price, max: 1}}", /table.csv, line 3, price: expected a number, found "n\/a"/],
  ["{sum: {max: 1}}", /line 2: say which field/],
  ["{maxRun: many}", /^--where maxRun: expected a/],
  ["{sums: 1}", /^--where: there is no "sums" here/],
  ["{sum: ", /^--where: this is not valid YAML/],
  ["price < 3", /^--where: expected an object/],
])("%s is refused", async (rule, message) => {
  const file = fileWith("table.csv", "name,price\na,1\nb,n/a\n");
  await expect(output("subsets --where", rule, "--file", file)).rejects.toThrow(message);
});
