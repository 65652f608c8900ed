// A Redis of the test's own, and the real commands in a directory of their own.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { CLI } from "../support/server.js";
import { freePort, start, temporaryDirectory } from "./processes.js";

export async function startRedis(settings: string[] = [], credentials = "") {
  const port = await freePort();
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--dir", temporaryDirectory(), "--save", ""];
  let server: ReturnType<typeof start>;
  async function launch() {
    server = start("redis-server", [...args, ...settings]);
    await server.says("Ready to accept connections");
  }
  await launch();
  const url = `redis://${credentials}127.0.0.1:${port}`;
  const client = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 50 }).on(
    "error",
    () => {},
  );
  onTestFinished(() => client.disconnect());
  return { url, port, client, launch, kill: () => server.stop() };
}

export const numbers = (count: number) => ({ product: { factors: [{ range: { from: 0, to: count - 1 } }] } });

export async function workplace(spec: object, redisSettings: string[] = []) {
  const redis = await startRedis(redisSettings);
  const cwd = temporaryDirectory();
  const path = (...names: string[]) => join(cwd, ...names);
  const everyway = (...args: string[]) =>
    start(process.execPath, [CLI, ...args, "--redis", redis.url], { cwd });
  const setSpec = (value: object) => writeFileSync(path("spec.json"), JSON.stringify(value));
  const shell = (command: string) => execFileSync("sh", ["-c", command], { cwd, maxBuffer: 2 ** 30 });
  setSpec(spec);
  return {
    redis,
    path,
    setSpec,
    sweep: (chunk: number, ...args: string[]) =>
      everyway("sweep", "spec.json", "--chunk", `${chunk}`, ...args),
    work: (...args: string[]) => everyway("work", "--lease", "2", ...args),
    read: (name: string) => readFileSync(path(name), { encoding: "utf8", flag: "a+" }),
    list: (name: string) => readdirSync(path(name)).sort(),
    endToEnd: (name: string) => shell(`cat ${name}/*`),
    singleRun: (flags = "") => shell(`"${process.execPath}" "${CLI}" run spec.json ${flags}`),
  };
}
