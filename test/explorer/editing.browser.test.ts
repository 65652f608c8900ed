import { describe, expect, it } from "vitest";
import { FAMILIES } from "../../src/explorer/editor/families.js";
import { EXAMPLES } from "../../src/explorer/examples.js";
import { fromSpec } from "../../src/index.js";
import { eventually, hashOf, useExplorer } from "./support.js";

const explorer = useExplorer();
const ABC = { permutations: { items: ["a", "b", "c"] } };
const ways = (spec) => `${fromSpec(spec).count.toLocaleString("en-US")} ways`;

describe("defining a space", () => {
  it("offers every kind of space that the API has, each ready to run", async () => {
    const { data } = await explorer.post('{ __type(name: "SpaceInput") { inputFields { name } } }');
    const kinds = data.__type.inputFields.map(({ name }) => name);
    expect(Object.keys(FAMILIES).sort()).toEqual(kinds.sort());

    const visit = await explorer.open({ braces: FAMILIES.braces.starter });
    for (const kind of kinds.filter((name) => name !== "id")) {
      await visit.field("Family").selectOption(kind);
      await eventually(visit.count).toBe(ways({ [kind]: FAMILIES[kind].starter }));
      await eventually(async () => (await visit.firstRow())?.[0]).toBe("0");
    }
    await visit.field("Family").selectOption("id");
    await visit
      .field("Id")
      .fill((await explorer.post('{ tupleSpace(of: { braces: "{a,b}" }) { id } }')).data.tupleSpace.id);
    await eventually(visit.count).toBe("2 ways");
  });

  it("runs every example, and asks nothing of any other host", async () => {
    const visit = await explorer.open();
    for (const [label, spec] of Object.entries(EXAMPLES)) {
      await visit.link(label).click();
      await eventually(visit.count).toBe(label === "Orders of a deck" ? "8.07 × 10^67 ways" : ways(spec));
      await visit.link("All jobs").click();
    }
    expect(new Set(visit.requested.map((url) => new URL(url).origin))).toEqual(
      new Set([explorer.server.origin]),
    );
  });

  it("counts as one types, and gives a long count in full too", async () => {
    const visit = await explorer.open(ABC);
    await visit.field("Items").press("End");
    await visit.page.keyboard.type(", d, e");
    await eventually(visit.count).toBe("120 ways");
    await visit.field("Items from").selectOption("Number range");
    await visit.field("To").fill("52");
    await eventually(visit.count).toBe("8.07 × 10^67 ways");
    expect((await visit.field("Exact count").innerText()).replaceAll(",", "")).toBe(
      "80658175170943878571660636856403766975289505440883277824000000000000",
    );
  });

  it("keeps 007 and 1.10 as typed, also after a reload and in another family", async () => {
    const visit = await explorer.open(ABC);
    await visit.field("Items").fill("007, 1.10, 1.1");
    await eventually(visit.firstRow).toEqual(["0", "007 1.10 1.1"]);
    await visit.page.reload();
    await visit.field("Family").selectOption("Combinations");
    await eventually(visit.rows).toEqual([
      ["0", "007 1.10"],
      ["1", "007 1.1"],
      ["2", "1.10 1.1"],
    ]);
  });

  it("adds and removes factors, and takes a nested space as JSON", async () => {
    const visit = await explorer.open({ product: { factors: [{ name: "n", items: [1, 2, 3] }] } });
    await visit.button("Add a factor").click();
    await eventually(visit.count).toBe("6 ways");
    await visit.field("Items from").last().selectOption("Nested space");
    await visit.field("Nested space as JSON").fill('{ "permutations": { "chars": "abcd" } }');
    await eventually(visit.count).toBe("72 ways");
    await visit.button("Remove factor 1").click();
    await eventually(visit.count).toBe("24 ways");
  });

  it("goes from the form to JSON and back", async () => {
    const visit = await explorer.open(ABC);
    await visit.button("Edit as JSON").click();
    expect(JSON.parse(await visit.field("Space as JSON").inputValue())).toEqual(ABC);
    await visit.field("Space as JSON").fill('{ "subsets": { "chars": "wxyz", "sort": false } }');
    await eventually(visit.count).toBe("16 ways");
    await visit.button("Edit as a form").click();
    expect(await visit.field("Characters").inputValue()).toBe("wxyz");
  });

  it("drops an answer that a newer edit has overtaken", async () => {
    const visit = await explorer.open(ABC);
    await eventually(visit.count).toBe("6 ways");
    const held = new Promise((resolve) => visit.page.route("**/graphql", resolve, { times: 1 }));
    await visit.field("Items").fill("a, b");
    const slow = await held;
    const aborted = visit.page.waitForEvent("requestfailed");
    await visit.field("Items").fill("a, b, c, d");
    await eventually(visit.count).toBe("24 ways");
    await slow.continue();
    expect(await aborted).toBe(slow.request());
    expect(await visit.count()).toBe("24 ways");
  });
});

