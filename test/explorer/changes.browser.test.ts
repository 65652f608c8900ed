// What becomes of rules and answers when the user changes something.
import { describe, expect, it } from "vitest";
import { workbookOf } from "../files/support.js";
import {
  CLIPBOARD,
  cells,
  csvRows,
  DESKTOP,
  eventually,
  hashOf,
  useExplorer,
  type Visit,
} from "./support.js";

const explorer = useExplorer();
const COUPLES = { derangements: { items: ["Ann", "Bob", "Cy", "Dee"], apart: [["Ann", "Bob"]] } };
const pairs = (visit: Visit) => visit.page.locator("[aria-busy=false] .pairs li").allInnerTexts();
const focused = (visit: Visit) =>
  visit.page
    .locator(":focus")
    .evaluate(
      (control: HTMLInputElement) =>
        control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent,
    );

async function example(job: string) {
  const visit = await explorer.open("", { ...DESKTOP, ...CLIPBOARD });
  await visit.button(`Example: ${job}`).click();
  return visit;
}

describe("rules", () => {
  it("follow a renamed column, show their slips, and come back from a copied link, on or off", async () => {
    const visit = await example("Product variants");
    await visit.field("Add a rule").selectOption("A formula");
    await visit.field("Keep only if").fill('color != "red"');
    await eventually(() => visit.errorBeside("Keep only if")).toMatch(/color/);
    await visit.field("Keep only if").fill('colour != "Red"');
    await eventually(() => visit.group("rule 3").getByRole("note").allInnerTexts()).toEqual([
      expect.stringContaining("Red"),
    ]);
    await visit.button("Remove rule 3").click();
    await visit.field("Name").nth(1).fill("shade");
    await visit.field("Use rule 2").uncheck();
    await visit.button("Copy link").click();
    const other = await explorer.open(await visit.clipboard());
    await eventually(other.status).toMatch(/^40 variants/);
    expect(await other.notes()).toEqual(["1 rule is not in force."]);
    await other.field("Use rule 2").check();
    await eventually(other.status).toMatch(/^34 variants/);
  });

  it("follow a name as it is typed, and wait, marked, while it is gone", async () => {
    const visit = await explorer.open(COUPLES);
    await visit.field("Items").press("ControlOrMeta+Home");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "e"]) await visit.page.keyboard.press(key);
    await visit.button("Remove Anne").waitFor();
    await visit.page.keyboard.press("Backspace");
    await eventually(visit.count).toBe("4 ways");
    await visit.field("Items").fill("Bob, Cy, Dee");
    await visit.button("Remove Ann, no longer in the list").waitFor();
    await eventually(visit.count).toBe("2 ways");
    await visit.field("Items").fill("Bob, Cy, Dee, Ann");
    await eventually(visit.count).toBe("4 ways");
  });

  it("go along to another family, or say that they do not", async () => {
    const visit = await explorer.open({
      combinations: { items: [1, 2, 3, 4], size: 2, where: [{ sum: { max: 4 } }] },
    });
    await visit.field("Family").selectOption("Subsets");
    await eventually(visit.count).toBe("7 ways");
    await visit.field("Family").selectOption("Product");
    await eventually(visit.notes).toEqual(["This family has other items, so 1 rule stayed with Subsets."]);
    await visit.field("Family").selectOption("Permutations");
    await eventually(visit.count).toBe("0 ways");
    await visit.field("Family").selectOption("Subsets");
    await eventually(visit.count).toBe("7 ways");
  });

  it("of an example wait when other data is pasted, and are no errors", async () => {
    const visit = await example("Best picks on a budget");
    await eventually(visit.firstRow).toEqual(["1", "Tomato soup Fish, chips Crème brûlée", "23.50", "23"]);
    await visit.paste(
      "Table",
      cells(
        "Dish|Cost",
        "Fish, chips|12,50 €",
        "Crème|4,50 €",
        "Soup|6,00 €",
        "Steak|19,00 €",
        "Total|42,00 €",
      ),
    );
    await eventually(visit.notes).toEqual([
      expect.stringMatching(/Line 6: this row of totals is left out/),
      "2 rules are not in force.",
    ]);
    expect(await visit.alerts()).toEqual([]);
    await visit.look("leftover rules");
    await visit.field("What to add up").selectOption("Cost");
    await visit.button("Lowest Cost").click();
    await eventually(visit.rows).toEqual([["1", "Fish, chips Crème Soup", "23.00"]]);
  });

  it("that leave nothing are marked, and each can be switched off", async () => {
    const visit = await example("Draw names");
    await visit.paste("Table", cells("name|household|last year", "A|1|C", "B|1|C", "C|2|A", "D|2|"));
    await eventually(visit.status).toBe("Nothing fits. These rules cannot all hold:");
    expect(await visit.page.locator(".rule [role=note]").count()).toBe(2);
    await visit.look("conflict");
    await visit.button("Switch off rule 2").click();
    await visit.button("Draw names").click();
    await eventually(() => pairs(visit)).toHaveLength(4);
  });
});

it("a table's settings and a workbook's sheets change the best picks", async () => {
  const visit = await explorer.open(`${hashOf({ combinations: { items: [], size: 2 } })}&tab=best`);
  await visit.drop("menu.csv", 'name,price\nTea,"$1,500"\nPie,$3\nJam,\nBun,$2\n');
  await visit.button("Leave out such rows").click();
  await eventually(visit.firstRow).toEqual(["1", "Tea Pie", "1503"]);
  const sheet = (price: number) => [
    ["name", "price"],
    ["Tea", price],
    ["Pie", 7.25],
  ];
  await visit.drop("menu.xlsx", workbookOf({ Lunch: sheet(2.1), Dinner: sheet(3) }));
  await eventually(visit.rows).toEqual([["1", "Tea Pie", "9.35"]]);
  await visit.button('Read the sheet "Dinner"').click();
  await eventually(visit.rows).toEqual([["1", "Tea Pie", "10.25"]]);
});

