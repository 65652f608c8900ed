import { expect, test } from "vitest";
import { lines } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

test("--check may be repeated, and mixed with --where", async () => {
  const rules = ["--check", "a < b", "--where", "exclude: [{column: a, in: [2]}]", "--check", "b != 8"];
  expect(await lines("product a=1..2 b=1..8..x2", ...rules)).toEqual(["1 2", "1 4"]);
});

test("a check reads a table's fields, and its numbers as they were typed", async () => {
  const file = fileWith("menu.csv", "name;kind;price\nsoup;a;4,50\npie;a;7,25\nsteak;b;19,00\ntea;b;2,10\n");
  const check = "sum(price) < 9 && distinct(kind) == 2";
  expect(await lines("combinations --size 2 --field name --file", file, "--check", check)).toEqual([
    "soup tea",
  ]);
});

test("a percentage is a number to a rule, as it is in a workbook", async () => {
  const list = `subsets --field name --file ${fileWith("a.csv", "name;share\na;12,5 %\nb;20%\nc;5%\n")}`;
  expect(await lines(list, "--check", "sum(share) == 0.175")).toEqual(["a c"]);
  expect(await lines(list, "--where", "{sum: {field: share, equals: 0.25}}")).toEqual(["b c"]);
});

test("a check that sees to the blanks keeps their rows", async () => {
  const notes = capturedNotes();
  const list = `subsets --field name --skip-incomplete --file ${fileWith("a.csv", "name,out,paid\na,$9,\nb,,$5\nc,$7,\n")} --check`;
  expect(await lines(list, 'sum(out == "" ? 0 : out) - sum(paid == "" ? 0 : paid) == 4')).toEqual(["a b"]);
  expect(notes).toEqual([]);
  await expect(lines(list, "sum(out - paid) == 4")).rejects.toThrow('(paid == "" ? 0 : paid)');
});

test.each(["--count", "--search", "--cover"])("a note goes to stderr once, with %s", async (flag) => {
  const notes = capturedNotes();
  await lines(`product os=linux,mac n=1..2 ${flag} --check`, 'os != "Mac"');
  expect(notes.filter((note) => note.includes("Mac"))).toEqual([
    'everyway: --check: no item equals "Mac"; did you mean "mac"? (at character 7: os != ▸"Mac")',
  ]);
});

test("a range multiplies with x", async () => {
  expect(await lines("product 1e-3..1e-1..x10")).toEqual(["0.001", "0.01", "0.1"]);
  expect(await lines("combinations --size 1 --range 8..2..x0.5")).toEqual(["8", "4", "2"]);
});
