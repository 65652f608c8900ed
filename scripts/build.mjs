// Builds dist/: the entry points with esbuild, and their declarations with tsc.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { quickBuiltins } from "./quick-builtins.mjs";

const ENTRY_POINTS = {
  index: "src/index.ts",
  cli: "src/cli/main.ts",
  server: "src/server/index.ts",
  client: "src/client/index.ts",
  queue: "src/queue/index.ts",
};
// Loading these from node_modules would double the command's start-up time.
const BUNDLED = ["zod", "commander", "fflate"];

const { version, dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const external = Object.keys({ ...dependencies, ...peerDependencies }).filter(
  (name) => !BUNDLED.includes(name),
);

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, file]) => existsSync(file))),
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  alias: { fflate: "fflate/browser" },
  external,
  define: { EVERYWAY_VERSION: JSON.stringify(version) },
  plugins: [quickBuiltins],
});
if (existsSync("scripts/build-explorer.mjs")) await import("./build-explorer.mjs");
if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly"], {
    stdio: "inherit",
  });
}
