// An esbuild plugin that keeps what most commands never use out of the start: parsing it all takes longer
// than Node takes to start. A module in LATER is loaded when one of its functions is first called.
import { resolve } from "node:path";
import { build } from "esbuild";

/** Others only call their functions, none for each tuple, and use their classes only after `instanceof`. */
const LATER = {
  selections: "src/core/ruled/selections.ts",
  product: "src/core/ruled/product.ts",
  check: "src/check/parse.ts",
  draws: "src/core/ruled/draws/index.ts",
  groups: "src/core/spaces/families/groups/index.ts",
  teams: "src/core/ruled/groups/index.ts",
  derangements: "src/core/spaces/families/derangements/index.ts",
  sums: "src/core/spaces/families/sums/index.ts",
  braces: "src/core/spaces/patterns/braces/index.ts",
  regex: "src/spec/regex/index.ts",
};

// esbuild makes a chunk for each set of entry points that share code, and Node takes a millisecond to load
// each. So every entry point imports all that the start needs, which then makes a single chunk.
const START = `import ${JSON.stringify(resolve("src/cli/program.ts"))};`;

export const LATER_FILES = Object.keys(LATER).map((name) => `cli-later-${name}.js`);

/** `entries` are the build's other entry points, by name. */
export function laterEntries(entries) {
  return Object.fromEntries([
    ...Object.entries(entries).map(([name, path]) => [name, `with-start:${resolve(path)}`]),
    ...Object.keys(LATER).map((name) => [`cli-later-${name}`, `later:${name}`]),
  ]);
}

async function exportsOf(path) {
  const { metafile } = await build({ entryPoints: [path], format: "esm", write: false, metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

/** Nothing is an instance of a class that has not been loaded. */
const standInFor = (name, key) =>
  /^[A-Z]/.test(key)
    ? `{ [Symbol.hasInstance]: (value) => Boolean(loaded.${name}) && value instanceof loaded.${name}.${key} }`
    : `(...args) => real().${key}(...args)`;

const CONTENTS = {
  loaded: () => "export const loaded = {};",
  "with-start": (path) => `${START} export * from ${JSON.stringify(path)};`,
  later: (name) => `${START} import { loaded } from "loaded:all";
    import * as real from ${JSON.stringify(resolve(LATER[name]))}; loaded.${name} = real;`,
  "stand-in": async (name) => `import { loaded } from "loaded:all";
    const file = "./cli-later-${name}.js";
    function real() { if (!loaded.${name}) require(file); return loaded.${name}; }
    ${(await exportsOf(LATER[name])).map((key) => `export const ${key} = ${standInFor(name, key)};`).join("")}`,
};

export const loadLater = {
  name: "load-later",
  setup(bundler) {
    const names = new Map(Object.entries(LATER).map(([name, path]) => [resolve(path), name]));
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, kind, resolveDir }) => {
      const source = resolve(resolveDir, path.replace(/js$/, "ts"));
      if (!source.startsWith(resolve("src"))) return undefined;
      if (kind === "dynamic-import") return { path: source, namespace: "with-start" };
      return names.has(source) ? { path: names.get(source), namespace: "stand-in" } : undefined;
    });
    for (const [namespace, contentsOf] of Object.entries(CONTENTS)) {
      bundler.onResolve({ filter: new RegExp(`^${namespace}:`) }, ({ path }) => ({
        path: path.slice(namespace.length + 1),
        namespace,
      }));
      bundler.onLoad({ filter: /^/, namespace }, async ({ path }) => ({
        contents: await contentsOf(path),
        resolveDir: ".",
      }));
    }
  },
};
