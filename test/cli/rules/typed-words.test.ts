import { describe, expect, test } from "vitest";
import { householdsOf } from "../../../src/files/cells.js";
import { lines } from "../in-process.js";
import { capturedNotes, fileWith } from "../support.js";

describe.each([
  ["10.0", "10", "20"],
  ["3.1", "3.1", "3.10"],
  ["3.10", "3.10", "3.1"],
  ["ACME  inc", "Acme Inc.", "Bolt"],
  ["inc", "Inc", "Inc."],
  ["0.15", "15%", "15"],
  ["4.5", "$4.50", "$45"],
  ["cafe\u0301", "café", "cafe"],
])("%j means %j, and not %j", (word, meant, other) => {
  const factor = `v=${other},${meant}`;

  test("in --where, --given and --include", async () => {
    capturedNotes();
    const rule = JSON.stringify({ exclude: [{ column: "V", notIn: [word] }] });
    expect(await lines("product", factor, "--where", rule)).toEqual([meant]);
    const options = await lines("product --options", factor, "w=a", "--given", `V=${word}`);
    expect(options.at(-1)).toBe("w a 1");
    const suite = fileWith("suite.csv", `V,w\n${word},a\n`);
    expect((await lines("product", factor, "w=a", "--include", suite, "--cover"))[0]).toBe(`${meant} a`);
  });

  test("in --together", async () => {
    const [groups] = await lines(
      "groups --size 2 --format jsonl x y",
      other,
      meant,
      "--together",
      `x,${word}`,
    );
    expect(JSON.parse(groups)[0]).toEqual(["x", meant]);
  });
});

test("a word that means two values takes both, but a name must mean one", async () => {
  capturedNotes();
  expect((await lines("product v=Ab,AB,c w=a --options --given v=ab")).at(-1)).toBe("w a 2");
  await expect(lines("derangements Ab AB c --apart ab,c")).rejects.toThrow(/could be "Ab" or "AB"/);
});

test("a household is spelt in any letter case, and a blank is none", () => {
  const people = ["Smith", "", "smith ", "Oak", "", null, 0, "0"].map((family) => ({ family }));
  expect(householdsOf(people, "family")).toEqual([
    [0, 2],
    [6, 7],
  ]);
});

describe("a column of numbers with gaps", () => {
  const TABLE = "name;points;injury;rank\nAna;20,5;;\nBo;18;;1\nCy;;;2\nDi;9,5;Q;\nEd;n/a;O;\n";
  const names = (...flags) =>
    lines("combinations --size 1 --field name --file", fileWith("t.csv", TABLE), ...flags);

  test.each([
    ["--check", "sum(points) > 1"],
    ["--check", 'max(2 * it["points"]) > 1'],
    ["--maximize", "mean(points)"],
  ])("is refused by its line in %s %s", async (...flags) => {
    await expect(names(...flags)).rejects.toThrow(/line 4, points: .*found nothing.*--skip-incomplete/);
  });

  test("is read where a check can do without them, with a note", async () => {
    const notes = capturedNotes();
    expect(await names("--check", "count(points > 10) == 1 && sum(rank == '' ? 0 : rank) < 2")).toContain(
      "Bo",
    );
    expect(notes.join()).toMatch(/line 4: points is not a number here; .*--skip-incomplete/);
    expect(await names("--check", "count(points == 9.5) == 1")).toEqual(["Di"]);
  });

  test("loses only the rows that lack a number in use", async () => {
    const notes = capturedNotes();
    const check = 'count(injury == "Q" || rank == 1) == 0 && sum(points) > 0';
    expect(await names("--check", check, "--skip-incomplete")).toEqual(["Ana"]);
    expect(notes).toEqual([expect.stringMatching(/line 4: 2 rows such as this have no number for "points"/)]);
    expect(await names("--check", 'count(injury < "P") == 1', "--skip-incomplete")).toHaveLength(4);
  });
});