describe("errors show beside their input, and go when it is mended", () => {
  const RANGE = { product: { factors: [{ chars: "ab" }, { range: { from: 1, to: 3, step: 1 } }] } };
  const RULED = { permutations: { items: [1, 2], where: [{ exclude: [{ position: 0, in: [] }] }] } };

  it.each([
    [ABC, "Size", "two", /whole number/],
    [ABC, "Size", "-1", /0 or more/],
    [ABC, "Items", 'a, "b', /quote/],
    [RANGE, "Step", "0", /step of 0/],
    [RANGE, "To", "many", /many/],
    [RANGE, "To", "", /left blank/],
    [{ regex: { source: "a" } }, "Expression", "(a)\\1", /reference/],
    [RULED, "Rule as JSON", "{", /not valid JSON/],
    [RULED, "Rule as JSON", '{ "summ": {} }', /summ/],
    [{ reverse: ABC }, "Space as JSON", '{ "permutations": { "items": [1.10] } }', /would become 1.1/],
  ])("%j: %s of %s", async (spec, name, text, message) => {
    const visit = await explorer.open(spec);
    const before = await visit.field(name).inputValue();
    await visit.field(name).fill(text);
    await eventually(() => visit.errorBeside(name)).toMatch(message);
    expect(await visit.alerts()).toHaveLength(1);
    await visit.field(name).fill(before);
    await eventually(visit.alerts).toEqual([]);
  });
});

describe("the URL", () => {
  it("holds the space, the shuffle and the page", async () => {
    const visit = await explorer.open(ABC);
    await visit.field("Items").fill("a&b, #c, 100%, é+😀, e");
    await visit.field("Shuffle").check();
    await eventually(visit.count).toBe("120 ways");
    await visit.button("Next page").click();
    await eventually(async () => (await visit.firstRow())?.[0]).toBe("20");
    const other = await explorer.open(visit.page.url());
    await eventually(other.rows).toEqual(await visit.rows());
    expect(await other.field("Items").inputValue()).toBe("a&b, #c, 100%, é+😀, e");
  });

  it("makes one step back undo an example or a family, not a keystroke", async () => {
    const visit = await explorer.open(ABC);
    await eventually(visit.count).toBe("6 ways");
    // In one task, so that the family changes before the typing has paused.
    await visit.page.evaluate(() => {
      for (const [selector, value] of [
        ["textarea", "a, b, c, d"],
        ["select", "subsets"],
      ]) {
        Object.assign(document.querySelector(selector), { value }).dispatchEvent(
          new Event("input", { bubbles: true }),
        );
      }
    });
    await eventually(visit.count).toBe("16 ways");
    await visit.link("All jobs").click();
    await visit.link("Anagrams").click();
    await visit.field("Characters").fill("ab");
    await eventually(visit.count).toBe("2 ways");
    // The first screen lies between the last two.
    for (const [steps, count] of [
      [-2, 16],
      [-1, 24],
      [1, 16],
      [2, 2],
    ]) {
      await visit.page.evaluate((steps) => history.go(steps), steps);
      await eventually(visit.count).toBe(`${count} ways`);
    }
  });

  it.each([
    [hashOf(ABC).slice(0, -8), /not valid JSON/],
    [hashOf(null), /Expected an object/],
    [hashOf({ nothing: 1 }), /nothing/],
    ["#%E0%A4%A", /holds no space/],
    ["#v=2&space=1", /version "2"/],
  ])("says what is wrong with %s, and carries on", async (hash, message) => {
    const visit = await explorer.open(hash);
    await eventually(visit.alerts).toEqual([expect.stringMatching(message)]);
    if (await visit.link("All jobs").isVisible()) await visit.link("All jobs").click();
    await visit.link("Anagrams").click();
    await eventually(visit.count).toBe("34,650 ways");
    expect(await visit.alerts()).toEqual([]);
  });

  it.each(["999", "-1", "x"])("starts at the top where the rank is %s", async (from) => {
    await eventually((await explorer.open(`${hashOf(ABC)}&from=${from}`)).firstRow).toEqual(["0", "a b c"]);
  });
});
