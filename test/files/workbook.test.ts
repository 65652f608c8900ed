import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openFile } from "../../src/files/open.js";
import { lines } from "../cli/in-process.js";
import { capturedNotes, fileWith } from "../cli/support.js";
import { runs } from "../support/laws.js";
import { workbookOf } from "./support.js";

const list = (bytes, flags = "") =>
  lines(`combinations --size 1 ${flags}`.trim(), "--file", fileWith("book.xlsx", bytes));
const MENU = [
  ["Lunch"],
  [],
  ["name", "price"],
  ['Fish, "chips"\nto go', 1.125],
  ["Café", "4,5"],
  ["Pie", "soon"],
];

test("cells come as they are seen", async () => {
  const cells = [
    0.1 + 0.2,
    "007",
    { xml: ' s="1"><v>46146</v>' },
    { xml: ' t="b"><v>1</v>' },
    { xml: ' t="e"><v>#DIV/0!</v>' },
    { xml: "><f>1+1</f><v>2</v>" },
    "# 1",
  ];
  expect(await list(workbookOf({ S: [cells] }), "--header-line 0 --format jsonl")).toEqual([
    '[["0.3","007","2026-05-04","TRUE","#DIV/0!","2","# 1"]]',
  ]);
});

test("places are the sheet's rows, and its numbers have a decimal point whatever its text has", async () => {
  capturedNotes();
  const [book, rule] = [workbookOf({ S: MENU }), '--field name --where {"sum":{"field":"price","max":2}}'];
  await expect(list(book, rule)).rejects.toThrow(/row 6, price: .*"soon".*--skip-incomplete/);
  expect(await list(book, `${rule} --skip-incomplete`)).toEqual(['Fish, "chips"', "to go"]);
});

test("the first sheet with a table is read, with a note, unless another is picked", async () => {
  const notes = capturedNotes();
  const book = workbookOf({
    Blank: [],
    Cover: [["Stock"]],
    Fruit: [["name"], ["fig"]],
    "Hot drinks": [["name"], ["tea"]],
  });
  expect(await list(book)).toEqual(["fig"]);
  expect(notes.join()).toMatch(/"Fruit" is read; .*--sheet 'Hot drinks'/);
  expect(await list(book, "--sheet 4")).toEqual(["tea"]);
  expect(await list(book, "--sheet fruit")).toEqual(["fig"]);
  await expect(list(book, "--sheet Nuts")).rejects.toThrow(/no sheet "Nuts"; .*--sheet Fruit/);
  await expect(list(book, "--sheet Blank")).rejects.toThrow(/is empty/);
});

const styled = (value, style = 2) => ({ xml: ` s="${style}"><v>${value}</v>` });

test.each([
  [501, "00000", "00501"],
  [3.1, "0.00", "3.10"],
  [2.125, "0.00", "2.125"],
  [-1400, '"$"#,##0.00_);\\("$"#,##0.00\\)', "($1,400.00)"],
  [1234.5, "#,##0.00\\ [$€-407]", "1,234.50 €"],
  [0.15, "0%", "15%"],
  [-5, "0;[Red]0", "-5"],
  [12, '0" kg"', "12 kg"],
  [12.5, '0" kg"', "12.5"],
  [5, '"Team "0', "Team 5"],
  [1200, '#,##0 "Ft"', "1,200 Ft"],
  [1500000, '0.0,,"M"', "1500000"],
  [0, '"Yes";;"No"', "No"],
  [2, '"Yes";;"No"', "2"],
  [1.5, "# ?/?", "1.5"],
  [46146.5, "dd/mm/yyyy hh:mm:ss.000000", "2026-05-04 12:00"],
  [1234, '"INV-"0000', "INV-1234"],
  [5551234567, "(###) ###-####", "(555) 123-4567"],
  [7, "0.00 m", "7"],
  ["12345678901234567891", "0", "12345678901234567891"],
  [46146, '[$-411]ggge"年"m"月"d"日";@', "2026-05-04"],
  [46146.375, "mmm-yy", "2026-05-04 09:00"],
  [46146.9999999, "d/m/yy h:mm", "2026-05-05"],
  [0.7291666666666666, "h:mm AM/PM", "17:30"],
  [1.25, "[h]:mm", "30:00"],
  [-0.0625, "[h]:mm", "-01:30"],
  [90.25 / 86400, "mm:ss.00", "00:01:30.250"],
  [1e9, "yyyy", "1000000000"],
])("%s in the format %s is %s", async (value, format, text) => {
  const book = workbookOf({ S: [["name"], [styled(value)]] }, { formats: [format] });
  expect(await list(book)).toEqual([text]);
});

