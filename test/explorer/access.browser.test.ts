// Ways in: a token, a proxy's prefix, the keyboard, a phone.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { FAMILIES } from "../../src/explorer/editor/families.js";
import { eventually, hashOf, PHONE, useExplorer, type Visit } from "./support.js";

const FIVE = { permutations: { chars: "abcde" } };

async function streamToTheEnd(visit: Visit) {
  await visit.tab("Stream");
  await visit.field("Speed").selectOption("Full speed");
  await visit.button("Start").click();
  await eventually(visit.status).toBe("Finished");
}

describe("a server with a token", () => {
  const explorer = useExplorer(["--token", "open-sesame"]);

  it("has the page ask for it, send it over HTTP and the socket, and keep it out of every URL", async () => {
    const visit = await explorer.open(FIVE);
    const offer = async (token: string) => {
      await visit.field("Access token").fill(token);
      await visit.button("Use token").click();
    };
    await offer("sésame ✓");
    await eventually(() => visit.errorBeside("Access token")).toMatch(/ASCII/);
    await offer("wrong");
    await eventually(() => visit.errorBeside("Access token")).toBe("The server refused this token");
    expect(await visit.page.locator(":focus").innerText()).toBe("Use token");
    await offer("open-sesame");
    await eventually(visit.count).toBe("120 ways");
    await visit.page.reload();
    await streamToTheEnd(visit);
    expect([visit.page.url(), ...visit.requested].filter((url) => url.includes("sesame"))).toEqual([]);
  });
});

describe("an open server", () => {
  const explorer = useExplorer();

  /** Serves Everyway under /tools/, and nothing elsewhere. */
  async function prefixProxy() {
    const { port } = explorer.server;
    const inner = (url: string) => /^\/tools(\/.*)/.exec(url)?.[1] ?? "/outside-the-prefix";
    const proxy = createServer((incoming, outgoing) => {
      const { method, headers, url } = incoming;
      const forwarded = request({ host: "127.0.0.1", port, path: inner(url), method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      );
      incoming.pipe(forwarded);
    });
    proxy.on("upgrade", ({ url, headers }, socket) => {
      const upstream = connect(port, "127.0.0.1");
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      upstream.write(`GET ${inner(url)} HTTP/1.1\r\n${lines.join("")}\r\n`);
      for (const end of [socket, upstream]) end.on("error", () => end.destroy());
      socket.pipe(upstream).pipe(socket);
    });
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void proxy.close());
    return `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/tools/`;
  }

  it("works behind a proxy's prefix, and links to the playground there", async () => {
    const base = await prefixProxy();
    const visit = await explorer.open(base + hashOf(FIVE));
    await streamToTheEnd(visit);
    const link = visit.page.getByRole("link", { name: "GraphQL playground" });
    expect(await link.evaluate((anchor: HTMLAnchorElement) => anchor.href)).toBe(`${base}graphql`);
  });

  it("says when it cannot be reached, and tries again", async () => {
    const visit = await explorer.open(FIVE);
    await eventually(visit.rows).toHaveLength(20);
    await visit.page.route("**/graphql", (route) => route.abort(), { times: 1 });
    await visit.field("Characters").fill("abc");
    await eventually(visit.alerts).toEqual(["The server cannot be reached"]);
    await visit.button("Try again").click();
    await eventually(visit.count).toBe("6 ways");
  });

  it("can be worked by keyboard alone", async () => {
    const visit = await explorer.open();
    const { keyboard } = visit.page;
    const tabTo = async (target) => {
      for (
        let presses = 0;
        !(await target.evaluate((element) => element === document.activeElement));
        presses++
      ) {
        expect(presses).toBeLessThan(30);
        await keyboard.press("Tab");
      }
    };
    await tabTo(visit.link("Anagrams"));
    await keyboard.press("Enter");
    await tabTo(visit.field("Characters"));
    await keyboard.type("abcd");
    await eventually(visit.count).toBe("24 ways");
    await tabTo(visit.button("Next page"));
    await keyboard.press("Space");
    await eventually(visit.firstRow).toEqual(["20", "dbac"]);
    for (let presses = 0; presses < 3; presses++) await keyboard.press("Shift+Tab");
    for (let presses = 0; presses < 2; presses++) await keyboard.press("ArrowRight");
    await tabTo(visit.button("Start"));
    await keyboard.press("Enter");
    await eventually(visit.status).toBe("Finished");
  });

  it("labels every control of every family, and fits a phone", async () => {
    const visit = await explorer.open(FIVE, PHONE);
    const unlabelled = () =>
      visit.page
        .locator("input, select, textarea")
        .evaluateAll(
          (boxes: HTMLInputElement[]) => boxes.filter((box) => !box.labels[0]?.textContent).length,
        );
    for (const kind of Object.keys(FAMILIES)) {
      await visit.field("Family").selectOption(kind);
      expect([kind, await unlabelled(), await visit.overflow()]).toEqual([kind, 0, 0]);
    }
  });

  it.each([
    ["a huge count, rank and tuple", { permutations: { range: { from: 1, to: 3000 } } }],
    ["one long word", { product: { factors: [{ name: "n".repeat(5000), items: ["x".repeat(50_000)] }] } }],
    [
      "many columns",
      { product: { factors: [..."abcdefghijklmnop"].map((name) => ({ name, chars: "01" })) } },
    ],
  ])("stays within a phone's width and a bounded size with %s", async (_, spec) => {
    const visit = await explorer.open(spec, PHONE);
    await visit.button("Last page").dispatchEvent("click");
    await eventually(visit.rows).not.toEqual([]);
    expect(await visit.page.locator("body *").count()).toBeLessThan(2000);
    for (const name of ["Browse", "Stream", "Download", "GraphQL"]) {
      await visit.tab(name);
      expect([name, await visit.overflow()]).toEqual([name, 0]);
    }
  });
});
