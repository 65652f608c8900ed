// The packed package under its users' tools: a bundler, Jest, and a global install.
import { lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commitWorkingTree, newProject, pack, ROOT, run } from "./projects.js";

const INSTALL_MS = 900_000;
const scratch = mkdtempSync(join(tmpdir(), "everyway-tools-"));
const cwd = newProject(join(scratch, "project"), { type: "commonjs" });

beforeAll(() => run("npm", ["install", pack(scratch), "jest@30"], { cwd }), INSTALL_MS);
afterAll(() => rmSync(scratch, { recursive: true }), INSTALL_MS);

describe("a browser's bundle", () => {
  async function bundleOf(name: string, entry = "everyway") {
    const { outputFiles, metafile } = await build({
      stdin: { contents: `export { ${name} } from "${entry}";`, resolveDir: cwd },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    const [{ contents, text }] = outputFiles;
    const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
    const packages = new Set(
      inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
    );
    // The package's own chunks say which source file each part came from.
    const sources = inputs
      .filter((path) => path.includes("everyway/dist"))
      .flatMap((path) => readFileSync(path, "utf8").match(/(?<=^\/\/ )src\/.*/gm) ?? []);
    const module = await import(`data:text/javascript,${encodeURIComponent(text)}`);
    return {
      gzipped: gzipSync(contents).length,
      packages: [...packages].sort(),
      sources,
      exported: module[name],
    };
  }

  test("of range is under 3 kB", async () => {
    const { gzipped, exported: range } = await bundleOf("range");
    expect(range(0, 0.3, 0.1)).toEqual([0, 0.1, 0.2, 0.3]);
    expect(gzipped).toBeLessThan(3000);
  });

  test("of the plain permutations is under 20 kB, and ends with the layer of spaces", async () => {
    const { gzipped, sources, exported: permutations } = await bundleOf("permutations", "everyway/plain");
    expect(permutations("abc", 2).at(-1)).toEqual(["c", "b"]);
    expect(sources.filter((path) => /^src\/(check|core\/(?!ground|spaces))/.test(path))).toEqual([]);
    expect(gzipped).toBeLessThan(20_000);
  });

  test("of permutations has its rules, but no other family or question", async () => {
    const { gzipped, packages, sources, exported: permutations } = await bundleOf("permutations");
    expect(permutations([1, 2, 3], 2, { where: [{ check: "sum(it) <= 4" }] }).count).toBe(4n);
    expect(packages).toEqual(["everyway"]);
    expect(sources).toContain("src/core/spaces/families/selections/permutations.ts");
    expect(
      sources.filter((path) => /regex|braces|questions\/(search|cover)|draws|spec\/kinds/.test(path)),
    ).toEqual([]);
    expect(gzipped).toBeLessThan(100_000);
  });

  test("of fromSpec, which has every family, is under 175 kB", async () => {
    const { gzipped, exported: fromSpec } = await bundleOf("fromSpec");
    expect(fromSpec({ braces: "{a,b}" }).count).toBe(2n);
    expect(gzipped).toBeLessThan(175_000);
  });
});

test("Jest requires it, with no set-up", () => {
  writeFileSync(
    join(cwd, "use.test.js"),
    `const { EverywayError, fromSpec, permutations, product, regex } = require("everyway");
    test("it lists", () => {
      expect([...permutations("ab")]).toEqual([["a", "b"], ["b", "a"]]);
      expect(product({ os: ["linux"], code: regex("a|b") }).at(-1)).toStrictEqual({ os: "linux", code: "b" });
      expect(fromSpec(structuredClone({ braces: "{a,b}" })).count).toBe(2n);
      expect(() => permutations("ab", -1)).toThrow(EverywayError);
      expect(product([require("everyway/plain").permutations("ab"), [1]]).at(-1)).toEqual(["b", "a", 1]);
    });`,
  );
  expect(run(join(cwd, "node_modules/.bin/jest"), [], { cwd }).stderr).toMatch(/Tests: .*1 passed/);
});

test("a CommonJS project has its types", () => {
  writeFileSync(
    join(cwd, "use.ts"),
    `import { permutations } from "everyway";
    // @ts-expect-error: the items are strings
    export const numbers: number[] | undefined = permutations(["a"]).at(0);`,
  );
  const flags = "--noEmit --strict --skipLibCheck false --module node16 --target es2022 use.ts";
  expect(run(join(ROOT, "node_modules/.bin/tsc"), flags.split(" "), { cwd }).stdout).toBe("");
});

test("an option's description is a comment in the types, for an editor to show", () => {
  const types = readFileSync(join(cwd, "node_modules/everyway/dist/types/options/sums.d.ts"), "utf8");
  expect(types).toMatch(/\/\*\* Zero needs a size\. @default 1 \*\/\s+readonly minPart:/);
});

test(
  "the command installs globally from a git URL",
  () => {
    const prefix = join(scratch, "global");
    run("npm", ["install", "--global", "--prefix", prefix, commitWorkingTree(scratch)], { cwd: scratch });
    expect(lstatSync(join(prefix, "lib/node_modules/everyway")).isDirectory()).toBe(true);
    // This fails if any dependency is missing.
    run("npm", ["ls", "--global", "--all", "--prefix", prefix]);
    const listed = run(join(prefix, "bin/everyway"), ["run", "-"], { input: "regex: {source: colou?r}" });
    expect(listed.stdout).toBe("color\ncolour\n");
  },
  INSTALL_MS,
);
