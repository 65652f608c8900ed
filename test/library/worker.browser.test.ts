// Runs the Web Worker recipe of docs/library.md, bundled as its reader would bundle it.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { blocksOf } from "../support/markdown.js";

async function openRecipe() {
  const folder = mkdtempSync(join(tmpdir(), "everyway-worker-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const blocks = blocksOf(readFileSync("docs/library.md", "utf8")).filter(({ title }) =>
    title?.endsWith(".js"),
  );
  for (const { title, code } of blocks) writeFileSync(join(folder, title), code);
  const { outputFiles } = await build({
    entryPoints: blocks.map(({ title }) => join(folder, title)),
    alias: { everyway: resolve("dist/index.js") },
    bundle: true,
    format: "esm",
    outdir: "out",
    write: false,
    logLevel: "error",
  });
  const server = createServer(({ url }, response) => {
    const script = outputFiles.find(({ path }) => url === `/${basename(path)}`);
    response.writeHead(200, { "content-type": script ? "text/javascript" : "text/html" });
    response.end(
      script?.text ??
        '<script type="module">import { preview } from "/preview.js"; self.preview = preview</script>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return page;
}

test("the recipe counts in a worker, passes on a refusal, and cancels a costly count", async () => {
  const page = await openRecipe();
  const { count, first } = await page.evaluate(() => preview({ permutations: { chars: "abcde" } }));
  expect([count, first.length, first[1].join("")]).toEqual([120n, 20, "abced"]);

  const refusal = await page.evaluate(() =>
    preview({ combinations: { chars: "ab", size: -1 } }).catch(({ code, message }) => ({ code, message })),
  );
  expect(refusal).toEqual({ code: "BAD_USER_INPUT", message: expect.stringContaining("size") });

  const started = page.waitForEvent("worker");
  await page.evaluate(() => {
    const items = Array.from({ length: 300 }, (_, i) => 1 + ((i * i * 7919) % 100_003));
    self.controller = new AbortController();
    self.outcome = preview(
      { subsets: { items, where: [{ sum: { equals: 5_000_000 } }] } },
      controller.signal,
    ).then(
      () => "counted",
      ({ name }) => name,
    );
  });
  const closed = (await started).waitForEvent("close");
  await page.evaluate(() => controller.abort());
  expect(await page.evaluate(() => outcome)).toBe("AbortError");
  await closed;
});
