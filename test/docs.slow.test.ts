// Runs the examples in the README and docs/. docs/architecture.md describes the conventions.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, commandsOf, withAssertions } from "./support/markdown.js";
import { CLI, spawnServer } from "./support/server.js";

const root = resolve(import.meta.dirname, "..");
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));

const scratch = mkdtempSync(join(tmpdir(), "everyway-docs-"));
let server: ReturnType<typeof spawnServer> | undefined;

beforeAll(() => {
  mkdirSync(join(scratch, "node_modules"));
  symlinkSync(root, join(scratch, "node_modules/everyway"));
  for (const name of ["graphql", "graphql-ws", "graphql-yoga", "ws"]) {
    symlinkSync(join(root, "node_modules", name), join(scratch, "node_modules", name));
  }
  mkdirSync(join(scratch, "bin"));
  writeFileSync(join(scratch, "bin/everyway"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
});

afterAll(async () => {
  await (await server)?.stop();
  rmSync(scratch, { recursive: true });
});

describe.each(pages)("%s", (page) => {
  const markdown = readFileSync(join(root, page), "utf8");
  const blocks = blocksOf(markdown);
  const cwd = mkdtempSync(join(scratch, "page-"));
  for (const { title, code } of blocks)
    if (title && !title.includes("/")) writeFileSync(join(cwd, title), code);

  test("the source files that it names exist", () => {
    const layers = readdirSync(join(root, "src/core")).join("|");
    const named = [...markdown.matchAll(new RegExp(`\`((?:src|scripts|bench|${layers})/[\\w./-]+)\``, "g"))];
    const exists = (path) => [root, join(root, "src/core")].some((folder) => existsSync(join(folder, path)));
    expect(named.map(([, path]) => path).filter((path) => !exists(path))).toEqual([]);
  });

  test("links lead somewhere", () => {
    const targets = [
      ...markdown.replace(/```[\s\S]*?```|`.*?`/g, "").matchAll(/\]\((?!https?:)([^)]+)\)/g),
    ].map(([, target]) => target);
    const broken = targets.filter((target) => {
      const [path, anchor] = target.split("#");
      const file = path ? resolve(root, dirname(page), path) : join(root, page);
      if (!existsSync(file)) return true;
      if (!anchor) return false;
      const headings = readFileSync(file, "utf8").match(/^#+ .*/gm) ?? [];
      return !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      );
    });
    expect(broken).toEqual([]);
  });

  const script = blocks
    .filter(({ language }) => language === "js")
    .map(({ code }) => code)
    .join("\n");
  if (script) {
    test("the JavaScript runs and gives the results shown", async () => {
      const needsServer = script.includes("127.0.0.1:4000");
      if (needsServer) server ??= spawnServer();
      const local = needsServer
        ? script.replaceAll("127.0.0.1:4000", `127.0.0.1:${(await server).port}`)
        : script;
      writeFileSync(join(cwd, "examples.mjs"), withAssertions(local));
      const { status, stderr } = spawnSync(process.execPath, ["examples.mjs"], {
        cwd,
        encoding: "utf8",
        timeout: 100_000,
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    });
  }

  for (const [i, { language, code }] of blocks.entries()) {
    for (const { command, output } of language === "console" ? commandsOf(code) : []) {
      test(`$ ${command}`, () => {
        const env = { ...process.env, PATH: join(scratch, "bin") + delimiter + process.env.PATH };
        const { stdout } = spawnSync("sh", ["-c", `exec 2>&1\n${command}`], {
          cwd,
          env,
          encoding: "utf8",
          timeout: 100_000,
        });
        expect(stdout).toBe(output);
      });
    }

    const answer = blocks[i + 1];
    if (language === "graphql" && answer?.language === "json" && answer.adjacent) {
      test(`the query in block ${i + 1} gives the answer shown`, async () => {
        server ??= spawnServer();
        const response = await fetch((await server).url, {
          method: "POST",
          headers: { "content-type": "application/json" },
          body: JSON.stringify({ query: code }),
        });
        expect(await response.json()).toEqual({ data: JSON.parse(answer.code) });
      });
    }
  }
});
