// Builds dist/: the entry points with esbuild, and their declarations with tsc.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { kernelDefine } from "./kernel.mjs";
import { LATER_FILES, laterEntries, loadLater } from "./load-later.mjs";
import { noticesOf } from "./notices.mjs";
import { quickStart } from "./quick-start.mjs";
import { addTooltips } from "./tooltips.mjs";
import { withoutProse } from "./without-prose.mjs";

const LIBRARIES = {
  index: "src/index.ts",
  plain: "src/plain.ts",
  server: "src/server/index.ts",
  client: "src/client/index.ts",
  queue: "src/queue/index.ts",
  "queue-thread": "src/queue/leases/thread.ts",
};

// Nothing imports these entry points. They make esbuild cut the library into chunks along the lines of its
// functions, so that a user's bundler can leave out whole chunks ("sideEffects" in package.json).
const PARTS = readdirSync("src/library", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => [`parts/${file.slice(0, -".ts".length)}`, `src/library/${file}`]);

// The command has its own copy of graphql and of all that uses it, so it runs whichever version the app
// around it has installed. lru-cache is among them because Yoga needs another version than ours.
const USES_GRAPHQL = /^(graphql|lru-cache|@(escape\.tech|graphql-tools|pothos|whatwg-node)\/)/;
// Otherwise graphql looks for a second copy of itself at every check of a type.
const GRAPHQL_IN_PRODUCTION = { "process.env.NODE_ENV": '"production"' };

const { version, dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const common = {
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // commander is not among these: loading it from node_modules would double the start-up time.
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  metafile: true,
};

rmSync("dist", { recursive: true, force: true });
const libraries = await build({
  ...common,
  plugins: [withoutProse],
  // GraphQL Armor is bundled, and its CommonJS files could not require graphql from an ES module.
  mainFields: ["module", "main"],
  entryPoints: { ...LIBRARIES, ...Object.fromEntries(PARTS) },
});
rmSync("dist/parts", { recursive: true });
// For loaders that cannot require an ES module, such as Jest's. Node itself can, and so loads only one copy.
// Both entries share one bundle, so that a space of one is a space to the other.
const BOTH_LIBRARIES = `export * as index from "./${LIBRARIES.index}"; export * as plain from "./${LIBRARIES.plain}";`;
const commonjs = await build({
  ...common,
  stdin: { contents: BOTH_LIBRARIES, resolveDir: "." },
  outdir: undefined,
  outfile: "dist/commonjs/both.js",
  splitting: false,
  format: "cjs",
});
for (const name of ["index", "plain"])
  writeFileSync(
    `dist/commonjs/${name}.js`,
    `module.exports = { __esModule: true, ...require("./both.js").${name} };\n`,
  );
writeFileSync("dist/commonjs/package.json", '{ "type": "commonjs" }\n');
// On its own, since it need not run in a browser, and since every byte of it is read at each start.
const command = await build({
  ...common,
  external: common.external.filter((name) => !USES_GRAPHQL.test(name)),
  define: { EVERYWAY_VERSION: JSON.stringify(version), ...GRAPHQL_IN_PRODUCTION, ...(await kernelDefine()) },
  plugins: [loadLater, quickStart],
  minifyWhitespace: true,
  lineLimit: 160,
  entryPoints: laterEntries({ "cli-main": "src/cli/main.ts", "cli-thread": "src/cli/jobs/thread.ts" }),
  chunkNames: "cli-[name]-[hash]",
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
});
for (const [launcher, entry] of Object.entries({ cli: "cli-main.js", "cli-job": "cli-thread.js" })) {
  await build({
    ...common,
    entryPoints: { [launcher]: "src/cli/launch.ts" },
    define: { EVERYWAY_ENTRY: JSON.stringify(entry), EVERYWAY_LATER: JSON.stringify(LATER_FILES) },
  });
}
const explorer = await import("./build-explorer.mjs");
writeFileSync(
  "dist/THIRD-PARTY-NOTICES.txt",
  noticesOf([libraries, command, explorer].map(({ metafile }) => metafile)),
);

if (!process.argv.includes("--no-types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--emitDeclarationOnly"], {
    stdio: "inherit",
  });
  addTooltips("dist/types/options");
  const inputs = Object.keys(commonjs.metafile.inputs).filter((path) => path.startsWith("src/"));
  for (const folder of new Set(inputs.map((path) => path.split("/")[1].replace(/\.ts$/, ".d.ts"))))
    cpSync(`dist/types/${folder}`, `dist/commonjs/types/${folder}`, { recursive: true });
}
