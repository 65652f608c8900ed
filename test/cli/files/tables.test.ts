import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { readFactors, readItems } from "../../../src/cli/files/lists.js";
import { runs } from "../../support/laws.js";
import { lines } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

const itemsOf = async (content, flags = {}, fields = [], name = "items.csv") =>
  (await readItems(fileWith(name, content), flags, fields)).values;
const factorsOf = async (content, flags = {}) =>
  (await readFactors(fileWith("matrix.csv", content), flags, [])).map(({ name, values }) => [name, values]);

let notes: string[];
beforeEach(() => {
  notes = capturedNotes();
});

const CLEAN = 'name,price,code\nCafé – €,1.10,007\n"Tea, ""green""",3,x;y\n';
const ROWS = [
  { name: "Café – €", price: "1.10", code: "007" },
  { name: 'Tea, "green"', price: "3", code: "x;y" },
];
const TABS = 'name\tprice\tcode\nCafé – €\t1.10\t007\nTea, "green"\t3\tx;y\n';
const SEMICOLONS = 'name;price;code\nCafé – €;1.10;007\nTea, "green";3;"x;y"\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([[[]], [["NAME"]]])("with the fields %j named", (fields) => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "a byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16": utf16(`\ufeff${CLEAN}`),
      "big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 without a mark": utf16(CLEAN),
      "Windows-1252": Buffer.from(CLEAN.replace("–", "\x96").replace("€", "\x80"), "latin1"),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "mixed line ends, and none last": CLEAN.replace("\n", "\r\n").trim(),
      "blank rows": `\n${CLEAN.replaceAll("\n", "\n \n,,\n")}`,
      "stray spaces": CLEAN.replace("name,price", '" name" , price ').replace(",3,", ",  3 ,"),
      "an empty last column": CLEAN.replaceAll("\n", ",\n"),
      semicolons: SEMICOLONS,
      tabs: TABS,
      "a sep= line": `sep=|\n${TABS.replaceAll("\t", "|")}`,
      "a title": `Price list\n${CLEAN}`,
      "a padded title": `Name,,\n,,\n${CLEAN}`,
      "a title with a comma": `Prices, spring\n${CLEAN}`,
      "that title above semicolons": `Prices, spring\n${SEMICOLONS}`,
      "export notes": `# Made on Monday, 5 May\nExported:,2026-05-05\n${CLEAN}`,
      "a final Ctrl-Z": `${CLEAN}\x1a`,
      bars: TABS.replaceAll("\t", "|"),
      Markdown: `| name | price | code |\n|---|--:|:---|\n| Café – € | 1.10 | 007 |\n| Tea, "green" | 3 | x;y |\n`,
      "a code fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    }),
  )("%s reads as the clean file does", async (_, content) => {
    expect(await itemsOf(content, {}, fields)).toEqual(ROWS);
  });
});

test("Excel's Unicode Text is a table, and other text files are lists", async () => {
  expect(await itemsOf(utf16(`\ufeff${TABS}`), {}, [], "items.txt")).toEqual(ROWS);
  expect(await itemsOf("a, b\r\n\r\n 007 \r\n", {}, [], "items.txt")).toEqual(["a, b", "007"]);
});

test("decimal commas do not pass for delimiters", async () => {
  expect(await itemsOf("a;b\n1,5;2,5\n3,5;4\n")).toEqual([
    { a: "1,5", b: "2,5" },
    { a: "3,5", b: "4" },
  ]);
  expect(await itemsOf("price\n1,5\n2\n")).toEqual(["1,5", "2"]);
});

test("a column of row numbers needs no name", async () => {
  expect(await itemsOf(",name,kind\n0,a,b\n")).toEqual([{ "column 1": "0", name: "a", kind: "b" }]);
});

test("nor does a last column, but a row that is longer than the header is refused", async () => {
  expect(await itemsOf("name,n,\na,1,CR\n")).toEqual([{ name: "a", n: "1", "column 3": "CR" }]);
  await expect(itemsOf("name,n,\na,1,50,\n")).rejects.toThrow(/line 2: 3 cells/);
});

