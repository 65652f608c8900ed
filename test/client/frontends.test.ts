import { spawnSync } from "node:child_process";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { relayStylePagination } from "@apollo/client/utilities";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { spawnServer } from "../support/server.js";
import { apollo, type Frontend, TYPE_POLICIES, urql } from "./frontends.js";
import { clientOf } from "./support.js";

let server: Awaited<ReturnType<typeof spawnServer>>;
beforeAll(async () => {
  server = await spawnServer();
});
afterAll(() => server.stop());

const ABC = { permutations: { chars: "abc" } };
const XYZ = { permutations: { chars: "xyz" } };
const firstTwo = async (frontend: Frontend, of) =>
  (await frontend.page({ of, first: 2 })).tupleSpace.tuples.nodes.map(({ text }) => text);

describe.each([
  ["Apollo Client", apollo],
  ["urql", urql],
])("%s", (_, connect) => {
  it("pages through a space by its cursors", async () => {
    const frontend = connect(server.url, clientOf(server.wsUrl));
    const pages: string[][] = [];
    for (let after: string | undefined, more = true; more; ) {
      const { nodes, pageInfo } = (await frontend.page({ of: ABC, first: 4, after })).tupleSpace.tuples;
      pages.push(nodes.map(({ text }) => text));
      [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
    }
    expect(pages).toEqual([
      ["abc", "acb", "bac", "bca"],
      ["cab", "cba"],
    ]);
  });

  it("runs a subscription to its end, with ranks past 2^53", async () => {
    const of = { braces: "{1..1000000000}-{1..1000000000}" };
    const events = await connect(server.url, clientOf(server.wsUrl)).stream({
      of,
      from: "999999999999999998",
    });
    expect(events.map(({ tuples }) => [tuples.rank, tuples.text])).toEqual([
      ["999999999999999998", "1000000000-999999999"],
      ["999999999999999999", "1000000000-1000000000"],
    ]);
  });

  it("passes on a refusal", async () => {
    const frontend = connect(server.url, clientOf(server.wsUrl));
    await expect(frontend.page({ of: ABC, after: "nonsense" })).rejects.toThrow(/cursor/);
  });
});

describe("Apollo's cache", () => {
  /** Fills the cache with the same ranks of two spaces, then reads the first from the cache alone. */
  async function readBack(typePolicies) {
    const frontend = apollo(server.url, clientOf(server.wsUrl), typePolicies);
    await firstTwo(frontend, ABC);
    await firstTwo(frontend, XYZ);
    await frontend.stream({ of: XYZ });
    const fetched = vi.spyOn(globalThis, "fetch");
    onTestFinished(() => fetched.mockRestore());
    const texts = await firstTwo(frontend, ABC);
    expect(fetched).not.toHaveBeenCalled();
    return texts;
  }

  it.each([
    ["with no setup", {}],
    ["with tuples keyed by space and rank", TYPE_POLICIES],
  ])("keeps two spaces apart %s", async (_, typePolicies) => {
    expect(await readBack(typePolicies)).toEqual(["abc", "acb"]);
  });

  it("joins the pages of each space apart, given the space as a key argument", async () => {
    const cache = new InMemoryCache({
      typePolicies: { Query: { fields: { tuples: relayStylePagination(["of"]) } } },
    });
    const client = new ApolloClient({ link: new HttpLink({ uri: server.url }), cache });
    const query = gql`query ($of: SpaceInput!, $after: String) {
      tuples(of: $of, first: 1, after: $after) { edges { cursor node { text } } pageInfo { endCursor } }
    }`;
    const page = (of, after?: string) =>
      client.query({ query, variables: { of, after }, fetchPolicy: "network-only" });
    const first = await page(ABC);
    await page(XYZ);
    await page(ABC, first.data.tuples.pageInfo.endCursor);
    const cached = (of) =>
      cache.readQuery({ query, variables: { of } }).tuples.edges.map(({ node }) => node.text);
    expect([cached(ABC), cached(XYZ)]).toEqual([["abc", "acb"], ["xyz"]]);
  });

  it("would mix them up if tuples were keyed by rank alone", async () => {
    expect(await readBack({ Tuple: { keyFields: ["rank"] } })).toEqual(["xyz", "xzy"]);
  });
});

it("both compile against the generated types", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2023".split(
    " ",
  );
  const tsc = ["node_modules/typescript/bin/tsc", ...flags, "test/client/frontends.ts"];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
