import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readSpecFile } from "../../../src/cli/files/spec-file.js";
import { lines, output } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

const specOf = async (name, text) => (await readSpecFile(fileWith(name, text))).spec;

test("YAML's items stay as they were typed", async () => {
  const kept = "3.10 007 1e3 0x1F 1.0 +1 -0 .5 .inf no on True NULL 2026-01-02 12:30 9007199254740993".split(
    " ",
  );
  const { subsets } = await specOf(
    "a.yaml",
    `subsets: {items: [${kept.join(", ")}, 3.1, -7, true, null, {v: 3.10}]}`,
  );
  expect(subsets.items).toEqual([...kept, 3.1, -7, true, null, { v: "3.10" }]);
});

test("so they do under a YAML 1.1 directive, while a tag has its way", async () => {
  const { subsets } = await specOf(
    "a.yml",
    "%YAML 1.1\n---\nsubsets: {items: [no, 010, !!float 1.0, !!str 1]}",
  );
  expect(subsets.items).toEqual(["no", "010", 1, "1"]);
});

test("YAML's text options are text, and its sizes numbers", async () => {
  const text = "shuffle: {seed: 007, of: {permutations: {chars: 0123, size: 02, repeat: True}}}";
  expect(await specOf("a.yaml", text)).toEqual({
    shuffle: { seed: "007", of: { permutations: { chars: "0123", size: 2, repeat: true } } },
  });
});

test("YAML's numbers sort by value, however they are spelt", async () => {
  const file = fileWith("a.yaml", "combinations: {items: [10.0, 2.50, 3], size: 3, sort: true}");
  expect(await lines("run", file)).toEqual(["2.50 3 10.0"]);
});

test("anchors and merges work", async () => {
  const file = fileWith(
    "a.yaml",
    "chain:\n- subsets: &s {items: [3.10], minSize: 1}\n- subsets: {<<: *s, minSize: 0}",
  );
  expect(await lines("run", file)).toEqual(["3.10", "", "3.10"]);
});

test.each(["a.json", "a.yaml", "spec"])("in %s a long number is never rounded", async (name) => {
  const spec = `{"$schema": "x", "slice": {"from": 9007199254740993, "limit": 1,
    "of": {"permutations": {"chars": "0123456789", "size": 16, "repeat": true}}}}`;
  expect(await lines("run", fileWith(name, spec))).toEqual(["9007199254740993"]);
  const items = '{"subsets": {"items": [0.1234567890123456789, 1e999], "minSize": 2}}';
  expect(await lines("run", fileWith(name, items))).toEqual(["0.1234567890123456789 1e999"]);
});

test("JSON's numbers are numbers, as in the API, with a note where a zero is lost", async () => {
  const notes = capturedNotes();
  const { subsets } = await specOf(
    "a.json",
    '{"subsets": {"items": [1.0, 1e-05, "1.50 \\" {",\n3.10, 4.50]}}',
  );
  expect(subsets.items).toEqual([1, 0.00001, '1.50 " {', 3.1, 4.5]);
  expect(notes).toEqual([expect.stringMatching(/line 2: JSON reads 3.10 as 3.1; quote it/)]);
});

const BOMB = Array.from({ length: 12 }, (_, i) => `  - &n${i + 1} [${`*n${i}, `.repeat(9)}]`).join("\n");

test.each([
  ["a.json", '{"braces": "a",\n"br\\u0061ces": "b"}', /line 2: "braces" is given twice/],
  ["a.json", '{"braces": "a",\n}', /line 2: this is not valid JSON/],
  ["a.yaml", "braces: a\nbraces: b", /line 2: .*unique/],
  ["a.yaml", "braces: a\n---\nbraces: b", /line 2: .*second document/],
  ["a.yaml", "subsets:\n\tchars: a", /line 2: .*Tabs/],
  ["a.yaml", "subsets:\n  chars:\xa0a", /line 2: .*no-break space/],
  ["a.yaml", "subsets:\n  chars:\xa0a\n  sort: true", /line 2: .*no-break space/],
  ["a.yaml", "braces: !shell a\n", /line 1: .*tag/],
  ["a.yaml", "subsets: {items: &a [*a, *a]}", /\*a stands inside/],
  ["a.yaml", "braces: *nowhere", /a.yaml: .*nowhere/],
  ["a.yaml", `subsets:\n  items:\n  - &n0 [x]\n${BOMB}`, /alias count/],
  ["a.yaml", "[".repeat(20_000), /a.yaml: /],
  ["a.yaml", "subsets: {chars: a, minSize: x}", /a.yaml: subsets.minSize: expected a/],
])("%s is refused (case %#)", async (name, text, message) => {
  await expect(output("run", fileWith(name, text))).rejects.toMatchObject({
    code: "BAD_USER_INPUT",
    message: expect.stringMatching(message),
  });
});

test("--delimiter separates a PICT model's values, and PICT's own flags are refused", async () => {
  const path = fileWith("model.txt", "A: 1,5; 2\n");
  expect(await lines("run --delimiter ;", path)).toEqual(["1,5", "2"]);
  await expect(lines("run --job a", path)).rejects.toThrow("has no jobs");
  await expect(lines("run -o:3", path)).rejects.toThrow(/-o:3: .*--cover 3/);
  await expect(lines("run", path, "/d:;")).rejects.toThrow(/--delimiter/);
  await expect(lines("product a,b -o:3")).rejects.toThrow(/flag of PICT/);
});

test.each([
  ["acts.txt", "[System]\nName: demo\n\n[Parameter]\nos (enum) : linux, mac\n"],
  ["sweep.yaml", "program: train.py\nparameters:\n  lr: {values: [1, 2]}\n"],
  ["azure.yml", "strategy:\n  matrix:\n    linux: {image: ubuntu}\n"],
  ["model.xml", '<?xml version="1.0"?>\n<struct>\n<feature name="a, b"/>\n</struct>\n'],
  ["model.uvl", "features\n\tCar\n\t\toptional\n\t\t\tRadio\n"],
  ["model.wcnf", "p wcnf 2 1\n5 1 -2 0\n"],
  ["matrix.toml", 'os = ["a", "b"]\nnode = [20, 22]\n'],
  ["sweep.py", "import os\nfor a in 1, 2: run(a)\nprint(1, 2)\n"],
  ["package.json", '{"name": "x"}'],
])("%s is refused with the formats that run reads", async (name, text) => {
  await expect(lines("run", fileWith(name, text))).rejects.toThrow(
    /GitLab CI matrix, a PICT model or DIMACS/,
  );
});

test("a compressed file is called so", async () => {
  await expect(lines("run", fileWith("a.cnf.gz", gzipSync("p cnf 1 0")))).rejects.toThrow("is compressed");
});