test.each(["1", "true"])("with date1904=%s, dates move and times do not", async (flag) => {
  const extras = { formats: ["h:mm"], book: `<workbookPr date1904="${flag}"/>` };
  const book = workbookOf({ S: [["name"], [styled(44684, 1)], [styled(0.375)]] }, extras);
  expect(await list(book)).toEqual(["2026-05-04", "09:00"]);
});

test("rules and sorting go by the numbers behind the formats", async () => {
  const notes = capturedNotes();
  const rows = [
    ["name", "cost", "share"],
    ["a", styled(1250), styled(0.1, 3)],
    ["b", styled(900), styled(0.05, 3)],
  ];
  const book = workbookOf({ S: rows }, { formats: ["#,##0", "0%"] });
  expect(await list(book, "--field cost --check sum(cost)==1250")).toEqual(["1,250"]);
  expect(await list(book, "--field name --check sum(share)==0.05")).toEqual(["b"]);
  expect(await list(book, "--field name --check count(share>0.07)==1")).toEqual(["a"]);
  expect(await list(book, "--field share --sort")).toEqual(["5%", "10%"]);
  expect(notes).toEqual([]);
});

test("a cell with a unit goes by its number in --where, and as it is shown in --include", async () => {
  const notes = capturedNotes();
  const book = workbookOf(
    {
      S: [
        ["name", "load"],
        ["a", styled(12)],
        ["b", styled(7)],
      ],
    },
    { formats: ['0" kg"'] },
  );
  expect(await list(book, '--field load --where {"exclude":[{"field":"load","in":[12]}]}')).toEqual(["7 kg"]);
  const path = fileWith("book.xlsx", book);
  expect((await lines(`product --file ${path} --cover --include ${path}`))[1]).toBe("b 7 kg");
  expect(notes).toEqual([expect.stringContaining("hold 2 of 4")]);
});

test("text comes whole, however it is stored, and cells need not state their places", async () => {
  const strings = `<si><t>name</t></si><si><t/></si><si><t>a_x000D_\r\nb _x005F_x0041_</t></si>
    <si><r><t>&#128512;&amp;</t></r><r><t><![CDATA[<&amp;>]]></t></r><rPh><t>no</t></rPh></si>`;
  const rows = [0, 2, 3].map((i) => `<x:row><x:c/><x:c t="s"><x:v>${i}</x:v></x:c></x:row>`).join("");
  const day = '<row r="9"><c r="B9" t="d"><v>2026-05-04T00:00:00</v></c></row>';
  const shown = await list(workbookOf({ S: rows + day }, { strings }), "--format jsonl");
  expect(shown.flatMap((line) => JSON.parse(line))).toEqual(["a\nb _x0041_", "😀&<&amp;>", "2026-05-04"]);
  await expect(list(workbookOf({ S: rows }))).rejects.toThrow(/damaged/);
});

