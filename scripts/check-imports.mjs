// Holds the import arrows between the folders of src/ and the layers of its core, and refuses circles of
// imports, those of types included. Biome sees only an import's text, and "../rules/x.js" may or may not
// leave a folder, so this resolves each path.
// Usage: node scripts/check-imports.mjs [FOLDER]
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix, sep } from "node:path";

/** From the bottom up. Each may import those before it. */
const LAYERS = "ground spaces labels expressions graph constraints engines ruled questions"
  .split(" ")
  .map((layer) => `core/${layer}`);
const ENGINE = ["options", ...LAYERS];
const SPECS = [...ENGINE, "check", "spec"];

/** What each folder may import beside itself. "node" is Node's modules, and "packages" is npm's. */
const ALLOWED = {
  options: [],
  ...Object.fromEntries(LAYERS.map((layer, i) => [layer, ["options", ...LAYERS.slice(0, i)]])),
  check: [...ENGINE, "packages"],
  spec: [...ENGINE, "check", "packages"],
  library: SPECS,
  "index.ts": [...SPECS, "library"],
  "plain.ts": [...LAYERS.slice(0, 2), "library"],
  render: [...LAYERS.slice(0, 2), "options", "node"],
  files: [...SPECS, "packages"],
  client: [...SPECS, "packages"],
  explorer: [...SPECS, "render", "files", "client", "packages"],
  graphql: [...SPECS, "render", "node", "packages"],
  server: [...SPECS, "render", "graphql", "node", "packages"],
  queue: [...SPECS, "render", "node", "packages"],
  cli: [...SPECS, "render", "files", "graphql", "server", "queue", "node", "packages"],
};

const IMPORT = /(?:^(?:import|export|\}) [^"`=]*?from |^import |\bimport\(|\bgetBuiltinModule\()"([^"]+)"/gm;

/** A path from the root, or "node" or "packages". */
function targetOf(file, specifier) {
  if (!specifier.startsWith(".")) return isBuiltin(specifier) ? "node" : "packages";
  return posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts");
}

const folderOf = (path) => /^(core\/)?[^/]+/.exec(path)[0];

function wrongArrows(file, targets) {
  const folder = folderOf(file);
  if (!Object.hasOwn(ALLOWED, folder)) return [`say what ${folder} may import, in scripts/check-imports.mjs`];
  return targets
    .filter((target) => folderOf(target) !== folder && !ALLOWED[folder].includes(folderOf(target)))
    .map((target) => `${folder} may not import ${folderOf(target)} (${target})`);
}

/** Depth-first search: an import of a file that is still on the path closes a circle. */
function* circlesFrom(file, path, visited) {
  if (path.includes(file)) yield [...path.slice(path.indexOf(file)), file];
  if (visited.has(file)) return;
  visited.add(file);
  for (const target of imports.get(file) ?? []) yield* circlesFrom(target, [...path, file], visited);
}

const root = process.argv[2] ?? "src";
const imports = new Map();
for (const path of readdirSync(root, { recursive: true }).sort()) {
  if (!path.endsWith(".ts")) continue;
  const file = path.replaceAll(sep, "/");
  const found = readFileSync(`${root}/${file}`, "utf8").matchAll(IMPORT);
  imports.set(file, [...new Set(Array.from(found, ([, specifier]) => targetOf(file, specifier)))]);
}

const visited = new Set();
for (const [file, targets] of imports) {
  const circles = [...circlesFrom(file, [], visited)].map(
    (circle) => `a circle of imports: ${circle.join(" → ")}`,
  );
  for (const fault of [...wrongArrows(file, targets), ...circles]) {
    console.error(`${root}/${file}: ${fault}`);
    process.exitCode = 1;
  }
}
