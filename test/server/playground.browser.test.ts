import { readdirSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { eventually, startServer, untilMetric } from "./support.js";

let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function openPlayground(url: string, device = {}) {
  const page = await browser.newPage(device);
  onTestFinished(() => page.close());
  page.setDefaultTimeout(90_000);
  const [urls, complaints] = [[], []];
  page.on("request", (request) => urls.push(request.url()));
  page.on("websocket", (socket) => urls.push(socket.url()));
  page.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()),
  );
  await page.goto(url);
  await page.locator(".graphiql-query-editor .view-line").first().waitFor();
  const textOf = async (pane: string) =>
    (await page.locator(`${pane} .view-lines`).first().innerText()).replace(/\s+/g, " ");
  return {
    page,
    urls,
    complaints,
    async choose(name: string) {
      await page.locator(".graphiql-tab-button", { hasText: name }).click();
      await eventually(async () => expect(await textOf(".graphiql-query-editor")).toContain(name));
    },
    pressRun: () => page.locator(".graphiql-execute-button").click(),
    untilResult: (pattern: RegExp) =>
      eventually(async () => expect(await textOf(".result-window")).toMatch(pattern)),
  };
}

test("the playground opens on the examples, and runs a query and a subscription, offline", async () => {
  const { url } = await startServer();
  const { page, urls, complaints, choose, pressRun, untilResult } = await openPlayground(url);
  const examples = readdirSync(new URL("../../schema/examples", import.meta.url));
  expect(await page.locator(".graphiql-tab-button").count()).toBe(examples.length);
  const editor = page.locator(".graphiql-query-editor");
  const lineNumbers = await editor.locator(".line-numbers").count();
  expect(await editor.locator(".view-line").count(), "long lines wrap").toBeGreaterThan(lineNumbers);
  await pressRun();
  await untilResult(/"totalCount": "60".*"aaabnn"/);

  await choose("LiveLineUps");
  await pressRun();
  await untilResult(/"rank": "23", "text": "voice, guitar, bass, drums"/);
  expect(urls).toContain(url.replace("http", "ws"));
  expect(
    urls.filter((each) => !/^(blob|data):/.test(each) && new URL(each).host !== new URL(url).host),
  ).toEqual([]);
  expect(complaints).toEqual([]);
}, 300_000);

test("every example's tab is in view on a laptop, with room for more", async () => {
  const laptop = { viewport: { width: 1280, height: 720 } };
  const { page, choose, pressRun, untilResult } = await openPlayground((await startServer()).url, laptop);
  for (let i = 0; i < 3; i++) await page.locator(".graphiql-tab-add").click();
  await choose("BestBaskets");
  await pressRun();
  await untilResult(/"score": "5260".*"score"/);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/playground-tabs.png` });
  const hidden = await page.locator(".graphiql-tab-button").evaluateAll((tabs) =>
    tabs.flatMap((tab) => {
      const { x, y, width, height } = tab.getBoundingClientRect();
      const isInView = tab.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      return isInView && tab.scrollWidth <= tab.clientWidth ? [] : tab.textContent;
    }),
  );
  expect(hidden).toEqual([]);
}, 300_000);

test("Stop ends an unbounded stream", async () => {
  const { url } = await startServer();
  const query =
    "subscription { tuples(of: { permutations: { range: { from: 1, to: 52 } } }, perSecond: 500) { rank } }";
  const { pressRun, untilResult } = await openPlayground(`${url}?${new URLSearchParams({ query })}`);
  await pressRun();
  await untilResult(/"rank": "\d{3,}"/);
  await pressRun();
  await untilMetric(url, "open_streams", 0);
}, 300_000);

test("a token in the Headers pane reaches queries and subscriptions", async () => {
  const { page, choose, pressRun, untilResult } = await openPlayground(
    (await startServer({ token: "secret" })).url,
  );
  await pressRun();
  await untilResult(/UNAUTHENTICATED/);
  async function typeToken() {
    await page.getByRole("button", { name: "Headers" }).click();
    await page.locator(".graphiql-editor-tool .monaco-editor:visible").click();
    await page.keyboard.press("Control+A");
    await page.keyboard.insertText('{"Authorization": "Bearer secret"}');
    await page.keyboard.press("Shift+Control+End");
    await page.keyboard.press("Delete");
  }
  await typeToken();
  await pressRun();
  await untilResult(/"totalCount": "60"/);
  await choose("LiveLineUps");
  await typeToken();
  await pressRun();
  await untilResult(/"rank": "\d+"/);
}, 300_000);

test("on a phone, the query and its result each have the screen's width", async () => {
  const phone = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };
  const { page, choose, pressRun, untilResult } = await openPlayground((await startServer()).url, phone);
  await choose("Pipes");
  await pressRun();
  await untilResult(/"1,2,4"/);
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/playground.png` });
  const boxOf = (selector: string) => page.locator(selector).boundingBox();
  const [query, result] = [await boxOf(".graphiql-query-editor"), await boxOf(".result-window")];
  for (const { x, y, width, height } of [query, result]) {
    expect([width > 350, height > 200, x + width <= 390, y + height <= 780]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
  expect(result.y).toBeGreaterThanOrEqual(query.y + query.height);

  await page.getByRole("button", { name: "Show Documentation Explorer" }).tap();
  await page.getByText("Root Types").waitFor();
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/playground-docs.png` });
  expect((await boxOf(".graphiql-plugin")).width).toBeGreaterThan(350);
}, 300_000);
