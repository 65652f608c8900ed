// The Dockerfile's steps, without Docker: each stage is a folder, and its commands run on the image's Node.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ask, SMALL } from "../server/support.js";
import { installNode, ROOT, run } from "./projects.js";

const linesOf = (name: string) => readFileSync(join(ROOT, name), "utf8").split("\n").filter(Boolean);

function buildImage(scratch: string) {
  const [dockerfile, admitted] = [linesOf("Dockerfile"), linesOf(".dockerignore")];
  const env = installNode(Number(/node:(\d+)/.exec(dockerfile[0])[1]), scratch);
  const image = { env, cwd: "", stage: "", settings: {} };
  for (const line of dockerfile) {
    const [instruction, ...words] = line.split(" ");
    if (instruction === "FROM") image.stage = words[2] ?? "final";
    else if (instruction === "WORKDIR") {
      image.cwd = join(scratch, image.stage, words[0]);
      mkdirSync(image.cwd, { recursive: true });
    } else if (instruction === "RUN") run("sh", ["-c", words.join(" ")], image);
    else if (instruction === "ENV")
      Object.assign(env, Object.fromEntries(words.map((word) => word.split("="))));
    else if (instruction === "COPY") {
      const stage = words[0].startsWith("--from=") && words.shift().slice("--from=".length);
      const target = words.pop();
      for (const source of words) {
        if (!stage) expect(admitted).toContain(`!${source}`);
        const to = join(image.cwd, target, target.endsWith("/") ? basename(source) : "");
        cpSync(join(stage ? join(scratch, stage) : ROOT, source), to, {
          recursive: true,
          verbatimSymlinks: true,
        });
      }
    } else
      image.settings[instruction] = line.includes("[") ? JSON.parse(line.slice(line.indexOf("["))) : words[0];
  }
  return image;
}

test("the image has only production files, serves, passes its health check, and stops", {
  timeout: 900_000,
}, async () => {
  const scratch = mkdtempSync(join(tmpdir(), "everyway-image-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const { cwd, env, settings } = buildImage(scratch);
  expect(settings.USER).toBe("node");
  expect(readdirSync(cwd)).toEqual(["LICENSE", "dist", "node_modules", "package.json", "schema"]);
  expect(
    ["typescript", "esbuild", "vitest"].filter((name) => existsSync(join(cwd, "node_modules", name))),
  ).toEqual([]);

  const local = { cwd, env: { ...env, EVERYWAY_HOST: "127.0.0.1", EVERYWAY_PORT: "0" } };
  const server = spawn(settings.CMD[0], settings.CMD.slice(1), local);
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  expect(await ask(url, SMALL)).toEqual({ data: { tupleCount: "6" } });
  for (const path of ["/", "/graphql"])
    expect((await fetch(new URL(path, url), { headers: { accept: "text/html" } })).status).toBe(200);

  local.env.EVERYWAY_PORT = new URL(url).port;
  const isHealthy = () =>
    spawnSync(settings.HEALTHCHECK[0], settings.HEALTHCHECK.slice(1), local).status === 0;
  expect(isHealthy()).toBe(true);
  server.kill();
  expect([(await once(server, "exit"))[0], isHealthy()]).toEqual([0, false]);
});