test("two columns may have one name, unless it is in use", async () => {
  const content = "name,note,note,note (2)\na,x,y,z\n";
  expect(await itemsOf(content, {}, ["name"])).toEqual([
    { name: "a", note: "x", "note (3)": "y", "note (2)": "z" },
  ]);
  await expect(itemsOf(content, {}, ["Note"])).rejects.toThrow(/two columns are named "note"/);
});

test("a header may be any text", async () => {
  expect(JSON.stringify(await itemsOf("__proto__,b\n1,2\n"))).toBe('[{"__proto__":"1","b":"2"}]');
});

test("a matrix of one column is named by its header", async () => {
  expect(await factorsOf("os\nmac\nlinux\n")).toEqual([["os", ["mac", "linux"]]]);
  await expect(factorsOf("Systems\n\nos\nmac\n")).rejects.toThrow(/--header-line/);
});

test("a comma in a list of one column is part of its cell", async () => {
  const cities = ["Paris", "Washington, DC", "Rome"];
  expect(await factorsOf(`City\n${cities.join("\n")}`)).toEqual([["City", cities]]);
  expect(await itemsOf(cities.join("\n"), { headerLine: 0 })).toEqual(cities);
  expect(await itemsOf('Name\n"Smith, J"\nDoe, K\nLee\n')).toEqual(["Smith, J", "Doe, K", "Lee"]);
  expect(await factorsOf("Title\nos, py\na, 3\nb\nc\n")).toEqual([
    ["os", ["a", "b", "c"]],
    ["py", ["3"]],
  ]);
});

test("the fields that are named show the delimiter", async () => {
  const content = "Prices, May\nBy Ada, Ben\nname;price\nSoup, hot;4,50\n";
  expect(await itemsOf(content, {}, ["price", "name"])).toEqual([{ name: "Soup, hot", price: "4,50" }]);
});

test("comments and a repeated header are left out, unless the header's line is given", async () => {
  const content = 'a,b\nx,1\n# y,2\n\ufeffa,b\n"# z",3\n';
  expect(await factorsOf(content)).toEqual([
    ["a", ["x", "# z"]],
    ["b", ["1", "3"]],
  ]);
  expect(notes.join("\n")).toMatch(/line 3: comments.*\n.*line 4: rows that repeat.*--header-line 1/);
  expect(await itemsOf(content, { headerLine: 1 })).toHaveLength(4);
});

test("a JSON list needs no extension, and JSON or YAML is no matrix", async () => {
  expect(await itemsOf('[{"a": 1}]', {}, ["a"], "piped")).toEqual([{ a: 1 }]);
  expect(await itemsOf("[a]\n[b]\n", {}, [], "piped")).toEqual(["[a]", "[b]"]);
  await expect(readFactors(fileWith("m.yaml", "a: [1, 2]\nb: [3, 4]\n"), {}, [])).rejects.toThrow(
    /everyway run/,
  );
});

test("columns of a matrix may differ in length", async () => {
  const expected = [
    ["os", ["mac", "linux"]],
    ["py", ["3.9", "3.10", "3.11"]],
    ["db", ["pg"]],
  ];
  expect(await factorsOf("os,py,db\nmac,3.9,pg\nlinux,3.10\n,3.11,\n")).toEqual(expected);
  expect(await factorsOf("Matrix\t\t\nos\tpy\tdb\nmac\t3.9\tpg\nlinux\t3.10\n\t3.11\t\n")).toEqual(expected);
});

