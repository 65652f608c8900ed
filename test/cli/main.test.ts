import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { CLI } from "../support/server.js";
import { output } from "./in-process.js";
import { everyway, fileWith, folderWith } from "./support.js";

test.each([
  [["permutatoins"], /unknown command 'permutatoins' \(Did you mean permutations\?\)/],
  [["permutations", "a", "--limt", "1"], /--limit/],
  [["permutations", "a", "--limit", "-1"], /whole number/],
  [["permutations", "a", "--shard", "8/8"], /numbered from 0, so the last is 7\/8/],
  [["run", "two\nlines\x1b[2J"], /cannot read two lines\\x1b\[2J/],
])("%j is one line and exit code 2", (args, message) => {
  const { status, stdout, stderr } = everyway(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^everyway: .*\n$/);
  expect(stderr).toMatch(message);
});

test("the version is the package's", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(everyway("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("a spec comes from standard input", () => {
  expect(everyway("run -", { input: "braces: '{a,b}'" }).stdout).toBe("a\nb\n");
});

test("every example in the listing commands' help lists something", async () => {
  const files = {
    "prices.csv": "name,price\na,1\nb,2\nc,3\n",
    "players.csv": `name,skill\n${[..."abcdefghij"].map((name, i) => `${name},${i}`).join("\n")}`,
    "players.txt": [..."abcdefgh"].join("\n"),
    "matrix.csv": "os,node\nmac,20\n",
    "patterns.txt": "a#\n",
    "model.txt": "OS: mac, linux\nNode: 20, 24\n",
    "sweep.yaml": "braces: '{1..99}'",
  };
  const names = createProgram([]).commands.map((command) => command.name());
  const listings = createProgram(names).commands.filter(({ options }) =>
    options.some(({ long }) => long === "--shard"),
  );
  expect(listings.length).toBeGreaterThanOrEqual(14);
  for (const command of listings) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    const examples = help.match(/(?<=^ {2}everyway )[^<\n]*$/gm);
    expect(examples, command.name()).not.toBeNull();
    for (const example of examples) {
      const words = example.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
      const [name, ...args] = words.map((word) => (word in files ? fileWith(word, files[word]) : word));
      expect(await output(name, ...args), example).not.toBe("");
    }
  }
});

test("listing needs no package, and none of the server's code", () => {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  for (const name of readdirSync(dirname(CLI)).filter((file) => /^cli.*\.js$/.test(file))) {
    const code = readFileSync(join(dirname(CLI), name), "utf8");
    if (!/graphql-yoga|@pothos/.test(code)) writeFileSync(join(folder, name), code);
  }
  const args = [join(folder, "cli.js"), "permutations", "a", "b"];
  expect(execFileSync(process.execPath, args, { encoding: "utf8", env: {} })).toBe("a b\nb a\n");
});

test("items may be the names of commands", () => {
  expect(everyway("permutations work serve").stdout).toBe("work serve\nserve work\n");
});

describe("the parts that are loaded on first use", () => {
  const commands = [
    ["permutations", "a", "b", "c", "--check", '$[0] == "c"'],
    ["derangements", "a", "b", "c"],
    ["groups", "a", "b", "c", "d", "--groups", "2"],
    ["partitions", "4"],
    ["braces", "{a,b}c"],
    ["regex", "colou?r"],
  ];

  test.each(commands)("give the same where Node cannot require an ES module: %s", (...command) => {
    const env = { ...process.env, NODE_OPTIONS: "--no-experimental-require-module" };
    const usual = everyway(command);
    expect(usual).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/\n.+\n/) });
    expect(everyway(command, { env })).toEqual(usual);
  });

  test("are not needed for a plain listing", () => {
    const folder = folderWith({ "package.json": '{ "type": "module" }' });
    const chunks = readFileSync(join(dirname(CLI), "cli-main.js"), "utf8").match(/cli-chunk-\w+\.js/g);
    expect(chunks).toHaveLength(1);
    for (const file of ["cli.js", "cli-main.js", ...chunks])
      cpSync(join(dirname(CLI), file), join(folder, file));
    const run = (...args) =>
      spawnSync(process.execPath, [join(folder, "cli.js"), ...args], { encoding: "utf8" });
    expect(run("permutations", "a", "b").stdout).toBe("a b\nb a\n");
    expect(run("partitions", "4").stderr).toMatch(/cli-later-sums/);
  });
});
