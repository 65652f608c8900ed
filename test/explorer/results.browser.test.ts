import { describe, expect, it } from "vitest";
import { fromSpec } from "../../src/index.js";
import { clientOf } from "../client/support.js";
import { spawnServer } from "../support/server.js";
import { eventually, useExplorer, type Visit } from "./support.js";

const explorer = useExplorer();
const LETTERS = { permutations: { chars: "abcdefghijklmnopqrstuvwxyz" } };
const FIVE = { permutations: { chars: "abcde" } };
const rowAt = (spec, rank) => [String(rank), fromSpec(spec).at(BigInt(rank)).join("")];
const rowsOf = (spec, from, length) =>
  Array.from({ length }, (_, i) => rowAt(spec, BigInt(from) + BigInt(i)));

describe("browsing", () => {
  it("pages, and jumps to any rank", async () => {
    const visit = await explorer.open(LETTERS);
    await visit.button("Next page").click();
    await eventually(visit.rows).toEqual(rowsOf(LETTERS, 20, 20));
    await visit.jump("100,000,000,000,000,000,001");
    await eventually(visit.firstRow).toEqual(rowAt(LETTERS, 10n ** 20n + 1n));
    await visit.button("Previous page").click();
    await eventually(visit.firstRow).toEqual(rowAt(LETTERS, 10n ** 20n - 19n));
    await visit.button("Last page").click();
    await eventually(async () => (await visit.rows()).at(-1)?.[1]).toBe("zyxwvutsrqponmlkjihgfedcba");
    expect(await visit.button("Next page").isDisabled()).toBe(true);
  });

  it("names the last rank when a jump passes it", async () => {
    const visit = await explorer.open(FIVE);
    await visit.jump("120");
    await eventually(() => visit.errorBeside("Jump to rank")).toBe("The last rank is 119");
  });

  it("shuffles by the seed shown", async () => {
    const visit = await explorer.open(FIVE);
    await visit.field("Shuffle").check();
    await visit.field("Seed").fill("tuesday");
    await eventually(visit.rows).toEqual(rowsOf({ shuffle: { of: FIVE, seed: "tuesday" } }, 0, 20));
  });

  it("says so when there is nothing", async () => {
    const visit = await explorer.open({ combinations: { chars: "ab", size: 3 } });
    await eventually(visit.count).toBe("0 ways");
    await visit.page.getByText("Nothing fits").waitFor();
  });

  it("leaves out the middle of a long tuple, so that neighbours still differ", async () => {
    const visit = await explorer.open({ permutations: { range: { from: 1, to: 100 } } });
    await eventually(async () => (await visit.rows())[1]?.[1]).toMatch(
      /^1 2 .* 30 … 40 more … 71 .* 98 100 99$/,
    );
  });

  it("shows objects whatever their keys", async () => {
    const item = '{"toString":1,"__proto__":2}';
    const visit = await explorer.open({
      permutations: { items: [JSON.parse(item)], size: 13, repeat: true },
    });
    await eventually(visit.rows).toEqual([
      ["0", Array(13).fill("toString 1, __proto__ 2").join(" "), "13", "26"],
    ]);
  });

  it("shows markup as text", async () => {
    const [name, item] = ["<img src=x onerror=alert(1)>", "<script>alert(1)</script>"];
    const visit = await explorer.open({ product: { factors: [{ name, items: [item] }] } });
    await eventually(visit.rows).toEqual([["0", item]]);
    expect(await visit.page.locator("thead th").allInnerTexts()).toEqual(["Rank", name]);
    expect(await visit.page.locator("body :is(script, img)").count()).toBe(0);
  });
});

describe("a live stream", () => {
  const done = async (visit: Visit) =>
    Number.parseInt((await visit.page.locator(".done").innerText()).replaceAll(",", ""), 10);

  it("pauses, and resumes at the next rank", async () => {
    const visit = await explorer.open(FIVE);
    await visit.tab("Stream");
    await visit.field("From rank").fill("7");
    await visit.button("Start").click();
    await eventually(() => visit.page.locator(".rate").innerText()).toMatch(/^\d+ a second$/);
    await visit.button("Pause").click();
    const paused = await done(visit);
    await visit.page.waitForTimeout(400);
    expect([await visit.status(), await done(visit)]).toEqual(["Paused", paused]);

    await visit.button("Resume").click();
    await eventually(() => done(visit)).toBeGreaterThan(paused);
    await visit.field("Speed").selectOption("Full speed");
    await eventually(visit.status).toBe("Finished");
    expect(await visit.page.locator(".done").innerText()).toBe("113 of 113");
    expect(await visit.rows()).toEqual(rowsOf(FIVE, 100, 20));
  });

  it("keeps 20 rows at full speed, survives a restart, and stops when the space changes", async () => {
    const visit = await explorer.open(LETTERS);
    await visit.tab("Stream");
    await visit.field("Speed").selectOption("Full speed");
    await visit.button("Start").click();
    await eventually(() => done(visit)).toBeGreaterThan(10_000);
    await explorer.server.stop("SIGKILL");
    await eventually(visit.status).toBe("Reconnecting");
    const before = await done(visit);
    explorer.server = await spawnServer({ port: explorer.server.port });
    await eventually(() => done(visit)).toBeGreaterThan(before + 50_000);
    await visit.button("Pause").click();
    expect(await visit.rows()).toEqual(rowsOf(LETTERS, (await done(visit)) - 20, 20));

    await visit.button("Resume").click();
    await visit.field("Characters").fill("ab");
    await eventually(visit.count).toBe("2 ways");
    expect([await visit.button("Start").isVisible(), await visit.rows()]).toEqual([true, []]);
  });
});

