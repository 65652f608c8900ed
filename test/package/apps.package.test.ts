// The packed package in apps that have their own graphql, and inside Express and Fastify.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { testFrameworks } from "../server/frameworks.js";
import { ABC, SMALL, TRANSPORTS } from "../server/support.js";
import { newProject, pack, run } from "./projects.js";

const INSTALL_MS = 900_000;
const scratch = mkdtempSync(join(tmpdir(), "everyway-apps-"));
let tarball: string;

beforeAll(() => {
  tarball = pack(scratch);
}, INSTALL_MS);
afterAll(() => rmSync(scratch, { recursive: true }), INSTALL_MS);

const EMBEDDING = `
import { createServer } from "node:http";
import { createHandler, schema } from "everyway/server";
import { assertSchema } from "graphql";

const everyway = createHandler({ schema: assertSchema(schema) });
const server = createServer(everyway.request).on("upgrade", everyway.upgrade);
server.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port + "/graphql"));
`;

const CLIENT = `
import { permutations } from "everyway";
import { streamTuples } from "everyway/client";
import { createClient } from "graphql-ws";
import WebSocket from "ws";

const client = createClient({ url: process.argv[2].replace("http", "ws"), webSocketImpl: WebSocket });
for await (const { values } of streamTuples(client, { permutations: { chars: "ab" } })) console.log(values.join(""));
console.log(String(permutations("abc").count));
`;

async function expectServer(cwd: string, ...args: string[]) {
  const server = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(
    String(await Promise.race([once(server.stdout, "data"), once(server, "exit")])),
  );
  for (const send of Object.values(TRANSPORTS)) {
    expect(await send(url, { query: SMALL })).toEqual([{ data: { tupleCount: "6" } }]);
    expect(await send(url, { query: `subscription { tuples(${ABC}) { text } }` })).toHaveLength(6);
    const [{ errors }] = await send(url, { query: '{ tupleCount(of: { braces: "a", id: "b" }) }' });
    expect(errors[0].extensions.code).toBe("BAD_USER_INPUT");
  }
  const [{ data }] = await TRANSPORTS.http(url, { query: "{ _service { sdl } }" });
  expect(data._service.sdl).toContain("input SpaceInput @oneOf");
  return url;
}

describe.each(["16.10.0", "16.11.0", "17.1.0"])("with graphql %s pinned", (version) => {
  const cwd = newProject(join(scratch, version), { dependencies: { graphql: version } });
  beforeAll(() => {
    expect(run("npm", ["install", "--no-audit", tarball], { cwd }).stderr).not.toMatch(/ERESOLVE/);
    writeFileSync(join(cwd, "embedding.js"), EMBEDDING);
    writeFileSync(join(cwd, "client.js"), CLIENT);
  }, INSTALL_MS);

  test("the command serves, and the library and the client work", async () => {
    const url = await expectServer(cwd, "node_modules/.bin/everyway", "serve", "--port", "0");
    expect(await (await fetch(url, { headers: { accept: "text/html" } })).text()).toContain("GraphiQL");
    expect(run(process.execPath, ["client.js", url], { cwd }).stdout).toBe("ab\nba\n6\n");
  });

  test("everyway/server works with that one copy", async () => {
    const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
    expect(Object.keys(packages).filter((path) => path.endsWith("/graphql"))).toEqual([
      "node_modules/graphql",
    ]);
    await expectServer(cwd, "embedding.js");
  });

  if (version === "16.11.0")
    testFrameworks(async () => createRequire(join(cwd, "app.js"))("everyway/server"));
});
