import { expect, test } from "vitest";
import { readPictModel } from "../../../src/files/pict/index.js";
import { isPictModel } from "../../../src/files/pict/lines.js";
import { withFlags } from "../../../src/files/remark.js";
import { textFileOf } from "../../../src/files/text.js";
import { errorOf } from "../../support/spaces.js";

function read(text: string) {
  const notes: string[] = [];
  const { spec } = readPictModel(textFileOf("m", text), (remark) => notes.push(withFlags(remark)));
  const items = Object.fromEntries(spec.product.factors.map(({ name, items }) => [name, items]));
  return { items, where: spec.product.where, notes };
}

test("parameters in both spellings, with reuse, aliases and weights", () => {
  const { items, notes } = read(
    "# sizes\nSize: 10, 20 (5), 30|big (2)\nOS,Win 10,C#,(none)\n\nRatio: 4:3, 16:9\nMore: <SIZE>, 40\nIE: 5.0, 5.10",
  );
  expect(items).toEqual({
    Size: [10, 20, 30],
    OS: ["Win 10", "C#", "(none)"],
    Ratio: ["4:3", "16:9"],
    More: [10, 20, 30, 40],
    IE: ["5.0", "5.10"],
  });
  expect(notes).toEqual([
    'm, line 2: weights, as in "20 (5)", are ignored; every value is covered alike',
    'm, line 2: rows show only a value\'s first name, so "30" and never its alias "big"',
  ]);
});

test("constraints become checks that a person can read", () => {
  const { where } = read(`Size: 10, 5000, 40000\nFile system: FAT, FAT32, NTFS\nLimit: ~-1, 1
    IF [file system] LIKE "fat*" THEN [Size] <= 5000; # in megabytes
    NOT [Limit] = -1 OR [Size] IN {10};`);
  expect(where).toEqual([
    { check: '$["File system"] == "NTFS" || Size != 40000' },
    { check: 'Limit != "~-1" || Size == 10' },
    { occurs: { of: ["~-1"], max: 1 } },
  ]);
});

test("a constraint finds a value however its accents and blanks are stored", () => {
  expect(read('A: Cafe\u0301\u00a0noir, b, c\n[A] = "café noir";').where).toEqual([
    { check: 'A == "Cafe\u0301\u00a0noir"' },
  ]);
});

test("likely slips get a note", () => {
  expect(read('A: x | y, z,\nB: <C>\n[A] IN {"y", "w"};').notes).toEqual([
    'm, line 1: "A" has an empty value; if it should not, remove a comma',
    'm, line 2: "<C>" names no earlier parameter, so it is a value',
    'm, line 1: rows show only a value\'s first name, so "x" and never its alias "y"',
    'm, line 3: "A" has no value "y"; a constraint sees only the first name, "x"',
    'm, line 3: "A" has no value "w"',
  ]);
});

test.each([
  ["{ A, Sise } @ 2", /line 3: there is no parameter "Sise"/],
  ["$Result: ok, fails", /line 3: result parameters, such as "\$Result"/],
  ["{ A, Size } @ 3", /line 3: expected an order from 1 to 2/],
  ["{ A, Size } 2", /line 3: expected a sub-model/],
  ["a: 1", /line 3: line 1 already names a parameter "A"/],
  ["words alone", /line 3: expected a parameter/],
  ["[Sise] = 1;", /line 3: there is no parameter "Sise"; did you mean "Size"/],
  ['[Size] = "1";', /"Size" holds numbers, so compare it with a number/],
  ["[A] = 1;", /"A" holds text, so write "1" in quotes/],
  ["[A] = [Size];", /cannot be compared/],
  ['[Size] LIKE "1*";', /LIKE is for text/],
  ["[A] = x;", /a text in double quotes, found "x;"/],
  ['[A] = "x;', /expected a closing "/],
  ["IF [Size] = 1\n[A] = 2;", /line 4: expected AND, OR or THEN/],
  ["[Size] = 1\n\n[Size] = 2;", /line 5: expected a ; to end the constraint of line 3/],
  ["[Size] = 1;\nB: 1, 2", /line 4: expected a parameter in brackets/],
  [`${"(".repeat(10_000)}[Size] = 1;`, /nested over 50 deep/],
  [
    Array.from({ length: 40 }, (_, i) => `p${i + 1}: <${i ? `p${i}` : "A"}>, <p${i}>`).join("\n"),
    /over a million/,
  ],
])("%# is refused by name", (text, message) => {
  expect(errorOf(() => read(`A: x, y\nSize: 1, 2\n${text}`)).message).toMatch(message);
});

test.each([
  ["model.txt", "OS: a, b", true],
  ["-", "product: a, b\nid: 1, 2", true],
  ["model.txt", "Size: >10, <5\nId: {1}, {2}", true],
  ["model.txt", "Interface: a[0], b\nIf missing: skip, fail", true],
  ["model.txt", "A: 1\nB:\n[A] = 1;", true],
  ["model.pict", "braces: a, b", true],
  ["model.yaml", "OS: a, b", false],
  ["spec.txt", "$schema: ./x.json\nbraces: a{1,2}", false],
  ["spec.txt", "product:\n  factors:\n    - items: [1, 2]", false],
  ["spec.txt", "# ranges\nregex: # digits\n  source: >-\n    [0-9,];", false],
  ["-", "permutations: {chars: abc, size: 2}", false],
  ["-", '{"braces": "a,b"}', false],
  ["-", '"$schema": "./x.json"\n"braces": "{a,b}"', false],
  ["-", "name: Build, test\njobs:\n  a:\n    run: |\n      [ -f x ] || exit;", false],
])("%s holding %j is a model: %s", (name, text, expected) => {
  expect(isPictModel(textFileOf(name, text))).toBe(expected);
});

test.each([
  ["A: en;de\nB: 1,5; 2,5", { A: ["en", "de"], B: ["1,5", "2,5"] }, /by ";".*--delimiter ','/],
  ["A:\tx\ty\nB: 1", { A: ["x", "y"], B: [1] }, /separated by "\\t"/],
  ["A: x|y\nB: 1|2", { A: ["x", "y"], B: [1, 2] }, /separated by "\|"/],
  ["A: 1,5; 2", { A: ["1", "5; 2"] }, /by ",".*--delimiter ';'/],
  ["A: x;y, z\nB: 1, 2", { A: ["x;y", "z"], B: [1, 2] }, /^$/],
])("the separator of %j is told from its lines", (text, items, note) => {
  expect(read(text).items).toEqual(items);
  expect(read(text).notes.join()).toMatch(note);
});
