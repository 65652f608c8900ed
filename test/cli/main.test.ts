import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { CLI } from "../support/server.js";
import { output } from "./in-process.js";
import { everyway, fileWith } from "./support.js";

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
    "matrix.csv": "os,node\nmac,20\n",
    "patterns.txt": "a#\n",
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

test("starting loads no package and no server code", () => {
  const loaded = new Set([CLI]);
  for (const file of loaded) {
    const code = readFileSync(file, "utf8");
    expect(code.match(/^\/\/ src\/(server|graphql|queue)\/(?!limits)/m)).toBeNull();
    for (const [, name] of code.matchAll(/^(?:import|\}) (?:.*from )?"(.*)";$/gm)) {
      expect(name).toMatch(/^(\.\/|node:)/);
      if (name.startsWith("./")) loaded.add(join(dirname(CLI), name));
    }
  }
  expect(loaded.size).toBeGreaterThan(1);
});
