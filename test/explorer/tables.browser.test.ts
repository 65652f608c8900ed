import { expect, it } from "vitest";
import { workbookOf } from "../files/support.js";
import { CLIPBOARD, eventually, useExplorer } from "./support.js";

const explorer = useExplorer();
const ONE = { combinations: { items: ["a"], size: 1 } };
const names = async (visit) => (await visit.rows()).map(([, ...cells]) => cells.join(" "));

it.each([
  ["name\tprice\nFish, chips\t4.50\nTea\t2\n", ["Fish, chips 4.50", "Tea 2"]],
  ['name,price\n"Fish, chips",4.50\nTea,2', ["Fish, chips 4.50", "Tea 2"]],
  ["Name\nFish, chips\nTea\n", ["Fish, chips", "Tea"]],
  ["Fish, chips\nTea\n", ["Fish, chips", "Tea"]],
  ["Fish, chips\tTea", ["Fish, chips", "Tea"]],
  ["a, b,\nc", ["a", "b", "c"]],
])("%j pasted into a list gives %j", async (text, expected) => {
  const visit = await explorer.open(ONE, CLIPBOARD);
  await visit.paste("Items", text);
  await eventually(() => names(visit)).toEqual(expected);
});

it("asks what it cannot tell, with buttons and no flags", async () => {
  const visit = await explorer.open(ONE, CLIPBOARD);
  await visit.paste("Items", "Soup\t1,250\nPie\t900\n");
  await eventually(visit.alerts).toEqual([`Line 1: "1,250" could be a column's name or a value`]);
  await visit.button("Read every row as data").click();
  await visit.button("Read 1250").click();
  await eventually(() => names(visit)).toEqual(["Soup 1250", "Pie 900"]);
  await visit.page.reload();
  await eventually(() => visit.field("Table").inputValue()).toBe("A\tB\nSoup\t1250\nPie\t900");
});

it("opens a file in another code page, and fetches the workbook reader only for a workbook", async () => {
  const visit = await explorer.open(ONE);
  await visit.field("Items from").selectOption("Table or file");
  const buffer = Buffer.from("name\nMicha\xb3\n", "latin1");
  await visit
    .field("Open a CSV or .xlsx file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
  await visit.button('Read "Michał"').click();
  await eventually(() => names(visit)).toEqual(["Michał"]);
  expect(visit.requested.join()).not.toContain("workbook");
  await visit.drop("b.xlsx", "PK\x03\x04 and no more");
  await eventually(visit.alerts).toEqual([expect.stringMatching(/^b.xlsx: .*damaged/)]);
});

it("keeps apart those who share a cell", async () => {
  const visit = await explorer.open({ derangements: { items: ["a", "b"] } });
  await visit.drop("people.csv", "name,household\nAda,1\nBo,1\nCy,2\nDi,2\n");
  await visit.button("Keep apart by household").click();
  await eventually(visit.count).toBe("4 ways");
  await eventually(visit.firstRow).toEqual(["0", "Ada → Cy Bo → Di Cy → Ada Di → Bo"]);
});

it("takes a dropped matrix for factors and a price list for items, to which a row can be typed", async () => {
  const visit = await explorer.open({ product: { factors: [{ chars: "a" }] } });
  await visit.drop("matrix.csv", "os,node\nlinux,20\nmac,22\n,24\n");
  await eventually(visit.count).toBe("6 ways");
  await visit.drop("menu.tsv", "name\tprice\nTea\t2\nPie\t3\n");
  await eventually(() => names(visit)).toEqual(["Tea Pie 5"]);
  await visit.field("Table").press("ControlOrMeta+End");
  await visit.page.keyboard.type("Jam tart 4.50");
  await eventually(() => names(visit)).toEqual(["Tea Pie 5", "Tea Jam tart 6.50", "Pie Jam tart 7.50"]);
});

it("takes a workbook's merged cell as one value of a factor, and offers to leave out hidden rows", async () => {
  const visit = await explorer.open({ product: { factors: [{ name: "a", items: [1] }] } });
  const cells = (...texts) => texts.map((text) => `<c t="str"><v>${text}</v></c>`).join("");
  const rows = `<row>${cells("os", "size")}</row><row>${cells("mac", "S")}</row><row>${cells("", "M")}</row>
    <row hidden="1">${cells("bsd", "L")}</row>`;
  await visit.drop("matrix.xlsx", workbookOf({ S: rows }, { sheet: '<mergeCell ref="A2:A3"/>' }));
  await eventually(visit.count).toBe("6 ways");
  await visit.button("Leave out hidden rows").click();
  await eventually(visit.count).toBe("2 ways");
});
