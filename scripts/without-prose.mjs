// An esbuild plugin that gives the library's functions the declarations of src/options without their
// descriptions and help. Only the API and the command show those, and they would be a tenth of a plain bundle.
import { relative, resolve } from "node:path";
import { build } from "esbuild";

const PROSE = ["description", "help", "helpIfOff", "valueName", "label", "placeholder"];

async function declarationsIn(path) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const unlessProse = (key, value) => (PROSE.includes(key) && typeof value === "string" ? undefined : value);

// A family's declaration is read flat: its rules are checked beforehand, and its items are an argument.
const UNREAD = ["where", "range", "factors"];
const unlessUnread = (key, value) =>
  UNREAD.includes(key) ? { ...value, type: "values" } : unlessProse(key, value);

export const withoutProse = {
  name: "without-prose",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/options\/\w+\.js$/ }, ({ path, resolveDir }) => {
      // declaration.ts has functions, and every other file there has plain data.
      if (!resolveDir.startsWith(resolve("src/library")) || path.endsWith("/declaration.js"))
        return undefined;
      return {
        path: relative(".", resolve(resolveDir, path.replace(/js$/, "ts"))),
        namespace: "without-prose",
      };
    });
    bundler.onLoad({ filter: /^/, namespace: "without-prose" }, async ({ path }) => ({
      contents: Object.entries(await declarationsIn(path))
        .map(([name, data]) => `export const ${name} = ${JSON.stringify(data, unlessUnread)};`)
        .join("\n"),
    }));
  },
};
