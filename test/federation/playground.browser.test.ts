import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { startExample } from "./support.js";

test("the gateway's playground runs its example with nothing from another host", async () => {
  const example = await startExample();
  onTestFinished(example.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const context = await browser.newContext();
  const foreign = [];
  await context.route(
    (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
    (route) => {
      foreign.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(example.gateway);
  await page.getByText("the shop prices").waitFor();
  await page.locator(".graphiql-execute-button").click();
  await page.getByRole("menuitem", { name: "Products" }).click();
  await page.locator(".result-window").getByText("T-shirt").waitFor();
  expect(foreign).toEqual([]);
});
