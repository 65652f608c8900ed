import { expect, it } from "vitest";
import { eventually, hashOf, useExplorer, type Visit } from "./support.js";

const explorer = useExplorer();
const errors = [{ message: "too many states", extensions: { code: "TOO_COMPLEX" } }];
const giveUpOn = ({ page }: Visit, operation: string) =>
  page.route("**/graphql", (route) =>
    route.request().postData().includes(operation) ? route.fulfill({ json: { errors } }) : route.continue(),
  );

it("still lists the best of a space that is too intricate to count", async () => {
  const items = Array.from({ length: 60 }, (_, i) => ({ name: `n${i}`, price: i + 1 }));
  const visit = await explorer.open("");
  await giveUpOn(visit, "ExplorerCount");
  await visit.page.evaluate((hash) => location.assign(hash), hashOf({ combinations: { items, size: 2 } }));
  await eventually(visit.count).toBe("Too intricate to count");
  await visit.button("Highest price").click();
  await eventually(visit.firstRow).toEqual(["1", "n58 n59", "119"]);
  expect(await visit.page.getByRole("tab").allInnerTexts()).toEqual(["Best"]);
});

it("shows teams that keep the rules, and says so, where the most even are too hard to find", async () => {
  const visit = await explorer.open("");
  await giveUpOn(visit, "ExplorerTeams");
  await visit.button("Example: Make teams").click();
  await eventually(visit.status).toMatch(/^Totals run from .* too hard to find/);
  expect(await visit.cards()).toHaveLength(3);
});
