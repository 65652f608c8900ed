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
  ["t: {parallel: {matrix: [{A: []}]}}", /t.parallel.matrix.0.A: .*one value or more/],
  ["t: {parallel: {matrix: [{A: {b: 1}}]}}", /expected a value/],
  ["t: {parallel: {matrix: [a]}}", /expected variables with values/],
  ["t: {parallel: {matrix: [{A: '$[[ inputs.a ]]'}]}}", /only when the pipeline starts/],
  ["t: {parallel: {matrix: !reference [.far]}}", /".far" is not in this file/],
  [".a: [!reference [.a]]\nt: {parallel: {matrix: !reference [.a]}}", /circle/],
  ["a: {extends: b}\nb: {extends: a}", /circle/],
  ["chian: [{braces: a}]", /chian/],
])("%j is refused", async (text, message) => {
  await expect(jobsOf(text)).rejects.toThrow(message);
});

test.each([
  "test: {parallel: {matrix: [M]}}",
  "parallel: {matrix: [M]}",
  "matrix: [M]",
  ".a: {parallel: {matrix: [{x: 1}]}}\n.b: {parallel: {matrix: [M]}}\n.c: {extends: .b}\nt: {extends: [.a, .c, .far]}",
  ".a: {parallel: {matrix: [{x: 1}]}}\nt: {extends: .a, parallel: {matrix: [M]}}\nu: {extends: .a, parallel: 3}",
  ".a: &a {parallel: {matrix: [M]}}\nt: {<<: *a, script: !reference [.far, script]}",
  ".a: {parallel: {matrix: [M]}}\nt: {parallel: !reference [.a, parallel], rules: [!reference [.far, rules]]}",
  ".os: [a]\n.all: [{os: [!reference [.os], b], n: 1}]\nt: {parallel: {matrix: [!reference [.all]]}}",
  "spec:\n  inputs:\n    x: {default: 1}\n\n---\nt: {parallel: {matrix: [M]}}",
])("GitLab's matrix is found in %j", async (text) => {
  expect(await jobsOf(text.replace("[M]", `[${MATRIX}]`))).toEqual(JOBS);
});

test("GitLab's entries follow one another, with notes on rounding and on rules", async () => {
  const notes = capturedNotes();
  const text = `.py: &py [3.10, "3.20"]
t:
  rules: [{if: $DB == "pg"}]
  parallel: {matrix: [{PY: *py}, {DB: pg, PY: *py}]}
u: {parallel: {matrix: [{A: 1}]}}`;
  await expect(jobsOf(text)).rejects.toThrow(/"t", "u"; pick one with --job/);
  expect(await jobsOf(text, "--job", "t")).toEqual([
    { PY: 3.1 },
    { PY: "3.20" },
    { DB: "pg", PY: 3.1 },
    { DB: "pg", PY: "3.20" },
  ]);
  expect(notes).toEqual([
    expect.stringMatching(/line 1: GitLab reads 3.10 as 3.1/),
    expect.stringMatching(/rules test \$DB/),
  ]);
});

test("a pipeline is read as GitLab reads YAML", async () => {
  const notes = capturedNotes();
  const text =
    ".a: &a {stage: a}\n.b: &b {parallel: {matrix: [{N: [010, 08]}]}}\nt: {<<: *a, <<: *b, image: a, image: b}";
  expect(await jobsOf(text)).toEqual([{ N: 8 }, { N: "08" }]);
  expect(notes).toEqual([expect.stringMatching(/line 2: GitLab reads 010 as 8/)]);
});