it("a draw is replaced or revealed only after asking, and an edit does not make another", async () => {
  const visit = await example("Draw names");
  await visit.button("Draw names").click();
  await eventually(() => pairs(visit)).toHaveLength(6);
  const [drawn, link] = [await pairs(visit), visit.page.url()];
  await visit.look("open draw");
  expect(csvRows((await visit.download()).text)).toEqual([
    ["Giver", "Receiver"],
    ...drawn.map((pair) => pair.split(" → ")),
  ]);
  // Without a listener, Playwright answers no.
  await visit.button("Draw again").click();
  expect(visit.page.url()).toBe(link);

  await visit.field("Use rule 1").uncheck();
  await visit.page.getByText("have changed since the draw").waitFor();
  await visit.button("Undo").click();
  await eventually(() => pairs(visit)).toEqual(drawn);

  await visit.field("Keep it secret from me").check();
  await visit.field("Keep it secret from me").click();
  await visit.tab("Browse");
  await visit.page.reload();
  await visit.tab("Draw");
  await visit.button("Copy link for Ada").waitFor();
  visit.page.once("dialog", (dialog) => dialog.accept());
  const secretLink = visit.page.url();
  await visit.button("Draw again").click();
  expect(visit.page.url()).not.toBe(secretLink);
});

it("undo and redo go through typing, rules and families", async () => {
  const visit = await explorer.open(COUPLES);
  await eventually(visit.count).toBe("4 ways");
  expect(await visit.button("Undo").isDisabled()).toBe(true);
  await visit.field("Items").fill("Ann,Bob , Cy, Dee, Eve");
  await visit.button("Remove rule 1").click();
  await visit.field("Family").selectOption("Permutations");
  await eventually(visit.count).toBe("120 ways");
  for (const count of [44, 24, 4]) {
    await visit.page.keyboard.press("ControlOrMeta+z");
    await eventually(visit.count).toBe(`${count} ways`);
  }
  await visit.button("Redo").click();
  await eventually(visit.count).toBe("24 ways");
  expect(await visit.field("Items").inputValue()).toBe("Ann,Bob , Cy, Dee, Eve");
  await visit.page.reload();
  await eventually(visit.count).toBe("24 ways");
});

it("by keyboard, an arrow adds no value, the focus survives a removal, and the results are one key away", async () => {
  const visit = await example("Product variants");
  const { keyboard } = visit.page;
  await visit.field("Value").first().press("ArrowDown");
  await keyboard.press("Escape");
  expect(await visit.page.locator(".chip").allInnerTexts()).toEqual(["wool", "white", "red", "XL", "cotton"]);
  await visit.button("Remove rule 1").press("Enter");
  await eventually(() => focused(visit)).toBe("Use rule 1");
  await visit.button("Remove rule 1").press("Enter");
  await eventually(() => focused(visit)).toBe("Add a rule");
  await keyboard.press("ControlOrMeta+Enter");
  await keyboard.press("Tab");
  expect(await focused(visit)).toBe("Choose");
});

it("a schedule improves on screen as the subscription runs, and can be stopped", async () => {
  const visit = await explorer.open("");
  const design = (most: number) => ({
    tupleDesign: { tuples: [{ values: [["Ada"], ["Bo"]] }], summary: `no two meet more than ${most} times` },
  });
  let send: (most: number) => void;
  await visit.page.routeWebSocket(/graphql/, (socket) =>
    socket.onMessage((message) => {
      const { type, id } = JSON.parse(String(message));
      if (type === "connection_init") socket.send('{"type":"connection_ack"}');
      if (type === "subscribe")
        send = (most) => socket.send(JSON.stringify({ id, type: "next", payload: { data: design(most) } }));
    }),
  );
  await visit.page.reload();
  await visit.button("Example: Plan rounds").click();
  await eventually(() => send).toBeDefined();
  for (const most of [3, 2]) {
    send(most);
    await eventually(visit.status).toBe(`No two meet more than ${most} times.`);
  }
  await visit.look("improving");
  await visit.button("Stop here").click();
  await visit.page.getByText("Stopped early").waitFor();
  expect(await visit.status()).toMatch(/more than 2/);
});

describe("a link from before there were jobs", () => {
  it("shows the same draw", async () => {
    const spec = {
      derangements: {
        items: ["Ada", "Bo", "Cy", "Dee", "Eli", "Flo"],
        apart: [["Ada", "Cy"]],
        avoid: [["Bo", "Ada"]],
      },
    };
    const visit = await explorer.open(`${hashOf(spec)}&tab=draw&draw=1x2y3z`);
    await eventually(() => pairs(visit)).toEqual([
      "Ada → Eli",
      "Bo → Flo",
      "Cy → Bo",
      "Dee → Ada",
      "Eli → Dee",
      "Flo → Cy",
    ]);
    expect(await visit.field("Family").inputValue()).toBe("derangements");
  });

  it("keeps in force a rule on a value that no item has", async () => {
    const visit = await explorer.open({
      product: {
        factors: [{ name: "n", items: [1, 2] }],
        where: [{ exclude: [{ column: "n", notIn: [3] }] }],
      },
    });
    await eventually(visit.count).toBe("0 ways");
  });
});
