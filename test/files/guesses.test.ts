import { describe, expect, test } from "vitest";
import { factorsOfTable, itemsOfTable, letterOf, withoutIncomplete } from "../../src/files/lists.js";
import { readNumbers } from "../../src/files/number-column.js";
import { openFile } from "../../src/files/open.js";
import { withFlags } from "../../src/files/remark.js";
import { readTable } from "../../src/files/table/table.js";
import { textFileOf } from "../../src/files/text.js";

/** The result, and the notes as the command words them. */
function heard(read) {
  const notes = [];
  const result = read((remark) => notes.push(withFlags(remark)));
  return { result, notes: notes.join("\n") };
}

const tableOf = (text, settings = {}, purpose = {}) =>
  heard((note) => readTable(textFileOf("", text), settings, { named: [], ...purpose }, note));
const firstCells = ({ rows }) => rows.map(({ cells }) => cells[0]).join(" ");

describe("a header", () => {
  test.each([
    ["Ann,ann@a.org\nBob,bob@b.org\n", "Ann Bob", /read as data.*--header-line 1/],
    ["Ann;2026-01-02\nBob;2026-03-04\n", "Ann Bob", /read as data/],
    ["Ann\t+44 20 7946 0000\nBob\t(555) 010-0199\n", "Ann Bob", /read as data/],
    ["Ann,red\nBob,blue\n", "Bob", /"Ann, red" is taken as the header.*--header-line 0/],
    ["who,where\nBob,bob@b.org\n", "Bob", /^$/],
    ["name,likes\nBob,blue\n", "Bob", /^$/],
    ["who,2026-01-02\nBob,4\n", "Bob", /^$/],
    ["# of doors,colour\ntwo,red\nfour,blue\n", "two four", /^$/],
    ["# of doors;seats\n2;4\n4;5\n", "2 4", /^$/],
    ["# exported,today\nname,price\nTea,2\n", "Tea", /line 2: .*--header-line 1/],
  ])("in %j leaves the rows %j", (text, rows, note) => {
    const { result, notes } = tableOf(text);
    expect(firstCells(result)).toBe(rows);
    expect(notes).toMatch(note);
  });

  test("that is written as a comment answers to its bare name", () => {
    expect(tableOf("# dish,cost\nTea,2\n", {}, { named: ["dish"] }).result.names).toEqual(["dish", "cost"]);
  });

  test("that is missing gives way to letters, where columns are spoken of", () => {
    const { result } = tableOf(",Soup,4\n,Pie,5\n", { headerLine: 0 });
    expect(itemsOfTable(result, true).values[0]).toEqual({ B: "Soup", C: "4" });
    expect(itemsOfTable(result, false).values[0]).toEqual(["Soup", "4"]);
    expect(factorsOfTable(result, true).map(({ name }) => name)).toEqual(["B", "C"]);
    expect([25, 26, 701, 702].map(letterOf)).toEqual(["Z", "AA", "ZZ", "AAA"]);
  });
});

describe("totals", () => {
  test.each([
    ["A,1\nB,2\nC,4\n,7", "A B C", /line 5: .*left out; keep it with --last-line 5/],
    ["A,1\nB,2\nTotal cost,3", "A B", /left out/],
    ['A,"1,50"\nB,"2,25"\nGesamtsumme,"3,75"', "A B", /left out/],
    ["A,0.33\nB,0.33\nC,0.33\nTOTAL:,1.00", "A B C", /left out/],
    ["Total,7\nA,1\nB,2\nC,4", "A B C", /line 2: .*left out/],
    ["A,1\nB,2\nSubtotal,3\nC,4\nD,5\nSubtotal,9\nTotal,12", "A B C D", /3 rows of totals/],
    ["A,1\nB,2\nC,4\nAll of it,7", "A B C All of it", /may be a row of totals.*--last-line 4/],
    ["A,1\nB,2\nAverage,1.5", "A B Average", /may be a row of totals/],
    ["A,1\nB,2\nTotal Recall,8", "A B Total Recall", /may be a row of totals/],
    ["A,1\nB,2\nC,3", "A B C", /^$/],
    ["A,4\nB,5\nDim sum,9\nC,1", "A B Dim sum C", /^$/],
  ])("in %j leave the rows %j", (text, rows, note) => {
    const { result, notes } = tableOf(`name,price\n${text}`);
    expect(firstCells(result)).toBe(rows);
    expect(notes).toMatch(note);
  });

  test("stay when the last line is given, and a matrix's longer column is none", () => {
    expect(tableOf("name,n\nA,1\nB,2\n,3", { lastLine: 4 }).result.rows).toHaveLength(3);
    expect(tableOf("os,n\nA,1\nB,2\n,3", {}, { isMatrix: true })).toMatchObject({
      result: { rows: { length: 3 } },
      notes: "",
    });
  });
});

