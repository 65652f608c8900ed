import { expect, test } from "vitest";
import { lines } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

const MODEL = 'OS: linux, mac\nN: 1, 2\nIF [OS] = "mac" THEN [N] = 2;\n';

test("run adds rules to those of the file", async () => {
  const run = `run ${fileWith("model.pict", MODEL)}`;
  expect(await lines(run, "--check", 'OS == "mac"')).toEqual(["mac 2"]);
  expect(await lines(run, "--where", "{exclude: [{column: N, in: [2]}]}")).toEqual(["linux 1"]);
  await expect(lines(run, "--check", "Os == 1")).rejects.toThrow('--check: there is no column "Os"');
  await expect(lines(run, "--where", "{sum: {mix: 1}}")).rejects.toThrow("--where sum: ");
});

test("run adds rules to a matrix whose jobs differ in their columns", async () => {
  const notes = capturedNotes();
  const matrix = "{os: [a, b], node: [20, 22], include: [{os: c, extra: true}]}";
  const run = `run ${fileWith("ci.yml", `jobs: {test: {strategy: {matrix: ${matrix}}}}`)}`;
  expect(await lines(run, "--check", 'os != "a" && node != 22')).toEqual(["b 20", "c true"]);
  expect(notes).toEqual([]);
});

test("a fault in the file is still the file's", async () => {
  const file = fileWith("spec.json", '{"reverse": {"subsets": {"items": [1], "minsize": 1}}}');
  await expect(lines(`run ${file} --check true`)).rejects.toThrow("spec.json: reverse.subsets: ");
});

test("groups --balance says how to even out sizes, where they were left free and differ", async () => {
  const notes = capturedNotes();
  expect(await lines("groups 1 2 3 4 5 9 --groups 2 --balance it --group-separator |")).toEqual([
    "0\t1 2 9|3 4 5",
  ]);
  expect(notes).toEqual([]);
  expect(await lines("groups 1 2 3 4 10 --groups 2 --balance it --group-separator |")).toEqual([
    "0\t1 2 3 4|10",
  ]);
  expect(notes.join()).toContain("add --min-size 2 --max-size 3");
});

test("groups --balance reads its field as other flags do", async () => {
  const file = fileWith("team.csv", "Name;Skill level\nA;1,5\nB;2\nC;4\nD;5\n");
  const groups = `groups --file ${file} --field name --group-separator |`;
  const balanced = (...more: string[]) => lines(groups, "--balance", "skill level", ...more);
  expect(await balanced("--size", "2")).toEqual(["0.5\tA D|B C"]);
  expect(await balanced("--size", "2", "--limit", "2")).toEqual(["0.5\tA D|B C", "1.5\tA C|B D"]);
  await expect(balanced()).rejects.toThrow("give --groups, --size or --sizes");
  await expect(balanced("--minimize", "1")).rejects.toThrow("does not go with --minimize");
  await expect(lines(groups, "--size", "2", "--balance", "name")).rejects.toThrow(
    "--balance: sum needs numbers",
  );
});

test.each([
  ["model.pict", "OS: Linux, Mac\nP: 1.50, 2\n"],
  ["ci.yml", 't: {parallel: {matrix: [{OS: Linux, P: ["1.50", "2"]}, {OS: Mac, P: ["1.50", "2"]}]}}'],
])("in %s, --where takes a typed word as it does elsewhere", async (name, text) => {
  capturedNotes();
  const rule = "{exclude: [{column: os, in: [linux]}, {column: p, in: [1.5]}]}";
  expect(await lines("run --where", rule, fileWith(name, text))).toEqual(["Linux 2", "Mac 1.50", "Mac 2"]);
});
