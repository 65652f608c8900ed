import { expect, test } from "vitest";
import { lines } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

const jobsOf = async (text, ...flags) =>
  (await lines("run --format jsonl", fileWith("ci.yml", text), ...flags)).map((line) => JSON.parse(line));
const MATRIX = "{os: [a, b], n: [1]}";
const JOBS = [
  { os: "a", n: 1 },
  { os: "b", n: 1 },
];

test.each([
  `on: push\njobs: {lint: {steps: []}, test: {strategy: {matrix: ${MATRIX}}}}`,
  `test: {strategy: {matrix: ${MATRIX}}}`,
  `strategy: {fail-fast: false, matrix: ${MATRIX}}`,
  `    fail-fast: false\n    matrix: ${MATRIX}`,
  MATRIX,
])("the matrix is found in %j", async (text) => {
  expect(await jobsOf(text)).toEqual(JOBS);
});

test("an entry of include extends the jobs that it leaves alone, or else is a new one", async () => {
  const text = `matrix:
  os: [linux, mac]
  db: [pg, lite]
  include: [{cache: cold}, {cache: warm, db: pg}, {os: linux, arch: arm}, {os: bsd}, {os: bsd, db: pg}]`;
  expect(await jobsOf(text)).toEqual([
    { os: "linux", db: "pg", cache: "warm", arch: "arm" },
    { os: "linux", db: "lite", cache: "cold", arch: "arm" },
    { os: "mac", db: "pg", cache: "warm" },
    { os: "mac", db: "lite", cache: "cold" },
    { os: "bsd" },
    { os: "bsd", db: "pg" },
  ]);
  expect(await jobsOf("matrix: {include: [{a: 1}, {a: 1, b: 2}]}")).toEqual([{ a: 1 }, { a: 1, b: 2 }]);
});

test("exclude matches in part, and comes before include", async () => {
  const lists =
    "os: [{name: a, bits: 32}, {name: b}], n: [1, 2], exclude: [{os: {name: a}}, {n: '2'}, {n: 9}]";
  const left = { os: { name: "b" }, n: 1 };
  expect(await jobsOf(`matrix: {${lists}}`)).toEqual([left]);
  expect(await jobsOf(`matrix: {${lists}, include: [{n: 2}]}`)).toEqual([left, { n: 2 }]);
});

test("an entry of exclude that matches nothing gets a note", async () => {
  const notes = capturedNotes();
  expect(await jobsOf("matrix:\n  os: [a, b]\n  n: [1]\n  exclude:\n    - {os: c, n: 1}")).toEqual(JOBS);
  expect(notes).toEqual([expect.stringMatching(/line 5: .*excludes nothing.*"os" has no value "c"/)]);
});

test("3.10 is what GitHub makes of it, with a note", async () => {
  const notes = capturedNotes();
  expect(await jobsOf("timeout: 1.0\nmatrix:\n  py: [3.10, '3.20']")).toEqual([{ py: 3.1 }, { py: "3.20" }]);
  expect(notes).toEqual([expect.stringMatching(/line 3: GitHub reads 3.10 as 3.1/)]);
});

test("of several jobs, one is picked", async () => {
  const text = `jobs: {a: {strategy: {matrix: {x: [1]}}}, b: {strategy: {matrix: ${MATRIX}}}}`;
  await expect(jobsOf(text)).rejects.toThrow(/"a", "b"; pick one with --job/);
  expect(await jobsOf(text, "--job", "b")).toEqual(JOBS);
});

test.each([
  [`matrix:\n  os: $\{{ fromJSON(x) }}`, /matrix.os: .*only while the workflow runs/],
  ["matrix: {os: [a], exclude: [{so: a}]}", /exclude\[0\]: .*no list named "so"/],
  ["matrix: {os: []}", /one value or more/],
  ["jobs: {a: {steps: []}}", /no job .* has a matrix/],
  ["chian: [{braces: a}]", /chian/],
])("%j is refused", async (text, message) => {
  await expect(jobsOf(text)).rejects.toThrow(message);
});
