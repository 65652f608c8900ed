// The packed package as a guest: on each graphql and Yoga, in the recipes of docs/embedding.md, and in a bundle.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ABC, ask, post, SMALL, TRANSPORTS } from "../server/support.js";
import { blocksOf } from "../support/markdown.js";
import { installNode, newProject, pack, ROOT, run } from "./projects.js";

const INSTALL_MS = 900_000;
const scratch = mkdtempSync(join(tmpdir(), "everyway-hosts-"));
const recipes = blocksOf(readFileSync(join(ROOT, "docs/embedding.md"), "utf8")).filter(({ title }) => title);
let tarball: string;
let env: NodeJS.ProcessEnv;

beforeAll(() => {
  tarball = pack(scratch);
  env = { ...installNode(24, scratch), NEXT_TELEMETRY_DISABLED: "1" };
}, INSTALL_MS);
afterAll(() => rmSync(scratch, { recursive: true }), INSTALL_MS);

function appWith(name: string, ...packages: string[]) {
  const cwd = newProject(join(scratch, name));
  beforeAll(() => {
    const { stderr } = run("npm", ["install", "--no-audit", tarball, ...packages], { cwd, env });
    expect(stderr).not.toMatch(/ERESOLVE|EBADENGINE/);
  }, INSTALL_MS);
  return cwd;
}

function write(cwd: string, path: string, code = recipes.find(({ title }) => title === path).code) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), code);
}

/** Resolves to the origin that the program prints. */
async function started(cwd: string, ...args: string[]) {
  const server = spawn("node", args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void server.kill());
  for (let output = ""; server.exitCode === null; ) {
    output += await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? [];
    if (origin) return origin;
  }
  throw new Error("The server has ended.");
}

async function expectApi(url: string, transports = [TRANSPORTS.http, TRANSPORTS.sse]) {
  for (const send of transports) {
    expect(await send(url, { query: SMALL })).toEqual([{ data: { tupleCount: "6" } }]);
    expect(await send(url, { query: `subscription { tuples(${ABC}) { text } }` })).toHaveLength(6);
  }
  // Only our plugin sees that this integer was rounded.
  const query = "query($v: Value) { tupleCount(of: { subsets: { items: [$v] } }) }";
  const { errors } = await (
    await post(url, `{"query":"${query}","variables":{"v":9007199254740993}}`)
  ).json();
  expect(errors[0].message).toContain("too large to be exact");
}

const listening = (listener: string, more = "") => `
import { createServer } from "node:http";
const server = createServer(${listener})${more};
server.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`;

const SHOP = `
import { mergeSchemas } from "@graphql-tools/schema";
import { createHandler, schema as ours, useEveryway } from "everyway/server";
import { createYoga } from "graphql-yoga";

const schema = mergeSchemas({
  schemas: [ours],
  typeDefs: "input Order { size: Int = 2 } extend type Query { variants(order: Order): TupleSpace, own: Int }",
  resolvers: { Query: { variants: (_, { order }) => ({ combinations: { chars: "abcd", ...order } }), own: () => 1 } },
});
const limits = { maxResponseBytes: 10_000 };
const everyway = createHandler({ schema, limits });
const yoga = createYoga({ schema, plugins: [useEveryway({ limits })], logging: false });
${listening('process.argv[2] === "yoga" ? yoga : everyway.request', '.on("upgrade", everyway.upgrade)')}`;

describe.each([
  ["16", "6"],
  ["17", "5"],
  ["17", "6"],
])("with graphql %s and Yoga %s", (graphql, yoga) => {
  const cwd = appWith(
    `${graphql}-${yoga}`,
    `graphql@${graphql}`,
    `graphql-yoga@${yoga}`,
    "@graphql-tools/schema",
  );

  test.each(["yoga", "handler"])("a merged schema works on the %s", async (kind) => {
    write(cwd, "shop.js", SHOP);
    const url = `${await started(cwd, "shop.js", kind)}/graphql`;
    await expectApi(url, kind === "yoga" ? undefined : Object.values(TRANSPORTS));
    expect(await ask(url, "{ own }")).toEqual({ data: { own: 1 } });
    const query = `query($order: Order, $of: SpaceInput!) {
      variants(order: $order) { count } tupleSearch(of: $of) { text } _service { __typename } }`;
    expect(await ask(url, query, { order: {}, of: { permutations: { chars: "ab" } } })).toEqual({
      data: {
        variants: { count: "6" },
        tupleSearch: [{ text: "ab" }, { text: "ba" }],
        _service: { __typename: "_Service" },
      },
    });
    const long = await ask(url, '{ tuples(of: { braces: "{1..9999}" }, first: 9999) { nodes { text } } }');
    expect(long.errors[0].extensions.limit).toBe("maxResponseBytes");
  });
});

describe("Hono", () => {
  const cwd = appWith("hono", "graphql-yoga", "hono", "@hono/node-server");

  test("serves the recipe", async () => {
    write(cwd, "app.ts");
    const main = `import { serve } from "@hono/node-server";
      import app from "./app.ts";
      serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }, ({ port }) => console.log("http://127.0.0.1:" + port));`;
    write(cwd, "main.js", main);
    await expectApi(`${await started(cwd, "main.js")}/graphql`);
  });
});

describe("Next.js", () => {
  const cwd = appWith("next", "graphql-yoga", "next@16", "react", "react-dom");

  test("builds and serves the recipe", { timeout: INSTALL_MS }, async () => {
    write(cwd, "app/api/graphql/route.js");
    const next = "node_modules/next/dist/bin/next";
    run("node", [next, "build"], { cwd, env });
    await expectApi(
      `${await started(cwd, next, "start", "--hostname", "127.0.0.1", "--port", "0")}/api/graphql`,
    );
  });
});

describe("bundled with esbuild", () => {
  const cwd = appWith("bundled");
  const contents = `import { createHandler } from "everyway/server"; ${listening("createHandler().request")}`;
  const options = {
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    platform: "node",
    logLevel: "error",
  } as const;
  const pageAt = (origin: string, path: string) => fetch(origin + path, { headers: { accept: "text/html" } });

  test("alone, the API works, and the pages say what they need", async () => {
    const alone = join(scratch, "alone");
    await build({ ...options, outfile: join(alone, "app.cjs") });
    const origin = await started(alone, "app.cjs");
    await expectApi(`${origin}/graphql`);
    for (const path of ["/", "/graphql"])
      expect(await (await pageAt(origin, path)).text()).toContain("--packages=external");
  });

  test("with its packages left out, the pages work too", async () => {
    await build({ ...options, packages: "external", format: "esm", outfile: join(cwd, "app.js") });
    const origin = await started(cwd, "app.js");
    for (const path of ["/", "/app.js", "/graphql"]) expect((await pageAt(origin, path)).status).toBe(200);
  });
});
