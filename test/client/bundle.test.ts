import { build } from "esbuild";
import { expect, it } from "vitest";

const bundle = (entry: string) =>
  build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "browser",
  });

it("takes nothing from the server, a package or Node", async () => {
  const sources = Object.keys((await bundle("src/client/index.ts")).metafile.inputs);
  expect(sources).toContain("src/client/feed.ts");
  expect(sources.filter((path) => !/^src\/(client\/|core\/|spec\/rank\.ts)/.test(path))).toEqual([]);
});

it("is small and self-contained as it is published", async () => {
  const { metafile, outputFiles } = await bundle("dist/client.js");
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith("dist/"))).toEqual([]);
  expect(Object.values(metafile.outputs)[0].exports).toEqual([
    "ConnectionError",
    "EverywayError",
    "streamSearch",
    "streamTuples",
  ]);
  expect(outputFiles[0].contents.length).toBeLessThan(16_000);
});
