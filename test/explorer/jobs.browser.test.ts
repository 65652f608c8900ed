// Each job from a blank start with pasted data. To look at them: SCREENSHOTS=FOLDER npm run test:browser -- jobs
import { describe, expect, it, onTestFinished } from "vitest";
import { CLIPBOARD, cells, csvRows, DESKTOP, eventually, PHONE, useExplorer, type Visit } from "./support.js";

const explorer = useExplorer();
const MAX_ACTIONS = 15;

const pairsOf = (row: string[]) => row.flatMap((a, i) => row.slice(0, i).map((b) => [a, b].sort().join(" ")));

describe.each([
  ["desktop", DESKTOP],
  ["phone", PHONE],
])("on a %s", (_, screen) => {
  /** The page counts the actions: a click on a button, and a paste, a text typed or an entry picked. */
  async function start(job: string, box: string, data: string) {
    const visit = await explorer.open("", { ...screen, ...CLIPBOARD });
    await visit.page.evaluate(`window.actions = 0;
      addEventListener("click", ({ target }) => target.closest("button") && actions++, true);
      addEventListener("input", ({ target }) => target.matches("input, select, textarea") && actions++, true);`);
    onTestFinished(async () => expect(await visit.page.evaluate("actions")).toBeLessThanOrEqual(MAX_ACTIONS));
    await visit.button(`Start blank: ${job}`).click();
    await visit.page.getByText("the answer appears here").waitFor();
    if (/variants|Draw/.test(job)) await visit.look(`blank ${job}`);
    await visit.paste(box, data);
    return visit;
  }

  async function never(visit: Visit, rule: string, first: string, second: string) {
    await visit.field("Add a rule").selectOption("Never … with …");
    await visit.group(rule).getByLabel("Value", { exact: true }).first().selectOption(first);
    await visit.group(rule).getByLabel("Value", { exact: true }).last().selectOption(second);
  }

  it("the first screen offers the jobs", async () => {
    const visit = await explorer.open("", screen);
    await eventually(() => visit.page.getByRole("heading", { level: 3 }).count()).toBe(8);
    await visit.look("first screen");
  });

  it("product variants", async () => {
    const visit = await start(
      "Product variants",
      "Table",
      cells("Frame|Colour|Gears", "Steel|Red|1", "Carbon|Midnight blue|8", "|Green|"),
    );
    await never(visit, "rule 1", "Carbon", "Green");
    await eventually(visit.status).toMatch(/^10 variants/);
    const all = await visit.download();
    expect([all.name, csvRows(all.text).length]).toEqual(["product-variants.csv", 11]);
    await visit.button("Carbon 4").click();
    await visit.button("Green Why not?").click();
    await eventually(visit.alerts).toEqual([
      expect.stringMatching(/^Green does not go with Carbon\.\s+Rule 1:/),
    ]);
    await visit.look("variants");
    expect(csvRows((await visit.download()).text).slice(1)).toEqual(
      (await visit.rows()).map((row) => row.slice(1)),
    );
    expect(await visit.rows()).toHaveLength(4);
    await visit.button("Switch off rule 1").click();
    await eventually(visit.status).toMatch(/^12 variants/);
  });

  it("fewest tests", async () => {
    const columns = [
      ["linux", "mac", "windows"],
      ["pg", "mysql", "sqlite"],
      ["en", "de", "fr"],
      ["on", "off", "warm"],
    ];
    const rows = [0, 1, 2].map((i) => columns.map((values) => values[i]).join("|"));
    const visit = await start("Fewest tests", "Table", cells("OS|Database|Language|Cache", ...rows));
    await never(visit, "rule 1", "mac", "pg");
    await eventually(visit.status).toMatch(/^1?\d of 72 rows cover all 53 pairs/);
    await visit.button("Stop here").waitFor({ state: "hidden" });
    await visit.look("tests");
    const { name, text } = await visit.download();
    const pairs = new Set(csvRows(text).slice(1).flatMap(pairsOf));
    expect([name, pairs.size, pairs.has("mac pg")]).toEqual(["fewest-tests.csv", 53, false]);
  });

  it("best picks on a budget", async () => {
    const menu = cells(
      "Dish|Cost|Tastiness|Course",
      "Steak|19,00 €|7|main",
      "Soup|4,50 €|6|starter",
      "Curry|11,00 €|9|main",
      "Tart|6,00 €|8|sweet",
      "Salad|5,00 €|2|starter",
    );
    const visit = await start("Best picks on a budget", "Table", menu);
    await visit.field("Amount").fill("25");
    await visit.page.getByText("What makes a pick the best?").waitFor();
    expect(await visit.rows()).toEqual([]);
    await visit.look("picks asks");
    await visit.button("Highest Tastiness").click();
    await eventually(visit.firstRow).toEqual(["1", "Soup Curry Tart", "21.50", "23"]);
    await visit.field("Add a rule").selectOption("Take exactly … where …");
    const rule = visit.group("rule 2");
    await rule.getByLabel("Amount").fill("2");
    await rule.getByLabel("Column").selectOption("Course");
    await rule.getByLabel("Value", { exact: true }).selectOption("starter");
    await eventually(visit.firstRow).toEqual(["1", "Soup Curry Salad", "20.50", "17"]);
    await visit.look("picks");
    expect((await visit.download()).text).toMatch(
      /^\ufeffItems,Total Cost,Total Tastiness\nSoup \+ Curry \+ Salad,20.50,17\n/,
    );
  });

  it("match a payment", async () => {
    const invoices = cells(
      "Customer|Invoice|Amount",
      "Acme|1001|$0.10",
      "Acme|1002|$1,200.20",
      "Acme|1003|$75.00",
      "Acme|1004|$1,125.30",
    );
    const visit = await start("Match a payment", "Table", invoices);
    await visit.page.getByText("Give the amount paid").waitFor();
    await visit.field("Amount").fill("1,200.31");
    await eventually(visit.status).toBe("Nothing fits. This rule leaves nothing:");
    await visit.look("nothing fits");
    await visit.field("Amount").fill("1,200.30");
    await eventually(visit.cards).toEqual([
      ["Match 1 1200.30", "Acme, 1001 0.10", "Acme, 1002 1200.20"],
      ["Match 2 1200.30", "Acme, 1003 75.00", "Acme, 1004 1125.30"],
    ]);
    await visit.look("payment");
    expect(csvRows((await visit.download()).text).slice(0, 2)).toEqual([
      ["Match", "Customer", "Invoice", "Amount"],
      ["Match 1", "Acme", "1001", "0.10"],
    ]);
  });

  it("draw names, in secret", async () => {
    const people = cells(
      "Name|Household|Last year",
      "Ann|Lee|Zoë",
      "Bob|lee |dan",
      "Zoë|Roy|Bob",
      "Dan|Roy|Ann",
    );
    const visit = await start("Draw names", "Items", people);
    await visit.button("Keep apart by Household").click();
    await visit.button("Nobody draws their Last year").click();
    await visit.field("Keep it secret from me").check();
    await visit.button("Draw names").click();
    await visit.button("Copy link for Ann").click();
    await visit.look("draw");
    expect(await visit.page.locator(".results").innerText()).not.toContain("→");
    const [, ...links] = csvRows((await visit.download()).text);
    expect(await visit.clipboard()).toBe(links[0][1]);

    // These rules leave one draw.
    const guest = await explorer.open(links[0][1], screen);
    for (const [i, receiver] of ["Dan", "Zoë", "Ann", "Bob"].entries()) {
      const [giver, link] = links[i];
      const { gift, ...others } = Object.fromEntries(new URLSearchParams(new URL(link).hash.slice(1)));
      expect([JSON.parse(decodeURIComponent(atob(gift))), others]).toEqual([[giver, receiver], { v: "1" }]);
    }
    expect(await guest.page.getByText("Dan").isVisible()).toBe(false);
    await guest.page.getByText("Show whom I drew").click();
    expect(await guest.page.locator("main").innerText()).toMatch(
      /^This is for Ann\s+Show whom I drew\s+You give a gift to\s+Dan$/,
    );
    await guest.look("gift");
    expect(guest.requested.join()).not.toContain("graphql");
  });

  it("make teams", async () => {
    const players = [
      "Maximiliane|9|cook",
      "Bo|4|drive",
      "Cy|7|cook/drive",
      "Dee|6|",
      "Eli|3|Drive",
      "Flo|8|cook",
      "Gus|5|drive",
      "Hal|7|cook",
      "Ida|3|",
    ];
    const visit = await start("Make teams", "Items", cells("Name|Level|Can", ...players));
    await visit.field("Teams").first().fill("3");
    await visit.field("Add a rule").selectOption("Someone for each of these roles");
    await visit.field("Column").selectOption("Can");
    await visit.field("Roles").fill("cook, drive");
    await visit.page.locator("[inert]").waitFor({ state: "hidden" });
    await eventually(visit.status).toBe("Totals run from 17 to 18. No split is more even.");
    await visit.look("teams");
    const [header, ...rows] = csvRows((await visit.download()).text);
    expect([header, new Set(rows.map(([, name]) => name)).size]).toEqual([
      ["Team", "Name", "Level", "Can"],
      9,
    ]);
    for (const name of ["Team 1", "Team 2", "Team 3"]) {
      const team = rows.filter((row) => row[0] === name);
      expect([17, 18]).toContain(team.reduce((total, row) => total + Number(row[2]), 0));
      expect(team.some((a) => team.some((b) => a !== b && /cook/.test(a[3]) && /drive/i.test(b[3])))).toBe(
        true,
      );
    }
  });

  it("plan rounds", async () => {
    const visit = await start(
      "Plan rounds",
      "Items",
      cells("Ada", "Bo", "Cy", "Dee", "Eli", "Flo", "Gus", "Hal", "Maximiliane"),
    );
    await visit.field("Groups in each round").fill("3");
    await visit.field("Number of rounds").selectOption("4");
    await eventually(visit.status).toBe("Nobody meets twice, and every pair that can meet does.");
    await visit.look("rounds");
    const groups = (await visit.cards()).map(([, ...names]) => names);
    expect([groups.length, new Set(groups.flatMap(pairsOf)).size]).toEqual([12, 36]);
    const roundOf = (name: string) =>
      Math.floor(groups.findIndex((group) => group.includes("Ada") && group.includes(name)) / 3) + 1;
    const adaMeets = await visit.page.locator(".meetings tbody tr").first().locator("td").allInnerTexts();
    expect(adaMeets.slice(0, 4)).toEqual(["", ...["Bo", "Cy", "Dee"].map((name) => String(roundOf(name)))]);
    const { name, text } = await visit.download();
    expect([
      name,
      csvRows(text)
        .slice(1)
        .map((row) => row[2]),
    ]).toEqual(["plan-rounds.csv", groups.flat()]);

    await visit.page.emulateMedia({ media: "print" });
    if (process.env.SCREENSHOTS) await visit.page.pdf({ path: `${process.env.SCREENSHOTS}/rounds.pdf` });
    expect(await visit.page.locator(":is(button, select, textarea, a):visible").count()).toBe(0);
    expect(await visit.page.locator(".team:visible").count()).toBe(12);
  });

  it("put things in order", async () => {
    const songs = cells(
      "Title|Artist",
      "Waterloo|ABBA",
      "SOS|Abba",
      "Fernando|ABBA",
      "Jolene|Dolly Parton",
      "Coat|Dolly Parton",
      "Hello|Adele",
      "Zombie|The Cranberries",
    );
    const visit = await start("Put things in order", "Items", songs);
    await visit.button("Spread out the same Artist").click();
    await visit.field("Places apart").fill("3");
    await visit.field("Add a rule").selectOption("… comes first, last or in a place");
    await visit.field("Item").selectOption("SOS");
    await visit.field("Add a rule").selectOption("… comes before …");
    await visit.field("Earlier").selectOption("Fernando");
    await visit.field("Later").selectOption("Waterloo");
    await visit.look("order");
    const rows = await visit.rows();
    expect([0, 3, 6].map((i) => rows[i][1])).toEqual(["SOS", "Fernando", "Waterloo"]);
    expect(csvRows((await visit.download()).text)).toEqual([["No.", "Title", "Artist"], ...rows]);
  });
});
