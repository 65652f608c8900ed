// To retake the picture in the docs: RETAKE_SCREENSHOT=1 npm run test:browser -- screenshot
import { expect, it } from "vitest";
import { DESKTOP, useExplorer } from "./support.js";

const explorer = useExplorer();

it("is light or dark as the system is", async () => {
  const visit = await explorer.open("", DESKTOP);
  await visit.button("Example: Draw names").click();
  await visit.button("Draw names").waitFor();
  const light = await visit.page.screenshot({ fullPage: true });
  await visit.page.emulateMedia({ colorScheme: "dark" });
  expect((await visit.page.screenshot({ fullPage: true })).equals(light)).toBe(false);
  await visit.look("dark");
});

it("says why a value is greyed, as in the docs", async () => {
  const visit = await explorer.open("", { ...DESKTOP, deviceScaleFactor: 1.5 });
  await visit.button("Example: Product variants").click();
  await visit.button("wool 6").click();
  await visit.button("red Why not?").click();
  await visit.button("Switch off rule 1").waitFor();
  expect([await visit.status(), (await visit.rows()).length]).toEqual(["6 of 34 left", 6]);
  if (process.env.RETAKE_SCREENSHOT)
    await visit.page.screenshot({ path: "docs/explorer.png", fullPage: true, animations: "disabled" });
});
