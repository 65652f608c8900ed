import { readFileSync } from "node:fs";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { spawnServer } from "../support/server.js";

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

export const DESKTOP = { viewport: { width: 1240, height: 800 } };
export const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

export const hashOf = (spec: unknown) => `#${new URLSearchParams({ v: "1", space: JSON.stringify(spec) })}`;
/** For files without quoted cells. */
export const csvRows = (text: string) =>
  text
    .slice(1)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
/** A table as a spreadsheet copies it, from rows with | between their cells. */
export const cells = (...rows: string[]) => `${rows.join("\n").replaceAll("|", "\t")}\n`;
export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });

/** A browser and a server for the tests of one file. */
export function useExplorer(args: string[] = []) {
  let browser: Browser;
  const explorer = {
    server: undefined as Awaited<ReturnType<typeof spawnServer>>,
    /** Opens a space, or a URL relative to the server. An exception or a breach of the CSP fails the test. */
    async open(target: unknown = "", options: BrowserContextOptions = {}) {
      const context = await browser.newContext(options);
      const page = await context.newPage();
      const faults: string[] = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      const visit = new Visit(page);
      await page.goto(
        new URL(typeof target === "string" ? target : hashOf(target), explorer.server.origin).href,
      );
      return visit;
    },
    async post(query: string, variables?: unknown) {
      const headers = { "content-type": "application/json" };
      const body = JSON.stringify({ query, variables });
      return (await fetch(explorer.server.url, { method: "POST", headers, body })).json();
    },
  };
  beforeAll(async () => {
    [browser, explorer.server] = await Promise.all([launchBrowser(), spawnServer({ args })]);
  });
  afterAll(() => Promise.all([browser.close(), explorer.server.stop()]));
  return explorer;
}

/** The page as its user knows it: by labels and roles. */
export class Visit {
  readonly requested: string[] = [];

  constructor(readonly page: Page) {
    page.on("request", (request) => this.requested.push(request.url()));
  }

  field = (name: string) => this.page.getByLabel(name, { exact: true });
  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  link = (name: string) => this.page.getByRole("link", { name });
  tab = (name: string) => this.page.getByRole("tab", { name }).click();
  alerts = () => this.page.getByRole("alert").allInnerTexts();
  count = () => this.page.locator(".count:not(.stale)").textContent();
  status = () => this.page.getByRole("status").innerText();
  /** Each row's rank in full, then its cells. */
  rows = () =>
    this.page.locator(":not([aria-busy=true], [inert], [inert] *) > .table tbody tr").evaluateAll((rows) =>
      rows.map((row) => {
        const [rank, ...cells] = row.children as HTMLCollectionOf<HTMLElement>;
        return [rank.title, ...cells.map((cell) => cell.textContent.trim().replace(/\s+/g, " "))];
      }),
    );
  firstRow = async () => (await this.rows())[0];
  /** The text that a screen reader gives with a field that is marked as invalid. */
  errorBeside = (name: string) =>
    this.field(name).evaluate((box) =>
      box.ariaInvalid === "true"
        ? document.getElementById(box.getAttribute("aria-describedby")).textContent
        : null,
    );
  overflow = () =>
    this.page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

  group = (name: string) => this.page.getByRole("group", { name, exact: true });
  notes = () => this.page.getByRole("note").allInnerTexts();

  async download() {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button("Download CSV").click(),
    ]);
    return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
  }

  /** Each line of each card, such as a team's, with its heading first. */
  cards = () =>
    this.page
      .locator("[aria-busy=false] .team")
      .evaluateAll((cards) =>
        cards.map((card) =>
          [...card.querySelectorAll("h3, li")].map((line) => line.textContent.trim().replace(/\s+/g, " ")),
        ),
      );
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  /** Holds the screen to axe, to the window's width, to whole words and to plain words. SCREENSHOTS=FOLDER saves it. */
  async look(name: string) {
    const { page } = this;
    await page.locator(".stale, [inert], [aria-busy=true]").first().waitFor({ state: "hidden" });
    const path = `${process.env.SCREENSHOTS}/${name}-${page.viewportSize().width}.png`;
    if (process.env.SCREENSHOTS) await page.screenshot({ path, fullPage: true, animations: "disabled" });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    expect.soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    expect.soft(await this.overflow()).toBeLessThanOrEqual(0);
    expect.soft(await page.evaluate(brokenWords)).toEqual([]);
    expect
      .soft(await page.locator("main").innerText())
      .not.toMatch(/[{}]|\[object|[a-z]Input\b|tuple|derangement|\brank/i);
  }

  /** Through the clipboard, over what the box holds. The page needs `CLIPBOARD`. */
  async paste(name: string, text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.field(name).press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async drop(name: string, content: string | Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]] as const,
    );
    await this.page.locator(".editor").dispatchEvent("drop", { dataTransfer });
  }

  async jump(rank: string) {
    await this.field("Jump to rank").fill(rank);
    await this.page.keyboard.press("Enter");
  }
}

/** Runs in the page. */
function brokenWords() {
  const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const [broken, range] = [[], new Range()];
  while (texts.nextNode()) {
    for (const { 0: word, index } of texts.currentNode.textContent.matchAll(/\p{L}+/gu)) {
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(word);
    }
  }
  return broken;
}