describe("numbers", () => {
  const numbersOf = (cells) => heard((note) => readNumbers({ cells, placeOf: String }, undefined, note));

  test.each([
    [["$5,400", "$900"], ["5400", "900"], /"\$5,400" is read as 5400.*--decimal comma/],
    [["$3.499", "$3.599"], ["3.499", "3.599"], /--decimal comma/],
    [["12.500", "900"], ["12.500", "900"], /read 12500 with --decimal comma/],
    [["($12.00)", "$ (1,200.50)", "$ -", "$3.10-", "(4)"], ["-12.00", "-1200.50", "0", "-3.10", "-4"], /^$/],
    [["(1.234,50 €)", "7,- €"], ["-1234.50", "7.00"], /^$/],
    [["₹1,23,456.50", "₹12,34,56,789", "₹5,400"], ["123456.50", "123456789", "5400"], /^$/],
    [["Rs. 1,00,000", "Rs. 20"], ["100000", "20"], /^$/],
  ])("%j are %j", (cells, expected, note) => {
    const { result, notes } = numbersOf(cells);
    expect(result).toEqual(expected);
    expect(notes).toMatch(note);
  });

  test.each([
    [["$12.500", "$900"]],
    [["12.500 €", "8.900 €"]],
    [["€5,400"]],
    [["R$5,400"]],
    [["$1,250", "$1.250"]],
  ])("%j need the decimal mark", (cells) =>
    expect(() => numbersOf(cells)).toThrow(/--decimal point.*--decimal comma/),
  );
});

test("incomplete rows are those that lack a field in use", () => {
  const list = itemsOfTable(tableOf("name,price,note\nA,1,\nB,,x\nC,n/a,y\nD,2,z\n").result, true);
  const kept = (fields) => heard((note) => withoutIncomplete(list, fields, false, note));
  expect(kept(["price"]).result.values.map(({ name }) => name)).toEqual(["A", "D"]);
  expect(kept(["price"]).notes).toBe(
    'line 3: 2 rows such as this have no number for "price", and are left out',
  );
  expect(kept([]).result.placeOf(0)).toBe("line 5");
  expect(kept(["name"]).notes).toBe("");
});

test.each([
  ["4d69636861b30aa3756b61737a", "windows-1250", "Michał\nŁukasz"],
  ["44766ff8e16b", "windows-1250", "Dvořák"],
  ["506f6c6f9e6b613bc8616a", "windows-1250", "Položka;Čaj"],
  ["c769e7656b0ade756c650a4979fd6b", "windows-1254", "Çiçek\nŞule\nIyık"],
  ["8020350a52ee67610ac2646169", "windows-1257", "€ 5\nRīga\nĀdai"],
  ["ccf1eae2e0", "windows-1251", "Мсква"],
  ["93fa967b8cea", "shift_jis", "日本語"],
  ["4361668e", "macintosh", "Café"],
])("the bytes %s are never read in silence, and %s is among the choices", async (hex, encoding, text) => {
  const bytes = Buffer.from(hex, "hex");
  const remarks = [];
  await openFile("a", bytes, {}, (remark) => remarks.push(remark)).catch(({ remark }) =>
    remarks.push(remark),
  );
  expect(remarks[0].choices.map(([, settings]) => settings.encoding)).toContain(encoding);
  expect((await openFile("a", bytes, { encoding }, expect.unreachable)).text).toBe(text);
});
