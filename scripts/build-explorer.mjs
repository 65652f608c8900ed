// Builds the explorer page into dist/explorer: index.html, app.js and app.css.
import { build } from "esbuild";

export const { metafile } = await build({
  entryPoints: [
    { in: "src/explorer/index.html", out: "index" },
    { in: "src/explorer/main.ts", out: "app" },
    { in: "src/explorer/styles/index.css", out: "app" },
  ],
  outdir: "dist/explorer",
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  platform: "browser",
  target: "es2022",
});
