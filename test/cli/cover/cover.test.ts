import { expect, test } from "vitest";
import { expectCover } from "../../support/covers.js";
import { lines, output } from "../in-process.js";
import { capturedNotes, everyway, fileWith } from "../support.js";

const MODEL = `OS: Win 10 | Ten, Win, mac
Shell: z sh, sh, =cmd
Node: 20, 22, 24
IF [OS] = "mac" THEN [Shell] <> "=cmd";`;
const json = async (command: string, ...others: string[]) =>
  JSON.parse(await output(command, ...others, "--format", "json"));

test("--cover lists a cover, which the other flags then apply to", async () => {
  const model = fileWith("model.txt", MODEL);
  const rows = await json("run", model, "--cover");
  expectCover(rows, await json("run", model), 2);
  expect(await lines("run", model, "--cover", "--count")).toEqual(["10"]);
  expect(await json("run", model, "--cover", "--shard", "2/3")).toEqual(rows.slice(6));
  expect(await json("run", model, "--cover", "--shuffle", "1")).toEqual(expect.arrayContaining(rows));
  const latin = "product 1..5 1..5 1..5 --cover";
  expect(await lines(`${latin} --seed 1`)).not.toEqual(await lines(latin));
  expect(await lines("product a,b,c 1,2 x,y --cover 1")).toHaveLength(3);
  expect(await lines("pipes a|b,c|d,e|f --cover")).toHaveLength(4);
});

test("a model prints as a spec of the same space", async () => {
  const model = fileWith("model.txt", MODEL);
  const spec = fileWith("spec.json", await output("run", model, "--print-spec"));
  expect(await output("run", spec)).toBe(await output("run", model));
});

test.each(["text", "csv", "tsv", "jsonl", "json"])(
  "--include reads %s again, whatever its name",
  async (format) => {
    const notes = capturedNotes();
    const unnamed = ["product", "a b,a,-x", "c,d c,007", "1,2"];
    for (const [command, ...words] of [["run", fileWith("model.txt", MODEL)], unnamed]) {
      const earlier = await output(
        command,
        ...words,
        "--cover",
        "--effort",
        "0",
        "--seed",
        "old",
        "--format",
        format,
      );
      for (const name of ["old", `old.${format}`]) {
        const include = fileWith(name, earlier);
        expect(await output(command, ...words, "--cover", "--include", include, "--format", format)).toBe(
          earlier,
        );
      }
    }
    expect(notes.filter((note) => !/alias|hold (\d+) of \1 /.test(note))).toEqual([]);
  },
);

test("--include keeps what still fits a changed model, and reports the rest", async () => {
  const notes = capturedNotes();
  const include = fileWith("old.txt", "os\tGone\tShell\nten\tx\tSH\nbsd\tx\tsh\nmac\tx\t=cmd\n\tx\t=cmd\n");
  const model = fileWith("model.txt", MODEL);
  const rows = await json("run", model, "--cover", "--include", include);
  expectCover(rows, await json("run", model), 2);
  expect(rows.slice(0, 2)).toMatchObject([{ OS: "Win 10", Shell: "sh" }, { Shell: "=cmd" }]);
  const onInclude = notes.filter((note) => !note.includes("alias"));
  expect(onInclude.map((note) => note.replace(`everyway: ${include}`, ""))).toEqual([
    'everyway: --include: "ten" is taken to mean "Ten"',
    ': the space has no column "Gone", so that is left out',
    'everyway: --include: "SH" is taken to mean "sh"',
    ', line 3: this row no longer fits, and is left out: no tuple has "bsd" for "OS"',
    ", line 4: this row no longer fits, and is left out: no tuple has all these values",
    expect.stringMatching(/hold \d+ of 26 interactions/),
  ]);
});

test("--include reads a number however a spreadsheet spelt it", async () => {
  const include = fileWith("old.csv", "a;b\n20.0;4e1\n");
  expect((await lines("product a=10,20 b=30,40 --cover --include", include))[0]).toBe("20 40");
});

test("--include does not guess at a line of text with two readings", async () => {
  const notes = capturedNotes();
  await output("product", "a b,a", "c,b c", "--cover", "--include", fileWith("old.txt", "a b c\n"));
  expect(notes).toEqual([
    expect.stringMatching(/line 1: .* more than one way/),
    expect.stringMatching(/hold 0 of 4/),
  ]);
});

test("valid values are covered by rows without an invalid one", async () => {
  const model = fileWith("model.txt", "A: ~x, 1, 2\nB: ~x, 1, 2\nC: 1, 2\nD: 1, 2");
  const include = fileWith("old.csv", "A,B\n~x,1\n2,2\n");
  const [rows, all] = [await json("run", model, "--cover", "--include", include), await json("run", model)];
  const isValid = (row) => !Object.values(row).includes("~x");
  expectCover(rows, all, 2);
  expectCover(rows.filter(isValid), all.filter(isValid), 2);
  expect(rows.slice(0, 2)).toMatchObject([
    { A: "~x", B: "1" },
    { A: "2", B: "2" },
  ]);
});

test.each([
  ["product a,b c,d --include old.csv", /--include: this needs --cover/],
  ["product --cover a,b c,d", /put --cover after/],
  ["product a,b c,d --cover 3", /--cover: expected at most 2, the number of columns/],
  ["product 1..99 1..99 1..99 1..99 1..99 --cover 4", /--cover: covering up to .* \(--max-states\)/],
])("%s is a mistake", (command, message) => {
  expect(everyway(command)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
