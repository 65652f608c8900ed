// To retake the picture in the docs: RETAKE_SCREENSHOT=1 npm run test:browser -- screenshot
import { expect, it } from "vitest";
import { eventually, useExplorer } from "./support.js";

const explorer = useExplorer();

it("opens on a worked example, light or dark as the system is", async () => {
  const visit = await explorer.open("", { viewport: { width: 1240, height: 800 }, deviceScaleFactor: 1.5 });
  await eventually(visit.count).toBe("21 ways");
  await eventually(visit.firstRow).toEqual(["0", "linux", "chrome", "20"]);
  const path = process.env.RETAKE_SCREENSHOT ? "docs/explorer.png" : undefined;
  const light = await visit.page.screenshot({ path, fullPage: true });
  await visit.page.emulateMedia({ colorScheme: "dark" });
  expect((await visit.page.screenshot({ fullPage: true })).equals(light)).toBe(false);
});
