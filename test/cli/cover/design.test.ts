import { expect, test } from "vitest";
import { countsIn } from "../../support/designs.js";
import { lines, output } from "../in-process.js";
import { capturedNotes, everyway, fileWith, start } from "../support.js";

const PEOPLE = ["Ada Lo", "Ben", "Cy, Jr", "Di", "Ed", "Flo"];

test("--rounds prints numbered rounds with their groups apart, and says how even they are", () => {
  const { stdout, stderr } = everyway("groups a b c d --size 2 --rounds 3");
  expect(stdout).toMatch(/^Round 1\n {2}a, \w\n {2}\w, \w\n\nRound 2\n/);
  expect(stderr).toBe("everyway: nobody meets twice, and every pair that can meet does\n");
  expect(everyway("groups a b c d --size 2 --rounds 4").stderr).toBe("everyway: 2 pairs meet twice\n");
});

test.each([
  ["groups a b c d e f --size 2", "r.txt", "--rounds 2"],
  ["groups a b c d e f --size 2", "r.txt", "--rounds 2 --group-separator |"],
  ["groups a b c d e f --size 2", "r.txt", "--design 2"],
  ["groups a b c d e f --size 2", "r.csv", "--design 2 --format csv"],
  ["groups --range 1..6 --size 2", "r.txt", "--design 1 --format jsonl"],
  ["groups --range 1..6 --size 2", "r.json", "--design 2 --format json"],
  ["permutations --chars abcdef", "r.txt", "--design 2"],
  ["combinations --range 1..9 --size 3", "r.txt", "--rounds 2"],
  ["derangements a b c d e --named", "r.txt", "--rounds 2"],
  ["derangements a b c d e --named", "r.txt", "--design 2"],
  ["derangements a b c d e --named", "r.csv", "--design 2 --format csv"],
  ["derangements a b c d e --named", "r.txt", "--design 2 --format jsonl"],
  ["product x=1..4 y=1..4", "r.csv", "--design 2 --format csv"],
])("%s goes on from %s of %s", async (space, name, flags) => {
  const file = fileWith(name, await output(`${space} ${flags} --seed 9 -q --effort 0`));
  const begun = await lines(
    `${space} ${flags.split(" ").slice(0, 2).join(" ")} --seed 9 -q --effort 0 --format jsonl`,
  );
  const more = await lines(`${space} --design 4 -q --effort 0 --format jsonl --include`, file);
  expect([more.length, more.slice(0, begun.length)]).toEqual([4, begun]);
});

test("names may hold blanks and commas", async () => {
  const rounds = (...flags: string[]) => output("groups", ...PEOPLE, "--size", "2", "-q", ...flags);
  const file = fileWith("r.txt", await rounds("--rounds", "2", "--seed", "5"));
  expect(await rounds("--rounds", "5", "--include", file, "--limit", "2")).toBe(
    await rounds("--rounds", "2", "--seed", "5"),
  );
});

test("--share gives quotas by value, in any order", async () => {
  const rows = await lines("product hat=cap,crown n=1..30 --design 22 -q --share hat=crown:1,cap:10");
  expect(rows.filter((row) => row.startsWith("crown"))).toHaveLength(2);
  const panels = await lines("combinations a b c d e --size 2 --design 4 -q --share a:3,b:2,c:1,d:1,e:1");
  expect(panels.filter((row) => row.includes("a"))).toHaveLength(3);
});

test.each([
  ["A: 1, 2\nB: 1, 2\nC: 1, 2\nD: 1, 2\n{ a, B, D } @ 3", ""],
  ["A @ 3: 1, 2\nB@3: 1, 2\nC: 1, 2\nD @ 4: 1, 2", ""],
  ["A: 1, 2\nB: 1, 2\nC: 1, 2\nD: 1, 2", " --stronger a,B,D@3"],
])("some parameters can be covered more strongly: %#", async (model, flags) => {
  capturedNotes();
  const rows = JSON.parse(
    await output("run", fileWith("m.pict", model), ...`--cover --format json${flags}`.split(" ")),
  );
  expect([
    rows.length,
    countsIn(
      "product",
      rows.map(({ A, B, D }) => [A, B, D]),
      3,
    ).size,
  ]).toEqual([8, 8]);
});

test("a cover says which values no row tests, and how much --include holds", () => {
  const suite = fileWith("suite.csv", "a,b\n1,1\n2,2\n");
  const { stderr } = everyway([
    "product",
    "a=1..3",
    "b=1..3",
    "--check",
    "a < 3",
    "--cover",
    "--include",
    suite,
  ]);
  expect(stderr).toMatch(/no tuple has 3 for "a", so no row tests it/);
  expect(stderr).toMatch(/hold 2 of 6 interactions/);
});

test.skipIf(process.platform === "win32")("Ctrl-C writes the best design so far", async () => {
  // The command listens for signals once it has a whole answer.
  const interrupt = `let isSent = false;
    process.on("newListener", (name) => {
      if (name !== "SIGINT" || isSent) return;
      isSent = true;
      setImmediate(() => process.kill(process.pid, name));
    });`;
  const env = { ...process.env, NODE_OPTIONS: `--require ${fileWith("interrupt.cjs", interrupt)}` };
  const { status, stdout, stderr } = await start("groups --range 1..24 --size 6 --design 8 --effort 9999", {
    env,
  }).ended();
  expect([status, stdout.trim().split("\n").length]).toEqual([130, 8]);
  expect(stderr).toMatch(/stopped early/);
});

test.each([
  ["product a=1,2 --design 2 --cover", /--cover: this does not go with --design/],
  ["product a=1,2 --share a=1:1,2:1", /--share: this needs --design/],
  ["product a=1,2 --design 2 --share a=1:1", /--share: give a weight for "2" too/],
  ["product a=1,2 --design 2 --share b=1:1", /--share: .* the columns are "a"/],
  ["product a=1,2 --design 2 --share a=1:1,3:1", /--share: no value is named "3"/],
  ["product a=1,2 --design 2 --share a=1:x,2:1", /--share: expected a number/],
  ["product a=1,2 --design 0", /--design: expected a whole number of 1 or more/],
  ["product a=1,2 --design 2 --strength 3", /--strength: expected at most 1/],
  ["partitions 5 --design 2", /--design: a design needs a product, groups/],
])("%s is a mistake", (command, message) => {
  expect(everyway(command)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a printed draw reads back, though a name holds a comma", async () => {
  capturedNotes();
  const draw = (...flags: string[]) => lines("derangements Ada Lee,Bo Cy --named", ...flags);
  const first = (await draw("--rounds", "1")).join("\n");
  const other = await draw("--avoid", first, "--format", "jsonl");
  const both = await draw("--rounds", "2", "--include", fileWith("first.txt", first), "--format", "jsonl");
  expect(other).toEqual([both[1]]);
});

test("a table of rounds may have empty rows and no-break spaces, and a stranger is refused by its line", async () => {
  const command = "groups a b c d --size 2 --design 3 -q --include";
  expect((await lines(command, fileWith("r.csv", "d\u00a0a,b c\n,\n")))[0]).toBe("a d | b c");
  await expect(lines(command, fileWith("r.csv", "a b,c d\na c,b e\n"))).rejects.toThrow(
    /line 2: .* no item "e"/,
  );
});