describe("a download", () => {
  it("has a header, quotes and a guard against formulas", async () => {
    const factors = [
      { name: "a,b", items: ['say "é"', "=1+1"] },
      { name: "n", items: [-1, null] },
    ];
    const visit = await explorer.open({ product: { factors } });
    await visit.tab("Download");
    expect((await visit.download()).text).toBe(
      `\ufeff"a,b",n\n"say ""é""",-1\n"say ""é""",\n'=1+1,-1\n'=1+1,\n`,
    );
  });

  it("holds exactly the range", async () => {
    const visit = await explorer.open(LETTERS);
    await visit.tab("Download");
    await visit.field("From rank").fill("1000");
    await visit.field("How many").fill("50,000");
    const { name, text } = await visit.download();
    expect(name).toBe("everyway-1000-to-50999.csv");
    expect(
      text.slice(1) ===
        Array.from(
          fromSpec({ slice: { of: LETTERS, from: 1000, limit: 50_000 } }),
          (values) => `${values}\n`,
        ).join(""),
    ).toBe(true);
  });

  it("is bounded, and saves nothing if cancelled", async () => {
    const visit = await explorer.open(LETTERS);
    const saved: string[] = [];
    visit.page.on("download", (file) => saved.push(file.suggestedFilename()));
    await visit.tab("Download");
    await visit.field("How many").clear();
    await visit.button("Download CSV").click();
    await eventually(() => visit.errorBeside("How many")).toBe("A file holds up to 5,000,000 rows");
    await visit.field("How many").fill("4000000");
    await visit.button("Download CSV").click();
    await eventually(() => visit.page.locator(".done").innerText()).toMatch(/^[1-9]/);
    await visit.button("Cancel").click();
    await visit.field("How many").fill("1");
    await visit.download();
    expect(saved).toEqual(["everyway-0-to-0.csv"]);
  });
});

describe("the copied operation runs, and gives what the page shows", () => {
  it.each([
    ["an enum of a draw", { derangements: { chars: "abcd", loops: "SINGLE" } }, false],
    ["an enum", { subsets: { chars: "abc", order: "BINARY" } }, false],
    [
      "awkward text",
      { permutations: { items: ['"', "\\", "a\nb\u0001😀", 1e21, null, { a: [true] }] } },
      false,
    ],
    ["a rule", { permutations: { items: [1, 2, 3], size: 2, where: [{ sum: { min: 3.5 } }] } }, false],
    ["keys that GraphQL cannot write", { permutations: { items: [{ "a b": 1 }, { c: 2 }] } }, true],
    ["an item that looks like an enum", { reverse: { subsets: { items: [{ order: "SIZE" }] } } }, true],
    ["many items", { combinations: { items: Array.from({ length: 3000 }, (_, i) => i), size: 2 } }, true],
  ])("with %s", async (_, spec, needsVariables) => {
    const visit = await explorer.open(spec, { permissions: ["clipboard-read", "clipboard-write"] });
    await visit.jump("1");
    await visit.tab("GraphQL");
    const copy = async (name: string) => {
      await visit.button(name).click();
      await eventually(() => visit.page.locator("#toast").textContent()).toBe(
        name.replace("Copy", "Copied the"),
      );
      return visit.clipboard();
    };
    expect(await visit.button("Copy variables").isVisible()).toBe(needsVariables);
    const variables = needsVariables ? JSON.parse(await copy("Copy variables")) : undefined;
    const operation = async (kind: string) => {
      await visit.field("Operation").selectOption(kind);
      return copy("Copy operation");
    };

    const space = fromSpec(spec);
    const second = { rank: "1", values: space.at(1n), text: expect.any(String) };
    expect((await explorer.post(await operation("page"), variables)).data.tuples.nodes[0]).toEqual(second);
    expect(await explorer.post(await operation("count"), variables)).toEqual({
      data: { tupleCount: String(space.count) },
    });
    const events = clientOf(explorer.server.wsUrl).iterate({ query: await operation("stream"), variables });
    expect((await events.next()).value).toEqual({ data: { tuples: second } });
    await events.return();
  });
});