test.each([
  ["Ada\nBen\n", /line 1: "Ada" could be a header .*--header-line 0/, { headerLine: 0 }, ["Ada", "Ben"]],
  [
    "1,2\n3,4\n",
    /line 1: these numbers .*--header-line 0/,
    { headerLine: 0 },
    [
      ["1", "2"],
      ["3", "4"],
    ],
  ],
  [
    "a,b;c\nd,e;f\n",
    /commas and semicolons .*--delimiter ';'/,
    { delimiter: ";" },
    [{ "a,b": "d,e", c: "f" }],
  ],
  ["Who,What\na,b,c\n1,2,3\n", /line 1: .*--header-line 2/, { headerLine: 2 }, [{ a: "1", b: "2", c: "3" }]],
  ["Menu, May\n\na,b\n1,2\n", /line 1: .*title .*--header-line 3/, { headerLine: 3 }, [{ a: "1", b: "2" }]],
  ["a,n\nx,1\ny,2\nTotal,5\n", /line 4: .*--last-line 3/, { lastLine: 2 }, [{ a: "x", n: "1" }]],
  ["a,n\nx,1\n\nSource: us\n", /line 4: .*note .*--last-line 3/, { lastLine: 3 }, [{ a: "x", n: "1" }]],
  [
    "Ada,3\nBen,4\n",
    /line 1: "3" .*--header-line 0/,
    { headerLine: 0 },
    [
      ["Ada", "3"],
      ["Ben", "4"],
    ],
  ],
  ["who,2025\nBen,4\n", /line 1: "2025" .*--header-line 1/, { headerLine: 1 }, [{ who: "Ben", 2025: "4" }]],
  ["Matrix,2026\nos,py\nmac,3\n", /line 1: "2026"/, { headerLine: 2 }, [{ os: "mac", py: "3" }]],
  ["name\nid\nage\n", /could be a header/, { headerLine: 0 }, ["name", "id", "age"]],
  ["a,n\n,kg\nx,1\ny,2\n", /line 2: .*--first-line 3/, { firstLine: 4 }, [{ a: "y", n: "2" }]],
  [
    Buffer.from("a,b\n\xcc\xee\xf1\xea\xe2\xe0,1\n", "latin1"),
    /line 2: .*--encoding/,
    { encoding: "windows-1251" },
    [{ a: "Москва", b: "1" }],
  ],
])("%j is ambiguous, and the flag that is named settles it", async (content, message, flags, expected) => {
  await expect(itemsOf(content)).rejects.toThrow(message);
  expect(await itemsOf(content, flags)).toEqual(expected);
});

test.each([
  ["", /is empty/],
  ["a,b\n", /no rows under it/],
  ["a,a\n1,2\n", /line 1: two columns are named "a"/],
  ['a,b\n"x\ny",1\n\nTea,3,10\n', /line 5: 3 cells, but line 1 names 2 columns/],
  ['a,b\n1,2\n"x,3\n4,5\n', /line 3: a quoted cell is never closed/],
  ["a,b\n1,\n", /the column "b" has no values/],
  ["a,,c\n1,2,3\n", /column 2 has values but no name/],
  ["PK\x03\x04…", /workbook/],
  [Buffer.concat([Buffer.from("é,b\n"), Buffer.from("é,1\n", "latin1")]), /line 2: this is not UTF-8/],
])("%j is refused", async (content, message) => {
  await expect(factorsOf(content)).rejects.toThrow(message);
});

test("quoted cells come back as they were written, whatever they hold", async () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'a1 ,;\t"\né#:'), maxLength: 5 })
    .map((text) => `${text}x`);
  const table = fc.array(fc.record({ a: cell, b: cell }), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(table, fc.constantFrom(",", ";", "\t"), async (rows, delimiter) => {
    const lineOf = (cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter);
    const text = [["a", "b"], ...rows.map(Object.values)].map(lineOf).join("\r\n");
    expect(await itemsOf(text)).toEqual(rows);
  });
  await fc.assert(property, runs(200));
});

test("--skip-incomplete takes a spreadsheet's error for a missing number", async () => {
  capturedNotes();
  const path = fileWith("a.csv", "name,n\na,1\nb,#DIV/0!\nc,#N/A\n");
  expect(await lines("subsets --check sum(n)==1 --field name --skip-incomplete --file", path)).toEqual(["a"]);
});
