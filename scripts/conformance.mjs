// Runs the conformance cases in ../shared, or in the directory given, against the built server.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const directory = process.argv[2] ?? "../shared/conformance";
const cases = readdirSync(directory).filter((name) => name.endsWith(".json"));

const server = spawn(process.execPath, ["dist/cli.js", "serve", "--port", "0", "--log-level", "warn"], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const [announcement] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const [url] = /http:\S+/.exec(announcement) ?? [];
  if (!url) throw new Error("The server did not start; run `npm run build` first.");
  const files = ["run.mjs", ...cases].map((name) => join(directory, name));
  const { status } = spawnSync(process.execPath, [files[0], url, ...files.slice(1)], { stdio: "inherit" });
  process.exitCode = status ?? 1;
} finally {
  server.kill();
}
