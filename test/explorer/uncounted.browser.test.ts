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

it("shows near-even teams, and says so, where the most even are too hard to find", async () => {
  const visit = await explorer.open("");
  await giveUpOn(visit, "max(within");
  const items = Array.from({ length: 48 }, (_, i) => ({ name: `n${i}`, skill: (i * i * 7919) % 3000 }));
  const link = `${hashOf({ groups: { items, count: 12, minSize: 4, maxSize: 4 } })}&job=teams&tab=teams`;
  await visit.page.evaluate((hash) => location.assign(hash), link);
  await eventually(visit.status).toMatch(/^Totals run from .* may be a more even split/);
  const totals = async () => (await visit.cards()).map(([heading]) => Number(heading.split(" ")[2]));
  await eventually(() => totals().then((all) => Math.max(...all) - Math.min(...all))).toBeLessThanOrEqual(
    200,
  );
  expect(await totals()).toHaveLength(12);
});

it("answers a job before its count comes, and does not ask again once it has", async () => {
  const visit = await explorer.open("");
  const asked: string[] = [];
  let sendCount: () => Promise<void>;
  await visit.page.route("**/graphql", (route) => {
    asked.push(
      route
        .request()
        .postData()
        .match(/Explorer\w+/)[0],
    );
    if (asked.at(-1) === "ExplorerCount") sendCount = () => route.continue();
    else route.continue();
  });
  await visit.button("Example: Best picks on a budget").click();
  const best = ["1", "Tomato soup Fish, chips Crème brûlée", "23.50", "23"];
  await eventually(visit.firstRow).toEqual(best);
  await sendCount();
  await visit.page.getByRole("tab", { name: "Browse" }).waitFor();
  expect(await visit.firstRow()).toEqual(best);
  await eventually(() => asked).toEqual(["ExplorerCount", "ExplorerSearch", "ExplorerPage"]);
});
