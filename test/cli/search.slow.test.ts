import { describe, expect, test } from "vitest";
import { everyway, fileWith } from "./support.js";

const PRICES = Array.from({ length: 60 }, (_, i) => 10_007 + ((i * i * 7919) % 99_991));
const PAYMENT = PRICES[5] + PRICES[20] + PRICES[41] + PRICES[50] + PRICES[59];
const UNCOUNTABLE = [
  "subsets",
  "--items",
  PRICES.join(),
  "--where",
  `{sum: {equals: ${PAYMENT}}}`,
  "--max-states",
  "100000",
];
const totalsOf = (stdout: string) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" ").reduce((sum, word) => sum + Number(word), 0));

describe("search in the command", () => {
  test.each([
    ["permutations --chars 123 --size 2 --maximize $[0]-$[1] --limit 2", "2\t31\n1\t21\n"],
    ["product a=1,2 score=5,3 --minimize a*score --limit 2 --format csv", "_score,a,score\n3,1,3\n5,1,5\n"],
    ["product a=1,2 b=5 --maximize a/b --limit 1 --format json", '[{"score":"0.4","a":2,"b":5}]\n'],
    ["combinations a b c d --size 2 --max-uses 1", "a b\nc d\n"],
    ["product a=1,2 b=1,2 --maximize a+b --max-shared 0 --from 1", "2\t1 1\n"],
    ["subsets 1 2 3 --maximize sum(it) --max-uses 1 --shuffle s --limit 1", "6\t1 2 3\n"],
    ["permutations a b c --search --limit 2", "a b c\na c b\n"],
    ["permutations a b c --search --from 4 --limit 3", "c a b\nc b a\n"],
    ["permutations --chars 123 --size 2 --maximize $[0]-$[1] --from 1 --limit 2", "1\t21\n1\t32\n"],
    ["permutations a b c --maximize 1 --from 6", ""],
  ])("%s", (command, stdout) => {
    expect(everyway(command)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test.each([
    UNCOUNTABLE.join(" ").replace(/{sum.*}/, `{"sum":{"equals":${PAYMENT}}}`),
    "combinations --range 1..60 --size 12 --check sum(it)%7==0 --max-states 1000 --shuffle s",
    "subsets --range 1..9 --maximize sum(it)%3 --shuffle s",
  ])("--from goes on where a search stopped: case %#", (command) => {
    const linesOf = (window: string) => everyway(`${command} ${window}`).stdout;
    const rest = linesOf("--from 2 --limit 2");
    expect(rest.split("\n")).toHaveLength(3);
    expect(linesOf("--limit 2") + rest).toBe(linesOf("--limit 4"));
  });

  test("reads a spreadsheet's numbers in a score, and shows its cells as they were typed", () => {
    const file = fileWith("menu.csv", "name;price\nsoup;4,50\npie;7,25\ntea;2,10\n");
    const { stdout } = everyway([
      "combinations",
      "--file",
      file,
      "--size",
      "2",
      "--minimize",
      "sum(price)",
      "--field",
      "price",
    ]);
    expect(stdout).toBe("6.6\t4,50 2,10\n9.35\t7,25 2,10\n11.75\t4,50 7,25\n");
  });

  test("with --shuffle, puts equal scores in the shuffle's order", () => {
    const shuffled = everyway("combinations --range 1..8 --size 2 --shuffle s").stdout.split("\n");
    const { stdout } = everyway(
      "combinations --range 1..8 --size 2 --shuffle s --minimize abs(sum(it)-9) --limit 4",
    );
    expect(stdout).toBe(
      shuffled
        .filter((line) => totalsOf(line)[0] === 9)
        .map((line) => `0\t${line}\n`)
        .join(""),
    );
  });

  test("with --shuffle, mixes ties that are too many to rank and too rare to meet", () => {
    const { status, stdout } = everyway(
      "subsets --range 1..60 --minimize abs(sum(it)-200) --shuffle s --limit 50 --max-states 2000000",
    );
    const lines = stdout.replaceAll("0\t", "");
    expect([status, totalsOf(lines)]).toEqual([0, new Array(50).fill(200)]);
    expect(new Set(lines.trim().split("\n")).size).toBe(50);
  });

  test("leaves out rows that lack a score's field, when asked", () => {
    const file = fileWith("menu.csv", "name,price\nsoup,4.5\npie,\ntea,2\n");
    const args = ["subsets", "--file", file, "--maximize", "sum(price)", "--field", "name", "--limit", "1"];
    expect(everyway([...args, "--skip-incomplete"]).stdout).toBe("6.5\tsoup tea\n");
  });

  test("searches, with a note, where a listing cannot be counted", () => {
    const { status, stdout, stderr } = everyway([...UNCOUNTABLE, "--limit", "2"]);
    expect([status, totalsOf(stdout)]).toEqual([0, [PAYMENT, PAYMENT]]);
    expect(stderr).toMatch(/searching instead/);
    expect(everyway([...UNCOUNTABLE, "--limit", "2", "--jobs", "2"])).toEqual({ status, stdout, stderr });
    const counted = everyway([...UNCOUNTABLE, "--count"]);
    expect([counted.status, counted.stderr]).toEqual([2, expect.stringContaining("--search")]);
  });

  test.each([
    ["subsets 1 2 --maximize sum(it) --shard 0/2", "--maximize: this does not go with --shard"],
    ["subsets 1 2 --maximize 1 --minimize 1", "--maximize: this does not go with --minimize"],
    ["subsets 1 2 --minimize sum(it", "--minimize: expected )"],
    ["product a=1,2 --minimize b", '--minimize: there is no column "b"'],
  ])("refuses %s", (command, message) => {
    expect(everyway(command)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