test("a merged cell is in each of its rows, but is one value of a factor", async () => {
  const notes = capturedNotes();
  const rows = [["Party"], ["name", "family", "fee"], ["Ada", "Lane", 9], ["Bo"], [], ["Cy", "Oak", 7]];
  const merges = ["A1:C1", "B3:B5", "C3:C4", "A4:A5"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  const book = workbookOf({ S: rows }, { sheet: `<mergeCells>${merges}</mergeCells>` });
  expect(await list(book, "--field family")).toEqual(["Lane", "Lane", "Oak"]);
  expect(notes.join()).toMatch(/row 4: a merged number/);
  expect(await lines("product --count --file", fileWith("book.xlsx", book))).toEqual(["12"]);
});

test("a header of two rows gives its lower one", async () => {
  const rows = [
    ["name", "Marks", null, "Total"],
    [null, "Maths", "Art"],
    ["Ada", 1, 2, 3],
  ];
  const sheet = ["A1:A2", "B1:C1", "D1:D2"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  expect(await list(workbookOf({ S: rows }, { sheet }), "--field name")).toEqual(["Ada"]);
});

test("XML may be in UTF-16, have blanks in its attributes, and link to the outside", async () => {
  const link = '<Relationship Target="http://a b/100%" TargetMode="External"/></Relationships>';
  const parts = Object.entries(unzipSync(workbookOf({ S: [["name"], ['a = "é"']] }))).map(([path, xml]) => {
    const text = strFromU8(xml).replaceAll('="', ' = "').replace("</Relationships>", link);
    return [path, Buffer.from(`\ufeff${text}`, "utf16le")];
  });
  expect(await list(Buffer.from(zipSync(Object.fromEntries(parts))))).toEqual(['a = "é"']);
});

test("hidden rows are read with a note, or left out", async () => {
  const notes = capturedNotes();
  const row = (text, hidden) => `<row hidden="${hidden}"><c t="str"><v>${text}</v></c></row>`;
  const book = workbookOf({ S: row("name", 0) + row("a", true) + row("b", false) + row("c", 1) });
  expect(await list(book, "--skip-hidden")).toEqual(["b"]);
  expect(notes).toEqual([]);
  expect(await list(book)).toEqual(["a", "b", "c"]);
  expect(notes).toEqual([expect.stringMatching(/row 2: 2 rows such as this are hidden.*--skip-hidden/)]);
});

test("a hidden sheet is read only when it is asked for", async () => {
  const notes = capturedNotes();
  const book = workbookOf({ Old: [["name"], ["a"]], New: [["name"], ["b"]] }, { hidden: ["Old"] });
  expect(await list(book)).toEqual(["b"]);
  expect(notes.join()).toMatch(/hidden sheet "Old" with --sheet Old/);
  expect(await list(book, "--sheet 1")).toEqual(["a"]);
});

test.each([
  ["<v />", ""],
  ["<v>0</v>", '<calcPr fullCalcOnLoad="1"/>'],
])("a formula with the result %s gets a note", async (result, book) => {
  const notes = capturedNotes();
  await list(workbookOf({ S: [["name"], ["a"], [{ xml: `><f>1+1</f>${result}` }]] }, { book }));
  expect(notes.join()).toMatch(/never calculated/);
});

test("a workbook that would fill the memory, or is damaged, is refused", async () => {
  const book = workbookOf({ S: MENU });
  const huge = workbookOf({ S: [[randomBytes(150_000).toString("hex")]] });
  huge.writeUInt32LE(101e6, huge.lastIndexOf("PK\x01\x02") + 24);
  await expect(list(huge)).rejects.toThrow(/unpacks to more than 100 MB/);
  const far = workbookOf({ S: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
  await expect(list(far)).rejects.toThrow(/spans more than/);
  await expect(list(book.subarray(0, 200))).rejects.toThrow(/damaged/);
  await expect(list(Buffer.from("d0cf11e0a1b1", "hex"))).rejects.toThrow(/\.xls workbook/);
});

test("any XML in a sheet is read, or refused as a mistake", async () => {
  const pieces = [
    ...["<row>", '<row r="x">', '<row r="2">', "</row>", "<c>", '<c r="">', '<c s="1">', '<c t="s">', "</c>"],
    ...[
      "<v>1</v>",
      "<v>-1e999</v>",
      "<t>&#9999999;</t>",
      '<mergeCell ref="A1:A9"/>',
      "<mergeCell/>",
      "<",
      "&",
    ],
    ...["<row><c><v>1</v></c></row>", '<row><c r="B2" s="1"><v>-4</v></c></row>'],
  ];
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...pieces)), async (xml) => {
    const opening = openFile("a.xlsx", workbookOf({ S: xml.join("") }), {}, () => {});
    await opening.catch((error) => expect(error).toMatchObject({ code: "BAD_USER_INPUT" }));
  });
  await fc.assert(property, runs(300));
});
